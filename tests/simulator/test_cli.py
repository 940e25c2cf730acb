"""`python -m simulator`."""

import json
from pathlib import Path
import signal
import socket
import subprocess
import sys

import pytest
import serial

from simulator.cli import main

from .bench import rtu

pytestmark = pytest.mark.usefixtures("socket_enabled")


@pytest.mark.parametrize(
    ("arguments", "address", "stop"),
    [
        ([], 2, signal.SIGINT),
        (
            ["--tcp", "0", "--baudrate", "19200", "--device", "lig2a:modbus_rtu:9"],
            9,
            signal.SIGTERM,
        ),
    ],
)
def test_it_serves_until_stopped(arguments, address, stop):
    with subprocess.Popen(
        [sys.executable, "-m", "simulator", *arguments],
        cwd=Path(__file__).parents[2],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
    ) as process:
        try:
            with serial.serial_for_url(process.stdout.readline().strip(), timeout=20) as port:
                port.write(rtu(f"{address:02X} 04 0004 0001"))
                assert port.read(7) == rtu(f"{address:02X} 04 02 0000")
            process.send_signal(stop)
            assert process.communicate(timeout=20) == ("", "")
            assert process.returncode == 0
        finally:
            process.kill()


@pytest.mark.parametrize(
    ("device", "message"),
    [
        ("lig2a:shinko:1", "speaks hikari, modbus_rtu"),
        ("pcb1:modbus_rtu:96", "addresses 1 to 95"),
        ("ae500:rkc:100", "addresses 0 to 99"),
        ("toaster", "expected lig2a:PROTOCOL:ADDRESS"),
    ],
)
def test_a_bad_device_is_explained(device, message, capsys):
    with pytest.raises(SystemExit):
        main(["--device", device])
    assert message in capsys.readouterr().err


def test_a_taken_port_is_explained(capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken, pytest.raises(SystemExit):
        main(["--tcp", str(taken.getsockname()[1])])
    assert "Can't serve the line" in capsys.readouterr().err


def report_with(**changes):
    answer = {"sent": rtu("09 04 0004 0001").hex(), "received": rtu("09 04 02 BEEF").hex()}
    instrument = {"settings": {"protocol": "modbus_rtu", "address": 9}, "answers": [answer]}
    data = {
        "format_version": 1,
        "settings": {"baudrate": 19200, "framing": "8N1"},
        "line": {"echo_expected": False},
        "instruments": [instrument],
        "other_addresses": [],
    }
    return json.dumps({"data": data | changes})


def test_it_replays_a_file_and_names_what_the_file_lacks(tmp_path):
    (path := tmp_path / "report.json").write_text(report_with())
    command = [sys.executable, "-m", "simulator", "--tcp", "0", "--replay", path]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, cwd=Path(__file__).parents[2], **pipes) as process:
        try:
            with serial.serial_for_url(process.stdout.readline().strip(), timeout=1) as port:
                port.write(rtu("09 04 0005 0001"))
                assert port.read(1) == b""
                port.timeout = 20
                port.write(rtu("09 04 0004 0001"))
                assert port.read(7) == rtu("09 04 02 BEEF")
            process.terminate()
            assert "has no record of 09 04 00 05 00 01" in process.communicate(timeout=20)[1]
        finally:
            process.kill()


@pytest.mark.parametrize(
    ("contents", "message"),
    [
        (None, "No such file"),
        ("<html>", "Expecting value"),
        ("[]", "not a line's diagnostics"),
        (report_with(format_version=2), "only 1 is replayed"),
        (report_with(instruments=[]), "holds no instrument"),
        (report_with(instruments=[{"settings": {"protocol": "x"}}]), "no simulated device speaks"),
    ],
)
def test_a_file_that_cannot_be_replayed_is_explained(contents, message, tmp_path, capsys):
    if contents:
        (tmp_path / "report.json").write_text(contents)
    with pytest.raises(SystemExit):
        main(["--replay", str(tmp_path / "report.json")])
    assert message in capsys.readouterr().err
