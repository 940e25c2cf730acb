"""Works through the outboxes, each at its own pace, so that no phone holds up another."""

import asyncio
from collections import defaultdict, deque
from collections.abc import Iterable
from datetime import datetime, timedelta
from itertools import dropwhile
import logging
import re

from homeassistant.core import CoreState, HomeAssistant, callback
from homeassistant.helpers.event import async_track_time_interval
from homeassistant.helpers.start import async_at_started
from homeassistant.util.hass_dict import HassKey

from ...const import DOMAIN, LOGGER
from ...runtime import clock
from ...runtime.clock import Timer
from ..manager import alarm_manager
from ..rules.outbox import Outbox, Push
from . import phones
from .storage import DeliveryStore

SENDER: HassKey[Sender] = HassKey(f"{DOMAIN}_sender")
# The phone app gives up after 10 s. Another notify entity might never.
_LONGEST_TRY = 20
_MOST_UNCONFIRMED = 20
# The app's errors may quote one. It is a secret, and logs get shared.
_WEBHOOK_ID = re.compile("[0-9a-f]{64}")
# A target that no blueprint's automation names may have been dropped for good.
_PATIENCE_IF_NOT_CHOSEN = 86400
_SIGN_OF_LIFE = timedelta(seconds=60)
# Stores that are this far behind may be a backup's, and the phones may have been told since that
# an alarm has cleared. A restart is shorter.
_LEAST_GAP = 300


class Sender:
    """A push leaves its outbox only once the relay, or the phone itself, has taken it."""

    def __init__(self, hass: HomeAssistant, store: DeliveryStore) -> None:
        """Begin when Home Assistant has started."""
        self._hass = hass
        self._store = store
        self._manager = alarm_manager(hass)
        self._timer = Timer(hass, self._update)
        self._warned_of: set[str] = set()
        # By target, the latest pushes that seemed to be taken.
        self._taken = defaultdict[str, deque[Push]](lambda: deque(maxlen=_MOST_UNCONFIRMED))
        known = [max(alarm.changed_at, alarm.told_at or 0) for alarm in self._manager.entries]
        self._is_after_gap = clock.now(hass) - max([store.alive_at, *known]) > _LEAST_GAP
        async_at_started(hass, self._start)

    def send(self, targets: Iterable[str], push: Push) -> None:
        """Have a push sent to these notify entities."""
        for target in targets:
            self._store.outboxes.setdefault(target, Outbox()).add(push)
        self._store.save_soon()
        self._update()

    @callback
    def _start(self, hass: HomeAssistant) -> None:
        if self._is_after_gap:
            self._manager.tell_again()
        self._manager.subscribe(self._update)
        async_track_time_interval(hass, self._note_life, _SIGN_OF_LIFE, cancel_on_shutdown=True)
        self._update()

    @callback
    def _note_life(self, _now: datetime) -> None:
        if any(alarm.is_on for alarm in self._manager.entries):
            self._store.alive_at = clock.now(self._hass)
            self._store.save_soon()

    def _update(self) -> None:
        """Start each push that is due, and wake again for the next."""
        if self._hass.state is not CoreState.running:
            return
        now, outboxes = clock.now(self._hass), self._store.outboxes
        self._drop_abandoned(now)
        open_ids = {alarm_id for outbox in outboxes.values() for alarm_id in outbox.open_ids()}
        unanswered = {alarm.id for alarm in self._manager.find(open_ids) if alarm.needs_answer}
        waits = []
        for target, outbox in outboxes.items():
            if outbox.sending or (push := outbox.next_push(unanswered, now)) is None:
                continue
            if (wait := outbox.due(push) - now) > 0:
                waits.append(wait)
                continue
            outbox.begin(push)
            self._hass.async_create_task(
                self._try(target, outbox, push), f"{DOMAIN} push", eager_start=False
            )
        self._timer.set(min(waits, default=None))
        since = {target: outbox.failing_since for target, outbox in outboxes.items()}
        self._manager.audience.show_failing({x: now - time for x, time in since.items() if time})

    def _drop_abandoned(self, now: float) -> None:
        for target, outbox in list(self._store.outboxes.items()):
            is_hopeless = now - (outbox.failing_since or now) > _PATIENCE_IF_NOT_CHOSEN
            if is_hopeless and not self._manager.audience.is_chosen(target):
                del self._store.outboxes[target]
                self._store.save_soon()

    def _log_failure(self, target: str, reason: str, *, is_lasting: bool) -> None:
        """Warn once in an outage, and not of a phone that is away for a moment."""
        level = logging.DEBUG
        if is_lasting and target not in self._warned_of:
            self._warned_of.add(target)
            level = logging.WARNING
        reason = _WEBHOOK_ID.sub("…", reason)
        LOGGER.log(level, "A push to %s failed, and will be sent again: %s", target, reason)

    async def _try(self, target: str, outbox: Outbox, push: Push) -> None:
        taken, has_failed = self._taken[target], False

        def fail(reason: str) -> None:
            nonlocal has_failed
            if has_failed:
                return
            has_failed = True
            self._log_failure(target, reason, is_lasting=outbox.failures > 1 and not push.is_update)
            # A failure that comes late ends the local connection, with all that was sent after it.
            lost = list(dropwhile(lambda other: other is not push, taken)) or [push]
            taken.clear()
            for other in reversed(lost):
                outbox.fail(other, clock.now(self._hass))
            self._store.save_soon()
            self._update()

        try:
            async with asyncio.timeout(_LONGEST_TRY):
                await phones.send(self._hass, target, push, fail)
        except Exception as error:  # noqa: BLE001 - any integration may be behind a notify entity
            fail(str(error) or type(error).__name__)
        if not has_failed:
            taken.append(push)
            self._warned_of.discard(target)
            is_phone = phones.is_phone(self._hass, target)
            outbox.succeed(push, clock.now(self._hass), is_rationed=is_phone)
            self._store.save_soon()
            self._update()
