"""Takes points from the configuration of Home Assistant's `modbus`: a package, a hub or a list."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from .. import typed_input
from ..devices.other_makes.declaration import BIT_TABLES, COIL, FLAG, HOLDING, MOST_POINTS
from ..errors import InputError
from .addresses import FROM_0, HEX, meanings
from .configuration import Tagged
from .fields import FLAG_CLASSES, NUMBER_CLASSES, NUMBER_FIELDS, read_modbus_point
from .rows import Imported, in_row
from .spellings import field_named

_SENSORS, _BINARY_SENSORS = "sensors", "binary_sensors"
_WRITING_PLATFORMS = ("switches", "climates", "covers", "fans", "lights")
_PLATFORMS = {_SENSORS, _BINARY_SENSORS, *_WRITING_PLATFORMS}
_UNIT_KEYS = ("slave", "device_address")
_REPEAT_KEYS = ("slave_count", "virtual_count")
# Older releases of `modbus` had the first. A listed point has the others.
_IGNORED_KEYS = ("lazy_error_count", "key", "entity_id", "refused")
# Without these, a point shows the same value.
_DISPENSABLE = ("name", "unique_id", "scan_interval", "device_class", "state_class")
# As in homeassistant: packages: meter: modbus:
_DEEPEST_HUB = 4


class _Entry(NamedTuple):
    """One entity of the configuration."""

    row: int
    # None in a bare list.
    platform: str | None
    fields: dict[str, Any]
    # The address of its device. None for a secret.
    unit: int | None
    hub: Mapping[Any, Any]

    @property
    def name(self) -> object:
        return self.fields.get("name") or self.fields.get("address")


def read_configuration(content: object, address: int, numbering: str | None) -> Imported:
    """Read the sensors and binary sensors that belong to the instrument at this address."""
    imported = Imported()
    parts = list(_modbus_parts(content, imported)) if _has_modbus(content) else [content]
    entries = [entry for part in parts for entry in _entries(part, imported)]
    for entry in _own_entries(entries, address, imported):
        with in_row(entry.row, entry.name):
            _take(entry, numbering, imported)
    return imported


def _is_modbus(key: object) -> bool:
    return str(key).lower().partition(" ")[0] == "modbus"


def _has_modbus(content: object, depth: int = _DEEPEST_HUB) -> bool:
    return (
        isinstance(content, Mapping)
        and depth > 0
        and any(_is_modbus(key) or _has_modbus(part, depth - 1) for key, part in content.items())
    )


def _modbus_parts(content: Any, imported: Imported) -> Iterator[object]:
    for key, part in content.items():
        if _has_modbus(part):
            yield from _modbus_parts(part, imported)
        elif _is_modbus(key):
            yield part
        else:
            imported.skip(key, InputError("skipped_not_modbus"))


def _mappings(part: object, imported: Imported) -> Iterator[tuple[int, Mapping[Any, Any]]]:
    """Give a list's mappings, each with its line or else its number."""
    for number, item in enumerate(part if isinstance(part, list) else [part], 1):
        if isinstance(item, Tagged):
            imported.skip(item, InputError("skipped_elsewhere", value=item))
        elif isinstance(item, Mapping):
            yield getattr(item, "line", number), item
        elif item is not None:
            with in_row(number, item):
                raise InputError("not_a_mapping", field="point")


def _entries(part: object, imported: Imported) -> Iterator[_Entry]:
    for row, item in _mappings(part, imported):
        if _PLATFORMS.isdisjoint(item):
            if "port" not in item:
                yield _entry(row, None, item, {})
            continue
        for platform in filter(_PLATFORMS.__contains__, item):
            for line, entity in _mappings(item[platform], imported):
                if platform in _WRITING_PLATFORMS:
                    imported.skip(entity.get("name", platform), InputError("skipped_writes"))
                else:
                    yield _entry(line, platform, entity, item)


def _entry(
    row: int, platform: str | None, entity: Mapping[Any, Any], hub: Mapping[Any, Any]
) -> _Entry:
    with in_row(row, entity.get("name")):
        given = typed_input.folded(entity, "point")
        fields = {field_named(key) or key: value for key, value in given.items()}
        if len(fields) < len(given):
            raise InputError("repeated_field", field="point")
        units = [unit for key in _UNIT_KEYS if (unit := fields.pop(key, None)) is not None]
        # In a hub, `modbus` takes no address for 1. A bare list need not come from `modbus`.
        unit = units[0] if units else 1 if hub else None
        if unit is None or isinstance(unit, Tagged):
            return _Entry(row, platform, fields, None, hub)
        number = typed_input.whole_number(unit, "slave", range(256))
        return _Entry(row, platform, fields, number, hub)


def _own_entries(entries: Sequence[_Entry], address: int, imported: Imported) -> list[_Entry]:
    """Choose this instrument's entries. A configuration of one device is taken at any address."""
    units = {address if entry.unit is None else entry.unit for entry in entries}
    if len(units) > 1 and address not in units:
        found = ", ".join(map(str, sorted(units)))
        raise InputError("no_points_at_address", address=address, found=found)
    own = []
    for entry in entries:
        if len(units) == 1 or entry.unit in (None, address):
            own.append(entry)
        else:
            imported.skip(entry.name, InputError("skipped_other_address", address=entry.unit))
    # The same address on two hubs is two devices, and one that speaks Modbus TCP is on no line.
    hubs = list({id(entry.hub): entry.hub for entry in own if entry.hub}.values())
    if len(hubs) <= 1:
        return own
    lines = [hub for hub in hubs if hub.get("type") not in ("tcp", "udp")]
    if len(lines) != 1:
        raise InputError("several_hubs", hubs=", ".join(str(hub.get("name")) for hub in hubs))
    for entry in own:
        if entry.hub is not lines[0]:
            imported.skip(entry.name, InputError("skipped_other_hub"))
    return [entry for entry in own if entry.hub is lines[0]]


def _take(entry: _Entry, numbering: str | None, imported: Imported) -> None:
    fields = {key: value for key, value in entry.fields.items() if key not in _IGNORED_KEYS}
    for key, value in list(fields.items()):
        if isinstance(value, Tagged):
            reason = InputError("skipped_elsewhere", value=value)
            if key not in _DISPENSABLE:
                imported.skip(entry.name, reason)
                return
            imported.skip(f"{entry.name}: {key}", reason)
            del fields[key]
    repeats = max(
        typed_input.whole_number(fields.pop(key, None) or 0, key, range(MOST_POINTS))
        for key in _REPEAT_KEYS
    )
    if entry.platform == _BINARY_SENSORS or (entry.platform is None and _is_flag(fields)):
        fields = {"data_type": FLAG} | fields
        if entry.platform:
            fields = {"input_type": HOLDING if "bit" in fields else COIL} | fields
    elif not repeats:
        _drop_what_text_lacks(entry, fields, imported)
    # `modbus` counts from 0, also from 30001 on. In a bare list, text is as a manual prints it.
    if numbering is None and (entry.platform or isinstance(fields.get("address"), int)):
        numbering = FROM_0 if FROM_0 in meanings(fields.get("address", 0), None) else HEX
    point = read_modbus_point(fields, numbering, as_core=True)
    imported.add(point)
    for index in range(1, repeats + 1):
        following = fields | {
            "input_type": point.input_type,
            "address": point.cells.start + index * point.size,
        }
        imported.add(
            replace(
                read_modbus_point(following, FROM_0, as_core=True),
                name=f"{point.name} {index}",
                unique_id=point.unique_id and f"{point.unique_id}_{index}",
            )
        )


def _is_flag(fields: Mapping[str, object]) -> bool:
    """Tell a bare list's binary sensor from its sensors."""
    device_class = fields.get("device_class")
    is_flag_class = device_class in FLAG_CLASSES and device_class not in NUMBER_CLASSES
    return is_flag_class or fields.get("input_type") in BIT_TABLES


def _drop_what_text_lacks(entry: _Entry, fields: dict[str, Any], imported: Imported) -> None:
    """Leave out a class or a unit that `modbus` takes, although the value can't have it."""
    names = ["device_class"] if fields.get("device_class") in ("enum", "date", "timestamp") else []
    if fields.get("data_type") == "string":
        names = ["device_class", *NUMBER_FIELDS]
    for name in names:
        if fields.pop(name, None) is not None:
            imported.skip(f"{entry.name}: {name}", InputError("skipped_for_type"))
