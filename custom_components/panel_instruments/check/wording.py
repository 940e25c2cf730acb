"""A check's findings in the user's language."""

from typing import Any

from homeassistant.core import HomeAssistant

from ..devices.findings import Finding, Result
from ..translate import error_text, finding_texts, lookup, point_name
from .examination import Examination


def in_words(hass: HomeAssistant, examination: Examination, language: str) -> dict[str, Any]:
    """Give what has been found so far."""
    return {
        "findings": [_worded(hass, examination, each, language) for each in examination.findings],
        "latency_ms": examination.latency_ms,
    }


def _worded(
    hass: HomeAssistant, examination: Examination, finding: Finding, language: str
) -> dict[str, str]:
    texts = finding_texts(hass, finding, examination.driver.points, language)
    if finding.check == "line" and examination.problem:
        texts |= {"got": "", "advice": error_text(hass, examination.problem, language)}
    elif examination.config.accepted.get(finding.check) == finding.got:
        texts["advice"] = lookup(hass, "common.check_accepted", language) or ""
    elif finding.result is Result.AGREES or (finding.check == "reply_time" and not finding.got):
        texts["advice"] = ""
    point = next((p for p in examination.driver.points if p.key == finding.about), None)
    name = point_name(hass, point, language) if point else finding.about
    return {"check": finding.check, "result": finding.result.value, "about": name} | texts
