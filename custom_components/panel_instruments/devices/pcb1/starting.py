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
        if before.is_under_way and before.is_held is False:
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
        now = await self._direct.look_at_program(link, "pattern", "input_pattern", *_PROGRESS[::-1])
        if only_resume and not now.is_under_way:
            raise InputError("nothing_to_resume")
        if not _is_as_shown(now, shown, only_resume=only_resume):
            raise PanelError("target_changed")
        return now

    async def review_run(self, link: Link, before: State) -> bool:
        """Stop a firing that a run began by mischance. Tells whether it is seen to be running."""
        try:
            after = await self._direct.look_at_program(link, *_PROGRESS)
            is_unwanted = await self._is_unwanted(link, before, after)
        except PanelError:
            return False
        if not is_unwanted:
            # Where a hold doesn't show, neither does its release.
            is_released = after.is_held is False or not before.is_under_way
            return bool(after.is_under_way) and is_released
        try:
            await self._direct.send(link, *self._commands["stop"], tries=None)
        except PanelError as error:
            raise PanelError("stray_start_running", reason=error) from error
        raise PanelError("stray_start_stopped")

    async def advance(self, link: Link, shown: Shown) -> None:
        """End the step that is shown."""
        direct = self._direct
        expected = shown.position and await self._step_after(link, *shown.position)
        before = await direct.where(link)
        if before.position != shown.position:
            raise PanelError("target_changed")
        if before.is_under_way and before.position is None:
            raise PanelError("unknown_position")
        if shown.position is None:
            raise await self._refusal_in_standby(link)
        await command(direct.send(link, *self._commands["advance"]))
        try:
            now = (await direct.where(link)).position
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
        """Find the pattern's next step that takes any time, as far as the unit tells."""
        for later in STEPS[step:]:
            item = self._direct.items.step(pattern, later)["time"]
            if (time := await self._direct.word_if_any(link, item)) != 0:
                return None if time is None else (pattern, later)
        return None

    async def _refuse_unfinished(self, link: Link) -> None:
        if self._unfinished.has_settings:
            raise PanelError("run_on_unfinished_settings")
        now = await self._direct.where(link, "pattern", "input_pattern")
        if now.current is None:
            raise PanelError("unknown_position")
        for pattern in await self._direct.chain(link, now.current[0]):
            if pattern in self._unfinished.patterns:
                raise PanelError("run_on_unfinished_pattern", pattern=pattern)

    async def _is_unwanted(self, link: Link, before: State, after: State) -> bool:
        if after.position is None:
            return False
        if before.is_under_way:
            # Words that are read one by one can straddle a step's end, so look twice.
            return _has_begun_anew(before, after) and _has_begun_anew(
                before, await self._direct.look(link, *_PROGRESS)
            )
        if after.position[0] == before.selected_pattern:
            return False
        now = await self._direct.look(link, "pattern", "input_pattern")
        selections = {before.selected_pattern, now.selected_pattern}
        return len(selections - {None}) > 1


def _is_as_shown(now: State, shown: Shown, *, only_resume: bool) -> bool:
    if not now.is_under_way:
        return not shown.is_under_way and shown.selected_pattern in (None, now.selected_pattern)
    pattern = now.position[0] if now.position else None
    if (is_held := now.is_held) is False:
        return shown.is_under_way or shown.selected_pattern == pattern
    is_same_pattern = shown.position is None or pattern in (None, shown.position[0])
    # A unit that doesn't tell of a hold shows it as running.
    is_shown_held = shown.program_state == "hold" if is_held else shown.is_under_way
    return is_same_pattern and (only_resume or is_shown_held)


def _has_begun_anew(before: State, after: State) -> bool:
    """Tell whether the program has gone back, as it does if it stopped just before a run."""
    if before.position is None or after.position is None:
        return False
    if after.position[0] != before.position[0]:
        return after.position[0] != next_pattern(before.position[0])
    if before.live("repeat_count") is None and before.live("step_remaining") in (None, 0, 1):
        # Without a repeat count, as in the PCD-33A items, a repeat would look the same.
        return False
    if any((before.live(name) is None) != (after.live(name) is None) for name in _PROGRESS):
        return after.position < before.position
    return _progress(after) < _progress(before)


def _progress(state: State) -> tuple[int, tuple[int, ...], int]:
    left = state.live("step_remaining") or 0
    return state.live("repeat_count") or 0, state.position or (), -left
