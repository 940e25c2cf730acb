"""The Modbus functions that the simulated devices have in common."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
import struct

from .quirks import Access, Function

ILLEGAL_FUNCTION, ILLEGAL_ADDRESS, ILLEGAL_VALUE = 1, 2, 3

_DEVICE_IDENTIFICATION = b"\x0e"
_BASIC_STREAM, _ONE_OBJECT = 1, 4
_CONFORMITY = 0x81
_MAX_READ = 125
_OTHER_READS = (1, 2, 7, 11, 12, 17, 20, 24, 43)
_LOOP_BACK = b"\x08\x00\x00"


class ModbusError(Exception):
    """Ends a request with an exception reply."""

    def __init__(self, code: int) -> None:
        super().__init__(code)
        self.code = code


def dispatch(pdu: bytes, functions: Mapping[int, Callable[[bytes], bytes]]) -> bytes:
    """Hand a request's data to its function, and build the reply or the exception."""
    function = functions.get(pdu[0])
    try:
        if function is not None:
            return pdu[:1] + function(pdu[1:])
        code = ILLEGAL_FUNCTION
    except ModbusError as error:
        code = error.code
    return bytes([pdu[0] | 0x80, code])


def describe(pdu: bytes) -> Access:
    """Say what a request asks for. One that isn't known to only read counts as a write."""
    function, data = Function(pdu[0]), pdu[1:]
    with suppress(ModbusError):
        if function.code in (3, 4):
            return Access(function, registers_to_read(data))
        if function.code == 6:
            return Access(function, writes=[two_words(data)])
        if function.code == 16:
            first, words = block_to_write(data)
            return Access(function, writes=list(enumerate(words, first)))
    only_reads = function.code in (3, 4, *_OTHER_READS) or pdu.startswith(_LOOP_BACK)
    return Access(function, writes=[] if only_reads else [(function, data)])


def reply_with(pdu: bytes, value: int | bytes) -> bytes:
    """Build a reply from its data, or from the one word that each register asked for holds."""
    if isinstance(value, bytes):
        return pdu[:1] + value
    return pdu[:1] + counted_words([value] * max(1, len(describe(pdu).reads)))


def registers_to_read(data: bytes) -> range:
    """Parse the data of function 3 or 4."""
    first, count = two_words(data)
    if not 1 <= count <= _MAX_READ:
        raise ModbusError(ILLEGAL_VALUE)
    return range(first, first + count)


def two_words(data: bytes) -> tuple[int, int]:
    """Parse the data of functions 3, 4 and 6."""
    if len(data) != 4:
        raise ModbusError(ILLEGAL_VALUE)
    return int.from_bytes(data[:2]), int.from_bytes(data[2:])


def block_to_write(data: bytes) -> tuple[int, Sequence[int]]:
    """Parse the data of function 16 into the first register and its words."""
    first, count = two_words(data[:4])
    if not count or len(data) != 5 + 2 * count or data[4] != 2 * count:
        raise ModbusError(ILLEGAL_VALUE)
    return first, struct.unpack(f">{count}H", data[5:])


def counted_words(words: Iterable[int | bytes]) -> bytes:
    """Build the data of a reply to function 3 or 4."""
    data = b"".join(
        word if isinstance(word, bytes) else (word & 0xFFFF).to_bytes(2) for word in words
    )
    return bytes([len(data)]) + data


def identify(data: bytes, objects: Sequence[str]) -> bytes:
    """Answer function 43 from the vendor name, product code and version."""
    if data[:1] != _DEVICE_IDENTIFICATION:
        raise ModbusError(ILLEGAL_FUNCTION)
    if len(data) != 3 or data[1] not in (_BASIC_STREAM, _ONE_OBJECT):
        raise ModbusError(ILLEGAL_VALUE)
    _, access, first = data
    if first >= len(objects):
        raise ModbusError(ILLEGAL_ADDRESS)
    chosen = range(first, first + 1 if access == _ONE_OBJECT else len(objects))
    reply = data[:2] + bytes([_CONFORMITY, 0, 0, len(chosen)])
    for number in chosen:
        text = objects[number].encode()
        reply += bytes([number, len(text)]) + text
    return reply
