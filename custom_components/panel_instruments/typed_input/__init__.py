"""The one place where input enters: values as people type them, within stated limits."""

from .documents import document, unwrap
from .fields import folded, record, sequence
from .limits import LONGEST_TEXT, check_size
from .numbers import decimal_number, is_number, switch_position, whole_number
from .text import LONGEST_NAME, boolean, choice, clean, free_text, is_blank, narrow
from .times import duration_seconds
from .units import in_unit, is_degree_sign, quantity, unit_symbol

__all__ = [
    "LONGEST_NAME",
    "LONGEST_TEXT",
    "boolean",
    "check_size",
    "choice",
    "clean",
    "decimal_number",
    "document",
    "duration_seconds",
    "folded",
    "free_text",
    "in_unit",
    "is_blank",
    "is_degree_sign",
    "is_number",
    "narrow",
    "quantity",
    "record",
    "sequence",
    "switch_position",
    "unit_symbol",
    "unwrap",
    "whole_number",
]
