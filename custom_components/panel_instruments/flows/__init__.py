"""The flow that adds an instrument to a line, and changes it."""

from typing import Any

from homeassistant.config_entries import SubentryFlowResult
import voluptuous as vol

from .fields import choice_field, tick_list
from .manual import ManualSteps
from .other_make import OtherMakeSteps
from .points import PointSteps
from .scan import ScanSteps


class InstrumentFlow(ScanSteps, ManualSteps, PointSteps, OtherMakeSteps):
    """The menus that lead to the steps of the bases."""

    async def async_step_user(self, user_input: dict[str, Any] | None = None) -> SubentryFlowResult:
        """Offer to scan, or to enter an instrument by hand."""
        self._coordinator()
        return self.async_show_menu(step_id="user", menu_options=["scan", "manual"])

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Change an instrument. A gateway or another make has its points to offer as well."""
        self._coordinator()
        if user_input is None and self._stored().model.has_cards:
            return await self.async_step_gateway()
        if user_input is None and self._stored().model.is_other_make:
            return await self.async_step_other_make()
        return await self.async_step_connection(user_input)

    async def async_step_gateway(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Offer what can be done with a gateway."""
        return self.async_show_menu(
            step_id="gateway", menu_options=[*self._point_menu(), "connection"]
        )

    async def async_step_edit_point(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Choose a declared point, and open its form."""
        names = self._declared_names()
        if user_input is None or user_input["point"] not in names:
            return self._form("edit_point", {vol.Required("point"): choice_field(names)})
        edit = self._edit_gateway_point if self._stored().model.has_cards else self._edit_own_point
        return edit(user_input["point"])

    async def async_step_remove_points(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Remove declared points."""
        if user_input is None:
            ticks = tick_list(self._declared_names())
            return self._form("remove_points", {vol.Optional("points", default=[]): ticks})
        if self._stored().model.has_cards:
            return self._remove_gateway_points(user_input["points"])
        return self._remove_own_points(user_input["points"])

    def _declared_names(self) -> dict[str, str]:
        if self._stored().model.has_cards:
            return self._names(declared=True)
        return {key: point.name for key, point in self._own_points().items()}
