"""How a line is set up, and what its port is called."""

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
    if not has_scheme:
        if clean(port).startswith("/") or re.fullmatch(r"(?i)com[0-9]+", port):
            return clean(port)
        scheme, rest = "socket", port
    scheme = scheme.strip().lower()
    if scheme not in _TCP_SCHEMES:
        try:
            urlsplit(url := f"{scheme}://{rest}")
        except ValueError as error:
            raise InputError("port_unreadable") from error
        return url
    server, has_options, options = rest.partition("?")
    match = _HOST_AND_PORT.fullmatch(clean(server).replace(" ", "").rstrip("/").lower())
    if not match or not 0 < int(match[2]) < 0x10000:
        raise InputError("port_unreadable")
    return f"{scheme}://{match[1]}:{int(match[2])}{has_options}{options}"


def port_label(port: str) -> str:
    """Name a port for titles and logs. A URL's credentials and keys are left out."""
    if "://" not in port:
        return port
    url = urlsplit(port)
    place = url.netloc.rpartition("@")[2] + url.path.rstrip("/")
    return " ".join([place, *parse_qs(url.query).get("port_name", [])])


def port_identity(port: str) -> str:
    """Give a name that all paths to one port share. This reads the file system."""
    if "://" not in port:
        return os.path.realpath(port)
    return re.sub("^localhost:", "127.0.0.1:", port_label(port))
