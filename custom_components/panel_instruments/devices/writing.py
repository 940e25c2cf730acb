"""The rules for writing that all drivers share."""

from collections.abc import Awaitable, Callable

from ..errors import LineError, PanelError, RefusalError
from ..line import TRIES


async def deliver(
    send: Callable[[], Awaitable[object]],
    has_arrived: Callable[[], Awaitable[bool]],
    before_resend: Callable[[], Awaitable[object]] | None = None,
) -> bool:
    """Send a write. After a lost reply, look whether it arrived before sending it again.

    `send` must try just once. Tells whether the write has been read back on the way.
    """
    tries_left = TRIES
    while True:
        tries_left -= 1
        try:
            await send()
        except LineError as error:
            if not error.sent:
                raise
            if await has_arrived():
                return True
            if not tries_left:
                raise
        else:
            return False
        if before_resend:
            await before_resend()


async def set_value[T](
    value: T, read: Callable[[], Awaitable[T | None]], send: Callable[[], Awaitable[object]]
) -> T | None:
    """Read, write only if the value differs, and read back. Gives what was there before."""

    async def is_held() -> bool:
        try:
            return await read() == value
        except PanelError as error:
            raise PanelError("outcome_unknown", reason=error) from error

    if (old := await read()) == value:
        return old
    try:
        is_confirmed = await deliver(send, is_held)
    except RefusalError as refusal:
        if refusal.sent:
            raise PanelError("outcome_unknown", reason=refusal) from refusal
        raise
    if not (is_confirmed or await is_held()):
        raise PanelError("not_kept")
    return old


async def command(sending: Awaitable[object]) -> None:
    """Send what can't be read back, and say so if it may or may not have arrived."""
    try:
        await sending
    except PanelError as error:
        if error.sent:
            raise PanelError("outcome_unknown", reason=error) from error
        raise
