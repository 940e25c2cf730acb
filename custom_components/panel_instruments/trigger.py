"""The `alarm` and `message` triggers."""

from typing import ClassVar

from homeassistant.const import ATTR_DEVICE_ID, CONF_OPTIONS, CONF_TARGET
from homeassistant.core import CALLBACK_TYPE, HomeAssistant
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.translation import async_get_translations
from homeassistant.helpers.trigger import (
    Trigger,
    TriggerActionRunner,
    TriggerConfig,
    TriggerNotTriggeredReporter,
)
from homeassistant.helpers.typing import ConfigType
import voluptuous as vol

from .alarms.sources import Place, place_of
from .alarms.triggers import TriggerKind, listeners
from .const import DOMAIN, LOGGER
from .errors import InputError
from .translate import error_text

_MOST_DEVICES = 1000
_DEVICES = vol.Any(
    None,
    {vol.Optional(ATTR_DEVICE_ID): vol.All(cv.ensure_list, vol.Length(max=_MOST_DEVICES), [str])},
)
_SCHEMA = vol.Schema({vol.Optional(CONF_OPTIONS): _DEVICES, vol.Optional(CONF_TARGET): _DEVICES})
# What a deleted device stands for. Without it, an emptied choice would mean every instrument.
_NOWHERE = Place("", None, None)


def _device_ids(*parts: ConfigType | None) -> list[str]:
    return [key.strip().lower() for part in parts if part for key in part.get(ATTR_DEVICE_ID, ())]


class _PanelTrigger(Trigger):
    """Follows the chosen devices or, with none chosen, every instrument, present and future."""

    kind: ClassVar[TriggerKind]

    @classmethod
    async def async_validate_config(cls, hass: HomeAssistant, config: ConfigType) -> ConfigType:
        """Refuse a choice of devices that could never fire. One that was deleted is let pass."""
        valid: ConfigType = _SCHEMA(config)
        chosen = _device_ids(*valid.values())
        unknown = [device_id for device_id in chosen if place_of(hass, device_id) is None]
        if unknown and unknown == chosen:
            # Automations can be checked before the integration is set up and its texts are loaded.
            await async_get_translations(hass, hass.config.language, "exceptions", [DOMAIN])
            raise vol.Invalid(
                f"{unknown[0][:40]}: {error_text(hass, InputError('unknown_device'))}"
            )
        if unknown:
            LOGGER.warning("A trigger names %s, which is no device of ours", unknown[0][:40])
        return valid

    def __init__(self, hass: HomeAssistant, config: TriggerConfig) -> None:
        """Keep the choice of devices."""
        super().__init__(hass, config)
        self._device_ids = _device_ids(config.options, config.target)

    async def async_attach_runner(
        self,
        run_action: TriggerActionRunner,
        did_not_trigger: TriggerNotTriggeredReporter | None = None,
    ) -> CALLBACK_TYPE:
        """Start listening."""
        places = {place_of(self._hass, device_id) or _NOWHERE for device_id in self._device_ids}
        return listeners(self._hass).attach(self.kind, places, run_action)


class AlarmTrigger(_PanelTrigger):
    """Fires at once at each change of an alarm."""

    kind = "alarm"


class MessageTrigger(_PanelTrigger):
    """Fires when a person should be told."""

    kind = "message"


async def async_get_triggers(hass: HomeAssistant) -> dict[str, type[Trigger]]:
    """Give the triggers by name."""
    return {trigger.kind: trigger for trigger in (AlarmTrigger, MessageTrigger)}
