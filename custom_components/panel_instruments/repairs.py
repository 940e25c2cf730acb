"""The repairs that a user can confirm."""

from homeassistant.components.repairs import ConfirmRepairFlow, RepairsFlow, RepairsFlowResult
from homeassistant.core import HomeAssistant

from .schedules import unfinished


class ConfirmUnfinishedWrite(ConfirmRepairFlow):
    """Lets a controller run again, once the user has checked what it holds."""

    async def async_step_confirm(
        self, user_input: dict[str, str] | None = None
    ) -> RepairsFlowResult:
        """Ask, and then take the mark away."""
        if user_input is not None:
            await unfinished.confirm(self.hass, self.issue_id)
        return await super().async_step_confirm(user_input)


async def async_create_fix_flow(
    hass: HomeAssistant, issue_id: str, data: dict[str, str | int | float | None] | None
) -> RepairsFlow:
    """Give the flow of the one kind of repair that has one."""
    return ConfirmUnfinishedWrite()
