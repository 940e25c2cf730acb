"""Draws a ramp-and-soak curve as SVG."""

from collections.abc import Iterator, Mapping
from html import escape
import math
from typing import NamedTuple

from ..devices.curve import Curve
from ..records.report.chart import round_step

_WIDTH, _HEIGHT = 640, 380
_LEFT, _RIGHT, _TOP, _BOTTOM = 84, 612, 56, 314
_TIME_TICKS = (1, 5, 10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21600, 43200, 86400)
_MOST_TICKS = 6
_NARROWEST_NUMBERED_STEP = 18
# The picture can't see the page's theme, so it brings its own background for either.
_STYLE = """
svg{--paper:#fff;--ink:#212121;--grid:#ddd;--curve:#0277bd;--now:#d84315}
@media (prefers-color-scheme:dark){
svg{--paper:#1c1c1c;--ink:#e6e6e6;--grid:#3c3c3c;--curve:#4fc3f7;--now:#ffab40}}
text{fill:var(--ink);font:17px sans-serif}
.paper{fill:var(--paper)}.grid{stroke:var(--grid)}.title{font-weight:bold;font-size:19px}
.curve{fill:none;stroke:var(--curve);stroke-width:3;stroke-linejoin:round}
.area{fill:var(--curve);opacity:.12}.endless{stroke-dasharray:7 6}.step{font-size:14px}
.now{fill:var(--now);stroke:var(--now);stroke-width:2}text.now{stroke:none;font-weight:bold}
"""


class _Leg(NamedTuple):
    """One step, from one (seconds, value) to the next."""

    step: int
    start: tuple[float, float]
    end: tuple[float, float]
    endless: bool


def draw(curve: Curve, words: Mapping[str, str]) -> str:
    """Draw the curve. `words` has the texts `pattern`, `step`, `setpoint`, `time` and `empty`."""
    legs = list(_legs(curve))
    values = [value for leg in legs for _, value in (leg.start, leg.end)] or [0]
    ticks = _value_ticks(min(values), max(values))
    duration = legs[-1].end[0] if legs else 3600

    def x(seconds: float) -> float:
        return round(_LEFT + (_RIGHT - _LEFT) * seconds / duration, 1)

    def y(value: float) -> float:
        return round(_BOTTOM - (_BOTTOM - _TOP) * (value - ticks[0]) / (ticks[-1] - ticks[0]), 1)

    title = f"{words['pattern']} {curve.pattern}"
    parts = [f'<rect class="paper" width="{_WIDTH}" height="{_HEIGHT}"/>']
    for tick in ticks:
        parts.append(_line("grid", _LEFT, y(tick), _RIGHT, y(tick)))
        parts.append(_text(f"{tick:g}", _LEFT - 8, y(tick) + 6, "end"))
    spacing = _time_spacing(duration)
    # Hours and minutes, or minutes and seconds for a short program.
    minor, time_unit = (60, "h:min") if duration >= 3600 else (1, "min:s")
    for seconds in range(0, int(duration) + 1, spacing):
        parts.append(_line("grid", x(seconds), _TOP, x(seconds), _BOTTOM))
        label = "{}:{:02}".format(*divmod(seconds // minor, 60))
        parts.append(_text(label, x(seconds), _BOTTOM + 22))
    outline = " ".join(f"{x(t)},{y(v)}" for leg in legs for t, v in (leg.start, leg.end))
    solid = [point for leg in legs for point in (leg.start, leg.end)[: 2 - leg.endless]]
    if legs:
        parts.append(
            f'<polygon class="area" points="{_LEFT},{_BOTTOM} {outline} {_RIGHT},{_BOTTOM}"/>'
        )
        path = " ".join(f"{x(t)},{y(v)}" for t, v in solid)
        parts.append(f'<polyline class="curve" points="{path}"/>')
    else:
        parts.append(_text(words["empty"], (_LEFT + _RIGHT) / 2, (_TOP + _BOTTOM) / 2 - 8))
    for step, (t0, v0), (t1, v1), endless in legs:
        if endless:
            parts.append(_line("curve endless", x(t0), y(v0), x(t1), y(v1)))
        if x(t1) - x(t0) >= _NARROWEST_NUMBERED_STEP:
            label = f"{step} ∞" if endless else str(step)
            parts.append(_text(label, x((t0 + t1) / 2), _TOP - 6, style="step"))
        if step == curve.step:
            now_x, now_y = x(t0 + (t1 - t0) * curve.progress), y(v0 + (v1 - v0) * curve.progress)
            parts.append(_line("now", now_x, _TOP, now_x, _BOTTOM))
            parts.append(f'<circle class="now" cx="{now_x}" cy="{now_y}" r="6"/>')
            parts.append(_text(f"● {words['step']} {step}", _RIGHT, 26, "end", "now"))
    parts.append(_text(title, _LEFT, 26, "start", "title"))
    parts.append(_text(f"{words['time']} ({time_unit})", (_LEFT + _RIGHT) / 2, _HEIGHT - 14))
    axis = words["setpoint"] + (f" ({curve.unit})" if curve.unit else "")
    parts.append(f'<g transform="rotate(-90)">{_text(axis, -(_TOP + _BOTTOM) / 2, 22)}</g>')
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{_WIDTH}" height="{_HEIGHT}" '
        f'viewBox="0 0 {_WIDTH} {_HEIGHT}" role="img"><title>{escape(title)}</title>'
        f"<style>{_STYLE}</style>{''.join(parts)}</svg>"
    )


def _legs(curve: Curve) -> Iterator[_Leg]:
    segments = list(curve.segments)
    while segments and segments[-1].seconds == 0:
        segments.pop()
    endless_width = max(sum(segment.seconds or 0 for segment in segments) / 6, 60)
    time, value = 0.0, float(curve.start)
    for step, (setpoint, seconds) in enumerate(segments, 1):
        end = (time + (endless_width if seconds is None else seconds), float(setpoint))
        if seconds is None:
            yield _Leg(step, (time, end[1]), end, endless=True)
        else:
            yield _Leg(step, (time, value), end, endless=False)
        time, value = end


def _value_ticks(low: float, high: float) -> list[float]:
    high = high if high > low else low + 10
    spacing = round_step((high - low) / _MOST_TICKS)
    counts = range(math.floor(low / spacing), math.ceil(high / spacing) + 1)
    return [round(count * spacing, 6) for count in counts]


def _time_spacing(duration: float) -> int:
    least = duration / _MOST_TICKS
    return next((tick for tick in _TIME_TICKS if tick >= least), math.ceil(least / 86400) * 86400)


def _line(style: str, x1: float, y1: float, x2: float, y2: float) -> str:
    return f'<line class="{style}" x1="{x1}" y1="{y1}" x2="{x2}" y2="{y2}"/>'


def _text(text: str, x: float, y: float, anchor: str = "middle", style: str = "") -> str:
    printable = escape("".join(filter(str.isprintable, text)))
    return f'<text class="{style}" x="{x}" y="{y}" text-anchor="{anchor}">{printable}</text>'
