"""The strengths of all-different."""

from typing import Final

from engine.catalogue.algorithm import Algorithm, Slot


def _row(name: str, summary: str, source: str, cost: str) -> Algorithm:
    source = f"engine.propagators.all_different.{source}"
    return Algorithm(name, Slot.ALL_DIFFERENT, summary, source, cost, counts=("revisions",))


ROWS: Final[tuple[Algorithm, ...]] = (
    _row(
        "value",
        "A fixed variable's value leaves the others",
        "value:ValueElimination",
        "O(r) for each fixed variable",
    ),
    _row(
        "joint",
        "As value, for successive all-differents on the same variables in one pass",
        "joint:join",
        "O(r) for each fixed variable, however many they are",
    ),
    _row(
        "last-place",
        "Also puts a value that must be used in its last place (hidden singles)",
        "last_place:LastPlace",
        "O(r·d)",
    ),
    _row(
        "bounds",
        "Also moves bounds out of intervals that other variables fill (Hall intervals)",
        "bounds:HallIntervals",
        "O(r²)",
    ),
    _row(
        "regin",
        "Removes every value that is in no matching of variables to values",
        "regin:Regin",
        "O(r^1.5·d), then O(r·d) for each repair",
    ),
)
