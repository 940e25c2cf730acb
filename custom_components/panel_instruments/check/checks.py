"""Runs the checks, one at a time on each line, and keeps each instrument's last."""

import asyncio
from collections.abc import Callable

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.util.hass_dict import HassKey

from ..actions.calls import find_line
from ..const import DOMAIN, LOGGER
from ..coordinator import LineCoordinator
from ..errors import PanelError
from ..runtime.instrument import Instrument
from ..runtime.signals import REMOVED
from .examination import Examination

# By instrument. They outlast a reload, which is what following a check's advice causes.
_CHECKS: HassKey[dict[str, Check]] = HassKey(f"{DOMAIN}_checks")


class Check:
    """An examination in a task of its own, so that it ends even if whoever asked has gone."""

    def __init__(self, hass: HomeAssistant, instrument: Instrument) -> None:
        """Start as soon as the line's earlier checks are over."""
        coordinator = find_line(hass, instrument.subject.line_id)
        checks = hass.data[_CHECKS]
        earlier = [checks[key].task for key in coordinator.instruments if key in checks]
        self.listeners: set[Callable[[], None]] = set()
        self.examination = Examination(instrument.config, self._tell_listeners)
        self.task: asyncio.Task[None] = coordinator.entry.async_create_background_task(
            hass, self._run(coordinator, earlier), f"check {instrument.config.name}"
        )

    async def _run(self, coordinator: LineCoordinator, earlier: list[asyncio.Task[None]]) -> None:
        examination, name = self.examination, self.examination.config.name
        interruption = PanelError("check_interrupted", name=name)
        try:
            if earlier:
                await asyncio.wait(earlier)
            is_live = any(other.online for other in coordinator.instruments.values())
            await examination.run(coordinator.line, is_line_live=is_live)
        except PanelError as error:
            examination.note_problem(interruption if coordinator.line.closed else error)
        except asyncio.CancelledError:
            examination.note_problem(interruption)
            raise
        # An odd unit is likelier than any other to bring out a bug, and the rest is worth showing.
        except Exception:  # noqa: BLE001
            LOGGER.exception("Unexpected error while checking %s", name)
            examination.note_problem(PanelError("unexpected"))
        finally:
            examination.finish()
        await coordinator.line.release_port()

    def _tell_listeners(self) -> None:
        for listener in list(self.listeners):
            listener()


def set_up(hass: HomeAssistant) -> None:
    """Start with no check, and drop that of an instrument that is removed."""
    checks = hass.data[_CHECKS] = {}

    @callback
    def forget(instrument_id: str) -> None:
        if check := checks.pop(instrument_id, None):
            check.task.cancel()

    async_dispatcher_connect(hass, REMOVED, forget)


def begin_check(hass: HomeAssistant, instrument: Instrument) -> Check:
    """Begin a check, or give the one that is under way."""
    checks = hass.data[_CHECKS]
    check = checks.get(instrument.unique_id)
    if check is None or check.task.done() or check.examination.config != instrument.config:
        check = checks[instrument.unique_id] = Check(hass, instrument)
    return check


def last_check(hass: HomeAssistant, instrument: Instrument) -> Examination | None:
    """Give an instrument's latest check since Home Assistant started."""
    check = hass.data[_CHECKS].get(instrument.unique_id)
    return check.examination if check else None
