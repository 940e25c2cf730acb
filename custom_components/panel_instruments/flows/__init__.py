"""The flow that adds an instrument to a line, and changes it."""

from typing import Any

from homeassistant.config_entries import SubentryFlowResult

from .manual import ManualSteps
from .points import PointSteps
from .scan import ScanSteps


class InstrumentFlow(ScanSteps, ManualSteps, PointSteps):
    """The menus that lead to the steps of the bases."""

    async def async_step_user(self, user_input: dict[str, Any] | None = None) -> SubentryFlowResult:
        """Offer to scan, or to enter an instrument by hand."""
        self._coordinator()
        return self.async_show_menu(step_id="user", menu_options=["scan", "manual"])

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Change an instrument. A gateway has its points to offer as well."""
        self._coordinator()
        if user_input is None and self._stored().model.has_cards:
            return await self.async_step_gateway()
        return await self.async_step_connection(user_input)

    async def async_step_gateway(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Offer what can be done with a gateway."""
        return self.async_show_menu(
            step_id="gateway", menu_options=[*self._point_menu(), "connection"]
        )
