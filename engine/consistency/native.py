"""Each constraint filtered by its own propagator."""

from typing import final

from engine.catalogue.algorithm import Algorithm
from engine.consistency.base import Consistency
from engine.kernel.store import Store
from engine.model.constraint import Constraint
from engine.propagators.registry import post


@final
class Native(Consistency):
    """Posts a propagator for each constraint and steps aside: the store's queue does the rest."""

    def __init__(self, store: Store, constraints: list[Constraint], row: Algorithm) -> None:
        super().__init__(store, constraints, row)
        for constraint in constraints:
            store.budget.spend(len(constraint.scope))
            post(store, constraint)

    def subscribe(self) -> None:
        self.cancel()
        self.store.propagators.remove(self)
