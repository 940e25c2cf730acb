"""The committed bundle. `scripts/frontend check` holds it equal to its source."""

import gzip
import json
from pathlib import Path
import re

import pytest

CHECKOUT = Path(__file__).parent.parent
BUNDLE = CHECKOUT / "custom_components/panel_instruments/www/panel-instruments.js"
LOCK_FILE = CHECKOUT / "frontend/package-lock.json"

# A line from each library's licence.
LICENCES = {
    "@mdi/js": "Apache License\n                           Version 2.0",
    "lit": "Copyright (c) 2017 Google LLC",
    "uplot": "Leon Sorokin",
}
ADDRESS = re.compile(r"""(?:\b(?:https?|wss?):|["'`(])//[\w-]+\.[^\s"'`)]+""")
# A command's name may end in "/import".
LOADER = re.compile(r"""(?<![\w/])import\s*[("'{*]|@import|\bfetch\(|XMLHttpRequest""")
# It names the SVG format, and is never fetched.
SVG_NAMESPACE = "http://www.w3.org/2000/svg"


@pytest.fixture(scope="module")
def parts():
    code, _, notices = BUNDLE.read_text(encoding="utf-8").partition("/*! Bundled libraries")
    return code, notices


def test_bundle_is_at_most_100_kb_gzipped():
    assert len(gzip.compress(BUNDLE.read_bytes())) <= 100_000


def test_bundle_carries_the_licence_of_each_library(parts):
    _, notices = parts
    libraries = json.loads(LOCK_FILE.read_bytes())["packages"][""]["dependencies"]
    for name, version in libraries.items():
        assert f"{name} {version}" in notices
        assert LICENCES[name] in notices


def test_bundle_names_no_other_host_and_loads_no_other_code(parts):
    code, _ = parts
    assert set(ADDRESS.findall(code)) <= {SVG_NAMESPACE}
    assert not LOADER.search(code)


def test_lock_file_installs_from_any_registry():
    packages = json.loads(LOCK_FILE.read_bytes())["packages"]
    assert [name for name, package in packages.items() if "resolved" in package] == []
    assert [name for name, package in packages.items() if "integrity" not in package] == [""]
