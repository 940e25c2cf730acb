"""A NestBus card's points, and their values."""

from collections.abc import Iterator, Mapping
from decimal import Decimal

from ...protocols.nestbus import CardData, CardMap, Loop, Terminal
from ..points import Kind, Point, Role, Worse, alarm, scaled, temperature_class
from .declared import DeclaredKind, DeclaredPoint, Span

PERCENT_DECIMALS = 2
_PERCENT = Span()
_CARD_STATES = {"maintenance": 0x01, "stopped": 0x02}
_CARD_ALARMS = {
    "eeprom_error": 0x04,
    "pv_error": 0x08,
    "mv_error": 0x10,
    "module_error": 0x20,
    "overload": 0x40,
}
_LOOP_MODES = {"auto": 0x01, "cascade": 0x02, "maintenance": 0x80}
_LOOP_ALARMS = {"deviation_alarm": 0x04, "pv_low_alarm": 0x08, "pv_high_alarm": 0x10}
_ROLES = {"loop_pv": Role.MAIN, "loop_sp": Role.TARGET, "card_stopped": Role.CARD_STOPPED}
_WORSE = {"pv_low_alarm": Worse.LOWER, "pv_high_alarm": Worse.HIGHER}


def offline_key(card: int) -> str:
    """Give the key of the one point that a card keeps when it drops out."""
    return f"card_{card}_offline"


def loop_twin(key: str) -> str | None:
    """Give the key of a loop's SP for that of its PV, and the other way round."""
    loop, _, name = key.rpartition("_")
    return {"pv": f"{loop}_sp", "sp": f"{loop}_pv"}.get(name)


def is_contact(point: Point) -> bool:
    """Tell whether it is a DO transmit point."""
    return point.label == "terminal_do"


def _terminal_key(card: int, terminal: Terminal, point: int) -> str:
    return f"card_{card}_terminal_{terminal.group}_{'do' if terminal.digital else 'ao'}_{point}"


def describe_card(card: int, layout: CardMap, spans: Mapping[str, Span]) -> Iterator[Point]:
    """List what a card broadcasts."""

    def analog(key: str, label: str, *numbers: int) -> Point:
        span = spans.get(key, _PERCENT)
        return Point(
            key,
            Kind.SENSOR,
            label,
            numbers,
            device_class=temperature_class(span.unit),
            unit=span.unit,
            decimals=span.decimals(PERCENT_DECIMALS),
            statistics=True,
            card=card,
            role=_ROLES.get(label),
        )

    yield alarm(offline_key(card), "card_offline", secondary=True, card=card)
    for name in _CARD_STATES:
        key, label = f"card_{card}_{name}", f"card_{name}"
        yield Point(key, Kind.FLAG, label, secondary=True, card=card, role=_ROLES.get(label))
    for name in _CARD_ALARMS:
        yield alarm(f"card_{card}_{name}", f"card_{name}", secondary=True, card=card)
    for loop in layout.loops:
        key = f"card_{card}_loop_{loop}"
        yield from (analog(f"{key}_{name}", f"loop_{name}", loop) for name in ("pv", "sp", "mv"))
        for name in _LOOP_MODES:
            yield Point(f"{key}_{name}", Kind.FLAG, f"loop_{name}", (loop,), card=card)
        for name in _LOOP_ALARMS:
            yield alarm(
                f"{key}_{name}",
                f"loop_{name}",
                (loop,),
                about=f"{key}_pv",
                card=card,
                role=Role.THRESHOLD,
                worse=_WORSE.get(name),
            )
    for terminal in layout.terminals:
        for point in terminal.points:
            key, numbers = _terminal_key(card, terminal, point), (terminal.group, point)
            if terminal.digital:
                yield Point(key, Kind.FLAG, "terminal_do", numbers, enabled=False, card=card)
            else:
                yield analog(key, "terminal_ao", *numbers)


def keys_in(card: int, part: CardMap) -> tuple[str, ...]:
    """Give the keys of some loops and terminals, without those of the card itself."""
    own = {point.key for point in describe_card(card, CardMap((), ()), {})}
    return tuple(point.key for point in describe_card(card, part, {}) if point.key not in own)


def card_values(
    card: int, layout: CardMap, data: CardData, spans: Mapping[str, Span]
) -> dict[str, object]:
    """Give the values of what a card broadcasts."""
    loops = loop_values(card, data.status, data.loops, spans)
    return loops | terminal_values(card, layout, data, spans)


def terminal_values(
    card: int, layout: CardMap, data: CardData, spans: Mapping[str, Span]
) -> dict[str, object]:
    """Give the values of a card's transmit terminals."""
    values: dict[str, object] = {}
    for terminal in layout.terminals:
        for point, value in data.terminals[terminal.group].items():
            key = _terminal_key(card, terminal, point)
            values[key] = bool(value) if terminal.digital else _analog(key, value, spans)
    return values


def loop_values(
    card: int, status: int, loops: Mapping[int, Loop], spans: Mapping[str, Span]
) -> dict[str, object]:
    """Give the values of a card's status, and of some of its loops."""
    values: dict[str, object] = {offline_key(card): False}
    for name, bit in (_CARD_STATES | _CARD_ALARMS).items():
        values[f"card_{card}_{name}"] = bool(status & bit)
    for number, loop in loops.items():
        key = f"card_{card}_loop_{number}"
        for name, hundredths in (("pv", loop.pv), ("sp", loop.sp), ("mv", loop.mv)):
            # Despite such an error, the gateway goes on serving the last value that it heard.
            is_flagged = status & _CARD_ALARMS.get(f"{name}_error", 0)
            point = f"{key}_{name}"
            values[point] = None if is_flagged else _analog(point, hundredths, spans)
        for name, bit in (_LOOP_MODES | _LOOP_ALARMS).items():
            values[f"{key}_{name}"] = bool(loop.status & bit)
    return values


def _analog(key: str, hundredths: int, spans: Mapping[str, Span]) -> Decimal:
    return spans.get(key, _PERCENT).value(scaled(hundredths, PERCENT_DECIMALS), PERCENT_DECIMALS)


def span_of(point: DeclaredPoint, spans: Mapping[str, Span]) -> Span:
    """Give a declared point's span. Unlike a terminal, an item need not be in percent."""
    return spans.get(point.key, Span(unit=None) if point.kind is DeclaredKind.ITEM else _PERCENT)


def describe_declared(point: DeclaredPoint, span: Span) -> Point:
    """Describe an item or a receive point."""
    is_item = point.kind is DeclaredKind.ITEM
    kind = Kind.NUMBER if point.limits else Kind.SENSOR
    decimals = None if point.decimals is None else span.decimals(point.decimals)
    unit = None if decimals is None else span.unit
    return Point(
        point.key,
        Kind.SWITCH if point.kind is DeclaredKind.DIGITAL else kind,
        "item" if is_item else f"terminal_{point.kind}",
        (point.group, point.number),
        name=point.name or None,
        device_class=temperature_class(unit),
        unit=unit,
        decimals=decimals,
        limits=point.limits,
        statistics=decimals is not None and kind is Kind.SENSOR,
        assumed=not is_item,
        card=point.card,
        role=Role.SETPOINT if point.limits else None,
    )


def declared_value(point: DeclaredPoint, span: Span, number: Decimal | None) -> object:
    """Give a declared point's value from the number on the card."""
    if number is None:
        return None
    return bool(number) if point.decimals is None else span.value(number, point.decimals)
