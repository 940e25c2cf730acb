"""An RFC 2217 server that opens each connection with Telnet offers, as ser2net does."""

from simulator.line import Line

from .rfc2217 import Rfc2217Server
from .tcp import LOOPBACK, Client

# IAC WILL SUPPRESS-GO-AHEAD, IAC DO BINARY, IAC WILL BINARY.
GREETING = bytes.fromhex("FFFB03 FFFD00 FFFB00")


class TelnetServer(Rfc2217Server):
    """A client that takes it for a raw port gets the greeting, and every FFH twice."""

    @property
    def raw_url(self) -> str:
        """The same port, as a user who doesn't know of Telnet types it."""
        return f"socket://{LOOPBACK}:{self.port}"

    def admit(self, client: Client) -> None:
        """Greet the new client."""
        super().admit(client)
        if client in self.active:
            client.transport.write(GREETING)


async def serve_telnet(line: Line, port: int = 0) -> TelnetServer:
    """Serve the line as `rfc2217://`, with a greeting."""
    return await TelnetServer(line, mute=False, strict_parity=False).listen(port)
