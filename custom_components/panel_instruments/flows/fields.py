"""Form fields that take input as people type it, and errors as forms show them."""

from collections.abc import Iterable, Mapping
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import section
from homeassistant.helpers import selector
import voluptuous as vol

from ..errors import PanelError, RefusalError
from ..runtime.messages import error_text, placeholders
from ..typed_input import clean

CHECK_BOX = selector.BooleanSelector()


class _Text(selector.TextSelector):
    def __call__(self, data: Any) -> str | list[str]:
        return super().__call__(str(data) if isinstance(data, int | float) else data)


class _Number(selector.NumberSelector):
    def __call__(self, data: Any) -> float:
        return super().__call__(clean(data))


class _Choice(selector.SelectSelector):
    def __call__(self, data: Any) -> Any:
        values = [o if isinstance(o, str) else o["value"] for o in self.config["options"]]
        by_folded = {value.lower(): value for value in values}
        return super().__call__(by_folded.get(clean(data).lower(), data))


TEXT = _Text()


def number_field(allowed: range, unit: str) -> selector.Selector[Any]:
    """Make a box for a whole number."""
    return _Number(
        selector.NumberSelectorConfig(
            min=allowed[0],
            max=allowed[-1],
            unit_of_measurement=unit,
            mode=selector.NumberSelectorMode.BOX,
        )
    )


def choice_field(
    options: Iterable[str], translation_key: str | None = None, *, custom: bool = False
) -> selector.Selector[Any]:
    """Make a drop-down. A mapping gives each option's label."""
    config = selector.SelectSelectorConfig(
        options=_labelled(options) if isinstance(options, Mapping) else list(options),
        mode=selector.SelectSelectorMode.DROPDOWN,
        custom_value=custom,
    )
    if translation_key:
        config["translation_key"] = translation_key
    return _Choice(config)


def tick_list(labels: Mapping[str, str]) -> selector.Selector[Any]:
    """Make a list of check boxes."""
    return selector.SelectSelector(
        selector.SelectSelectorConfig(
            options=_labelled(labels), multiple=True, mode=selector.SelectSelectorMode.LIST
        )
    )


def collapsed(fields: Mapping[Any, Any]) -> section:
    """Make a section that starts closed."""
    return section(vol.Schema(dict(fields)), {"collapsed": True})


def flatten(user_input: Mapping[str, Any]) -> dict[str, Any]:
    """Lift the fields out of their sections, and drop those that were left blank."""
    fields: dict[str, Any] = {}
    for key, value in user_input.items():
        fields |= value if isinstance(value, Mapping) else {key: value}
    return {key: value for key, value in fields.items() if clean(value)}


def form_errors(hass: HomeAssistant, error: PanelError | None) -> dict[str, Any]:
    """Give the arguments that make a form show an error."""
    if error is None:
        return {}
    if isinstance(error, RefusalError):
        key, details = "refused", {"reason": error_text(hass, error)}
    else:
        key, details = error.key, placeholders(hass, error)
    return {"errors": {details.get("field", "base"): key}, "description_placeholders": details}


def _labelled(labels: Mapping[str, str]) -> list[selector.SelectOptionDict]:
    return [selector.SelectOptionDict(value=value, label=label) for value, label in labels.items()]
