"""Form fields that take input as people type it, and errors as forms show them."""

from collections.abc import Iterable, Mapping
from typing import Any

from homeassistant.data_entry_flow import FlowHandler, section
from homeassistant.helpers import selector
import voluptuous as vol

from .. import typed_input
from ..const import CONF_CONVERTER_MODE, CONF_NAME, NO_CONVERTER
from ..errors import InputError, PanelError, RefusalError
from ..translate import as_text, error_text, placeholders
from ..typed_input import clean, is_blank

ADD_ANYWAY = "add_anyway"
LONGEST_UNIT = 20


def _bounded(data: Any) -> Any:
    """Keep a huge list or number from a selector. Long text passes, and gets the form's error."""
    if not isinstance(data, str):
        try:
            typed_input.check_size({"": data})
        except InputError as error:
            raise vol.Invalid("too large") from error
    return data


class _Text(selector.TextSelector):
    def __call__(self, data: Any) -> str | list[str]:
        is_number = isinstance(_bounded(data), int | float)
        return super().__call__("" if data is None else str(data) if is_number else data)


class _Number(selector.NumberSelector):
    def __call__(self, data: Any) -> Any:
        return None if is_blank(data) else super().__call__(clean(data))


class _CheckBox(selector.BooleanSelector):
    def __call__(self, data: Any) -> Any:
        try:
            return None if is_blank(data) else typed_input.boolean(data, "")
        except InputError as error:
            raise vol.Invalid("expected yes or no") from error


class _Choice(selector.SelectSelector):
    def __call__(self, data: Any) -> Any:
        values = [o if isinstance(o, str) else o["value"] for o in self.config["options"]]
        by_folded = {value.lower(): value for value in values}
        return super().__call__(by_folded.get(clean(data).lower(), _bounded(data)))


class _OptionalChoice(_Choice):
    def __call__(self, data: Any) -> Any:
        return "" if is_blank(data) else super().__call__(data)


TEXT = _Text()
CHECK_BOX = _CheckBox()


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
    options: Iterable[str],
    translation_key: str | None = None,
    *,
    custom: bool = False,
    optional: bool = False,
) -> selector.Selector[Any]:
    """Make a drop-down. A mapping gives each option's label."""
    config = selector.SelectSelectorConfig(
        options=_labelled(options) if isinstance(options, Mapping) else list(options),
        mode=selector.SelectSelectorMode.DROPDOWN,
        custom_value=custom,
    )
    if translation_key:
        config["translation_key"] = translation_key
    return _OptionalChoice(config) if optional else _Choice(config)


def tick_list(labels: Mapping[str, str]) -> selector.Selector[Any]:
    """Make a list of check boxes."""
    return _Choice(
        selector.SelectSelectorConfig(
            options=_labelled(labels), multiple=True, mode=selector.SelectSelectorMode.LIST
        )
    )


def collapsed(fields: Mapping[Any, Any]) -> section:
    """Make a section that starts closed."""
    return section(vol.Schema(dict(fields)), {"collapsed": True})


def flatten(user_input: Mapping[str, Any]) -> dict[str, Any]:
    """Check the fields' sizes, lift them out of their sections, and drop the blank ones."""
    typed_input.check_size(user_input)
    fields: dict[str, Any] = {}
    for key, value in user_input.items():
        fields |= value if isinstance(value, Mapping) else {key: value}
    return {key: value for key, value in fields.items() if not is_blank(value)}


def name_field(fields: Mapping[str, Any], stored: str) -> str:
    """Read the name. One that is stored already is kept, even if it would be refused today."""
    name = fields.get(CONF_NAME, "")
    return stored if name == stored else typed_input.free_text(name, CONF_NAME)


def unit_field(value: object, field: str) -> str:
    """Read a unit's text."""
    return typed_input.free_text(value, field, LONGEST_UNIT)


def form_arguments(
    flow: FlowHandler[Any, Any, Any],
    fields: Mapping[Any, Any],
    values: Mapping[str, Any] | None,
    error: PanelError | None,
    texts: Mapping[str, str] | None = None,
) -> dict[str, Any]:
    """Give the arguments that show a filled-in form, with its error and its Markdown `texts`."""
    fields, details, errors = dict(fields), {}, None
    if error is not None:
        if isinstance(error, RefusalError):
            key, details = "refused", {"reason": error_text(flow.hass, error)}
        else:
            key, details = error.key, placeholders(flow.hass, error)
        place = details.get("field", "base")
        for name, field in fields.items():
            if isinstance(field, section):
                # The frontend shows no error inside a section, so it goes above the section.
                place = str(name) if place in field.schema.schema else place
                mode = (values or {}).get(name, {}).get(CONF_CONVERTER_MODE) or NO_CONVERTER
                # Any error may be the converter's doing.
                is_open = place == name or mode != NO_CONVERTER
                fields[name] = section(field.schema, {"collapsed": not is_open})
        errors = {place: key}
    return {
        "data_schema": flow.add_suggested_values_to_schema(vol.Schema(fields), values),
        "errors": errors,
        "description_placeholders": {name: as_text(text) for name, text in details.items()}
        | dict(texts or {}),
    }


def _labelled(labels: Mapping[str, str]) -> list[selector.SelectOptionDict]:
    return [selector.SelectOptionDict(value=value, label=label) for value, label in labels.items()]
