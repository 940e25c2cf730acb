"""Names that the whole integration shares. Users' data and automations depend on them."""

import logging

DOMAIN = "panel_instruments"
LOGGER = logging.getLogger(__package__)

SUBENTRY_INSTRUMENT = "instrument"

CONF_PORT = "port"
CONF_BAUDRATE = "baudrate"
CONF_FRAMING = "framing"
CONF_SCAN_INTERVAL = "scan_interval"
CONF_PAUSE = "pause_ms"
CONF_LATENCY = "latency_ms"

CONF_MODEL = "model"
CONF_PROTOCOL = "protocol"
CONF_ADDRESS = "address"
CONF_NAME = "name"
CONF_READ_ONLY = "read_only"
CONF_CONVERTER_MODE = "converter_mode"
CONF_CONVERTER_ID = "converter_id"
CONF_PASSES_CONTROL_BYTES = "converter_passes_control_bytes"
CONF_OPTIONS = "options"

NO_CONVERTER = "none"
DEFAULT_SCAN_INTERVAL = 5
