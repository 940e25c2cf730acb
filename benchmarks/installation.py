"""A Home Assistant whose lines are set up before it starts."""

from collections.abc import AsyncIterator, Mapping, Sequence
from contextlib import asynccontextmanager
import json
from pathlib import Path
import shutil
from tempfile import TemporaryDirectory
from typing import Any

from harness import HomeAssistant, run_home_assistant
from harness.config_dir import HOST
from harness.instance import INTEGRATION

from .lines import SCAN_INTERVAL, SMDF_ITEM, LineSpec

_PROBE = Path(__file__).parent / "loop_probe"
_FLOOR = Path(__file__).parent / "floor"


@asynccontextmanager
async def install(
    specs: Sequence[LineSpec], ports: Mapping[str, int], extra_yaml: str = ""
) -> AsyncIterator[HomeAssistant]:
    """Run Home Assistant with these lines. With none, the integration is not installed."""
    entries = [_entry(spec, ports[spec.name]) for spec in specs]
    async with _run(INTEGRATION if specs else None, entries, extra_yaml) as home_assistant:
        yield home_assistant


@asynccontextmanager
async def install_floor(
    specs: Sequence[LineSpec], changes_a_second: float
) -> AsyncIterator[HomeAssistant]:
    """Run Home Assistant with the entities of these lines, held by an integration that is idle."""
    data = {"changes_a_second": changes_a_second / len(specs)}
    entries = [_entry(spec, 0) | {"domain": _FLOOR.name, "data": data} for spec in specs]
    async with _run(_FLOOR, entries) as home_assistant:
        yield home_assistant


async def entity_ids(
    home_assistant: HomeAssistant, unique_ids: Mapping[int, str]
) -> dict[int, str]:
    """Replace each unique ID by its entity's ID."""
    registry = await home_assistant.client.command("config/entity_registry/list")
    known = {entity["unique_id"]: entity["entity_id"] for entity in registry}
    return {unit: known[unique_id] for unit, unique_id in unique_ids.items()}


async def read_probe(home_assistant: HomeAssistant) -> dict[str, float]:
    """Take the figures of `loop_probe`, which starts its next measurement."""
    figures: dict[str, float] = await home_assistant.client.call_action(
        f"{_PROBE.name}.read", return_response=True
    )
    return figures


@asynccontextmanager
async def _run(
    integration: Path | None, entries: list[dict[str, Any]], extra_yaml: str = ""
) -> AsyncIterator[HomeAssistant]:
    with TemporaryDirectory(prefix="benchmark-") as name:
        _prepare(Path(name), entries)
        async with run_home_assistant(
            integration=integration,
            extra_yaml=f"{_PROBE.name}:\n{extra_yaml}",
            config_dir=Path(name),
        ) as home_assistant:
            yield home_assistant


def _prepare(folder: Path, entries: list[dict[str, Any]]) -> None:
    shutil.copytree(_PROBE, folder / "custom_components" / _PROBE.name)
    (folder / ".storage").mkdir()
    key = "core.config_entries"
    # Home Assistant's migration from the first format fills in the remaining fields.
    document = {"version": 1, "minor_version": 1, "key": key, "data": {"entries": entries}}
    (folder / ".storage" / key).write_text(json.dumps(document))


def _entry(spec: LineSpec, port: int) -> dict[str, Any]:
    card, group, number = SMDF_ITEM
    place = {"kind": "item", "card": card, "group": group, "number": number}
    item = place | {"name": "Setpoint", "minimum": "0", "maximum": "1000", "decimals": 0}
    return {
        "entry_id": spec.name,
        "domain": INTEGRATION.name,
        "title": spec.name,
        "source": "user",
        "version": 1,
        "data": {
            "port": f"socket://{HOST}:{port}",
            "baudrate": spec.baudrate,
            "framing": spec.framing,
            "scan_interval": SCAN_INTERVAL,
        },
        "subentries": [
            {
                "subentry_id": spec.subentry_id(address),
                "subentry_type": "instrument",
                "title": spec.subentry_id(address),
                "unique_id": None,
                "data": {
                    "model": spec.model,
                    "protocol": spec.protocol,
                    "address": address,
                    "options": {"points": [item]} if spec.has_item else {},
                },
            }
            for address in spec.addresses
        ],
    }
