"""The library of named schedules, which all controllers share."""

import asyncio
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from typing import Any

from homeassistant.auth.models import User
from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.core import HomeAssistant
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.util.hass_dict import HassKey
from homeassistant.util.signal_type import SignalType

from ..const import DOMAIN
from ..devices.curve import Curve
from ..errors import InputError, PanelError
from ..storage.json_file import RecordStore
from ..typed_input.text import fold
from .formats import own
from .rules.fitting import Outline, names_by_outline, outline
from .rules.schedule import Schedule

STORAGE_KEY = f"{DOMAIN}.schedules"
STORAGE_VERSION = 1
MOST_SCHEDULES = 500
LIBRARY_CHANGED: SignalType[()] = SignalType(f"{DOMAIN}_library_changed")

_LIBRARY: HassKey[Library] = HassKey(f"{DOMAIN}_library")
# Each kind of controller has an index of its own. Few sites have more kinds than this.
_MOST_INDEXES = 16

type _Index = Mapping[Outline, str]


class Library:
    """Names are told apart without regard to case, spacing or full-width forms.

    Of two schedules with the same steps, the earlier in the file names a pattern.
    """

    def __init__(self, hass: HomeAssistant) -> None:
        """Call `load` next."""
        self._hass = hass
        self._store = RecordStore(hass, STORAGE_VERSION, STORAGE_KEY)
        self._schedules: Mapping[str, Schedule] = {}
        self._indexes: dict[tuple[str | None, int, Decimal], asyncio.Future[_Index]] = {}
        self._changing = asyncio.Lock()

    async def load(self) -> None:
        """Read the file."""
        records = await self._store.load_records(_read_record)
        self._schedules = {_key(schedule.name): schedule for schedule in records.values()}

    def get(self, name: str) -> Schedule:
        """Give the schedule of this name."""
        if (schedule := self._schedules.get(_key(name))) is None:
            raise InputError("unknown_schedule", name=name)
        return schedule

    async def export(self) -> list[dict[str, Any]]:
        """Give every schedule in our own format, in the order of their names."""
        in_order = dict(sorted(self._schedules.items()))
        return list((await self._hass.async_add_executor_job(_dump, in_order)).values())

    async def save(
        self, name: str, schedule: Schedule, *, overwrite: bool
    ) -> tuple[Schedule, bool]:
        """Keep a schedule. Give it as it is kept, and whether it took the place of another."""
        steps = tuple(replace(step, line=None) for step in schedule.steps)
        # A link is dropped: it would lead into whatever follows the pattern that is written.
        kept = replace(schedule, name=name, steps=steps, link=False, notes=())
        async with self._changing:
            exists = _key(name) in self._schedules
            if exists and not overwrite:
                raise InputError("schedule_exists", name=name)
            if not exists and len(self._schedules) >= MOST_SCHEDULES:
                raise InputError("library_full", max=MOST_SCHEDULES)
            await self._replace_all({**self._schedules, _key(name): kept})
        return kept, exists

    async def rename(self, name: str, new_name: str) -> None:
        """Give a schedule another name."""
        async with self._changing:
            old = self.get(name)
            if self._schedules.get(_key(new_name), old) is not old:
                raise InputError("schedule_exists", name=new_name)
            kept = (replace(s, name=new_name) if s is old else s for s in self._schedules.values())
            await self._replace_all({_key(schedule.name): schedule for schedule in kept})

    async def prefer(self, name: str | None) -> None:
        """Let a schedule that was just written name its patterns, rather than a copy of it."""
        async with self._changing:
            written = self._schedules.get(_key(name))
            if written and next(iter(self._schedules)) != _key(name):
                # The write itself has succeeded, whatever becomes of the name.
                with suppress(PanelError):
                    await self._replace_all({_key(name): written, **self._schedules})

    async def delete(self, name: str) -> None:
        """Remove a schedule."""
        async with self._changing:
            gone = self.get(name)
            await self._replace_all({key: s for key, s in self._schedules.items() if s is not gone})

    async def name_of(self, curve: Curve) -> str | None:
        """Give the name of the schedule whose setpoints and times a pattern holds."""
        schedules = self._schedules
        if not schedules:
            return None
        decimals = -int(curve.start.as_tuple().exponent)
        kind = (curve.unit, decimals, curve.start)
        if kind not in self._indexes:
            if len(self._indexes) >= _MOST_INDEXES:
                self._indexes.clear()
            self._indexes[kind] = self._hass.async_add_executor_job(
                names_by_outline, schedules.values(), *kind
            )
        # Others may wait for the same index, so a caller that is cancelled must leave it be.
        index = await asyncio.shield(self._indexes[kind])
        if schedules is not self._schedules:
            return await self.name_of(curve)
        return index.get(outline(curve.segments))

    async def _replace_all(self, schedules: Mapping[str, Schedule]) -> None:
        """Change the file first, so that a failure leaves the library as it was."""
        data = await self._hass.async_add_executor_job(_dump, schedules)
        try:
            await self._store.save_or_fail(data)
        except OSError as error:
            raise PanelError("library_not_saved", reason=str(error)) from error
        self._schedules = schedules
        self._indexes.clear()
        async_dispatcher_send(self._hass, LIBRARY_CHANGED)


async def load(hass: HomeAssistant) -> None:
    """Load the library."""
    hass.data[_LIBRARY] = Library(hass)
    await library(hass).load()


def library(hass: HomeAssistant) -> Library:
    """Give the library."""
    return hass.data[_LIBRARY]


def may_change_library(user: User | None) -> bool:
    """Tell whether the user may control everything: a schedule can end up on any controller."""
    return user is None or user.permissions.access_all_entities(POLICY_CONTROL)


def _key(name: str | None) -> str:
    return fold(name or "")


def _read_record(record: Mapping[str, object]) -> Schedule:
    schedule = own.read(record, None)
    if not (schedule.name and schedule.steps):
        raise ValueError("no name, or no steps")
    return schedule


def _dump(schedules: Mapping[str, Schedule]) -> dict[str, dict[str, Any]]:
    return {key: own.export(schedule) for key, schedule in schedules.items()}
