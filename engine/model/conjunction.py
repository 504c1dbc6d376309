"""Constraints that an algorithm has merged."""

from collections.abc import Sequence
from typing import final

from engine.model.constraint import Constraint
from engine.model.words import series


@final
class Conjunction(Constraint):
    """Several constraints on the same variables, as one."""

    def __init__(self, scope: Sequence[int], parts: list[Constraint]) -> None:
        names = list(dict.fromkeys([part.name for part in parts]))
        super().__init__(scope, series(names) if all(names) else "")
        self.merged = parts

    def holds(self, values: Sequence[int]) -> bool:
        scope = self.scope
        return all(part.holds([values[scope.index(x)] for x in part.scope]) for part in self.merged)

    def parts(self) -> list[Constraint]:
        return self.merged

    def describe(self, names: Sequence[str]) -> str:
        name_of = dict(zip(self.scope, names, strict=True))
        return " and ".join([p.describe([name_of[z] for z in p.scope]) for p in self.merged])
