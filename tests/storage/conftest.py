import pytest

from tests.support.disk import Disk


@pytest.fixture
def disk(hass_storage):
    # The shared `monkeypatch` would be undone after the stand-in for `.storage` that it wraps.
    with pytest.MonkeyPatch.context() as monkeypatch:
        yield Disk(monkeypatch)
