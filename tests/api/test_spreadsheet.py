"""CSV cells stay what they are."""

import csv
from datetime import datetime
from decimal import Decimal
import io
from zoneinfo import ZoneInfo

import pytest

from custom_components.panel_instruments.api.spreadsheet import encode_rows


def cells(*row, delimiter=","):
    text = io.StringIO(encode_rows([row]).decode(), newline="")
    return [cell for line in csv.reader(text, delimiter=delimiter) for cell in line]


@pytest.mark.parametrize(
    "text",
    ["=1+1", "+1+1", "-1+1", "@SUM(A1)", "＝1+1", "＋A1", "－A1", "＠A1", " =1", "\u3000=1", '"=1'],
)
def test_a_formula_is_marked_as_text(text):
    assert cells(text) == [f"'{text}"]


@pytest.mark.parametrize("text", ["\t=1", "\r=1", "\n=1", "\u200b=1", "\0=1", "a;=1", "a\r\n=1"])
@pytest.mark.parametrize("delimiter", ",;")
def test_nothing_hides_a_formula(text, delimiter):
    for cell in cells("x", text, delimiter=delimiter):
        assert not cell.strip('" \n\u200b').startswith("=")


def test_ordinary_values_are_unchanged():
    time = datetime(2026, 12, 1, 9, 5, 7, 999, ZoneInfo("Asia/Tokyo"))
    row = (time, -12.5, Decimal("1E+3"), 1e-7, "-0.5", None, '炉 "A", 1-2', "a\nb")
    assert encode_rows([row]).decode() == (
        '2026-12-01 09:05:07,-12.5,1000,0.0000001,-0.5,,"炉 ""A"", 1-2","a\nb"\r\n'
    )
