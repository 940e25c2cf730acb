"""Keeps a broadcast from a device that answers in an instrument's place."""

from collections.abc import Sequence

from ..errors import PanelError
from .instrument import Instrument


async def refuse_strangers(reached: Sequence[Instrument]) -> None:
    """Check the models that are in doubt, and raise if another device would hear the broadcast."""
    # Waiting for every silent instrument would hold up a stop. But if all are silent, the port
    # may lead to another line by now, and one try finds that out.
    awake = [instrument for instrument in reached if instrument.online is not False]
    for instrument in awake or reached[:1]:
        await instrument.check_model()
    for instrument in reached:
        if instrument.driver.model_check.found_stranger:
            raise PanelError("broadcast_reaches_stranger", name=instrument.config.name)
