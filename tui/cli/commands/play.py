"""`dwindle play`."""

from tui.cli.application import open_application
from tui.cli.flags import Using, with_source
from tui.cli.source import Source


@with_source
def play(source: Source, using: Using = "") -> int:
    """Open the application on a puzzle, and play it. An unsolved game of it is resumed."""
    return open_application(source, "play", using)
