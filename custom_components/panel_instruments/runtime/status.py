"""What polling, commands and publishing all need to know about an instrument."""

from homeassistant.core import HomeAssistant

from ..const import LOGGER
from ..devices.driver import Driver
from ..devices.model import InstrumentConfig
from ..errors import PanelError, PortError
from ..translate import error_text
from .signals import Subject


class Status:
    """An instrument's settings and driver, and whether it answers. An outage is logged once."""

    def __init__(self, hass: HomeAssistant, subject: Subject, driver: Driver) -> None:
        """Start as not polled."""
        self._hass = hass
        self.subject = subject
        self.driver = driver
        self.polled = False
        # None until it has answered, or failed to.
        self.online: bool | None = None
        self.last_error: PanelError | None = None
        # When a poll last got its answer, on the event loop's clock.
        self.answered_at = 0.0
        self._outage_logged = False

    @property
    def config(self) -> InstrumentConfig:
        """The settings in force."""
        return self.subject.config

    def reconfigured(self, config: InstrumentConfig, driver: Driver, online: bool | None) -> None:
        """Take on new settings."""
        self.subject = self.subject._replace(config=config)
        self.driver, self.online = driver, online

    def started(self) -> None:
        """Note that polling has begun."""
        self.polled = True

    def stopped(self) -> None:
        """Note that polling has ended, so that nothing is known any more."""
        self.polled, self.online, self.last_error = False, None, None
        self.driver.forget()

    def answered(self) -> None:
        """Note that it is online."""
        self.online, self.last_error = True, None
        if self._outage_logged:
            self._outage_logged = False
            LOGGER.info("%s is answering again", self.config.name)

    def failed(self, error: PanelError) -> None:
        """Note that it is offline, and why."""
        self.online, self.last_error = False, error
        self.driver.forget()
        # A lost port is logged once for the whole line.
        if not self._outage_logged and not isinstance(error, PortError):
            self._outage_logged = True
            reason = error_text(self._hass, error, "en")
            LOGGER.warning("%s is unavailable: %s", self.config.name, reason)
