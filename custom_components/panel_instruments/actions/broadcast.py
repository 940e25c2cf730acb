"""One command to every station on a line."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from contextlib import ExitStack, suppress

from homeassistant.core import ServiceCall
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.dispatcher import async_dispatcher_send

from .. import typed_input
from ..devices.pcb1 import Pcb1
from ..devices.pcb1.state import State
from ..errors import InputError, PanelError
from ..line import Link, Station
from ..runtime.commands import signalling
from ..runtime.instrument import Instrument
from ..runtime.signals import OPERATED, Operation
from .calls import find_line

COMMANDS = ("reset", "clear_max", "run", "stop", "hold")
_FIELDS = ("config_entry_id", "command")


async def broadcast(call: ServiceCall) -> None:
    """Send the command once in each protocol that the line's instruments take it in."""
    fields = typed_input.record(call.data, call.service, _FIELDS, _FIELDS)
    command = typed_input.choice(fields["command"], "command", COMMANDS)
    coordinator = find_line(call.hass, fields["config_entry_id"])
    instruments = list(coordinator.instruments.values())
    audiences: defaultdict[bytes, list[Station]] = defaultdict(list)
    addressed = []
    for instrument in instruments:
        if frame := instrument.driver.broadcast_frame(command):
            audiences[frame].append(instrument.config.station)
            addressed.append(instrument)
    if not audiences:
        raise InputError("nobody_to_broadcast_to", command=command)
    protocols = {instrument.config.protocol for instrument in addressed}
    reached = [instrument for instrument in instruments if instrument.config.protocol in protocols]
    for instrument in reached:
        if instrument.config.read_only:
            raise InputError("broadcast_reaches_read_only", name=instrument.config.name)
    withdrawals = [instrument.driver.announce(command) for instrument in instruments]
    controllers = [_Controller(i, i.driver) for i in addressed if isinstance(i.driver, Pcb1)]
    await _refuse_strangers(reached)
    if command == "run":
        await _check_run(controllers, withdrawals)
    with ExitStack() as signals:
        for instrument in addressed:
            operation = Operation(instrument.subject, "command", command, call.context)
            signals.enter_context(signalling(call.hass, operation))
        await coordinator.line.broadcast(audiences)
    for instrument in reached:
        instrument.refresh()
    await _follow_up(call, controllers)


class _Controller:
    """A PCB1 that a broadcast is for. A run gets the same checks as its Run button."""

    def __init__(self, instrument: Instrument, driver: Pcb1) -> None:
        self.instrument = instrument
        self.driver = driver
        self.stray_start: PanelError | None = None
        self._shown = driver.shown
        self._before_run: State | None = None

    async def check_run(self, link: Link) -> None:
        try:
            self._before_run = await self.driver.starter.check_run(link, self._shown)
        except PanelError as error:
            await self.driver.refresh(link)
            raise self.named(error) from error

    async def review_run(self, link: Link) -> None:
        try:
            if self._before_run:
                await self.driver.starter.review_run(link, self._before_run)
        except PanelError as error:
            self.stray_start = error

    def named(self, error: PanelError) -> PanelError:
        return PanelError("at_instrument", name=self.instrument.config.name, reason=error)


async def _refuse_strangers(reached: Sequence[Instrument]) -> None:
    """Check the models that are in doubt, and raise if another device would hear the broadcast."""
    # Waiting for every silent instrument would hold up a stop. But if all are silent, the port
    # may lead to another line by now, and one try finds that out.
    awake = [instrument for instrument in reached if instrument.online is not False]
    for instrument in awake or reached[:1]:
        await instrument.check_model()
    for instrument in reached:
        if instrument.driver.model_check.found_stranger:
            raise PanelError("broadcast_reaches_stranger", name=instrument.config.name)


async def _check_run(
    controllers: Sequence[_Controller], withdrawals: Sequence[Callable[[], bool]]
) -> None:
    for controller in controllers:
        if controller.instrument.online:
            await controller.instrument.perform(controller.check_run)
        elif (error := controller.instrument.last_error) and error.key == "shared_address":
            # Both would start, and neither can be asked what it would run.
            raise controller.named(error)
        elif controller.driver.unfinished.items:
            # It may hear the broadcast all the same, and can't be asked what it would run.
            raise controller.named(PanelError("run_on_unfinished_settings"))
    # A pattern write may have begun, or a stop have been sent, during those checks.
    for controller in controllers:
        controller.driver.announce("run")
    if any(is_withdrawn() for is_withdrawn in withdrawals):
        raise PanelError("superseded")


async def _follow_up(call: ServiceCall, controllers: Sequence[_Controller]) -> None:
    """Check each run, then show each program, so that the next command starts from the truth."""
    jobs = [(c, c.review_run) for c in controllers] + [(c, c.driver.refresh) for c in controllers]
    for controller, job in jobs:
        # The broadcast stands even if a controller is offline.
        with suppress(HomeAssistantError):
            await controller.instrument.perform(job)
    strays = [
        (controller, error) for controller in controllers if (error := controller.stray_start)
    ]
    for controller, error in strays:
        failed = Operation(controller.instrument.subject, "command", "run", call.context)
        async_dispatcher_send(call.hass, OPERATED, failed._replace(error=error))
    if strays:
        controller, error = strays[0]
        raise controller.named(error)
