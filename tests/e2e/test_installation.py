"""Both ways of installing give an integration that works away from the checkout."""

import subprocess
import zipfile

import pytest

from harness import run_home_assistant
from harness.panel import PATIENT, add_instrument, add_line
from harness.process import CHECKOUT

from .log import complaints

FOLDER = "custom_components/panel_instruments"
BUNDLE = CHECKOUT / FOLDER / "www/panel-instruments.js"


def install_release_zip(scratch, destination):
    archive = scratch / "release.zip"
    subprocess.run([CHECKOUT / "scripts/package", "--output", archive], check=True)
    with zipfile.ZipFile(archive) as release:
        release.extractall(destination)


def install_git_clone(scratch, destination):
    clone = scratch / "clone"
    subprocess.run(["git", "clone", "--quiet", "--depth=1", CHECKOUT.as_uri(), clone], check=True)
    (clone / FOLDER).copy(destination)


@pytest.fixture(params=[install_release_zip, install_git_clone])
def config_dir(request, tmp_path):
    folder = tmp_path / "config"
    (folder / FOLDER).parent.mkdir(parents=True)
    request.param(tmp_path, folder / FOLDER)
    return folder


async def test_installed_copy_reads_an_instrument(config_dir, port, monitor):
    async with run_home_assistant(integration=None, config_dir=config_dir) as home_assistant:
        client = home_assistant.client
        entry_id = await add_line(client, port, tuning=PATIENT)
        board = await add_instrument(client, entry_id, "Board", model="lig2a", address="1")

        reading = await board.wait_for("igr", str(monitor.igr))

        # The name comes from the translations, so they were installed too.
        assert "Igr" in reading["attributes"]["friendly_name"]
        (resource,) = await client.command("lovelace/resources/list")
        assert resource["url"].encode() in await client.request("GET", "/")
        assert await client.request("GET", resource["url"]) == BUNDLE.read_bytes()
        await home_assistant.stop()
        assert complaints(home_assistant.log) == []
