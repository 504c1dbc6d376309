"""The tables that the consistencies show of what they keep."""

from collections.abc import Sequence
from typing import Final, final

from engine import bits
from engine.kernel.domain import Domain
from engine.kernel.events import Cell, Event, Exhibit, Kind, Mark
from engine.kernel.remark import Display, Subject, phrase
from engine.kernel.window import window_over
from engine.model.words import Words

_SHOWN_ROWS: Final = 9


def window(values: list[int], focus: int | None, size: int = _SHOWN_ROWS) -> list[int]:
    """At most `size` of the values in a row, with `focus` among them."""
    middle = values.index(focus) if focus is not None and focus in values else 0
    return [values[i] for i in window_over(len(values), size, middle)]


@final
class Ledger(Display):
    """What an algorithm keeps for each value of x, a row to a value.

    A row holds a value for each variable of `ys`, or plain numbers if there are none. The columns
    are headed by those variables unless `headings` are given. In the title and the headings, {y}
    is the variable `about`.
    """

    def __init__(
        self,
        title: str,
        x: Domain,
        focus: int | None,
        rows: dict[int, list[int]],
        ys: list[int],
        headings: Sequence[str] = (),
        about: int = 0,
    ) -> None:
        self.title = title
        self.subject: Subject = ([x.index, about], [])
        self.focus = focus
        self.rows = rows
        self.gone = [a for a in rows if not x.has(a)]
        self.ys = ys
        self.headings = headings

    def exhibit(self, words: Words, event: Event) -> Exhibit:
        x = self.subject[0][0]
        headings = [phrase(words, heading, self.subject) for heading in self.headings]
        names = [words.variable(x), *(headings or [words.variable(y) for y in self.ys])]
        table: list[list[Cell]] = [[(name, Mark.FAINT) for name in names]]
        focus = 0
        for a, row in self.rows.items():
            mark = Mark.FAINT if a in self.gone else Mark.PLAIN
            if a == self.focus:
                mark, focus = Mark.GONE if event.kind is Kind.REMOVE else Mark.LIT, len(table)
            texts = [self._entry(words, row, i) for i in range(len(names) - 1)]
            label = f"({words.value(x, a)})" if a in self.gone else words.value(x, a)
            table.append([(text, mark) for text in [label, *texts]])
        legend = "a value in brackets has gone" if self.gone else ""
        return Exhibit(phrase(words, self.title, self.subject), table, legend, focus)

    def _entry(self, words: Words, row: list[int], i: int) -> str:
        if not self.ys:
            return str(row[i])
        known = i < len(row) and row[i] >= words.problem.variables[self.ys[i]].offset
        return words.value(self.ys[i], row[i]) if known else "–"


@final
class WhatIf(Display):
    """What x = a does to other variables, each given with its masks before and after."""

    def __init__(self, x: int, a: int, changes: list[tuple[int, int, int]]) -> None:
        self.subject: Subject = ([x], [a])
        # The variables that it leaves with fewest values tell most of the story.
        ranked = sorted([(bits.count(after), y, before, after) for y, before, after in changes])
        self.changes = ranked[:_SHOWN_ROWS]

    def exhibit(self, words: Words, event: Event) -> Exhibit:
        rows = []
        for _, y, before, after in self.changes:
            offset = words.problem.variables[y].offset
            row: list[Cell] = [(words.variable(y), Mark.PLAIN if after else Mark.LIT)]
            for b in window(bits.members(before), bits.lowest(after or before)):
                text = words.value(y, offset + b)
                row.append((text, Mark.PLAIN) if after >> b & 1 else (f"×{text}", Mark.GONE))
            rows.append(row)
        return Exhibit(phrase(words, "What if {x} = {a}?", self.subject), rows, "× would go")
