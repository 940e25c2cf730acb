"""Corrects serialx's RFC 2217 client, through names that serialx doesn't promise to keep."""

from serialx.common import UnsupportedSetting
from serialx.platforms.serial_rfc2217 import RFC2217SerialTransport
from serialx.platforms.serial_rfc2217.types import (
    Rfc2217Command,
    SetBaudrateCmd,
    SetDatasizeCmd,
    SetLinestateMaskCmd,
    SetModemstateMaskCmd,
    SetParityCmd,
    SetStopsizeCmd,
)

_LINE_SETTINGS = (SetBaudrateCmd, SetDatasizeCmd, SetParityCmd, SetStopsizeCmd)


class Rfc2217Transport(RFC2217SerialTransport):
    """RFC 2217 that checks what the server has set, and sends no state masks.

    Debian 12's ser2net 4.3 never confirms those masks, and serialx would wait for ever.
    """

    async def _send_and_wait(self, cmd: Rfc2217Command) -> Rfc2217Command:
        # We use no modem or line state, so there is nothing to subscribe to.
        if isinstance(cmd, SetModemstateMaskCmd | SetLinestateMaskCmd):
            return cmd
        answer = await super()._send_and_wait(cmd)
        if _is_refusal(cmd, answer):
            # It may be the old value, which some servers send on connecting. So ask again.
            answer = await super()._send_and_wait(cmd)
        if _is_refusal(cmd, answer):
            raise UnsupportedSetting(f"asked for {cmd}, got {answer}")
        return answer


def _is_refusal(request: Rfc2217Command, answer: Rfc2217Command) -> bool:
    """Tell whether the server holds another value than the one asked for. Zero is no value."""
    return isinstance(request, _LINE_SETTINGS) and answer != request and any(answer.to_bytes())
