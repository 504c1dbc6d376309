"""`dwindle watch`."""

from tui.cli.application import open_application
from tui.cli.flags import Using, with_source
from tui.cli.source import Source


@with_source
def watch(source: Source, using: Using = "") -> int:
    """Open the application on a puzzle, and watch its domains shrink."""
    return open_application(source, "watch", using)
