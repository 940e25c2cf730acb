"""The release zip, built by scripts/package in a copy of the checkout."""

import json
import os
from pathlib import Path
import shutil
import subprocess
from typing import Any
from zipfile import ZipFile

from awesomeversion import AwesomeVersion, AwesomeVersionStrategy
from homeassistant.const import MAJOR_VERSION, MINOR_VERSION
from PIL import Image
import pytest

CHECKOUT = Path(__file__).parent.parent
INTEGRATION = Path("custom_components/panel_instruments")
HACS = json.loads((CHECKOUT / "hacs.json").read_bytes())


@pytest.fixture
def checkout(tmp_path: Path) -> Path:
    copy = tmp_path / "a checkout"
    for folder in (INTEGRATION, "scripts"):
        shutil.copytree(
            CHECKOUT / folder, copy / folder, ignore=shutil.ignore_patterns("__pycache__", ".*")
        )
    shutil.copy(CHECKOUT / "LICENSE", copy)
    return copy


def run_package(checkout: Path, *arguments: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        [checkout / "scripts/package", *arguments],
        cwd=checkout.parent,
        capture_output=True,
        text=True,
        check=False,
    )


def build(checkout: Path, *arguments: str) -> Path:
    result = run_package(checkout, *arguments)
    assert result.returncode == 0, result.stderr
    return checkout / "dist" / HACS["filename"]


def names_in(package: Path) -> set[str]:
    with ZipFile(package) as archive:
        return set(archive.namelist())


def manifest_in(package: Path) -> dict[str, Any]:
    with ZipFile(package) as archive:
        return json.loads(archive.read("manifest.json"))


def source_manifest(checkout: Path) -> dict[str, Any]:
    return json.loads((checkout / INTEGRATION / "manifest.json").read_bytes())


def test_zip_has_the_integration_at_its_root(checkout: Path) -> None:
    folder = checkout / INTEGRATION
    sources = {path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()}

    package = build(checkout)

    assert names_in(package) == sources | {"LICENSE"}
    assert manifest_in(package) == source_manifest(checkout)


def test_zip_is_the_same_whatever_the_times_modes_and_litter(checkout: Path) -> None:
    first = build(checkout).read_bytes()
    folder = checkout / INTEGRATION
    os.utime(folder / "brand/icon.png", (1e9, 1e9))
    (folder / "brand/icon.png").chmod(0o700)
    for litter in ("__pycache__/a.pyc", "b.pyc", ".mypy_cache/c.json", ".DS_Store", "d.py~"):
        (folder / litter).parent.mkdir(exist_ok=True)
        (folder / litter).touch()

    assert build(checkout).read_bytes() == first


def test_output_is_relative_to_the_callers_folder(checkout: Path) -> None:
    build(checkout, "--output", "new/release.zip")

    assert "manifest.json" in names_in(checkout.parent / "new/release.zip")


@pytest.mark.parametrize(
    "url",
    [
        "https://github.com/example/panel",
        "https://github.com/example/panel/",
        " https://GitHub.com/example/panel.git ",
    ],
)
def test_github_repository_is_stamped_in_the_zip_only(checkout: Path, url: str) -> None:
    original = source_manifest(checkout)

    assert manifest_in(build(checkout, "--repository", url)) == original | {
        "codeowners": ["@example"],
        "documentation": "https://github.com/example/panel",
        "issue_tracker": "https://github.com/example/panel/issues",
    }
    assert source_manifest(checkout) == original


def test_other_host_keeps_the_code_owners(checkout: Path) -> None:
    url = "https://git.example.org/group/team/panel"

    assert manifest_in(build(checkout, "--repository", url)) == source_manifest(checkout) | {
        "documentation": url,
        "issue_tracker": f"{url}/issues",
    }


@pytest.mark.parametrize(
    ("tag", "version"), [("7.8.9", "7.8.9"), ("v7.8.9", "7.8.9"), ("v2.0.0-rc.1", "2.0.0-rc.1")]
)
def test_version_is_stamped(checkout: Path, tag: str, version: str) -> None:
    stamped = manifest_in(build(checkout, "--version", tag))["version"]

    assert stamped == version
    assert AwesomeVersion(stamped).strategy is AwesomeVersionStrategy.SEMVER


@pytest.mark.parametrize(
    ("option", "value", "hint"),
    [
        *(("--version", value, "1.2.3") for value in ("", "latest", "1.2", "01.2.3", "１.2.3")),
        *(
            ("--repository", value, "https://HOST/OWNER/REPOSITORY")
            for value in (
                "",
                "example/panel",
                "git@example.org:example/panel.git",
                "http://example.org/example/panel",
                "https://github.com/example",
                "https://github.com/example/panel/tree/main",
                "https://example.org/example/panel?tab=readme",
                "https://user:secret@example.org/example/panel",
            )
        ),
    ],
)
def test_bad_input_is_explained(checkout: Path, option: str, value: str, hint: str) -> None:
    result = run_package(checkout, option, value)

    assert result.returncode == 2
    assert hint in result.stderr
    assert "secret" not in result.stderr
    assert not (checkout / "dist").exists()


def test_damaged_manifest_is_explained(checkout: Path) -> None:
    (checkout / INTEGRATION / "manifest.json").write_text("{")

    result = run_package(checkout)

    assert result.returncode == 1
    assert result.stderr.startswith("manifest.json is not valid JSON")


def test_unwritable_output_is_explained(checkout: Path) -> None:
    result = run_package(checkout, "--output", str(checkout))

    assert result.returncode == 1
    assert result.stderr.startswith("Cannot build the zip")


def test_hacs_asks_for_the_release_that_these_tests_run_on() -> None:
    assert HACS["homeassistant"] == f"{MAJOR_VERSION}.{MINOR_VERSION}.0"


@pytest.mark.parametrize(("name", "side"), [("icon.png", 256), ("icon@2x.png", 512)])
def test_brand_icon_has_the_required_size(name: str, side: int) -> None:
    with Image.open(CHECKOUT / INTEGRATION / "brand" / name) as icon:
        assert (icon.format, icon.size) == ("PNG", (side, side))
