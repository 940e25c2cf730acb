"""Whether an instrument can work where the user puts it."""

from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace

from ..errors import InputError
from ..line import Converter, LineSettings, SelectStyle
from ..line.settings import FRAMINGS
from ..protocols import TRAITS, Protocol
from .model import InstrumentConfig

# A converter is assumed to take any select byte for a select, even within a frame.
_CARRIED = {
    SelectStyle.STX: (Protocol.HIKARI, Protocol.MODBUS_ASCII, Protocol.RKC),
    SelectStyle.BYTE: (Protocol.MODBUS_ASCII,),
}
# The AE500's identifiers that are also two hex digits.
_RKC_HEX_IDENTIFIERS = (0xAA, 0xAB, 0xAC, 0xAD, 0xB1, 0xA1, 0xA2, 0xA3, 0xA4)


def carries(converter: Converter | None, protocol: Protocol) -> bool:
    """Tell whether this protocol's reads get through the converter."""
    if converter is None or converter.style is None:
        return True
    if converter.passes_control_bytes:
        # RKC sends EOT and ACK on their own, and no converter can tell those from 04 and 06.
        return (converter.style, protocol) != (SelectStyle.BYTE, Protocol.RKC)
    return protocol in _CARRIED[converter.style]


def with_write_ban(config: InstrumentConfig) -> InstrumentConfig:
    """Make an AE500 read-only where its writes, which hold STX, would select a converter."""
    converter = config.converter
    swallows = converter and converter.style and not converter.passes_control_bytes
    return (
        replace(config, read_only=True) if swallows and config.protocol is Protocol.RKC else config
    )


def check_line(config: InstrumentConfig, line: LineSettings) -> None:
    """Raise InputError if the line's speed or framing, or the converter, rules it out."""
    model, traits = config.model, TRAITS[config.protocol]
    names = {"model": model.title, "protocol": traits.title, "name": config.name}
    framings = model.dialects[config.protocol].framings
    if config.converter is None and line.baudrate not in model.baudrates:
        allowed = ", ".join(map(str, model.baudrates))
        raise InputError("baudrate_unusable", **names, baudrate=line.baudrate, allowed=allowed)
    # A converter's two sides may differ, but seven bits can't carry eight.
    too_narrow = traits.needs_8_bits and line.framing.startswith("7")
    if too_narrow or (config.converter is None and line.framing not in framings):
        allowed = ", ".join(framings)
        raise InputError("framing_unusable", **names, framing=line.framing, allowed=allowed)
    if config.converter and not carries(config.converter, config.protocol):
        others = [TRAITS[p].title for p in model.dialects if carries(config.converter, p)]
        key = "converter_clash_protocol" if others else "converter_clash"
        raise InputError(key, **names, mode=config.converter.mode, allowed=", ".join(others))


def check_reach(config: InstrumentConfig, line: LineSettings) -> None:
    """Do `check_line`, but take any framing on a raw socket, whose server keeps its own."""
    usual = config.model.dialects[config.protocol].framings[0]
    check_line(config, line if line.sets_speed else replace(line, framing=usual))


def suits(config: InstrumentConfig, line: LineSettings) -> bool:
    """Tell whether it passes `check_line`."""
    with suppress(InputError):
        check_line(config, line)
        return True
    return False


def suits_server(
    config: InstrumentConfig, line: LineSettings, others: Collection[InstrumentConfig]
) -> bool:
    """Tell whether a raw socket's server may have a framing that suits it and the others."""
    settings = (replace(line, framing=framing) for framing in FRAMINGS)
    return not line.sets_speed and any(
        all(suits(each, possible) for each in (config, *others)) for possible in settings
    )


def check_model(config: InstrumentConfig, line: LineSettings) -> None:
    """Raise InputError unless one of the model's protocols fits: the line has to change first."""
    for protocol in config.model.dialects:
        with suppress(InputError):
            return check_line(replace(config, protocol=protocol), line)
    return check_line(config, line)


def check_neighbours(config: InstrumentConfig, others: Collection[InstrumentConfig]) -> None:
    """Raise InputError if it clashes with another instrument of the line."""
    for other in others:
        ours, theirs = _selectable(config), _selectable(other)
        if ours and theirs and ours.style is not theirs.style:
            raise InputError("converter_styles_mixed", other=other.name)
        if ours and theirs and ours.id == theirs.id and ours.mode != theirs.mode:
            raise InputError("converter_mode_differs", other=other.name, mode=theirs.mode)
        same_address = (config.protocol, config.address) == (other.protocol, other.address)
        if same_address and not _are_shielded(config, other):
            raise InputError("address_taken", other=other.name, address=config.address_text)
        if any(c.model.point_to_point and c.converter is None for c in (config, other)):
            raise InputError("needs_own_line", other=other.name)


def swapped(
    config: InstrumentConfig, before: InstrumentConfig, other: InstrumentConfig
) -> InstrumentConfig | None:
    """If `config` has moved to `other`'s very place, give `other` in the place that it left."""
    place = config.protocol, config.address, config.converter
    if (
        place != (other.protocol, other.address, other.converter)
        or before.address not in other.model.dialects[other.protocol].addresses
        or not carries(before.converter, other.protocol)
    ):
        return None
    return with_write_ban(replace(other, address=before.address, converter=before.converter))


def mistaken_converter(
    config: InstrumentConfig, others: Collection[InstrumentConfig]
) -> tuple[InstrumentConfig, int] | None:
    """Find an instrument whose replies start like another converter's select, and that ID."""
    for other in others:
        for speaker, listener in ((config, _selectable(other)), (other, _selectable(config))):
            own = _selectable(speaker)
            if (
                listener
                and listener.style is SelectStyle.STX
                and not (own and own.id == listener.id)
                and listener.id in _reply_starts(speaker)
            ):
                return speaker, listener.id
    return None


def needs_parity(
    config: InstrumentConfig, others: Collection[InstrumentConfig], line: LineSettings
) -> bool:
    """Tell whether one flipped bit could send its requests to a neighbour, unnoticed.

    RKC's check character leaves the address out, and its replies don't name their sender.
    """
    return (
        line.framing[1] == "N"
        and not TRAITS[config.protocol].replies_name_sender
        and any(o.protocol is config.protocol and not _are_shielded(config, o) for o in others)
    )


def _are_shielded(config: InstrumentConfig, other: InstrumentConfig) -> bool:
    # An instrument on the line itself hears what is said to those behind converters.
    ours, theirs = _selectable(config), _selectable(other)
    return ours is not None and theirs is not None and ours.id != theirs.id


def _selectable(config: InstrumentConfig) -> Converter | None:
    return config.converter if config.converter and config.converter.style else None


def _reply_starts(config: InstrumentConfig) -> Collection[int]:
    starts = {Protocol.HIKARI: (config.address,), Protocol.RKC: _RKC_HEX_IDENTIFIERS}
    return starts.get(config.protocol, ())
