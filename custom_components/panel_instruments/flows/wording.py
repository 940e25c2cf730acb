"""The parts of forms that are put together from several texts."""

from collections.abc import Iterable

from homeassistant.core import HomeAssistant

from ..devices.findings import Finding
from ..devices.model import InstrumentConfig
from ..devices.points import Point
from ..errors import PanelError
from ..line import LineSettings
from ..translate import as_text, finding_texts, lookup, placeholders, point_name

_MOST_NAMES = 20


def text(hass: HomeAssistant, key: str, **values: str) -> str:
    """Give one of the forms' common texts."""
    return (lookup(hass, f"common.form_{key}") or key).format(**values)


def error_text(hass: HomeAssistant, error: PanelError) -> str:
    """Give the message that the instrument's forms have for an error."""
    template = lookup(hass, f"config_subentries.instrument.error.{error.key}") or error.key
    return template.format_map(placeholders(hass, error))


def settings_text(hass: HomeAssistant, settings: LineSettings) -> str:
    """Name the speed and framing on the wire. Those of a raw socket's server aren't known."""
    if not settings.sets_speed:
        return text(hass, "server_settings")
    return f"{settings.baudrate} {settings.framing}"


def findings_text(hass: HomeAssistant, findings: Iterable[Finding], *, advise: bool = True) -> str:
    """List failed checks in Markdown, with what came back. Advice that they share is given once."""
    lines, given = [], set()
    for finding in findings:
        words = {part: as_text(said) for part, said in finding_texts(hass, finding).items()}
        advice = words["advice"] if advise and words["advice"] not in given else ""
        given.add(advice)
        lines.append(f"- {text(hass, 'failed_check', **words)} {advice}".strip())
    return "\n".join(lines)


def mismatch_text(
    hass: HomeAssistant, config: InstrumentConfig, findings: Iterable[Finding]
) -> str:
    """Say which checks a device failed, and what is at risk if it is used all the same."""
    model = config.model.title
    heading = text(
        hass, "differs_from_accepted" if config.accepted else "failed_checks", model=model
    )
    return "\n\n".join([heading, findings_text(hass, findings), text(hass, "risk")])


def controls_text(hass: HomeAssistant, points: Iterable[Point]) -> str:
    """Name the entities that read-only removes, or turns into sensors."""
    names = [as_text(point_name(hass, p)) for p in points if p.enabled and p.read_only() != p]
    return ", ".join(names[:_MOST_NAMES] + ["…"] * (len(names) > _MOST_NAMES)) or "—"
