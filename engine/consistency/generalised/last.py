"""How far the search for each value's support has got."""

from typing import final

from engine.consistency.displays import Ledger, window
from engine.kernel.checker import Checker, Frontier


@final
class LastTuples:
    """The last tuple that each value found on one constraint. Backtracking restores them."""

    def __init__(self, checker: Checker) -> None:
        self.checker = checker
        self.frontier: Frontier = [{} for _ in checker.domains]

    def get(self, i: int, a: int) -> list[int]:
        """The last tuple for the value a of the i-th variable, which is empty at first."""
        cell = self.frontier[i].get(a)
        return [] if cell is None else cell[0]

    def set(self, i: int, a: int, values: list[int]) -> None:
        """Move a value's pointer on."""
        self.checker.store.trail.set_item(self.frontier[i].setdefault(a, [[]]), 0, values)

    def ledger(self, i: int, a: int | None) -> Ledger | None:
        """The tuples of the i-th variable's values, if the run is watched."""
        checker = self.checker
        if not checker.store.recording:
            return None
        x = checker.domains[i]
        shown = window(sorted({*self.frontier[i], *x.values()}), a)
        rows = {b: self.get(i, b)[:i] + self.get(i, b)[i + 1 :] for b in shown}
        ys = checker.variables[:i] + checker.variables[i + 1 :]
        return Ledger("Last tuple for each {x}", x, a, rows, ys)
