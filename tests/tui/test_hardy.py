"""Clicks that come too late."""

from rich.style import Style
from textual import events

from tui.app import Dwindle
from tui.screens.choice import Choice


async def test_a_late_click_picks_nothing_and_closes_nothing():
    picked, below, above = [], Choice("Below", ["a"]), Choice("Above", ["a", "b"])
    async with Dwindle().run_test() as pilot:
        await pilot.app.push_screen(below)
        await pilot.app.push_screen(above, picked.append)
        for line in (2, 1, 0):
            style = Style(meta={"option": line})
            above.list.post_message(events.Click(None, 0, 0, 0, 0, 1, 0, 0, 0, style=style))
        await pilot.pause()
        above.dismiss(0)
        await pilot.pause()
        assert (picked, pilot.app.screen) == ([1], below)


async def test_a_pick_in_a_dialog_that_has_been_covered_leaves_both_open():
    picked, below, above = [], Choice("Below", ["a", "b"]), Choice("Above", ["a"])
    async with Dwindle().run_test() as pilot:
        await pilot.app.push_screen(below, picked.append)
        await pilot.app.push_screen(above)
        below.list.action_select()
        await pilot.pause()
        assert (picked, pilot.app.screen_stack[1:]) == ([], [below, above])
        await pilot.press("escape", "down", "enter")
        assert (picked, pilot.app.screen_stack[1:]) == ([1], [])
