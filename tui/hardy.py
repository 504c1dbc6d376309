"""Guards against Textual's own crashes, when keys and clicks come faster than screens change."""

from typing import Any

from textual import events
from textual.app import App
from textual.await_complete import AwaitComplete
from textual.command import CommandPalette
from textual.screen import Screen
from textual.widgets import OptionList
from textual.worker import Worker


async def _unless_gone(self: OptionList, event: events.Event) -> None:
    """A list may have shrunk since the line under the mouse was drawn."""
    line = event.style.meta.get("option", -1) if isinstance(event, events.Click) else -1
    if line < self.option_count:
        await super(OptionList, self).on_event(event)


_dismiss = Screen.dismiss


def _if_on_top(self: Screen[Any], result: Any = None) -> AwaitComplete:
    """Textual closes the top screen, which is the wrong one if a dialog is covered or has gone."""
    return _dismiss(self, result) if self.is_active else AwaitComplete()


# The palette and the file dialogs are not ours, so subclasses would not reach them all.
OptionList.on_event = _unless_gone  # type: ignore[method-assign, assignment]
Screen.dismiss = _if_on_top  # type: ignore[method-assign]


class _Palette(CommandPalette):
    def run_worker(self, *arguments: Any, **options: Any) -> Worker[Any]:
        """Its search may outlast it, and then fails to find the list that it fills."""
        options["exit_on_error"] = False
        return super().run_worker(*arguments, **options)


class HardyApp(App[None]):
    """Each method drops something that comes too early or too late to mean anything."""

    async def run_action(
        self, action: Any, default_namespace: Any = None, namespaces: Any = None
    ) -> bool:
        """A list cannot be paged while it has no room, or has not been laid out."""
        try:
            return await super().run_action(action, default_namespace, namespaces)
        except KeyError:
            if "page_up" in str(action) or "page_down" in str(action):
                return True
            raise

    def action_command_palette(self) -> None:
        if not isinstance(self.screen, CommandPalette):
            self.push_screen(_Palette())
