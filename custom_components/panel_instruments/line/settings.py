"""How a line is set up, and what its port is called."""

from contextlib import suppress
from dataclasses import dataclass
import os
import re
from urllib.parse import parse_qs, urlsplit

from ..errors import InputError
from ..typed_input import clean, narrow

BAUDRATES = (2400, 4800, 9600, 19200, 38400, 57600)
FRAMINGS = tuple(f"{bits}{parity}{stop}" for bits in "87" for stop in "12" for parity in "NEO")
DEFAULT_LATENCY = 0.15

_RAW_TCP_SCHEMES = ("socket", "tcp")
_TCP_SCHEMES = (*_RAW_TCP_SCHEMES, "rfc2217")
_ESPHOME_PORT = 6053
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
    def sets_speed(self) -> bool:
        """Whether opening the port applies the speed and framing. A raw socket can't."""
        return self.port.partition("://")[0] not in _RAW_TCP_SCHEMES


def parse_port(text: str) -> str:
    """Give the clean form of a typed port."""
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
    if scheme in _TCP_SCHEMES:
        server, has_options, options = rest.partition("?")
        match = _HOST_AND_PORT.fullmatch(clean(server).replace(" ", "").rstrip("/").lower())
        if not match or not 0 < int(match[2]) < 0x10000:
            raise InputError("port_unreadable")
        rest = f"{match[1]}:{int(match[2])}{has_options}{options}"
    with suppress(ValueError):
        if urlsplit(url := f"{scheme}://{rest}").hostname:
            return url
    raise InputError("port_unreadable")


def port_label(port: str) -> str:
    """Name a port for titles and logs. Of a URL, only parts that can't be secret are taken."""
    scheme, is_url, rest = port.partition("://")
    if not is_url:
        return port
    location, _, query = rest.partition("?")
    place = _PLACE.match(location.rpartition("@")[2])
    return " ".join([place[0] if place else scheme, *parse_qs(query).get("port_name", [])])


def port_identity(port: str) -> str:
    """Give a name that all paths to one port share. This reads the file system."""
    if "://" not in port:
        return os.path.realpath(port)
    label = port_label(port).lower().replace(f":{_ESPHOME_PORT}", "")
    return re.sub(r"^localhost\b", "127.0.0.1", label)
