"""The dashboard that the demo opens on."""

from collections.abc import Mapping

from .panel import Instrument
from .websocket import Json

HISTORY_HOURS = 0.1
_BOARDS = ("main_board", "workshop_board")
_OWN_NAME = {"type": "entity"}


class DemoDashboard:
    """Builds the cards, looking up entity IDs, which depend on the language."""

    def __init__(self, instruments: Mapping[str, Instrument], words: Mapping[str, str]) -> None:
        self._instruments = instruments
        self._words = words

    async def config(self) -> Json:
        """Return the whole dashboard."""
        columns = (
            [*await self._leaks(), *await self._alarms()],
            [*await self._temperatures(), *await self._cooling_water()],
            await self._kiln(),
        )
        view = {
            "title": self._words["title"],
            "type": "sections",
            "max_columns": len(columns),
            "sections": [{"type": "grid", "cards": cards} for cards in columns],
        }
        return {"views": [view]}

    async def _leaks(self) -> list[Json]:
        return [
            self._heading("leaks", "mdi:current-ac"),
            *[await self._tile(board, "igr", name=self._words[board]) for board in _BOARDS],
            await self._history("igr", *_BOARDS),
        ]

    async def _alarms(self) -> list[Json]:
        return [
            self._heading("alarms", "mdi:alarm-light"),
            *[
                await self._tile(name, "any_alarm", name=self._words[name], color="red")
                for name in self._instruments
            ],
        ]

    async def _temperatures(self) -> list[Json]:
        return [
            self._heading("temperatures", "mdi:thermometer"),
            await self._tile("cold_store", "pv", name=self._words["cold_store"]),
            await self._tile("kiln", "pv", name=self._words["kiln"], color="deep-orange"),
            await self._history("pv", "cold_store"),
            await self._number("cold_store", "alarm_setpoint_1"),
        ]

    async def _cooling_water(self) -> list[Json]:
        return [
            self._heading("cooling_water", "mdi:water-pump"),
            await self._tile(
                "gateway", "card_0_loop_1_pv", 12, name=self._words["flow"], icon="mdi:waves"
            ),
            await self._number("gateway", "card_0_group_2_item_3", "slider"),
        ]

    async def _kiln(self) -> list[Json]:
        readings = ("program_state", "setpoint", "step_remaining", "output_1")
        return [
            self._heading("kiln", "mdi:fire"),
            {
                "type": "picture-entity",
                "entity": await self._instruments["kiln"].entity_id("program_curve"),
                "show_name": False,
                "show_state": False,
            },
            *[await self._tile("kiln", key) for key in readings],
            *[await self._button("kiln", key) for key in ("run", "hold", "advance", "stop")],
            await self._tile(
                "kiln",
                "pattern",
                12,
                hide_state=True,
                features=[{"type": "select-options"}],
                features_position="inline",
            ),
            await self._number("kiln", "step_setpoint"),
        ]

    def _heading(self, word: str, icon: str) -> Json:
        return {"type": "heading", "heading": self._words[word], "icon": icon}

    async def _tile(self, instrument: str, key: str, columns: int = 6, **options: object) -> Json:
        return {
            "type": "tile",
            "entity": await self._instruments[instrument].entity_id(key),
            "name": _OWN_NAME,
            "grid_options": {"columns": columns},
            **options,
        }

    async def _number(self, instrument: str, key: str, style: str = "buttons") -> Json:
        features = [{"type": "numeric-input", "style": style}]
        return await self._tile(instrument, key, 12, features=features, features_position="inline")

    async def _button(self, instrument: str, key: str) -> Json:
        press = {
            "action": "perform-action",
            "perform_action": "button.press",
            "target": {"entity_id": await self._instruments[instrument].entity_id(key)},
        }
        return await self._tile(
            instrument, key, hide_state=True, tap_action=press, icon_tap_action=press
        )

    async def _history(self, key: str, *instruments: str) -> Json:
        return {
            "type": "history-graph",
            "hours_to_show": HISTORY_HOURS,
            "entities": [
                {"entity": await self._instruments[name].entity_id(key), "name": self._words[name]}
                for name in instruments
            ],
        }
