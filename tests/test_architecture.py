"""Imports run one way: Home Assistant glue, then devices, then the line, then protocols."""

import ast
from importlib.util import resolve_name
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
INTEGRATION = "custom_components.panel_instruments"
# Each layer may import itself and those before it.
LAYERS = ("errors", "typed_input", "protocols", "line", "devices")


def imports_in(source, package):
    """Give the full name of all that is imported, also in functions and for type checking."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)


def imports_of(module):
    path = ROOT.joinpath(*module.split("."))
    files = sorted(path.rglob("*.py")) if path.is_dir() else [path.with_suffix(".py")]
    assert files
    return [
        (str(file.relative_to(ROOT)), name)
        for file in files
        for name in imports_in(file.read_bytes(), ".".join(file.parent.relative_to(ROOT).parts))
    ]


def within(name, *modules):
    return any(name == module or name.startswith(f"{module}.") for module in modules)


def forbidden_imports(module, *forbidden):
    return [(file, name) for file, name in imports_of(module) if within(name, *forbidden)]


def test_every_form_of_import_is_seen():
    source = "import a.b as c\nfrom . import d\ndef f():\n    from ..e import g, h"
    assert list(imports_in(source, "x.y")) == ["a.b", "x.y.d", "x.e.g", "x.e.h"]
    assert forbidden_imports(INTEGRATION, "homeassistant")


@pytest.mark.parametrize("layer", LAYERS)
def test_the_core_does_not_import_home_assistant(layer):
    assert forbidden_imports(f"{INTEGRATION}.{layer}", "homeassistant") == []


@pytest.mark.parametrize("layer", LAYERS)
def test_a_layer_imports_neither_the_glue_nor_a_layer_above_it(layer):
    allowed = [f"{INTEGRATION}.{name}" for name in LAYERS[: LAYERS.index(layer) + 1]]
    own = forbidden_imports(f"{INTEGRATION}.{layer}", INTEGRATION)
    assert [(file, name) for file, name in own if not within(name, *allowed)] == []


def test_protocols_have_no_io_and_no_clock():
    modules = ("asyncio", "time", "datetime", "socket", "serialx")
    assert forbidden_imports(f"{INTEGRATION}.protocols", *modules) == []


def test_the_simulator_and_the_integration_share_no_code():
    assert forbidden_imports("simulator", "custom_components") == []
    assert forbidden_imports(INTEGRATION, "simulator") == []
