"""The PUZZLE argument, with how to read it."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from puzzles.family import Entries
from puzzles.loading import entries
from puzzles.options import Options
from tui.cli.output import complain


class Source(NamedTuple):
    """Where a command's puzzles come from."""

    argument: str
    options: Options
    # Whether the user gave the seed, rather than leaving it at 0.
    seeded: bool = False

    def entries(self) -> Entries:
        """Each puzzle, or what is wrong with it."""
        return entries(self.argument, self.options)


@contextmanager
def plain_warnings() -> Iterator[None]:
    """A reader's warning is said in one line, as an error is."""
    with warnings.catch_warnings(action="always", category=UnicodeWarning):
        warnings.showwarning = lambda message, *_, **__: complain(str(message))
        yield
