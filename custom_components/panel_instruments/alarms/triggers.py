"""The attached triggers, and what is waiting to be handed to each."""

import asyncio
from collections import deque
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from typing import Any, Literal

from homeassistant.core import CALLBACK_TYPE, Context, HomeAssistant
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.singleton import singleton
from homeassistant.helpers.trigger import TriggerActionRunner
from homeassistant.util.signal_type import SignalType

from ..const import DOMAIN
from .rules.entries import TEST, Alarm, Source
from .sources import Place

type TriggerKind = Literal["alarm", "message"]
type Covers = Callable[[Source, int | None], bool]
# Gives a trigger's variables for the alarms that it covers, or None if it covers none.
type Compose = Callable[[Covers], dict[str, Any] | None]

# The source of a notice about Home Assistant itself, which every trigger gets.
SITE = Source("", None, "", "Panel Instruments")
LISTENERS_CHANGED: SignalType[()] = SignalType(f"{DOMAIN}_listeners_changed")
# A burst of changes is held up for this long in all, so that a quick automation in single mode can
# finish before it is triggered again.
_LONGEST_HOLD_UP = 0.2
# Reloading an automation detaches its trigger and attaches a new one. What happens in between is
# kept for this long, for the new one.
_RELOAD_TIME = 3


def told_as(alarm: Alarm) -> tuple[Source, int | None]:
    """Give the source and card whose triggers get an alarm's messages. A test is for everyone."""
    return (SITE, None) if alarm.key == TEST else (alarm.source, alarm.card)


@dataclass(eq=False, slots=True)
class _Listener:
    kind: TriggerKind
    # Empty for every instrument.
    places: Collection[Place]
    run: TriggerActionRunner
    waiting: deque[tuple[Compose, Context | None]] = field(default_factory=deque)
    detached_at: float | None = None
    is_sending: bool = False

    def covers(self, source: Source, card: int | None) -> bool:
        if not self.places or source == SITE:
            return True
        return any(place.is_affected_by(source, card) for place in self.places)


class Listeners:
    """Exists apart from the alarm list, since a trigger can be attached before any line is."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Start with none."""
        self._hass = hass
        self._attached: list[_Listener] = []
        self._detached: list[_Listener] = []

    def __len__(self) -> int:
        return len(self._attached)

    def attach(
        self, kind: TriggerKind, places: Collection[Place], run: TriggerActionRunner
    ) -> CALLBACK_TYPE:
        """Add a trigger, and give the way to detach it."""
        listener = _Listener(kind, places, run)
        if earlier := [old for old in self._recently_detached() if old.kind == kind]:
            predecessor = next((old for old in earlier if old.places == places), earlier[-1])
            self._detached.remove(predecessor)
            listener.waiting.extend(predecessor.waiting)
        self._attached.append(listener)
        self._start_sending(listener)
        async_dispatcher_send(self._hass, LISTENERS_CHANGED)

        def detach() -> None:
            listener.detached_at = self._hass.loop.time()
            self._attached.remove(listener)
            self._detached = [*self._recently_detached(), listener]
            async_dispatcher_send(self._hass, LISTENERS_CHANGED)

        return detach

    def hear_messages_of(self, source: Source, card: int | None) -> bool:
        """Tell whether a message from this source would reach an automation."""
        return any(x.kind == "message" and x.covers(source, card) for x in self._attached)

    def fire(self, kind: TriggerKind, compose: Compose, context: Context | None = None) -> None:
        """Fire the triggers of one kind."""
        for listener in (*self._attached, *self._recently_detached()):
            if listener.kind == kind:
                listener.waiting.append((compose, context))
                self._start_sending(listener)

    def _recently_detached(self) -> list[_Listener]:
        since = self._hass.loop.time() - _RELOAD_TIME
        self._detached = [old for old in self._detached if (old.detached_at or 0) > since]
        return self._detached

    def _start_sending(self, listener: _Listener) -> None:
        if listener.waiting and not listener.is_sending:
            listener.is_sending = True
            # Not eagerly: an automation must not run in the middle of the poll that set it off.
            self._hass.async_create_task(
                self._send(listener), f"{DOMAIN} trigger", eager_start=False
            )

    async def _send(self, listener: _Listener) -> None:
        clock = self._hass.loop.time
        deadline = clock() + _LONGEST_HOLD_UP
        try:
            while listener.waiting and listener.detached_at is None:
                compose, context = listener.waiting.popleft()
                if variables := compose(listener.covers):
                    run = listener.run(variables, f"Panel Instruments {listener.kind}", context)
                    if not run.done():
                        await asyncio.wait([run], timeout=max(deadline - clock(), 0))
        finally:
            listener.is_sending = False


@singleton(f"{DOMAIN}_listeners")
def listeners(hass: HomeAssistant) -> Listeners:
    """Give the attached triggers."""
    return Listeners(hass)
