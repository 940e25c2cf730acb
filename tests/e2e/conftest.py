"""A simulated line on a pty, with a leak monitor and an indicator."""

from decimal import Decimal

import pytest

from simulator import Ae500, Lig2a, Line, serve_pty


@pytest.fixture
def line():
    return Line(9600, "8N1")


@pytest.fixture
def monitor(line):
    monitor = line.attach(Lig2a(1, "modbus_rtu"))
    monitor.igr, monitor.io = 12, 137
    return monitor


@pytest.fixture
def indicator(line):
    indicator = line.attach(Ae500(3))
    indicator.values.update(M1=Decimal("23.5"), A1=Decimal(80))
    return indicator


@pytest.fixture
async def port(line):
    server = await serve_pty(line)
    yield server.url
    await server.close()
