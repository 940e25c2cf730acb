"""Run, resume and advance: commands whose effect depends on where the program stands.

The controller has no conditional write. So each is checked just before its frame, sent once, and
checked again for what happened at the panel in between.
"""

from ...errors import InputError, LineError, PanelError, RefusalError
from ...line import Link
from ..writing import command
from .direct import Direct
from .guard import Unfinished
from .items import STEPS, next_pattern
from .state import State
from .targets import Shown

_PROGRESS = ("step_remaining", "position", "repeat_count")
_NO_ADVANCE = 0


class Starter:
    """Sends these commands, unless they would do something other than what the user saw."""

    def __init__(self, direct: Direct, unfinished: Unfinished) -> None:
        """No program is started on what `unfinished` marks."""
        self._direct = direct
        self._unfinished = unfinished
        self._commands = direct.items.commands

    async def run(self, link: Link, shown: Shown, *, only_resume: bool) -> None:
        """Start the selected pattern, or release a hold. The two are the same command."""
        before = await self.check_run(link, shown, only_resume=only_resume)
        if before.position and not before.flag("hold"):
            return
        lost: LineError | None = None
        try:
            await self._direct.send(link, *self._commands["run"])
        except LineError as error:
            if not error.sent:
                raise
            lost = error
        is_running = await self.review_run(link, before)
        if lost and not is_running:
            # It may have started and been stopped at the panel, so it isn't sent again.
            raise PanelError("outcome_unknown", reason=lost) from lost

    async def check_run(self, link: Link, shown: Shown, *, only_resume: bool = False) -> State:
        """Refuse a run that the user didn't mean. Gives where the program stands."""
        if self._unfinished.items:
            await self._refuse_unfinished(link)
        now = await self._direct.look(link, "pattern", "input_pattern", *_PROGRESS[::-1], "hold")
        if only_resume and not (now.position and now.flag("running")):
            raise InputError("nothing_to_resume")
        if not _is_as_shown(now, shown, only_resume=only_resume):
            raise PanelError("target_changed")
        return now

    async def review_run(self, link: Link, before: State) -> bool:
        """Stop a firing that a run began by mischance. Tells whether it is seen to be running."""
        try:
            after = await self._direct.look(link, *_PROGRESS, "hold")
            is_unwanted = await self._is_unwanted(link, before, after)
        except PanelError:
            return False
        if not is_unwanted:
            return after.position is not None and not after.flag("hold")
        try:
            await self._direct.send(link, *self._commands["stop"], tries=None)
        except PanelError as error:
            raise PanelError("stray_start_running", reason=error) from error
        raise PanelError("stray_start_stopped")

    async def advance(self, link: Link, shown: Shown) -> None:
        """End the step that is shown."""
        direct = self._direct
        expected = shown.position and await self._step_after(link, *shown.position)
        if await direct.running_step(link) != shown.position:
            raise PanelError("target_changed")
        if shown.position is None:
            raise await self._refusal_in_standby(link)
        await command(direct.send(link, *self._commands["advance"]))
        try:
            now = await direct.running_step(link)
        except PanelError:
            return
        if expected and (now is None or now[0] != expected[0] or now > expected):
            raise PanelError("advanced_too_far", step=expected[1])

    async def _refusal_in_standby(self, link: Link) -> PanelError:
        """Have the controller refuse an advance, by sending it with a value that is out of range.

        The real value would skip step 1 of a firing that began just before the frame.
        """
        item, _ = self._commands["advance"]
        try:
            await command(self._direct.send(link, item, _NO_ADVANCE))
        except RefusalError as refusal:
            # The manual doesn't say whether the state or the value is checked first.
            is_for_value = refusal.key == "value_refused"
            return RefusalError("not_now", refusal.code) if is_for_value else refusal
        return PanelError("target_changed")

    async def _step_after(self, link: Link, pattern: int, step: int) -> tuple[int, int] | None:
        """Find the pattern's next step that takes any time."""
        for later in STEPS[step:]:
            if await self._direct.word(link, self._direct.items.step(pattern, later)["time"]):
                return pattern, later
        return None

    async def _refuse_unfinished(self, link: Link) -> None:
        if self._unfinished.has_settings:
            raise PanelError("run_on_unfinished_settings")
        now = await self._direct.look(link, "pattern", "input_pattern", "position")
        if now.current is None:
            raise PanelError("unknown_position")
        for pattern in await self._direct.chain(link, now.current[0]):
            if pattern in self._unfinished.patterns:
                raise PanelError("run_on_unfinished_pattern", pattern=pattern)

    async def _is_unwanted(self, link: Link, before: State, after: State) -> bool:
        if after.position is None:
            return False
        if before.position:
            # Words that are read one by one can straddle a step's end, so look twice.
            return _has_begun_anew(before, after) and _has_begun_anew(
                before, await self._direct.look(link, *_PROGRESS)
            )
        if after.position[0] == before.selected_pattern:
            return False
        now = await self._direct.look(link, "pattern", "input_pattern")
        return now.selected_pattern != before.selected_pattern


def _is_as_shown(now: State, shown: Shown, *, only_resume: bool) -> bool:
    if (now.position is not None) != now.flag("running"):
        # It started or stopped between the two words.
        return False
    if now.position is None:
        return not shown.is_under_way and shown.selected_pattern in (None, now.selected_pattern)
    if not now.flag("hold"):
        return shown.is_under_way or shown.selected_pattern == now.position[0]
    is_same_pattern = shown.position is None or shown.position[0] == now.position[0]
    return is_same_pattern and (only_resume or shown.program_state == "hold")


def _has_begun_anew(before: State, after: State) -> bool:
    """Tell whether the program has gone back, as it does if it stopped just before a run."""
    if before.position is None or after.position is None:
        return False
    if after.position[0] != before.position[0]:
        return after.position[0] != next_pattern(before.position[0])
    if before.live("repeat_count") is None and before.live("step_remaining") in (0, 1):
        # The PCD-33A items have no repeat count, so a repeat would look the same.
        return False
    return _progress(after) < _progress(before)


def _progress(state: State) -> tuple[int, tuple[int, ...], int]:
    left = state.live("step_remaining") or 0
    return state.live("repeat_count") or 0, state.position or (), -left
