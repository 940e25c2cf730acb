"""Draw the brand icon, a panel meter: .venv/bin/python scripts/draw_icon.py."""

from pathlib import Path

from PIL import Image, ImageDraw

BRAND = Path(__file__).resolve().parent.parent / "custom_components/panel_instruments/brand"
SIDES = {"icon.png": 256, "icon@2x.png": 512}
# Shapes are placed on a 256 grid, drawn larger and scaled down, which smooths their edges.
SCALE = 8

BEZEL, FACE, WINDOW = "#8ea3b5", "#2b3d4f", "#0c141c"
LIT, UNLIT, ALARM = "#3df0a0", "#14262a", "#ffb020"

# Each segment's two ends, in a digit that is one unit wide and two tall.
SEGMENTS = {
    "a": (0, 0, 1, 0),
    "b": (1, 0, 1, 1),
    "c": (1, 1, 1, 2),
    "d": (0, 2, 1, 2),
    "e": (0, 1, 0, 2),
    "f": (0, 0, 0, 1),
    "g": (0, 1, 1, 1),
}
READOUT_23_5 = {48: "abdeg", 106: "abcdg", 172: "acdfg"}
DIGIT_TOP, DIGIT_WIDTH, DIGIT_HALF_HEIGHT = 54, 36, 38


def box(canvas: ImageDraw.ImageDraw, corners: tuple[int, ...], radius: int, colour: str) -> None:
    """Draw a rounded rectangle."""
    canvas.rounded_rectangle([value * SCALE for value in corners], radius * SCALE, colour)


def segment(canvas: ImageDraw.ImageDraw, left: int, name: str, colour: str) -> None:
    """Draw one bar of a digit, pointed at both ends."""
    x0, y0, x1, y1 = SEGMENTS[name]
    length = DIGIT_WIDTH if y0 == y1 else DIGIT_HALF_HEIGHT
    outline = [(1, 0), (7, -6), (length - 7, -6), (length - 1, 0), (length - 7, 6), (7, 6)]
    if x0 == x1:
        outline = [(across, along) for along, across in outline]
    x, y = left + x0 * DIGIT_WIDTH, DIGIT_TOP + y0 * DIGIT_HALF_HEIGHT
    canvas.polygon([((x + dx) * SCALE, (y + dy) * SCALE) for dx, dy in outline], colour)


def draw_meter() -> Image.Image:
    """Return the icon at its working size."""
    image = Image.new("RGBA", (256 * SCALE, 256 * SCALE))
    canvas = ImageDraw.Draw(image)
    box(canvas, (0, 0, 256, 256), 36, BEZEL)
    box(canvas, (8, 8, 248, 248), 29, FACE)
    box(canvas, (24, 28, 232, 156), 14, WINDOW)
    for left, lit in READOUT_23_5.items():
        for name in SEGMENTS:
            segment(canvas, left, name, LIT if name in lit else UNLIT)
    box(canvas, (151, 125, 163, 137), 6, LIT)
    box(canvas, (30, 184, 64, 218), 17, ALARM)
    for left in (86, 137, 188):
        box(canvas, (left, 184, left + 40, 218), 8, BEZEL)
    return image


if __name__ == "__main__":
    meter = draw_meter()
    for filename, side in SIDES.items():
        meter.resize((side, side), Image.Resampling.LANCZOS).save(BRAND / filename, optimize=True)
