"""Build the zip that HACS installs from a release."""

from __future__ import annotations

import argparse
import json
from pathlib import Path
import re
import sys
from typing import Any
import zipfile

CHECKOUT = Path(__file__).resolve().parent.parent
INTEGRATION = CHECKOUT / "custom_components" / "panel_instruments"
DEFAULT_OUTPUT = CHECKOUT / "dist" / "panel_instruments.zip"

NUMBER = "(?:0|[1-9][0-9]*)"
VERSION = re.compile(rf"v?({NUMBER}\.{NUMBER}\.{NUMBER}(?:-(?:alpha|beta|rc)(?:\.{NUMBER})?)?)")
REPOSITORY = re.compile(
    r"https://[a-z0-9.-]+(?::[0-9]+)?(?:/[\w.-]+){2,}", re.ASCII | re.IGNORECASE
)
GITHUB = "https://github.com/"

# Fixed metadata makes the same sources give the same bytes.
TIMESTAMP = (1980, 1, 1, 0, 0, 0)
UNIX = 3
REGULAR_FILE_MODE = 0o100644


def parse_version(text: str) -> str:
    """Return the version in a tag such as v1.2.3."""
    match = VERSION.fullmatch(text.strip())
    if match is None:
        raise argparse.ArgumentTypeError(f"{text!r} is not a version like 1.2.3 or v1.2.3-beta.1")
    return match[1]


def parse_repository(text: str) -> str:
    """Return a repository's web address, given that or its https clone URL."""
    url = text.strip().rstrip("/").removesuffix(".git")
    if url.lower().startswith(GITHUB):
        url = GITHUB + url[len(GITHUB) :]
    is_github_subpage = url.startswith(GITHUB) and url[len(GITHUB) :].count("/") > 1
    if not REPOSITORY.fullmatch(url) or is_github_subpage:
        # The text is not repeated, since a clone URL can hold a token.
        raise argparse.ArgumentTypeError("expected an address like https://HOST/OWNER/REPOSITORY")
    return url


def stamped_manifest(repository: str | None, version: str | None) -> bytes:
    """Return the manifest with the release's own details in it."""
    manifest: dict[str, Any] = json.loads((INTEGRATION / "manifest.json").read_bytes())
    if repository:
        manifest.update(documentation=repository, issue_tracker=f"{repository}/issues")
        if repository.startswith(GITHUB):
            manifest["codeowners"] = ["@" + repository.split("/")[-2]]
    if version:
        manifest["version"] = version
    return (json.dumps(manifest, indent=2, ensure_ascii=False) + "\n").encode()


def is_shipped(path: Path) -> bool:
    """Tell the integration's files from what tools and editors leave among them."""
    parts = path.relative_to(INTEGRATION).parts
    hidden = any(part.startswith(".") or part == "__pycache__" for part in parts)
    return path.is_file() and not hidden and not path.name.endswith((".pyc", ".orig", "~"))


def build(output: Path, repository: str | None, version: str | None) -> None:
    """Write the zip. HACS unpacks it into the integration's folder, so it has no top folder."""
    files = {
        path.relative_to(INTEGRATION).as_posix(): path.read_bytes()
        for path in INTEGRATION.rglob("*")
        if is_shipped(path)
    }
    files["manifest.json"] = stamped_manifest(repository, version)
    files["LICENSE"] = (CHECKOUT / "LICENSE").read_bytes()

    output.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(output, "w") as archive:
        for name, content in sorted(files.items()):
            member = zipfile.ZipInfo(name, TIMESTAMP)
            member.create_system = UNIX
            member.external_attr = REGULAR_FILE_MODE << 16
            archive.writestr(member, content, zipfile.ZIP_DEFLATED)


def main() -> None:
    """Build the zip and print its path."""
    parser = argparse.ArgumentParser(prog="scripts/package", description=__doc__)
    parser.add_argument(
        "--repository",
        type=parse_repository,
        metavar="URL",
        help="sets the manifest's links and, for GitHub, its code owner",
    )
    parser.add_argument("--version", type=parse_version, help="sets the manifest's version")
    parser.add_argument(
        "--output",
        type=Path,
        default=DEFAULT_OUTPUT,
        metavar="FILE",
        help="default: dist/panel_instruments.zip",
    )
    arguments = parser.parse_args()
    try:
        build(arguments.output, arguments.repository, arguments.version)
    except json.JSONDecodeError as error:
        sys.exit(f"manifest.json is not valid JSON: {error}")
    except OSError as error:
        sys.exit(f"Cannot build the zip: {error}")
    print(arguments.output)


if __name__ == "__main__":
    main()
