"""Steps in words, one to a line, as in "100°F/hr to 220°F, hold 30 min"."""

from collections.abc import Sequence
import re

from ... import typed_input
from ...errors import InputError
from ..rules.schedule import located

_STEP = re.compile(
    r"(?:(?:seg(?:ment)?|step) ?[0-9]{1,3}[:.)]? |[0-9]{1,3}[:.)] |[-•] )?(?:ramp:? )?(?:at )?"
    r"(?P<rate>[0-9].{0,30}?(?:/ ?[a-z]+|per [a-z]+|dph)|full|afap|9999)\.? (?:to|→|->) "
    r"(?P<target>-?[0-9].{0,20}?)"
    r"(?:[,;]? (?:and |then )?(?:no hold|(?:hold|soak):? (?:for )?(?P<hold>.{1,30}?)))?\.?"
)
_LONGEST_STEP = 200


def as_table(lines: Sequence[str]) -> list[str] | None:
    """Give each line as cells of rate, target and hold. None if no line is such a step."""
    steps = [_step(line) for line in lines]
    first = next((place for place, step in enumerate(steps) if step), None)
    if first is None:
        return None
    for number, (line, step) in enumerate(
        zip(lines[first:], steps[first:], strict=True), first + 1
    ):
        if not step and line.strip() and not line.lstrip().startswith(("#", "*")):
            with located(line=number):
                raise InputError("schedule_not_a_sentence")
    return [
        "\t".join(step.groups("")) if step else line.replace("\t", " ")
        for line, step in zip(lines, steps, strict=True)
    ]


def _step(line: str) -> re.Match[str] | None:
    if len(line) > _LONGEST_STEP:
        return None
    return _STEP.fullmatch(" ".join(typed_input.clean(line.replace("⁰", "°")).lower().split()))
