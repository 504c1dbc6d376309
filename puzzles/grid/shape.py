"""The geometry of a grid. Cells are numbered from 0, row by row."""

from functools import cache
from typing import NamedTuple


class Unit(NamedTuple):
    """A row, a column or a box: cells that hold each value once."""

    name: str
    cells: tuple[int, ...]


class Shape(NamedTuple):
    """A side, and for a Sudoku the rows and columns of a box."""

    side: int
    box: tuple[int, int] | None = None

    def cell_name(self, cell: int) -> str:
        """`r1c1` for cell 0."""
        return f"r{cell // self.side + 1}c{cell % self.side + 1}"

    def units(self) -> tuple[Unit, ...]:
        """The rows, then the columns, then any boxes from left to right and down."""
        return _units(self.side, self.box)

    def units_by_cell(self) -> list[list[int]]:
        """For each cell, the places in `units` of those that hold it."""
        return _units_by_cell(self)


@cache
def _units_by_cell(shape: Shape) -> list[list[int]]:
    holders: list[list[int]] = [[] for _ in range(shape.side**2)]
    for place, unit in enumerate(shape.units()):
        for cell in unit.cells:
            holders[cell].append(place)
    return holders


@cache
def _units(side: int, box: tuple[int, int] | None) -> tuple[Unit, ...]:
    units = [Unit(f"row {r + 1}", tuple(range(r * side, (r + 1) * side))) for r in range(side)]
    units += [Unit(f"column {c + 1}", tuple(range(c, side * side, side))) for c in range(side)]
    if box is not None:
        height, width = box
        for b in range(side):
            top, left = b // height * height, b % height * width
            cells = [(top + r) * side + left + c for r in range(height) for c in range(width)]
            units.append(Unit(f"box {b + 1}", tuple(cells)))
    return tuple(units)
