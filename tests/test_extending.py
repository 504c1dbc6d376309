"""A new algorithm is one file and one row, and a new family is one folder and one board."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import engine
import puzzles
import tui

ALGORITHM = """
from engine.consistency.arc.revise import revise
from engine.consistency.network import BinaryConsistency

class Stacked(BinaryConsistency):
    def enforce(self):
        everything = dict.fromkeys(range(len(self.domains)), 0)
        return self.network.make_node_consistent() and self.maintain(everything)

    def maintain(self, lost):
        stack = [arc for y in lost for arc in self.network.entering(y)]
        while stack:
            arc = stack.pop()
            size = arc.x.size
            self.network.turn_to(arc, stack)
            if not revise(self.network, arc):
                return False
            if arc.x.size < size:
                stack += self.network.entering(arc.x.index)
        return True
"""
ROW = 'ROWS += (consistency("stacked", "AC-3 with a stack", "arc.stacked:Stacked", "O(e·d³)"),)\n'
FAMILY = """
from dataclasses import dataclass
from engine.model.different import AllDifferent
from engine.model.problem import Problem
from engine.model.variable import variable
from puzzles.family import Family
from puzzles.puzzle import Puzzle

@dataclass(frozen=True)
class Rooks(Puzzle):
    kind = "rooks"

    def problem(self, model="", switches=()):
        rows = tuple(variable(f"r{row}", range(1, 5)) for row in range(1, 5))
        return Problem(rows, (AllDifferent(range(4)),))

    def text(self):
        return "dwindle rooks 1"

FAMILY = Family(
    kind="rooks", title="Rooks", summary="No two in line", rank=0,
    names={"rooks": lambda argument, options: Rooks()}, samples=(("4 rooks", "rooks"),),
    claim=lambda document: 3 * document.declares("rooks"), read=lambda *_: iter([Rooks()]),
)
"""
BOARD = """
from tui.boards.listing import ListBoard

class BOARD(ListBoard):
    heading = "Rooks"
    arrange, paint = ListBoard.arrange_list, ListBoard.paint_list
"""
USE = """
import asyncio
from tui.app import Dwindle

async def use():
    app = Dwindle()
    async with app.run_test() as pilot:
        await pilot.press("enter", "s", *"stacked", "enter", "end")
        print(app.screen.run.strategy.consistency, app.screen.run.result.count)
        await pilot.press("p", "2")
        print(*app.screen.view.canvas().text().split()[:4])

asyncio.run(use())
"""


def test_they_can_be_picked_watched_and_played_with_no_other_change(tmp_path):
    for package in (engine, puzzles, tui):
        # Without the compiled modules, which would hide the new row.
        sources = shutil.ignore_patterns("*.so", "*.pyd")
        shutil.copytree(Path(package.__file__).parent, tmp_path / package.__name__, ignore=sources)
    (tmp_path / "puzzles/rooks").mkdir()
    for path, text in {
        "engine/consistency/arc/stacked.py": ALGORITHM,
        "engine/catalogue/rows/consistency.py": ROW,
        "puzzles/rooks/__init__.py": "",
        "puzzles/rooks/family.py": FAMILY,
        "tui/boards/rooks.py": BOARD,
    }.items():
        with (tmp_path / path).open("a", encoding="utf-8") as file:
            file.write(text)
    environment = {**os.environ, "DWINDLE_HOME": str(tmp_path), "PYTHONPATH": str(tmp_path)}
    done = subprocess.run(
        [sys.executable, "-c", USE], cwd=tmp_path, env=environment, capture_output=True, text=True
    )
    assert done.stdout.splitlines() == ["stacked 24", "Rooks r1 = 2"], done.stderr
