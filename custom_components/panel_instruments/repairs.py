"""The repairs that a user can confirm."""

from dataclasses import replace
from typing import Any

from homeassistant.components.repairs import ConfirmRepairFlow, RepairsFlow, RepairsFlowResult
from homeassistant.core import HomeAssistant
import voluptuous as vol

from .const import CONF_READ_ONLY
from .devices.placement import with_write_ban
from .flows import wording
from .flows.fields import ADD_ANYWAY, CHECK_BOX
from .runtime.instrument import instruments
from .runtime.stored import update_instrument
from .runtime.unit_repairs import STRANGER
from .schedules import unfinished
from .translate import as_text


class ConfirmUnfinishedWrite(ConfirmRepairFlow):
    """Lets a controller run again, once the user has checked what it holds."""

    async def async_step_confirm(
        self, user_input: dict[str, str] | None = None
    ) -> RepairsFlowResult:
        """Ask, and then take the mark away."""
        if user_input is not None:
            await unfinished.confirm(self.hass, self.issue_id)
        return await super().async_step_confirm(user_input)


class AcceptStranger(RepairsFlow):
    """Takes the user's word that a device which fails the model check is the instrument."""

    # The answers of the device that the form was last about.
    _shown: dict[str, str] | None = None

    async def async_step_init(self, user_input: dict[str, Any]) -> RepairsFlowResult:
        """Show how it differs, and store its answers if they are still the ones that were shown."""
        instrument = instruments(self.hass).get(self.issue_id.removesuffix(f"_{STRANGER}"))
        if instrument is None or not instrument.driver.model_check.found_stranger:
            return self.async_create_entry(data={})
        config, mismatch = instrument.config, instrument.driver.model_check.mismatch
        entry = self.hass.config_entries.async_get_known_entry(instrument.subject.line_id)
        if mismatch and user_input.get(ADD_ANYWAY) and mismatch.fingerprint == self._shown:
            config = replace(config, accepted=self._shown, read_only=user_input[CONF_READ_ONLY])
            update_instrument(self.hass, entry, instrument.unique_id, with_write_ban(config))
            return self.async_create_entry(data={})
        self._shown = mismatch.fingerprint if mismatch else None
        fields = {
            vol.Optional(ADD_ANYWAY, default=False): CHECK_BOX,
            vol.Optional(CONF_READ_ONLY, default=config.read_only): CHECK_BOX,
        }
        notes = wording.mismatch_text(self.hass, config, mismatch.findings) if mismatch else ""
        return self.async_show_form(
            step_id=self.init_step,
            # A device that can't even be read as this model can't be used anyway.
            data_schema=vol.Schema(fields if mismatch else {}),
            errors={"base": "unchanged"} if self.cur_step else None,
            description_placeholders={
                "name": as_text(config.name),
                "model": config.model.title,
                "address": config.address_text,
                "line": as_text(entry.title),
                "notes": notes,
            },
        )


async def async_create_fix_flow(
    hass: HomeAssistant, issue_id: str, data: dict[str, str | int | float | None] | None
) -> RepairsFlow:
    """Give the flow of a repair that has one."""
    return AcceptStranger() if issue_id.endswith(f"_{STRANGER}") else ConfirmUnfinishedWrite()
