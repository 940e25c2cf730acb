"""What Home Assistant's action editor makes of services.yaml."""

from pathlib import Path

from homeassistant.util.yaml import load_yaml_dict

from custom_components import panel_instruments

SERVICES = load_yaml_dict(Path(panel_instruments.__file__).with_name("services.yaml"))
HARMLESS_WHEN_OFF = {
    "link",
    "newest_first",
    "overwrite_running",
    "replace",
    "spill",
    "with_names",
    "without_note",
}


def fields_of(form):
    for name, field in form.get("fields", {}).items():
        yield from fields_of(field) if "fields" in field else [(name, field)]


def test_no_guard_has_a_box_that_looks_like_turning_it_on():
    """The editor puts a box before an optional switch. Ticked, it sends the switch's `false`."""
    boxed = {
        name
        for form in SERVICES.values()
        for name, field in fields_of(form)
        if "boolean" in field["selector"] and not (field.get("required") or field.get("default"))
    }
    assert boxed <= HARMLESS_WHEN_OFF
