"""Every test may use sockets on loopback."""

import pytest
import pytest_socket


def pytest_configure(config):
    # The end-to-end tests run without Home Assistant's plugin, which these fixtures build on.
    if config.pluginmanager.has_plugin("homeassistant"):
        config.pluginmanager.import_plugin("tests.support.fixtures")


@pytest.fixture(autouse=True)
def loopback_sockets():
    pytest_socket.enable_socket()
    pytest_socket.socket_allow_hosts(["127.0.0.1"])
