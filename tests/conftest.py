"""Every test may use sockets on loopback."""

import pytest
import pytest_socket


@pytest.fixture(autouse=True)
def loopback_sockets():
    pytest_socket.enable_socket()
    pytest_socket.socket_allow_hosts(["127.0.0.1"])
