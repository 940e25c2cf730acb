"""Other names for the fields and their values, as manuals and spreadsheets have them."""

import re

from ..devices.other_makes.declaration import FIELDS
from ..typed_input import clean

_HEADINGS = {
    "name": "label parameter point 名前 名称 項目 項目名 ポイント名",
    "address": "addr register registeraddress アドレス レジスタ レジスタアドレス レジスタ番号 番地",
    "identifier": "識別子",
    "input_type": "table registertype function functioncode fc レジスタ種別 ファンクション",
    "data_type": "type format 型 データ型 データ形式",
    "bit": "ビット",
    "count": "length registers words レジスタ数 ワード数",
    "swap": "order wordorder byteorder ワード順",
    "scale": "factor multiplier scalefactor 倍率 係数 スケール",
    "offset": "オフセット",
    "precision": "decimals 小数桁 小数桁数",
    "unit_of_measurement": "unit units 単位",
    "device_class": "デバイスクラス",
    "state_class": "状態クラス",
    "scan_interval": "interval 間隔 周期",
    "alarm": "警報",
    "invert": "反転",
}
_VALUES = {
    "input_type": {
        "holding": "holdingregister holdingregisters hr 3 03 4x fc3 fc03 保持 保持レジスタ",
        "input": "inputregister inputregisters ir 4 04 3x fc4 fc04 入力 入力レジスタ",
        "coil": "coils 1 01 0x fc1 fc01 コイル",
        "discrete_input": "discrete discreteinputs di 2 02 1x fc2 fc02 入力ステータス",
    },
    "data_type": {
        "int16": "int s16 i16 sint16 short",
        "uint16": "uint u16 word ushort",
        "int32": "s32 i32 sint32 dint",
        "uint32": "u32 dword udint",
        "int64": "s64 i64 sint64",
        "uint64": "u64",
        "float32": "float f32 real single",
        "float64": "double f64 lreal",
        "string": "text ascii str 文字列",
        "flag": "bit bool boolean binary ビット",
    },
    "swap": {"none": "abcd ab no", "word": "cdab", "byte": "badc ba", "word_byte": "dcba"},
}


def _squeezed(value: object) -> str:
    return re.sub(r"[\s_.-]|\(.*\)|\[.*\]", "", clean(value).lower()[:100])


def _by_spelling(names: dict[str, str]) -> dict[str, str]:
    return {_squeezed(s): name for name, more in names.items() for s in (name, *more.split())}


_FIELD_OF = _by_spelling(dict.fromkeys(FIELDS[1:], "") | _HEADINGS)
_VALUE_OF = {field: _by_spelling(values) for field, values in _VALUES.items()}


def field_named(heading: object) -> str | None:
    """Give the field that a column's heading names."""
    return _FIELD_OF.get(_squeezed(heading))


def plain_choice(field: str, value: object) -> object:
    """Give our word for a field's value, or else the value as it came."""
    return _VALUE_OF.get(field, {}).get(_squeezed(value), value)
