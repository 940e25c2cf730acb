"""RFC 2217 that also works with ser2net 4.3, the version in Debian 12."""

from serialx.platforms.serial_rfc2217 import RFC2217SerialTransport
from serialx.platforms.serial_rfc2217.types import (
    Rfc2217Command,
    SetLinestateMaskCmd,
    SetModemstateMaskCmd,
)


class MasklessTransport(RFC2217SerialTransport):
    """That server never confirms the state masks, and serialx would wait for ever."""

    async def _send_and_wait(self, cmd: Rfc2217Command) -> Rfc2217Command:
        # We use no modem or line state, so there is nothing to subscribe to.
        if isinstance(cmd, SetModemstateMaskCmd | SetLinestateMaskCmd):
            return cmd
        return await super()._send_and_wait(cmd)
