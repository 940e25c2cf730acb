"""`python -m simulator`."""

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
