"""Reads the CSV files and the report as text."""

import csv
import html
from http import HTTPStatus
import io
import re

CSV = "/api/panel_instruments/journal.csv"
REPORT = "/api/panel_instruments/report"


async def csv_rows(client, query="", path=CSV):
    response = await client.get(f"{path}?{query}")
    assert response.status == HTTPStatus.OK, await response.text()
    return list(csv.reader(io.StringIO((await response.read()).decode("utf-8-sig"))))


async def report_rows(client, path):
    """Give the text of each table row, with a bar between cells."""
    response = await client.get(path)
    assert response.status == HTTPStatus.OK, await response.text()
    return [
        " | ".join(
            " ".join(html.unescape(re.sub("<[^>]*>", " ", cell)).split())
            for cell in re.findall("<t[dh][ >].*?</t[dh]>", row, re.DOTALL)
        )
        for row in re.findall("<tr[ >].*?</tr>", await response.text(), re.DOTALL)
    ]
