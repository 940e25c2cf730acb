"""Finds what a Home Assistant's log holds against the integration."""

import re

RECORD_START = re.compile(r"^(?=\d{4}-\d\d-\d\d \d\d:\d\d:\d\d)", re.MULTILINE)
SERIOUS = re.compile(r"\b(WARNING|ERROR|CRITICAL)\b|Warning:|Traceback")
# Core's blocking-call and deprecation warnings name the integration or one of its files.
OURS = re.compile(r"panel_instruments|serialx|tmodbus")
STANDARD_NOTICE = "We found a custom integration panel_instruments which has not been tested"
# Core times these on the wall clock, so a busy machine causes them.
SLOW_MACHINE = r"Updating state for .* took [\d.]+ seconds|is taking over \d+ seconds"
HARMLESS_LINE = re.compile(f"^.*({STANDARD_NOTICE}|{SLOW_MACHINE}).*", re.MULTILINE)


def complaints(log):
    assert STANDARD_NOTICE in log, "This is not the log of a run that loaded the integration"
    records = RECORD_START.split(log)
    # Python's own warnings have no time stamp, and may follow the notice in its record.
    records = [HARMLESS_LINE.sub("", record) for record in records]
    return [record for record in records if SERIOUS.search(record) and OURS.search(record)]
