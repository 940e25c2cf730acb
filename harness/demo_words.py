"""The demo's own names and headings. The integration translates the rest."""

_ENGLISH = {
    "title": "Pottery works",
    "line": "Factory RS-485",
    "main_board": "Main panel",
    "workshop_board": "Workshop panel",
    "cold_store": "Cold store",
    "kiln": "Kiln",
    "gateway": "Chiller gateway",
    "leaks": "Leak currents",
    "alarms": "Alarms",
    "temperatures": "Temperatures",
    "cooling_water": "Cooling water",
    "flow": "Flow",
    "flow_setpoint": "Flow setpoint",
}
_JAPANESE = {
    "title": "製陶工場",
    "line": "工場 RS-485",
    "main_board": "主配電盤",
    "workshop_board": "作業場分電盤",
    "cold_store": "冷凍庫",
    "kiln": "焼成炉",
    "gateway": "チラー",
    "leaks": "漏れ電流",
    "alarms": "警報",
    "temperatures": "温度",
    "cooling_water": "冷却水",
    "flow": "流量",
    "flow_setpoint": "流量設定値",
}

WORDS = {"en": _ENGLISH, "ja": _JAPANESE}
