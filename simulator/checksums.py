"""The check characters of the simulated protocols."""

from functools import reduce
from operator import xor


def _crc_of_byte(value: int) -> int:
    for _ in range(8):
        value = value >> 1 ^ 0xA001 if value & 1 else value >> 1
    return value


_CRC_TABLE = tuple(_crc_of_byte(byte) for byte in range(256))


def crc16(data: bytes) -> int:
    """Return the Modbus CRC, which is zero over a frame that ends in its own CRC."""
    crc = 0xFFFF
    for byte in data:
        crc = crc >> 8 ^ _CRC_TABLE[(crc ^ byte) & 0xFF]
    return crc


def lrc(data: bytes) -> int:
    """Return the byte that brings the sum to zero (Modbus ASCII, Shinko)."""
    return -sum(data) & 0xFF


def hex_sum(data: bytes) -> bytes:
    """Return the sum's low byte as two hex digits (Hikari, SMDF)."""
    return b"%02X" % (sum(data) & 0xFF)


def block_check(data: bytes) -> int:
    """Return the exclusive or of all bytes (RKC)."""
    return reduce(xor, data, 0)
