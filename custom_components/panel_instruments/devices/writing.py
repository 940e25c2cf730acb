"""The rules for writing that all drivers share."""

import asyncio
from collections.abc import Awaitable, Callable

from ..errors import LineError, PanelError, RefusalError
from ..line import TRIES

# The seconds between reads of a state that may follow its command late. They add up to one.
_PAUSES = (0.05, 0.15, 0.3, 0.5)


async def read_until[T](read: Callable[[], Awaitable[T]], is_expected: Callable[[T], bool]) -> T:
    """Read a state until it is as expected, for up to a second. Gives the last answer."""
    answer = await read()
    for pause in _PAUSES:
        if is_expected(answer):
            break
        await asyncio.sleep(pause)
        answer = await read()
    return answer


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
    value: T,
    read: Callable[[], Awaitable[T | None]],
    send: Callable[[], Awaitable[object]],
    check: Callable[[], Awaitable[object]] | None = None,
    *,
    may_lag: bool = False,
) -> T | None:
    """Read, write only if the value differs, and read back. Gives what was there before.

    `check` raises if the write no longer means what the user saw. It runs before each sending.
    What `may_lag`, such as a status bit, is given a moment to follow.
    """

    async def read_back() -> T | None:
        try:
            return await read_until(read, lambda held: held == value or not may_lag)
        except PanelError as error:
            raise PanelError("outcome_unknown", reason=error) from error

    async def has_arrived() -> bool:
        if (held := await read_back()) not in (old, value):
            # Somebody at the panel has set it since, and a second sending would undo that.
            raise PanelError("outcome_unknown", reason=PanelError("changed_at_panel"))
        return held == value

    old = await read()
    if check:
        await check()
    if old == value:
        return old
    try:
        is_confirmed = await deliver(send, has_arrived, check)
    except RefusalError as refusal:
        if refusal.sent:
            raise PanelError("outcome_unknown", reason=refusal) from refusal
        raise
    if not is_confirmed and await read_back() != value:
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
