"""JSON and YAML that was pasted as text. Large ones take a while, so read them in the executor."""

from collections.abc import Mapping
import re

import yaml

from ..errors import InputError
from .limits import DEEPEST_NESTING, LONGEST_FILE, MOST_VALUES

_FENCE = re.compile(r" {0,8}(```|~~~)")
_MAIL_QUOTE = re.compile(r"(?:> ?)+")
# Word processors and mail clients put these in place of quotes and spaces.
_TYPOGRAPHY = str.maketrans("“”„‘’\u00a0\u3000", '"""' + "''  ", "\ufeff\u200b")
_WRAPPERS = ("response", "service_response")


def unwrap(text: str) -> str:
    """Take text out of a mail's quoting and a Markdown fence. Each line keeps its number."""
    lines = text.removeprefix("\ufeff").splitlines()
    if any(quotes := [_MAIL_QUOTE.match(line) for line in lines]):
        quoted = [line[q.end() :] if q else "" for line, q in zip(lines, quotes, strict=True)]
        # A quoted remark below the text is not the text.
        if 2 * sum(map(len, quoted)) > sum(map(len, lines)):
            lines = quoted
    if fences := [number for number, line in enumerate(lines) if _FENCE.match(line)]:
        start, end = fences[0] + 1, (*fences, len(lines))[1]
        lines = [""] * start + lines[start:end]
    return "\n".join(lines)


def document(text: str, field: str) -> object:
    """Read JSON or YAML, also from inside an action's response. Values stay text: 010 isn't 8."""
    if len(text) > LONGEST_FILE:
        raise InputError("file_too_large", field=field)
    text = unwrap(text).expandtabs(2)
    if '"' not in text:
        text = text.translate(_TYPOGRAPHY)
    try:
        _check_shape(text, field)
        content = yaml.load(text, yaml.BaseLoader)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        raise InputError("bad_syntax", field=field, line=mark.line + 1 if mark else 1) from error
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        raise InputError("bad_syntax", field=field, line=line) from error
    if isinstance(content, Mapping):
        return next((content[key] for key in _WRAPPERS if key in content), content)
    return content


def _check_shape(text: str, field: str) -> None:
    """Go through the text without building anything: a few aliases can stand for gigabytes."""
    depth = 0
    # A mapping's entry is two events, and a collection has a start and an end.
    for count, event in enumerate(yaml.parse(text, yaml.BaseLoader)):
        if isinstance(event, yaml.AliasEvent):
            line = event.start_mark.line + 1 if event.start_mark else 1
            raise InputError("has_aliases", field=field, line=line)
        depth += isinstance(event, yaml.CollectionStartEvent)
        depth -= isinstance(event, yaml.CollectionEndEvent)
        if depth > DEEPEST_NESTING:
            raise InputError("nested_too_deeply", field=field, max=DEEPEST_NESTING)
        if count > 3 * MOST_VALUES:
            raise InputError("too_many_values", field=field, max=MOST_VALUES)
