"""Which of a PCB1's settings are worth line time: those that somebody looks at."""

from collections.abc import Container, Iterable

from ..points import Kind, Point
from . import firing
from .points import PICTURE, curve_items
from .state import State

_FROM_THE_CURVE = (PICTURE, "schedule_name")


def moving_items(state: State, points: Iterable[Point], wanted: Container[str]) -> list[int]:
    """List the shown settings that depend on the pattern, step or block."""
    items, fixed = state.setting_items(), state.items.settings
    shown = [p.key for p in points if p.kind is Kind.NUMBER and (p.enabled or p.key in wanted)]
    moving = [items[key] for key in shown if key in items and key not in fixed]
    if state.block_item and not state.items.pid(1).keys().isdisjoint(shown):
        moving.append(state.block_item)
    return [fixed["pattern"], *moving]


def setting_items(state: State, points: tuple[Point, ...], wanted: Container[str]) -> list[int]:
    """List all settings to keep up to date, the moving ones first."""
    settings = state.items.settings
    fixed = [
        settings[point.key]
        for point in points
        if point.kind is not Kind.SWITCH and point.key in settings and point.key in wanted
    ]
    curve = curve_items(state) if any(key in wanted for key in _FROM_THE_CURVE) else []
    return [*moving_items(state, points, wanted), *fixed, *curve, *firing.plan_items(state)]
