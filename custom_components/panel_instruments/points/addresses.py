"""Modbus addresses as manuals print them."""

import re
from typing import NamedTuple

from ..devices.other_makes.declaration import ADDRESSES, COIL, DISCRETE_INPUT, HOLDING, INPUT
from ..errors import InputError
from ..typed_input import clean

NUMBERINGS = FROM_0, FROM_1, PREFIXED, HEX = ("from_0", "from_1", "prefixed", "hex")

# In 30001 or 400001, the first digit names the table and the rest counts from 1.
_PREFIXES = {"0": COIL, "1": DISCRETE_INPUT, "3": INPUT, "4": HOLDING}
_PREFIXED = re.compile(r"([0134])([0-9]{4,5})")
_MARKED_HEX = re.compile(r"(?:0x|&h|\$|h'?)([0-9a-f]{1,4})|([0-9a-f]{1,5}) ?h")
_BARE_HEX = re.compile(r"[0-9a-f]{1,4}")


class Place(NamedTuple):
    """A register or a bit. Its table is None unless the address or the owner names it."""

    input_type: str | None
    address: int


def meanings(value: object, input_type: str | None) -> dict[str, Place]:
    """Give what an address means in each numbering that it fits, likeliest first."""
    text, found = clean(value).lower().removesuffix(".0"), {}
    if marked := _MARKED_HEX.fullmatch(text):
        found[HEX] = Place(input_type, int(marked[1] or marked[2], 16))
    elif re.fullmatch(r"[0-9]{1,6}", text):
        if (parts := _PREFIXED.fullmatch(text)) and input_type in (None, _PREFIXES[parts[1]]):
            found[PREFIXED] = Place(_PREFIXES[parts[1]], int(parts[2]) - 1)
        found |= {FROM_0: Place(input_type, int(text)), FROM_1: Place(input_type, int(text) - 1)}
    if not marked and _BARE_HEX.fullmatch(text):
        found[HEX] = Place(input_type, int(text, 16))
    if not (found := {n: place for n, place in found.items() if place.address in ADDRESSES}):
        raise InputError("not_an_address", field="address", value=value)
    return found


def is_padded(value: object) -> bool:
    """Tell whether it has a leading zero, as a hex address without its H often has."""
    return re.fullmatch(r"0[0-9]{1,3}", clean(value)) is not None


def settle(value: object, input_type: str | None, numbering: str | None) -> Place:
    """Give the one place that a row's address means, or ask for the numbering."""
    found = meanings(value, input_type)
    if numbering in found:
        return found[numbering]
    first = next(iter(found.values()))
    is_hex = list(found) == [HEX]
    if is_hex and numbering == FROM_1 and first.address:
        return first._replace(address=first.address - 1)
    if numbering and (not is_hex or numbering == FROM_1):
        raise InputError("address_not_in_numbering", value=value, numbering=numbering)
    rival = None
    # Where nothing else names the table, 3 and 4 do. Addresses from 10000 on are common as such.
    if PREFIXED in found and (input_type or first.input_type not in (INPUT, HOLDING)):
        rival = found.get(FROM_0)
    elif is_padded(value):
        rival = found[HEX]
    if rival and rival != first:
        raise InputError(
            "address_ambiguous", value=value, first=first.address, second=rival.address
        )
    return first
