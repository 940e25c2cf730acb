"""Print the packages that the installed Home Assistant would otherwise fetch as it starts.

Arguments name further integrations to include.
"""

import json
from pathlib import Path
import sys

from homeassistant import bootstrap, components
from homeassistant.auth.mfa_modules import totp

USED_DOMAINS = {
    "energy",
    "history",
    "logbook",
    "mobile_app",
    "modbus",
    "recorder",
    "template",
    "usb",
}


def requirements_of(domains: set[str]) -> set[str]:
    """Return what these integrations require, with everything that they depend on."""
    requirements: set[str] = set()
    visited: set[str] = set()
    pending = set(domains)
    while pending:
        domain = pending.pop()
        visited.add(domain)
        path = Path(components.__file__).parent / domain / "manifest.json"
        manifest = json.loads(path.read_bytes())
        requirements.update(manifest.get("requirements", ()))
        # Home Assistant installs for an after-dependency even if it never loads it.
        needed = {*manifest.get("dependencies", ()), *manifest.get("after_dependencies", ())}
        pending |= needed - visited
    return requirements


if __name__ == "__main__":
    always_loaded = bootstrap.CORE_INTEGRATIONS | bootstrap.DEFAULT_INTEGRATIONS
    packages = requirements_of(always_loaded | USED_DOMAINS | set(sys.argv[1:])) | set(
        totp.REQUIREMENTS
    )
    print(*sorted(packages), sep="\n")
