"""How a line is set up, and what its port is called."""

from contextlib import suppress
from dataclasses import dataclass
import os
import re
from urllib.parse import parse_qsl, urlsplit

from ..errors import InputError
from ..typed_input import LONGEST_TEXT, clean, narrow

BAUDRATES = (2400, 4800, 9600, 19200, 38400, 57600)
FRAMINGS = tuple(f"{bits}{parity}{stop}" for bits in "87" for stop in "12" for parity in "NEO")
DEFAULT_LATENCY = 0.15

_RAW_TCP_SCHEMES = ("socket", "tcp")
_TCP_SCHEMES = (*_RAW_TCP_SCHEMES, "rfc2217")
# What a browser's address bar or a serial server's manual may suggest.
_OTHER_PROGRAMS_SCHEMES = ("http", "https", "telnet", "ssh", "ftp", "udp", "ws", "wss", "modbus")
# The ports of ESPHome devices that are set up in Home Assistant, by their entry's ID.
_PROXY_PREFIX = "esphome-hass://esphome/"
_ESPHOME_PORT = 6053
_IPV4 = re.compile(r"(?<![\w.-])[0-9]{1,3}(\.[0-9]{1,3}){3}(?=[:/?]|$)")
_PLACE = re.compile(r"(\[[0-9a-fA-F:]+\]|[\w.-]+)(:[0-9]+)?(/[\w.-]+)*")
_HOST_AND_PORT = re.compile(r"(\[[0-9a-f:]+\]|[a-z0-9._-]+):([0-9]{1,5})")


@dataclass(frozen=True, slots=True)
class LineSettings:
    """A port with its speed, framing and tuning. Times are in seconds."""

    port: str
    baudrate: int = 9600
    framing: str = "8N1"
    # Extra silence before each request.
    pause: float = 0
    # What the adapter or the network may add to a reply's time.
    latency: float = DEFAULT_LATENCY

    @property
    def character_time(self) -> float:
        """How long one character is on the wire."""
        bits, parity, stop = tuple(self.framing)
        return (1 + int(bits) + (parity != "N") + int(stop)) / self.baudrate

    @property
    def is_local(self) -> bool:
        """Whether the port is a device of this machine."""
        return "://" not in self.port

    @property
    def is_proxy(self) -> bool:
        """Whether another integration provides the port, so that it may come up after us."""
        return not self.is_local and self.port.partition("://")[0] not in _TCP_SCHEMES

    @property
    def sets_speed(self) -> bool:
        """Whether opening the port applies the speed and framing. A raw socket can't."""
        return self.port.partition("://")[0] not in _RAW_TCP_SCHEMES


def parse_port(text: str) -> str:
    """Give the clean form of a typed port."""
    if len(text) > LONGEST_TEXT:
        raise InputError("port_unreadable")
    port = narrow(text).strip()
    scheme, has_scheme, rest = port.partition("://")
    if not port.isprintable():
        raise InputError("port_unreadable")
    if not has_scheme:
        if clean(port).startswith("/"):
            # Kana punctuation is a slip of the input method only if the slashes are too.
            return port if port.startswith("/") else clean(port)
        if re.fullmatch(r"COM[0-9]+", port.upper()):
            return port.upper()
        scheme, rest = "socket", port
    scheme = scheme.strip().lower()
    if scheme in _OTHER_PROGRAMS_SCHEMES:
        raise InputError("port_scheme", scheme=scheme)
    if scheme in _TCP_SCHEMES:
        server, has_options, options = rest.partition("?")
        match = _HOST_AND_PORT.fullmatch(clean(server).replace(" ", "").rstrip("/").lower())
        if not match or not 0 < int(match[2]) < 0x10000:
            raise InputError("port_unreadable")
        rest = f"{match[1]}:{int(match[2])}{has_options}{options}"
    with suppress(ValueError):
        if urlsplit(url := f"{scheme}://{_without_leading_zeros(rest)}").hostname:
            return url
    raise InputError("port_unreadable")


def _without_leading_zeros(location: str) -> str:
    """Drop the zeros of 192.168.001.010, since the system would read 010 as octal."""
    if not (address := _IPV4.match(location)):
        return location
    numbers = [int(part) for part in address[0].split(".")]
    if max(numbers) > 255:
        raise InputError("port_unreadable")
    return ".".join(map(str, numbers)) + location[address.end() :]


def proxy_entry_id(port: str) -> str | None:
    """Give the config entry of the ESPHome device that provides this port, if one does."""
    if not port.startswith(_PROXY_PREFIX):
        return None
    return port.removeprefix(_PROXY_PREFIX).partition("?")[0]


def proxy_port_name(port: str) -> str:
    """Name a proxy's port, or the USB adapter that is plugged into it."""
    query = dict(parse_qsl(port.partition("?")[2]))
    keys = ("port_name", "port_udev_id", "port_product", "port_serial_number")
    return next((query[key] for key in keys if key in query), "")


def port_label(port: str) -> str:
    """Name a port for titles and logs. Of a URL, only parts that can't be secret are taken."""
    scheme, is_url, rest = port.partition("://")
    if not is_url:
        return port
    place = "ESPHome" if proxy_entry_id(port) else _place(rest) or scheme
    return f"{place} {proxy_port_name(port)}".strip()


def port_identity(port: str) -> str:
    """Give a name that all paths to one port share. This reads the file system."""
    if "://" not in port:
        return os.path.realpath(port)
    rest = port.partition("://")[2]
    place = re.sub(r"^localhost\b", "127.0.0.1", _place(rest).lower())
    # A proxy with several adapters tells them apart by any of these.
    filters = sorted(f for f in parse_qsl(rest.partition("?")[2]) if f[0].startswith("port_"))
    return f"{re.sub(rf':{_ESPHOME_PORT}\b', '', place)} {filters}"


def _place(location: str) -> str:
    """Give a URL's host, port number and path, without credentials or parameters."""
    place = _PLACE.match(location.partition("?")[0].rpartition("@")[2])
    return place[0] if place else ""
