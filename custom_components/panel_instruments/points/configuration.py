"""Reads YAML as Home Assistant does, but follows no tag: `!secret` and `!include` stay text."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml

from ..errors import DAMAGE, InputError

# A package can hold automations, which nest deeply.
_DEEPEST_NESTING = 50
_MOST_VALUES = 200_000
# YAML reads 1:2:3 as a number, in a time that grows with the square of its length.
_LONGEST_PLAIN_VALUE = 10_000


class Tagged(NamedTuple):
    """A value that is kept elsewhere, such as `!secret meter`."""

    tag: str
    text: str

    def __str__(self) -> str:
        """Give it as it was written."""
        return f"{self.tag} {self.text}"


class Located(dict[Any, Any]):
    """A mapping that knows its line."""

    line = 0


class _Loader(yaml.CSafeLoader):
    pass


def _mapping(loader: _Loader, node: yaml.MappingNode) -> Iterator[Located]:
    mapping = Located()
    mapping.line = node.start_mark.line + 1
    yield mapping
    mapping.update(loader.construct_mapping(node))


def _tagged(loader: _Loader, suffix: str, node: yaml.Node) -> Tagged:
    return Tagged(f"!{suffix}", node.value if isinstance(node.value, str) else "")


_Loader.add_constructor("tag:yaml.org,2002:map", _mapping)
_Loader.add_multi_constructor("!", _tagged)


def load(text: str) -> object:
    """Read YAML or JSON, with its anchors and merges."""
    text = text.expandtabs(2).replace("\u00a0", " ")
    try:
        _check_size(text)
        return yaml.load(text, _Loader)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        raise InputError("bad_syntax", field="points", line=mark.line + 1 if mark else 1) from error
    except InputError:
        raise
    except (yaml.YAMLError, *DAMAGE) as error:
        raise InputError("points_unreadable") from error


def _check_size(text: str) -> None:
    """Count the values that the aliases stand for without building them: it could be billions."""
    sizes: dict[str | None, int] = {}
    opened: list[tuple[str | None, int]] = []
    total = 0
    for event in yaml.parse(text, _Loader):
        total += sizes.get(event.anchor, 1) if isinstance(event, yaml.AliasEvent) else 1
        if isinstance(event, yaml.CollectionStartEvent):
            opened.append((event.anchor, total))
            # An alias inside its own anchor has no end.
            sizes[event.anchor] = _MOST_VALUES
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, before = opened.pop()
            sizes[anchor] = total - before
        elif (
            isinstance(event, yaml.ScalarEvent)
            and len(event.value) > _LONGEST_PLAIN_VALUE
            and (event.tag or not event.style)
        ):
            raise InputError("points_unreadable")
        if len(opened) > _DEEPEST_NESTING:
            raise InputError("nested_too_deeply", field="points", max=_DEEPEST_NESTING)
        if total > _MOST_VALUES:
            raise InputError("too_many_values", field="points", max=_MOST_VALUES)
