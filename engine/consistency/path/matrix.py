"""Binary relations as 0/1 matrices. A row is a bitmask: bit b of row a is the entry (a, b)."""

from typing import Final, final

from engine import bits
from engine.consistency.displays import window
from engine.kernel.events import Cell, Event, Exhibit, Mark
from engine.kernel.remark import Display
from engine.kernel.store import Store
from engine.model.words import Words

Matrix = list[int]

_SHOWN_COLUMNS: Final = 10


def intersection(r: Matrix, s: Matrix) -> Matrix:
    """R & S: the pairs that are in both."""
    return [row & s[a] for a, row in enumerate(r)]


def composition(r: Matrix, diagonal: int, s: Matrix, wanted: Matrix, store: Store) -> Matrix:
    """R · D · S: the pairs (a, b) for which some c of `diagonal` has (a, c) in R and (c, b) in S.

    Only the entries that are 1 in `wanted` are sure to be worked out. Each (c, b) that is looked up
    for one of those counts as a check.
    """
    product = []
    for a, missing in enumerate(wanted):
        row, through = 0, r[a] & diagonal
        while missing and through:
            store.budget.spend()
            store.counters.checks += bits.count(missing)
            row |= s[bits.lowest(through)]
            missing ^= missing & row
            through &= through - 1
        product.append(row)
    return product


@final
class MatrixDisplay(Display):
    """The relation of x and y, in which the pairs of `going` are about to be removed."""

    def __init__(
        self, x: int, y: int, values: list[list[int]], matrix: Matrix, going: dict[int, int]
    ) -> None:
        self.x = x
        self.y = y
        self.values = values
        self.matrix = list(matrix)
        self.going = going

    def exhibit(self, words: Words, event: Event) -> Exhibit:
        x, y, going = self.x, self.y, self.going
        first = min(going, default=0)
        rows = window(list(range(len(self.values[x]))), first)
        columns = window(
            list(range(len(self.values[y]))), bits.lowest(going.get(first, 1)), _SHOWN_COLUMNS
        )
        table: list[list[Cell]] = [[("", Mark.FAINT)]]
        table[0] += [(words.value(y, self.values[y][b]), Mark.FAINT) for b in columns]
        for a in rows:
            label: list[Cell] = [(words.value(x, self.values[x][a]), Mark.FAINT)]
            table.append(label + [self._cell(a, b) for b in columns])
        title = f"{words.variable(x)} down, {words.variable(y)} across"
        legend = "1 allowed, 0 not" + (", × goes now" if going else "")
        return Exhibit(title, table, legend, rows.index(first) + 1)

    def _cell(self, a: int, b: int) -> Cell:
        if self.going.get(a, 0) >> b & 1:
            return "×", Mark.GONE
        return ("1", Mark.PLAIN) if self.matrix[a] >> b & 1 else ("0", Mark.FAINT)
