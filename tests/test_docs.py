"""Every link leads somewhere, the README lists every page, and every picture is used."""

from pathlib import Path
import re

import pytest

ROOT = Path(__file__).resolve().parents[1]
PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md")])


def prose(page):
    return re.sub(r"(?s)```.*?```", "", page.read_text(encoding="utf-8"))


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", prose(page))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    """Give the file and the anchor of each link that stays within the project."""
    found = re.findall(r"\]\(([^)#:]*)#?([^):]*)\)", re.sub("`.*?`", "", prose(page)))
    return [((page.parent / path if path else page).resolve(), anchor) for path, anchor in found]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links(page):
    broken = [
        f"{target}#{anchor}"
        for target, anchor in links(page)
        if not target.exists() or (anchor and anchor not in anchors(target))
    ]
    assert broken == []


def test_every_page_can_be_reached():
    index = ROOT / "README.md"
    assert set(PAGES) - {target for target, _ in links(index)} == {index}


def test_every_picture_is_shown_and_can_be_retaken():
    pictures = set(ROOT.glob("docs/images/*"))
    assert pictures == {t for page in PAGES for t, _ in links(page) if t.suffix == ".png"}
    script = (ROOT / "harness/pictures.py").read_text(encoding="utf-8")
    assert [picture.name for picture in pictures if f'"{picture.stem}"' not in script] == []
