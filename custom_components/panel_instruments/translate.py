"""Puts errors and the names of points and devices into the user's language."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
import re
import reprlib

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.translation import async_get_cached_translations, async_get_translations

from .const import DOMAIN
from .devices.findings import ANSWERS, Finding, Missing
from .devices.points import Point
from .errors import InputError, PanelError
from .typed_input.limits import is_scalar
from .typed_input.text import clean, is_showable

_LONGEST_QUOTE = 200
# The characters that Markdown or HTML would act on, where they stand.
_MARKUP = re.compile(
    r"[*`|\\]|<(?=[^\s\d=])|\](?=[(\[:])|&(?=#?\w+;)|(?<![^\W_])_|_(?![^\W_])|~(?=.*~)"
    r"|^[#>+-](?=[#>\s])|^>"
)
_FULL_WIDTH_OFFSET = ord("！") - ord("!")


def lookup(hass: HomeAssistant, path: str, language: str | None = None) -> str | None:
    """Give a translation of ours, such as `exceptions.no_reply.message`."""
    category = path.partition(".")[0]
    # Just after a change of language, only English is loaded.
    for code in (language or hass.config.language, "en"):
        if texts := async_get_cached_translations(hass, code, category, DOMAIN):
            return texts.get(f"component.{DOMAIN}.{path}")
    return None


async def load_language(hass: HomeAssistant, wanted: object = None) -> str:
    """Load our texts for a user's language, or else Home Assistant's, and give their language."""
    language = "ja" if clean(wanted or hass.config.language).lower().startswith("ja") else "en"
    # Asking for one category loads them all.
    await async_get_translations(hass, language, "common", [DOMAIN])
    return language


def as_text(text: str) -> str:
    """Make a name or a note safe for a repair, a form or a notification.

    The same text is shown as Markdown in Home Assistant and as plain text on a phone, where an
    escaping backslash would be seen. So a markup character is replaced by its full-width form.
    """
    line = "".join(character if is_showable(character) else " " for character in text)
    return _MARKUP.sub(lambda found: chr(ord(found[0]) + _FULL_WIDTH_OFFSET), line)


def placeholders(
    hass: HomeAssistant, error: PanelError, language: str | None = None
) -> dict[str, str]:
    """Give an error's placeholders as text."""
    return {
        name: error_text(hass, value, language) if isinstance(value, PanelError) else _quote(value)
        for name, value in error.placeholders.items()
    }


def _quote(value: object) -> str:
    if is_scalar(value):
        return "".join(c if is_showable(c) else " " for c in str(value)[:_LONGEST_QUOTE])
    return "…" if isinstance(value, int) else reprlib.repr(value)[:_LONGEST_QUOTE]


def error_text(hass: HomeAssistant, error: PanelError, language: str | None = None) -> str:
    """Give an error's message."""
    template = lookup(hass, f"exceptions.{error.key}.message", language) or error.key
    return template.format_map(placeholders(hass, error, language))


@contextmanager
def translated_errors(hass: HomeAssistant) -> Iterator[None]:
    """Turn our errors into Home Assistant's."""
    try:
        yield
    except PanelError as error:
        kind = ServiceValidationError if isinstance(error, InputError) else HomeAssistantError
        raise kind(
            translation_domain=DOMAIN,
            translation_key=error.key,
            translation_placeholders=placeholders(hass, error),
        ) from error


def name_placeholders(point: Point) -> dict[str, str]:
    """Give the numbers in a point's name."""
    return dict(zip(("number", "sub_number"), map(str, point.numbers), strict=False))


def point_name(hass: HomeAssistant, point: Point, language: str | None = None) -> str:
    """Give a point's name, with its card if it has one."""
    path = f"entity.{point.kind}.{point.label or point.key}.name"
    template = lookup(hass, path, language) or point.key
    name = point.name or template.format_map(name_placeholders(point))
    if point.card is None:
        return name
    card = lookup(hass, "device.card.name", language) or "{number}"
    return f"{card.format(number=point.card)} {name}"


def finding_texts(
    hass: HomeAssistant, finding: Finding, points: Iterable[Point] = (), language: str | None = None
) -> dict[str, str]:
    """Give a finding in words: `text`, `advice`, `expected` and `got`. None is safe as Markdown."""

    def in_words(answer: str) -> str:
        word, _, code = answer.partition(" ")
        if word not in ANSWERS:
            return _quote(answer)
        text = lookup(hass, f"common.answer_{word}", language) or word
        return f"{text} ({code})" if code else text

    about = _name_of(hass, finding.about, points, language)
    values = {"expected": in_words(finding.expected), "got": in_words(finding.got)}
    text, advice = (
        (lookup(hass, f"common.check_{finding.check}{part}", language) or otherwise)
        for part, otherwise in (("", finding.check), ("_advice", ""))
    )
    return values | {
        "text": text.format(about=about, **values),
        "advice": advice.format(about=about, **values),
    }


def missing_text(
    hass: HomeAssistant, missing: Missing, points: Iterable[Point] = (), language: str | None = None
) -> str:
    """Name a missing item and what is lost with it, as in "B1: Burnout"."""
    known = tuple(points)
    lost = [_name_of(hass, key, known, language) for key in missing.points]
    if function := missing.function:
        lost.append(lookup(hass, f"common.missing_{function}", language) or function)
    return f"{missing.item}: {', '.join(lost)}" if lost else missing.item


def _name_of(hass: HomeAssistant, key: str, points: Iterable[Point], language: str | None) -> str:
    return next((point_name(hass, p, language) for p in points if p.key == key), key)


def device_name(hass: HomeAssistant, device_id: str, otherwise: str) -> str:
    """Give the name that the user sees on the device, if it still exists."""
    device = dr.async_get(hass).async_get(device_id)
    return (device and (device.name_by_user or device.name)) or otherwise
