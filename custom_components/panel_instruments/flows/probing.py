"""Asks the line whether the instrument of a form is there, and finds the cause if it isn't."""

from collections.abc import Sequence
from contextlib import nullcontext, suppress
from dataclasses import replace

from homeassistant.core import HomeAssistant

from ..const import CONF_ADDRESS
from ..devices import placement
from ..devices.driver import Driver
from ..devices.identity import ModelMismatchError
from ..devices.knocking import answers
from ..devices.model import InstrumentConfig
from ..errors import InputError, LineError, NoReplyError, PanelError, PortError, RefusalError
from ..line import Line, LineSettings, Link, Priority, diagnosis
from ..protocols import Protocol
from . import wording

_TRIES = 2
_INSTRUMENTS_TRIED = 3


def form_link(line: Line, config: InstrumentConfig) -> Link:
    """Give a link that lets the polls of set-up instruments go first."""
    return Link(line, config.station, Priority.BULK, tries=_TRIES)


async def answers_at(
    settings: LineSettings, configs: Sequence[InstrumentConfig], running: Line | None
) -> bool:
    """Tell whether one of the first few instruments answers at these settings.

    The `running` line lends its port for one instrument at a time, and polls in between.
    """
    for config in configs[:_INSTRUMENTS_TRIED]:
        async with running.lend_port() if running else nullcontext():
            line = Line(settings)
            line.declare_converters({c.converter for c in configs if c.converter})
            try:
                if await answers(line, config, _TRIES):
                    return True
            finally:
                await line.close()
    return False


async def find(
    hass: HomeAssistant, line: Line, candidates: Sequence[InstrumentConfig]
) -> tuple[InstrumentConfig, Driver]:
    """Give the candidate that answers, and its driver, or raise the most telling error.

    If all that answer fail the model check, the first is given, and its driver has the mismatch.
    """
    errors: list[PanelError] = []
    strangers = []
    for config in candidates:
        try:
            driver = await _probe(line, config)
        except PanelError as error:
            errors.append(error)
            continue
        if driver.model_check.mismatch is None:
            return config, driver
        strangers.append((config, driver))
    if strangers:
        return strangers[0]
    failure = next((error for error in errors if error.key != "no_reply"), None)
    # A server in Modbus TCP mode ignores our frames, or hangs up on them.
    if failure is None or failure.key in ("garbled_reply", "port_lost"):
        failure = await diagnosis.line_problem(line, [max(1, candidates[0].address)]) or failure
    failure = failure or await _explain_silence(hass, line, candidates[0])
    await line.release_port()
    raise failure


async def _probe(line: Line, config: InstrumentConfig) -> Driver:
    driver, link = config.driver(), form_link(line, config)
    failure: PanelError | None = None
    try:
        with suppress(ModelMismatchError):
            await driver.probe(link)
    except PortError:
        raise
    except PanelError as error:
        failure = error
    if config.protocol is Protocol.MODBUS_RTU:
        # It may have got through this time, but Telnet swallows any FFH in a request.
        failure = diagnosis.telnet_problem(line) or failure
    if failure is None or failure.key != "wrong_framing":
        failure = await diagnosis.address_problem(link) or failure
    if failure:
        raise failure
    return driver


async def _explain_silence(hass: HomeAssistant, line: Line, config: InstrumentConfig) -> PanelError:
    as_hex = replace(config, address=int(str(config.address), 16))
    if (
        config.model.hex_switches
        and as_hex != config
        and as_hex.address in config.model.dialects[config.protocol].addresses
    ):
        with suppress(LineError, RefusalError):
            await form_link(line, as_hex).ask(as_hex.driver().knock())
            return InputError(
                "address_is_hex",
                field=CONF_ADDRESS,
                address=config.address_text,
                found=f"0x{as_hex.address:02X}",
            )
    try:
        # On a raw socket the framing ruled nothing out, but now it is the likely cause.
        placement.check_line(config, line.settings)
    except InputError as error:
        return error
    unsure = config.converter and not config.converter.acknowledges
    return NoReplyError(
        "no_reply_or_converter" if unsure else "no_reply",
        model=config.model.title,
        address=config.address_text,
        line=wording.settings_text(hass, line.settings),
        factory=config.model.factory_settings,
    )
