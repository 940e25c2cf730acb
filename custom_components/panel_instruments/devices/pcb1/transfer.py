"""Writes many words, each at most once, and checks them."""

from collections.abc import Awaitable, Callable, Mapping

from ...errors import PanelError
from ...line import Link
from ..writing import deliver
from .driver import Pcb1


def differences(held: Mapping[int, int], wanted: Mapping[int, int]) -> dict[int, int]:
    """Give the wanted words that the instrument doesn't hold."""
    return {item: word for item, word in wanted.items() if held[item] != word}


async def write_batch(
    driver: Pcb1,
    link: Link,
    batch: range,
    words: Mapping[int, int],
    before_resend: Callable[[], Awaitable[None]] | None = None,
) -> None:
    """Write one request's worth. After a lost reply, look before sending it again."""
    wanted = {item: words[item] for item in batch}
    request = driver.words.write_request(batch.start, list(wanted.values()))

    async def has_arrived() -> bool:
        return not differences(await driver.words.read(link, batch), wanted)

    await deliver(lambda: link.ask(request, tries=1), has_arrived, before_resend)


async def write_and_verify(driver: Pcb1, link: Link, words: Mapping[int, int]) -> None:
    """Write words and read them back."""
    for batch in driver.words.batches(words, gap=0):
        await write_batch(driver, link, batch, words)
    if differences(await driver.words.read(link, words), words):
        raise PanelError("not_kept")
