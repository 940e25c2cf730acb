"""The steps that declare, import and export the points of another make."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from homeassistant.components.file_upload import process_uploaded_file
from homeassistant.config_entries import SubentryFlowResult
from homeassistant.helpers import selector
import voluptuous as vol

from ..devices.model import InstrumentConfig
from ..devices.other_makes import DeclaredDriver
from ..devices.other_makes.declaration import Declaration, load_declarations
from ..devices.points import Detailed
from ..errors import InputError, LineError, PanelError
from ..points.addresses import NUMBERINGS
from ..points.importing import change_points, read_points, with_new_key, with_points
from ..points.rows import Imported
from ..points.table import write_table
from ..protocols import Protocol
from ..translate import as_text, error_text, lookup
from ..typed_input.limits import LONGEST_FILE
from . import other_make_form, probing, wording
from .base import Steps
from .fields import CHECK_BOX, choice_field

_BACK = "back"
_MOST_LISTED = 30
_LONG_TEXT = selector.TextSelector(selector.TextSelectorConfig(multiline=True))
_IMPORT_FIELDS = {
    vol.Optional("points"): _LONG_TEXT,
    vol.Optional("file"): selector.FileSelector(
        selector.FileSelectorConfig(accept=".csv,.tsv,.txt,.yaml,.yml,.json")
    ),
    vol.Optional("numbering"): choice_field(NUMBERINGS, "numbering", optional=True),
    vol.Optional("replace", default=False): CHECK_BOX,
}


class OtherMakeSteps(Steps):
    """Nothing is saved until the owner has seen the value, or what an import changes."""

    _edited: Declaration | None = None
    _typed_point: Mapping[str, Any]
    # What the point may be, by the choice that stands for it.
    _readings: dict[str, Declaration]
    # An upload can be fetched only once, and the form may come back.
    _upload: tuple[str, bytes] | None = None
    _imported: Imported
    _replaces_all: bool

    async def async_step_other_make(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Offer what can be done with its points."""
        existing = ["edit_point", "remove_points", "export_points"] if self._own_points() else []
        return self.async_show_menu(
            step_id="other_make",
            menu_options=["add_point", "import_points", *existing, "connection"],
        )

    async def async_step_add_point(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Take a point, and read it in each way that it can be meant."""
        if user_input is None:
            return self._point_form({})
        self._typed_point = user_input
        try:
            readings = await self._read_each(
                other_make_form.candidates(user_input, self._edited, is_rkc=self._is_rkc)
            )
        except PanelError as error:
            field = error.placeholders.get("field")
            place = field if field in self._point_fields() else "base"
            return self._point_form(user_input, InputError("unusable", field=place, reason=error))
        self._readings = {_choice(point): point for point in readings}
        labels = {_choice(point): self._reading_label(point, v) for point, v in readings.items()}
        options = [
            selector.SelectOptionDict(value=value, label=label)
            for value, label in (labels | {_BACK: wording.text(self.hass, "back")}).items()
        ]
        choice = selector.SelectSelector(
            selector.SelectSelectorConfig(options=options, mode=selector.SelectSelectorMode.LIST)
        )
        return self._form(
            "point_value", {vol.Required("reading", default=next(iter(labels))): choice}
        )

    async def async_step_point_value(self, user_input: dict[str, Any]) -> SubentryFlowResult:
        """Save the point whose reading was chosen."""
        if user_input["reading"] == _BACK:
            return self._point_form(self._typed_point)
        point, points = self._readings[user_input["reading"]], self._own_points()
        if self._edited:
            point = replace(point, key=self._edited.key)
        else:
            point = with_new_key(point, set(points))
        try:
            config = with_points(self._stored(), [*(points | {point.key: point}).values()])
        except InputError as error:
            return self._point_form(self._typed_point, InputError("unusable", reason=error))
        return self._save(config)

    async def async_step_import_points(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Read a pasted text or a file, and show what it would change."""
        if user_input is None:
            return self._form("import_points", _IMPORT_FIELDS)
        self._replaces_all = bool(user_input["replace"])
        try:
            self._imported = await self.hass.async_add_executor_job(
                self._read_import, user_input, self._stored()
            )
            change = change_points(
                self._stored(), self._imported.points, replace_all=self._replaces_all
            )
        except InputError as error:
            refusal = InputError("unusable", reason=error)
            return self._form("import_points", _IMPORT_FIELDS, user_input, refusal)
        skipped = [f"{name}: {error_text(self.hass, why)}" for name, why in self._imported.skipped]
        return self._form(
            "import_review",
            {},
            added=_listed([f"{p.name} ({self._place_label(p)})" for p in change.added]),
            changed=_listed([f"{p.name} ({self._place_label(p)})" for p in change.changed]),
            removed=_listed([point.name for point in change.removed]),
            skipped=_listed(skipped, len(skipped)),
        )

    async def async_step_import_review(self, user_input: dict[str, Any]) -> SubentryFlowResult:
        """Save the import, on top of whatever another dialog has saved meanwhile."""
        try:
            change = change_points(
                self._stored(), self._imported.points, replace_all=self._replaces_all
            )
        except InputError as error:
            refusal = InputError("unusable", reason=error)
            return self._form("import_points", _IMPORT_FIELDS, None, refusal)
        return self._save(change.config)

    async def async_step_export_points(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Show the points as a table to copy."""
        if user_input is not None:
            return await self.async_step_other_make()
        table = write_table(list(self._own_points().values()))
        return self._form("export_points", {vol.Optional("table"): _LONG_TEXT}, {"table": table})

    @property
    def _is_rkc(self) -> bool:
        return self._stored().protocol is Protocol.RKC

    def _own_points(self) -> dict[str, Declaration]:
        return {point.key: point for point in load_declarations(self._stored().options)}

    def _edit_own_point(self, key: str) -> SubentryFlowResult:
        self._edited = self._own_points()[key]
        return self._point_form(other_make_form.shown(self._edited))

    def _remove_own_points(self, keys: Sequence[str]) -> SubentryFlowResult:
        kept = [point for key, point in self._own_points().items() if key not in keys]
        return self._save(with_points(self._stored(), kept))

    def _point_fields(self) -> dict[Any, Any]:
        return other_make_form.fields(list(self._own_points().values()), is_rkc=self._is_rkc)

    def _point_form(
        self, values: Mapping[str, Any], error: PanelError | None = None
    ) -> SubentryFlowResult:
        return self._form("add_point", self._point_fields(), values, error)

    async def _read_each(self, points: Sequence[Declaration]) -> dict[Declaration, object]:
        """Give the values of those that the device has, or else raise why it has none."""
        config, edited = self._stored(), self._edited
        driver, link = config.driver(), probing.form_link(self._coordinator().line, config)
        assert isinstance(driver, DeclaredDriver)
        readings: dict[Declaration, object] = {}
        errors = []
        for place in dict.fromkeys(point.place for point in points):
            here = [point for point in points if point.place == place]
            try:
                readings |= zip(here, await driver.try_points(link, here), strict=True)
            except PanelError as error:
                if isinstance(error, LineError) and edited and edited.place == place:
                    # It stays where it was, so it can be edited while the device is off.
                    readings[here[0]] = None
                errors.append(error)
        if not readings:
            raise errors[0]
        return readings

    def _reading_label(self, point: Declaration, value: object) -> str:
        if isinstance(value, bool):
            shown = wording.text(self.hass, "on" if value else "off")
        elif value is None or isinstance(value, Detailed):
            shown = wording.text(self.hass, "no_value")
        else:
            # A float in the wrong order can have forty digits.
            text = str(value) if point.is_text or len(str(value)) < 22 else f"{value:.3e}"
            shown = f"{text} {point.unit_of_measurement or ''}".strip()
        order = [wording.text(self.hass, f"swap_{point.swap}")] if point.swap else []
        return " · ".join([shown, self._place_label(point), *order])

    def _place_label(self, point: Declaration) -> str:
        if point.address is None:
            return point.place
        table = lookup(self.hass, f"selector.input_type.options.{point.input_type}")
        return f"{table} {point.address} = 0x{point.address:04X}"

    def _read_import(self, user_input: Mapping[str, Any], config: InstrumentConfig) -> Imported:
        source = user_input.get("points", "")
        if file_id := user_input.get("file"):
            if self._upload is None or self._upload[0] != file_id:
                try:
                    with process_uploaded_file(self.hass, file_id) as path, path.open("rb") as file:
                        self._upload = file_id, file.read(LONGEST_FILE + 1)
                except ValueError:
                    # The upload has expired, and is refused as an empty one.
                    self._upload = file_id, b""
            source = self._upload[1]
        return read_points(source, config, user_input.get("numbering") or None)


def _choice(point: Declaration) -> str:
    return f"{point.place} {point.swap or 'none'}".replace(" ", "_")


def _listed(lines: Sequence[str], most: int = _MOST_LISTED) -> str:
    """Give a count, and a Markdown list of the first few."""
    items = [*map(as_text, lines[:most]), *["…"] * (len(lines) > most)]
    return "\n".join([f"{len(lines)}\n", *(f"- {item}" for item in items)]).strip()
