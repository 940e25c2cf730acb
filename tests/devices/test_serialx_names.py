"""A serialx that has moved its private RFC 2217 names stops no port from opening."""

import asyncio
from importlib.util import find_spec, module_from_spec
import sys

import pytest
from serialx.platforms.serial_rfc2217 import types

from custom_components.panel_instruments.line import LineSettings, port, rfc2217
from simulator import Ae500, serve_rfc2217, serve_tcp


@pytest.mark.parametrize("serve", [serve_tcp, serve_rfc2217])
async def test_ports_open_without_them(rig, monkeypatch, serve):
    with monkeypatch.context() as patch:
        patch.delattr(types, "SetParityCmd")
        patch.delitem(sys.modules, rfc2217.__name__)
        spec = find_spec(port.__name__)
        spec.loader.exec_module(fresh := module_from_spec(spec))
    rig.attach(Ae500(0))
    opened = await fresh.Port.open(LineSettings((await rig.serve(serve)).url, 9600, "8N1"))
    opened.write(b"\x0400M1\x05")
    await asyncio.sleep(0.1)
    await opened.close()
    assert b"M10000.0" in opened.received
