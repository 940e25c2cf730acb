"""The steps that declare, scale, edit and remove a gateway's points."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, replace
from typing import Any

from homeassistant.config_entries import SubentryFlowResult
import voluptuous as vol

from ..const import CONF_NAME
from ..devices.points import Point
from ..devices.smdf import SmdfDriver
from ..devices.smdf.declared import (
    ContactAlarm,
    DeclaredKind,
    DeclaredPoint,
    Span,
    load_contact_alarms,
    load_points,
    load_spans,
)
from ..devices.smdf.points import is_contact, loop_twin
from ..errors import InputError, PanelError
from ..translate import point_name
from . import point_forms, probing
from .base import Steps
from .fields import CHECK_BOX, TEXT, choice_field, flatten, name_field

_BOTH = "pv_and_sp"
_STEP_IDS = {
    DeclaredKind.ITEM: "add_item",
    DeclaredKind.ANALOG: "add_analog",
    DeclaredKind.DIGITAL: "add_digital",
}


class PointSteps(Steps):
    """Each step ends by saving the gateway's subentry."""

    # The key of the point that is being edited or scaled.
    _chosen = ""

    async def async_step_add_item(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Declare an item as a sensor or a number."""
        return await self._declare(DeclaredKind.ITEM, user_input)

    async def async_step_add_analog(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Declare an Ai receive point as a number."""
        return await self._declare(DeclaredKind.ANALOG, user_input)

    async def async_step_add_digital(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Declare a Di receive point as a switch."""
        return await self._declare(DeclaredKind.DIGITAL, user_input)

    async def async_step_scale_point(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Choose a discovered analog point."""
        if user_input is None:
            names = self._names(declared=False)
            return self._form("scale_point", {vol.Required("point"): choice_field(names)})
        self._chosen = user_input["point"]
        values = point_forms.span_values(self._declarations()[1].get(self._chosen))
        return self._form("scale", self._span_fields(), values)

    async def async_step_scale(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Say what its 0 % and 100 % stand for."""
        points, spans = self._declarations()
        try:
            span = point_forms.parse_span(flatten(user_input or {}))
        except InputError as error:
            return self._form("scale", self._span_fields(), user_input, error)
        twin = loop_twin(self._chosen) if (user_input or {}).get(_BOTH) else None
        return self._store(points, {**spans, self._chosen: span, twin or self._chosen: span})

    async def async_step_contact_alarm(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Make an alarm of a contact, or a plain contact of it again."""
        fields = {
            vol.Required("point"): choice_field(self._contacts()),
            vol.Required("when", default="on"): choice_field(("on", "off", "never"), "when"),
            vol.Optional(CONF_NAME): TEXT,
        }
        if user_input is None:
            return self._form("contact_alarm", fields)
        config, key = self._stored(), user_input["point"]
        alarms = load_contact_alarms(config.options)
        before = alarms.pop(key, ContactAlarm())
        try:
            name = name_field(flatten(user_input), before.name) or before.name
        except InputError as error:
            return self._form("contact_alarm", fields, user_input, error)
        if user_input["when"] != "never":
            alarms[key] = ContactAlarm(name, invert=user_input["when"] == "off")
        stored = {key: asdict(alarm) for key, alarm in alarms.items()}
        return self._save(replace(config, options={**config.options, "alarms": stored}))

    def _span_fields(self) -> dict[Any, Any]:
        if (twin := loop_twin(self._chosen)) is None:
            return point_forms.SPAN_FIELDS
        # Two ranges that were set apart stay apart.
        spans = self._declarations()[1]
        is_shared = spans.get(twin) in (None, spans.get(self._chosen))
        return point_forms.SPAN_FIELDS | {vol.Optional(_BOTH, default=is_shared): CHECK_BOX}

    def _edit_gateway_point(self, key: str) -> SubentryFlowResult:
        self._chosen = key
        points, spans = self._declarations()
        point = points[key]
        values = point_forms.point_values(point, spans.get(point.key))
        fields = point_forms.point_fields(point.kind, point)
        return self._form(_STEP_IDS[point.kind], fields, values)

    def _remove_gateway_points(self, keys: Sequence[str]) -> SubentryFlowResult:
        points, spans = self._declarations()
        for key in keys:
            points.pop(key, None)
            spans.pop(key, None)
        return self._store(points, spans)

    def _point_menu(self) -> list[str]:
        return [
            *(["scale_point"] if self._names(declared=False) else []),
            *(["contact_alarm"] if self._contacts() else []),
            *_STEP_IDS.values(),
            *(["edit_point", "remove_points"] if self._names(declared=True) else []),
        ]

    def _declarations(self) -> tuple[dict[str, DeclaredPoint], dict[str, Span]]:
        options = self._stored().options
        return load_points(options), load_spans(options)

    def _names(self, *, declared: bool) -> dict[str, str]:
        """Name the declared points, or the discovered analog ones."""
        keys = self._declarations()[0]
        return {
            point.key: point_name(self.hass, point)
            for point in self._gateway_points()
            if (point.key in keys) == declared and (declared or point.decimals is not None)
        }

    def _contacts(self) -> dict[str, str]:
        return {p.key: point_name(self.hass, p) for p in self._gateway_points() if is_contact(p)}

    def _gateway_points(self) -> tuple[Point, ...]:
        record = self._coordinator().memory.recall(self._reconfigure_subentry_id)
        return self._stored().driver(record.get("driver")).points

    async def _declare(
        self, kind: DeclaredKind, user_input: Mapping[str, Any] | None
    ) -> SubentryFlowResult:
        edited = self._declarations()[0].get(self._chosen)
        form = _STEP_IDS[kind], point_forms.point_fields(kind, edited)
        if user_input is None:
            return self._form(*form)
        config = self._stored()
        link = probing.form_link(self._coordinator().line, config)
        try:
            fields = flatten(user_input)
            span = point_forms.parse_span(fields)
            point = point_forms.parse_point(kind, fields, span, edited.name if edited else "")
            if point.key != self._chosen and point.key in self._declarations()[0]:
                raise InputError("point_exists")
            decimals = await SmdfDriver(config, {}).probe_point(link, point)
            if decimals is None and (point.limits or span):
                raise InputError("item_is_text")
        except PanelError as error:
            if error.key == "no_reply":
                error = PanelError("gateway_silent")
            return self._form(*form, user_input, error)
        points, spans = self._declarations()
        points.pop(self._chosen, None)
        points[point.key] = replace(point, decimals=decimals)
        return self._store(points, {**spans, self._chosen: None, point.key: span})

    def _store(
        self, points: Mapping[str, DeclaredPoint], spans: Mapping[str, Span | None]
    ) -> SubentryFlowResult:
        options = {
            **self._stored().options,
            "points": [point.dump() for point in points.values()],
            "spans": {key: span.dump() for key, span in spans.items() if span},
        }
        return self._save(replace(self._stored(), options=options))
