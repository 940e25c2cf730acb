"""The demo's own names and notes. The integration translates the rest."""

_ENGLISH = {
    "title": "Pottery works",
    "line": "Factory RS-485",
    "main_board": "Main panel",
    "workshop_board": "Workshop panel",
    "cold_store": "Cold store",
    "kiln": "Kiln",
    "gateway": "Chiller gateway",
    "flow_setpoint": "Flow setpoint",
    "workshop": "Workshop",
    "kiln_room": "Kiln room",
    "plant_room": "Plant room",
    "messages": "Show alarms as notifications",
    "note": "Demo: simulated instruments, made-up history",
    "made_up": "[Made up]",
    "user": "Demo user",
    "wet_floor": "A socket got wet while the floor was washed.",
    "worn_cable": "Replaced a worn cable.",
    "open_door": "The door was left open.",
}
_JAPANESE = {
    "title": "製陶工場",
    "line": "工場 RS-485",
    "main_board": "主配電盤",
    "workshop_board": "作業場分電盤",
    "cold_store": "冷凍庫",
    "kiln": "焼成炉",
    "gateway": "チラー",
    "flow_setpoint": "流量設定値",
    "workshop": "作業場",
    "kiln_room": "窯場",
    "plant_room": "機械室",
    "messages": "警報を通知に表示",
    "note": "デモ：機器は模擬、過去の記録は架空です",
    "made_up": "【架空】",
    "user": "デモユーザー",
    "wet_floor": "床の洗浄中にコンセントが濡れました。",
    "worn_cable": "傷んだケーブルを交換しました。",
    "open_door": "扉が開いたままでした。",
}

WORDS = {"en": _ENGLISH, "ja": _JAPANESE}
