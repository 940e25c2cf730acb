"""The RKC AE500 indicator."""

from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import suppress
from decimal import Decimal
from functools import partial
from types import MappingProxyType
from typing import Any

from ..errors import GarbledReplyError, LineError, PanelError
from ..line import Link, Turn
from ..protocols import Protocol, rkc
from ..protocols.base import Request
from .driver import NOBODY, Audience, DriverConfig, SelectiveDriver
from .model import UNIT_CHOICE, Dialect, Model
from .points import (
    CELSIUS,
    TEMPERATURE_UNITS,
    Kind,
    Point,
    Reading,
    Setting,
    alarm,
    scaled,
    temperature_class,
    to_counts,
)
from .rota import Rota

# Each identifier's label and number, in the order of the instrument's chain.
_IDENTIFIERS: dict[str, tuple[str, tuple[int, ...]]] = {
    "M1": ("pv", ()),
    **{f"A{letter}": ("alarm", (n,)) for n, letter in enumerate("ABCD", 1)},
    "B1": ("burnout", ()),
    "ER": ("error_code", ()),
    **{f"A{n}": ("alarm_setpoint", (n,)) for n in range(1, 5)},
    **{f"H{letter}": ("alarm_hysteresis", (n,)) for n, letter in enumerate("ABCD", 1)},
    "PB": ("pv_bias", ()),
    "HV": ("analog_output_high", ()),
    "HW": ("analog_output_low", ()),
    "LK": ("key_lock", ()),
}
_ORDER = list(_IDENTIFIERS)
_MEASUREMENTS, _SETTINGS = _ORDER[:7], _ORDER[7:]
_KEYS = {i: "_".join([label, *map(str, numbers)]) for i, (label, numbers) in _IDENTIFIERS.items()}
_FLAGS = {"alarm", "burnout", "key_lock"}
_DISPLAY_COUNTS = (-1999, 9999)
_NAKS = 2
# EOT also answers a garbled poll, so one doesn't prove that an option is missing.
_EOTS_TO_BELIEVE = 2


class Ae500(SelectiveDriver):
    """Reads the measurements as one chain, and the settings one by one."""

    sign_off = rkc.END

    def __init__(
        self, config: DriverConfig, memory: Mapping[str, Any], audience: Audience = NOBODY
    ) -> None:
        """Start from the identifiers, and their decimals, that it had last time."""
        super().__init__(config, memory, audience)
        self._fitted: dict[str, int] = dict(memory.get("fitted", {}))
        # Those whose presence was checked since the last outage.
        self._checked: set[str] = set()
        self._values: dict[str, Decimal | None] = {}
        self._rota: Rota[str] = Rota()
        self._describe()

    @property
    def memory(self) -> dict[str, Any]:
        """The fitted identifiers."""
        return {"fitted": dict(self._fitted)}

    @property
    def option_defaults(self) -> Mapping[str, str | bool]:
        """Neither the unit nor the kind of input can be read."""
        return {"unit": CELSIUS, "dc_input": False}

    def knock(self) -> Request[Any]:
        """Poll the PV."""
        return rkc.poll(self.config.address, "M1")

    async def probe(self, link: Link) -> None:
        """Read the PV."""
        await self._fetch(link, ["M1"])

    async def recognise(self, link: Link) -> bool:
        """RKC's controllers answer the same polls, but they also have a setpoint, S1."""
        await self.probe(link)
        return (await self._fetch(link, ["S1"]))["S1"] is None

    async def update(self, link: Link) -> Reading:
        """Read PV, the fitted alarms, burnout and the error code."""
        await self._read(link, [i for i in _MEASUREMENTS if self._may_be_fitted(i)])
        return self.reading

    async def tend(self, link: Link, interval: float, until: float) -> None:
        """Read the settings in rotation."""
        await self._rota.run(
            link, interval, until, self._chores, lambda link, i: self._read(link, [i]), self._lose
        )

    def forget(self) -> None:
        """Check the options again too: it may come back as another instrument."""
        super().forget()
        self._values.clear()
        self._checked.clear()
        self._rota.expire()

    async def write(self, link: Link, key: str, value: Setting) -> object:
        """Write a setting, with the decimals that the instrument has now."""
        identifier = next(i for i in _SETTINGS if _KEYS[i] == key)
        number = Decimal(value)

        def fit() -> Decimal:
            point = self._point(identifier)
            if point.limits is None:
                return number
            decimals = point.decimals or 0
            return scaled(to_counts(number, decimals, point.limits, key), decimals)

        async def read() -> Decimal:
            await self._read(link, [identifier])
            if (held := self._values.get(identifier)) is None:
                raise PanelError("not_fitted")
            return held

        async def select(turn: Turn) -> None:
            try:
                await turn.exchange(rkc.select(self.config.address, identifier, fit()))
            finally:
                await _end(turn)

        fit()
        old = await self._set(number, read, lambda: link.converse(select, tries=1))
        return bool(old) if isinstance(value, bool) else old

    def _may_be_fitted(self, identifier: str) -> bool:
        return identifier in self._fitted or identifier not in self._checked

    def _chores(self) -> list[str]:
        return [
            i
            for i in _SETTINGS
            if i not in self._checked or (i in self._fitted and _KEYS[i] in self._audience.wanted)
        ]

    def _lose(self, identifier: str) -> None:
        self._values[identifier] = None
        self._show()

    async def _read(self, link: Link, identifiers: Sequence[str]) -> None:
        fitted = dict(self._fitted)
        for identifier, value in (await self._fetch(link, identifiers)).items():
            self._values[identifier] = value
            if value is not None:
                self._fitted[identifier] = -int(value.as_tuple().exponent)
            elif identifier not in self._checked:
                # An alarm's state, setpoint and hysteresis are one option.
                for missing in _same_option(identifier):
                    self._fitted.pop(missing, None)
                    self._checked.add(missing)
            self._checked.add(identifier)
        if fitted != self._fitted:
            self._describe()
        self._show()

    async def _fetch(self, link: Link, identifiers: Sequence[str]) -> dict[str, Decimal | None]:
        found: dict[str, Decimal | None] = {}
        eots: Counter[str] = Counter()

        async def chain(first: str, turn: Turn) -> None:
            try:
                block = await _block(turn, rkc.poll(self.config.address, first), first)
                if block is None:
                    if first == "M1":
                        raise GarbledReplyError(rkc.END)
                    eots[first] += 1
                    if eots[first] >= _EOTS_TO_BELIEVE:
                        found[first] = None
                    return
                found[first] = block.value
                # Options that aren't fitted may be skipped or may end the chain.
                while identifiers[-1] not in found and not turn.should_yield:
                    block = await _block(turn, rkc.next_block())
                    if block is None:
                        return
                    if block.identifier not in _MEASUREMENTS or block.identifier in found:
                        break
                    found[block.identifier] = block.value
            except LineError:
                await _end(turn)
                raise
            await _end(turn)

        while missing := [i for i in identifiers if i not in found]:
            await link.converse(partial(chain, missing[0]))
        return found

    def _show(self) -> None:
        reading: dict[str, object] = {}
        for identifier, value in self._values.items():
            is_flag = _IDENTIFIERS[identifier][0] in _FLAGS and value is not None
            flag = bool(value) if value in (0, 1) else None
            reading[_KEYS[identifier]] = flag if is_flag else value
        if reading.get("burnout"):
            reading["pv"] = None
        if "error_code" in reading:
            code = reading["error_code"]
            reading["self_test_error"] = None if code is None else bool(code)
        self.reading = MappingProxyType(reading)

    def _describe(self) -> None:
        points = [self._point(identifier) for identifier in _ORDER if identifier in self._fitted]
        if "ER" in self._fitted:
            points.append(alarm("self_test_error", about="error_code", secondary=True))
        self.points = tuple(points)

    def _point(self, identifier: str) -> Point:
        key, (label, numbers) = _KEYS[identifier], _IDENTIFIERS[identifier]
        if label in ("alarm", "burnout"):
            return alarm(key, label, numbers, about="pv")
        if label == "error_code":
            return Point(key, Kind.SENSOR, secondary=True)
        if label == "key_lock":
            return Point(key, Kind.SWITCH, secondary=True)
        unit = self.config.options.get("unit", CELSIUS) or None
        decimals = self._fitted.get(identifier, 0)
        limits = scaled(_DISPLAY_COUNTS[0], decimals), scaled(_DISPLAY_COUNTS[1], decimals)
        if label == "alarm_hysteresis":
            limits = Decimal(0), Decimal(100)
            if self.config.options.get("dc_input") or unit not in TEMPERATURE_UNITS:
                unit, limits = "%", (Decimal(0), Decimal(10))
        return Point(
            key,
            Kind.SENSOR if label == "pv" else Kind.NUMBER,
            label,
            numbers,
            device_class=temperature_class(
                unit, difference=label in ("alarm_hysteresis", "pv_bias")
            ),
            unit=unit,
            decimals=decimals,
            limits=limits,
            secondary=label not in ("pv", "alarm_setpoint"),
            statistics=label == "pv",
        )


def _same_option(identifier: str) -> list[str]:
    label, numbers = _IDENTIFIERS[identifier]
    if label != "alarm":
        return [identifier]
    return [other for other in _ORDER if _IDENTIFIERS[other][1] == numbers]


async def _block(
    turn: Turn, request: Request[rkc.Block | None], expected: str | None = None
) -> rkc.Block | None:
    """Get one block, and ask again with NAK for a bad one."""
    try:
        return await turn.exchange(request)
    except GarbledReplyError:
        for _ in range(_NAKS):
            with suppress(GarbledReplyError):
                if block := await turn.exchange(rkc.repeat_block(expected)):
                    return block
                break
        raise


async def _end(turn: Turn) -> None:
    # The instrument ends the link by itself after 3 s.
    with suppress(LineError):
        await turn.send(rkc.END)


AE500 = Model(
    "ae500",
    "AE500",
    "RKC",
    Ae500,
    {Protocol.RKC: Dialect(rkc.ADDRESSES, ("8N1", "8N2", "7E1", "7E2", "7O1", "7O2"))},
    (2400, 4800, 9600, 19200),
    "RKC, 9600 8N1, Add = 0",
    reply_delay=0.255,
    replies_look_alike=True,
    choices={"unit": UNIT_CHOICE},
)
