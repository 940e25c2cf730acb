"""Lays out a Home Assistant configuration folder."""

import json
from pathlib import Path
import shutil
from typing import Any

HOST = "127.0.0.1"
TIME_ZONE = "Asia/Tokyo"

BASE_CONFIGURATION = """\
homeassistant:
  name: Panel Instruments
  language: {language}
  country: JP
  time_zone: {time_zone}
  unit_system: metric
  packages:
    extra: !include extra.yaml

automation: !include automations.yaml
history:
logbook:
recorder:

# These complain that ffmpeg and libturbojpeg are missing, which only cameras need.
logger:
  logs:
    haffmpeg: critical
    homeassistant.components.camera.img_util: critical
"""


def write_config_dir(
    folder: Path, *, integration: Path | None, extra_yaml: str, language: str, port: int
) -> None:
    """Fill a folder so that Home Assistant starts from it on loopback."""
    (folder / ".storage").mkdir(parents=True, exist_ok=True)
    (folder / "configuration.yaml").write_text(
        BASE_CONFIGURATION.format(language=language, time_zone=TIME_ZONE)
    )
    # As a package, it can add to keys that the base configuration already has.
    (folder / "extra.yaml").write_text(extra_yaml or "{}", encoding="utf-8")
    (folder / "automations.yaml").touch()

    # `http:` in YAML is only a trial, which reverts to every interface after five minutes.
    # Settings stored in the first format are migrated as already confirmed.
    _write_store(folder, "http", 1, {"server_host": [HOST], "server_port": port})

    # Finishing these steps through the API would set up weather, radio and speech services.
    # Creating the owner is the one step left.
    if not (folder / ".storage/onboarding").exists():
        _write_store(folder, "onboarding", 4, {"done": ["core_config", "analytics", "integration"]})

    if integration is not None:
        domain = json.loads((integration / "manifest.json").read_bytes())["domain"]
        installed = folder / "custom_components" / domain
        if installed.exists():
            shutil.rmtree(installed)
        shutil.copytree(integration, installed, ignore=shutil.ignore_patterns("__pycache__"))


def _write_store(folder: Path, key: str, version: int, data: dict[str, Any]) -> None:
    document = {"version": version, "key": key, "data": data}
    (folder / ".storage" / key).write_text(json.dumps(document))
