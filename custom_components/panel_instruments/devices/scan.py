"""Finds the instruments on a line. It only reads."""

import asyncio
from collections import deque
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, Literal, NamedTuple

from ..errors import GarbledReplyError, InputError, LineError, PanelError, PortError
from ..line import TRIES, Converter, Line, LineSettings, Link, Priority, Station, Turn, diagnosis
from ..line.address_check import ADDRESS_PROBLEMS
from ..line.settings import BAUDRATES, FRAMINGS
from ..protocols import Protocol
from ..protocols.base import ReplyPendingError, Request
from . import MODELS, placement
from .findings import Finding
from .identity import ModelMismatchError
from .knocking import answers, knock, knock_once
from .model import InstrumentConfig

_QUICK_PATIENCE = 0.04
# A reply that is too late for its own knock is still recognised during the next few.
_KNOCKS_REMEMBERED = 4
# Protocols take turns by this many addresses, so that set-up AE500 get polled between RKC knocks.
_ADDRESS_RUN = 10
# A poll takes several turns, and the next knock would hold it up again.
_TIME_FOR_POLLS = 0.5
_LOW_ADDRESSES = range(_ADDRESS_RUN)
_ALL_ADDRESSES = range(256)
# A Modbus TCP gateway may answer only for a unit that is there.
_GATEWAY_UNITS = range(1, 9)
_FACTORY_SETTINGS = ((9600, "7E1"), (9600, "8N1"), (9600, "8E1"))
# An RS-232 instrument that answers among others, without a select, is behind such a converter.
_ALWAYS_SELECTED = Converter("0")

# The models that could be at one address in one protocol.
type _Candidates = tuple[InstrumentConfig, ...]


class Guess(NamedTuple):
    """A model that an unrecognised device can be read as, and the checks of it that it fails."""

    config: InstrumentConfig
    findings: Sequence[Finding] = ()


class Stage(NamedTuple):
    """What the scan is doing. The progress starts from 0 with each stage."""

    settings: LineSettings
    action: Literal["scanning", "low_addresses", "other_protocols", "converters"] = "scanning"


@dataclass(slots=True)
class Findings:
    """What answered, and at which settings."""

    settings: LineSettings
    instruments: list[InstrumentConfig] = field(default_factory=list)
    # Devices that weren't recognised, each with its likeliest model first.
    unknown: dict[Station, list[Guess]] = field(default_factory=dict)
    # Whether the instruments that are set up answer at these settings, and not at the line's.
    has_existing: bool = False
    # The key of the most telling error, if only garbage came back.
    garbage: str | None = None
    # Why the line, or an address that answered, can't be used.
    problems: list[LineError] = field(default_factory=list)


class Scan:
    """One search of one line. Set-up instruments go on being polled."""

    def __init__(
        self,
        line: Line,
        settings: LineSettings,
        existing: Collection[InstrumentConfig],
        progress: Callable[[Stage, float], None],
        *,
        thorough: bool = False,
    ) -> None:
        """Take the line's own `settings`, to which it returns afterwards."""
        self._line = line
        self._settings = settings
        self._existing = existing
        self._progress = progress
        self._patience = None if thorough else _QUICK_PATIENCE

    async def run(
        self,
        converter: Converter | None = None,
        converter_ids: Sequence[int] = (),
        *,
        other_settings: bool = False,
    ) -> Findings:
        """Search the line itself, then behind converters in `converter`'s mode."""
        passes = list(_passes(self._settings, other_settings=other_settings))
        try:
            if self._existing and len(passes) > 1:
                # The line's settings have to suit them, so nothing else is looked for elsewhere.
                settings = await self._find_existing([settings for settings, _ in passes])
                if settings != self._settings:
                    return Findings(settings, has_existing=True)
                del passes[1:]
            found = await self._try_passes(converter, converter_ids, passes)
        finally:
            if not self._line.closed:
                await self._tune(self._settings)
        if not (found.instruments or found.unknown or found.problems) and (
            cause := await self._line_problem()
        ):
            raise cause
        return found

    async def _tune(self, settings: LineSettings) -> None:
        if settings != self._line.settings:
            await self._line.retune(settings)

    async def _find_existing(self, choices: Sequence[LineSettings]) -> LineSettings:
        """Give the first settings at which a set-up instrument answers, or else the line's own."""
        for settings in dict.fromkeys(choices):
            is_own = settings == self._settings
            configs = [config for config in self._existing if placement.suits(config, settings)]
            try:
                for number, config in enumerate(configs):
                    await self._tune(settings)
                    self._progress(Stage(settings), number / len(configs))
                    if await answers(self._line, config, TRIES if is_own else 1):
                        return settings
            except PortError as error:
                if is_own or error.key != "port_settings_refused":
                    raise
        return self._settings

    async def _try_passes(
        self,
        converter: Converter | None,
        converter_ids: Sequence[int],
        passes: Sequence[tuple[LineSettings, range]],
    ) -> Findings:
        """Give the first pass in which something answers, or else the very first."""
        first: Findings | None = None
        for settings, addresses in passes:
            await self._tune(settings)
            try:
                found = await self._search(converter, converter_ids, addresses)
            except PortError as error:
                if first and error.key == "port_settings_refused":
                    continue
                # A server in Modbus TCP mode may hang up on each knock.
                if error.key == "port_lost" and (cause := await self._line_problem()):
                    raise cause from error
                raise
            if found.instruments or found.unknown or found.problems:
                if addresses is _LOW_ADDRESSES:
                    return await self._search(converter, converter_ids, _ALL_ADDRESSES)
                return found
            first = first or found
        return first or Findings(self._settings)

    async def _line_problem(self) -> LineError | None:
        return await diagnosis.line_problem(self._line, _GATEWAY_UNITS)

    async def _search(
        self, converter: Converter | None, ids: Sequence[int], addresses: range
    ) -> Findings:
        found = Findings(self._line.settings)
        places: list[Converter | None] = [converter]
        if converter and converter.style:
            behind = [replace(converter, id=n) for n in ids] or await self._find_converters(
                converter
            )
            # With every ID in use, the converters can't be shut out to hear the line itself.
            places = [*behind] if len(behind) == len(converter.style.value) else [None, *behind]
        first = Stage(
            found.settings, "low_addresses" if addresses is _LOW_ADDRESSES else "scanning"
        )
        with self._line.trying([place for place in places if place]):
            for stage in (first, Stage(found.settings, "other_protocols")):
                for index, place in enumerate(places):
                    by_address = [
                        candidates
                        for candidates in self._candidates(place, addresses, found)
                        if self._is_likely(candidates) == (stage is first)
                    ]
                    hits = await self._knock(by_address, stage, index, len(places))
                    await self._identify(hits, found)
        uses_rtu = any(config.protocol is Protocol.MODBUS_RTU for config in found.instruments)
        if uses_rtu and (telnet := diagnosis.telnet_problem(self._line)):
            raise telnet
        if not (converter or self._existing or found.unknown) and len(found.instruments) == 1:
            # Nothing else is on the line, so nothing speaks for a converter.
            direct = replace(found.instruments[0], converter=None)
            found.instruments = (
                [direct] if placement.suits(direct, found.settings) else found.instruments
            )
        return found

    async def _find_converters(self, template: Converter) -> list[Converter]:
        async def acknowledges(converter: Converter, patience: float | None) -> bool:
            # A turn starts with the select, so getting through one proves the ACK.
            station = Station(Protocol.MODBUS_ASCII, 0, converter)
            try:
                await self._link(station, patience).converse(_pass)
            except PortError:
                raise
            except LineError:
                return False
            return True

        found = []
        ids = template.style.value if template.style else range(0)
        for number in ids:
            self._progress(Stage(self._line.settings, "converters"), number / len(ids))
            if await acknowledges(replace(template, id=number), self._patience):
                # An ACK doesn't name its sender, so it may be a late one.
                await self._line.settle()
                for earlier in reversed(ids[: number + 1][-_KNOCKS_REMEMBERED:]):
                    self._line.selector.forget()
                    converter = replace(template, id=earlier)
                    if converter not in found and await acknowledges(converter, None):
                        found.append(converter)
        return sorted(found, key=lambda converter: converter.id)

    def _candidates(
        self, place: Converter | None, addresses: range, found: Findings
    ) -> list[_Candidates]:
        known = [*self._existing, *found.instruments]
        unknown = {(s.protocol, s.address) for s in found.unknown if s.converter is None}
        by_address: dict[tuple[Protocol, int], _Candidates] = {}
        for model in (model for model in MODELS.values() if not model.is_other_make):
            behind = place or (_ALWAYS_SELECTED if model.point_to_point else None)
            for protocol, dialect in model.dialects.items():
                sample = InstrumentConfig(model, protocol, dialect.addresses[0], converter=behind)
                if self._may_be_there(sample, known):
                    for address in dialect.addresses:
                        config, candidates = replace(sample, address=address), (protocol, address)
                        if (
                            address in addresses
                            and candidates not in unknown
                            and _fits(config, known)
                        ):
                            by_address[candidates] = (*by_address.get(candidates, ()), config)
        return [by_address[s] for s in sorted(by_address, key=lambda s: (s[1] // _ADDRESS_RUN, *s))]

    def _may_be_there(self, config: InstrumentConfig, known: Collection[InstrumentConfig]) -> bool:
        """Tell whether it suits the line, or a framing that a raw socket's server may have."""
        return placement.suits(config, self._line.settings) or (
            placement.suits_server(config, self._line.settings, known)
        )

    def _is_likely(self, candidates: _Candidates) -> bool:
        return any(placement.suits(config, self._line.settings) for config in candidates)

    def _link(self, station: Station, patience: float | None) -> Link:
        return Link(self._line, station, Priority.BULK, tries=1, patience=patience)

    async def _knock(
        self, by_address: Sequence[_Candidates], stage: Stage, index: int, places: int
    ) -> list[list[_Candidates]]:
        """Give, for each answer, the addresses that it may have come from, likeliest first."""
        hits: list[list[_Candidates]] = []
        recent: deque[tuple[_Candidates, Request[Any]]] = deque(maxlen=_KNOCKS_REMEMBERED)

        shared_scopes = {config.station.scope for config in self._existing}
        run = _ADDRESS_RUN if self._patience else 1
        for number, candidates in enumerate(by_address):
            self._progress(stage, (index + number / len(by_address)) / places)
            station = _slowest_station(candidates)
            request = candidates[0].driver().knock()
            recent.appendleft((candidates, request))
            patience = self._patience or station.reply_delay + self._line.settings.latency
            try:
                if station.scope in shared_scopes and station.address % run == 0:
                    # Set-up instruments wait until no late reply to a knock can come, so we do too.
                    await self._link(station, None).converse(_pass)
                    await asyncio.sleep(_TIME_FOR_POLLS)
                shared = Request(
                    request.frame, partial(_senders, tuple(recent)), request.reply_size
                )
                link = self._link(station, patience)
                hits.append(await link.converse(partial(knock_once, candidates[0], shared)))
            except PortError:
                raise
            except GarbledReplyError:
                hits.append([candidates])
            except LineError as error:
                if error.key == "converter_silent":
                    break
        return hits

    async def _identify(self, hits: Sequence[Sequence[_Candidates]], found: Findings) -> None:
        tried: set[Station] = set()
        garbled_in_a_row = 0
        for suspects in hits:
            for candidates in suspects:
                if candidates[0].station in tried:
                    continue
                tried.add(candidates[0].station)
                try:
                    await self._identify_address(candidates, found)
                except PortError:
                    raise
                except GarbledReplyError as error:
                    garbled_in_a_row += 1
                    if found.garbage != "wrong_framing":
                        found.garbage = error.key
                except LineError as error:
                    if error.key not in ADDRESS_PROBLEMS:
                        continue
                    found.problems.append(error)
                else:
                    garbled_in_a_row = 0
                break
            if garbled_in_a_row > _KNOCKS_REMEMBERED:
                # Noise answers every knock, and checking each address would take many minutes.
                return

    async def _identify_address(self, candidates: _Candidates, found: Findings) -> None:
        station = _slowest_station(candidates)
        link = Link(self._line, station, Priority.BULK, tries=2)
        try:
            await knock(link, candidates[0])
        except GarbledReplyError as error:
            if error.key != "wrong_framing" and (problem := await diagnosis.address_problem(link)):
                raise problem from error
            raise
        if problem := await diagnosis.address_problem(link):
            raise problem
        for config in candidates:
            try:
                if await config.driver().recognise(link):
                    found.instruments.append(config)
                    return
            except PortError:
                raise
            except PanelError:
                continue
        guesses = [guess for config in candidates if (guess := await _guess(link, config))]
        guesses.sort(key=lambda guess: len(guess.findings))
        found.unknown[station] = [*await _as_other_make(link, candidates[0]), *guesses]


async def _as_other_make(link: Link, config: InstrumentConfig) -> list[Guess]:
    """Offer the device as another make, which assumes nothing about it and never writes."""
    return [
        guess
        for model in MODELS.values()
        if model.is_other_make and config.protocol in model.dialects
        if (guess := await _guess(link, replace(config, model=model)))
    ]


async def _guess(link: Link, config: InstrumentConfig) -> Guess | None:
    try:
        await config.driver().probe(link)
    except ModelMismatchError as mismatch:
        return Guess(replace(config, accepted=mismatch.fingerprint), mismatch.findings)
    except PortError:
        raise
    except PanelError:
        return None
    return Guess(config)


async def _pass(turn: Turn) -> None:
    """Say nothing."""


def _senders(knocks: Sequence[tuple[_Candidates, Request[Any]]], data: bytes) -> list[_Candidates]:
    if answered := [candidates for candidates, request in knocks if request.is_answered_by(data)]:
        return answered
    raise ReplyPendingError


def _fits(config: InstrumentConfig, others: Collection[InstrumentConfig]) -> bool:
    try:
        placement.check_neighbours(config, others)
    except InputError:
        return False
    return True


def _slowest_station(candidates: _Candidates) -> Station:
    return max((config.station for config in candidates), key=lambda station: station.reply_delay)


def _passes(line: LineSettings, *, other_settings: bool) -> Iterator[tuple[LineSettings, range]]:
    """Give the line's own settings, the factory's, and then the rest at low addresses first."""
    yield line, _ALL_ADDRESSES
    if not (other_settings and line.sets_speed):
        return
    own = (line.baudrate, line.framing)
    usual = [framing for _, framing in _FACTORY_SETTINGS]
    rest = sorted(
        {(b, f) for b in BAUDRATES for f in FRAMINGS} - {own, *_FACTORY_SETTINGS},
        key=lambda pair: (pair[1] not in usual, pair[1][2], pair[0] < 9600, *pair),
    )
    factory = [pair for pair in _FACTORY_SETTINGS if pair != own]
    for pairs, addresses in (
        (factory, _ALL_ADDRESSES),
        (rest, _LOW_ADDRESSES),
        (rest, _ALL_ADDRESSES),
    ):
        for baudrate, framing in pairs:
            yield replace(line, baudrate=baudrate, framing=framing), addresses
