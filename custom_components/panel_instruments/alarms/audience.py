"""Whom the automations tell, and whether they can still be reached."""

from collections.abc import Mapping
from pathlib import PurePath
from typing import Literal, NamedTuple

from homeassistant.components.automation import DATA_COMPONENT as AUTOMATIONS
from homeassistant.components.automation.const import DOMAIN as AUTOMATION
from homeassistant.const import STATE_ON
from homeassistant.core import CoreState, Event, EventStateChangedData, HomeAssistant, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.event import TrackStates, async_track_state_change_filtered
from homeassistant.helpers.start import async_at_started

from ..issues import Repairs
from .blueprint import IMPORTABLE, SHIPPED_NAME
from .triggers import LISTENERS_CHANGED, listeners

type UntoldReason = Literal["no_automation", "no_phone", "failing"]

# A shorter failure is shown on the card alone.
_FAILING_FOR_REPAIR = 600


class _Automation(NamedTuple):
    """One that is switched on, and made from a blueprint of ours."""

    name: str
    uses_trigger: bool
    targets: list[str]


class Audience:
    """Raises a repair for each chosen phone that is gone, or that pushes don't reach."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Follow the automations and the notify entities."""
        self._hass = hass
        self._repairs = Repairs(hass, "phone")
        self._automations: list[_Automation] = []
        self._gone: set[str] = set()
        # By notify entity: whether it has been failing for long.
        self._failing: dict[str, bool] = {}
        self._with_repair: set[str] = set()
        followed = TrackStates(False, set(), {AUTOMATION, "notify"})
        async_track_state_change_filtered(hass, followed, self._state_changed)
        async_at_started(hass, self._review)

    @property
    def is_anybody_told(self) -> bool:
        """Whether an automation of ours is on, other than one that reaches none of its phones."""
        unreached = self._gone | self._failing.keys()
        own = len(listeners(self._hass)) - sum(x.uses_trigger for x in self._automations)
        return own > 0 or any(
            not x.targets or not unreached.issuperset(x.targets) for x in self._automations
        )

    @property
    def untold_reason(self) -> UntoldReason | None:
        """Why somebody who should be told is not."""
        if self._gone:
            return "no_phone"
        if any(map(self.is_chosen, self._failing)):
            return "failing"
        return None if self.is_anybody_told else "no_automation"

    def is_chosen(self, entity_id: str) -> bool:
        """Tell whether an automation from one of our blueprints sends to this notify entity."""
        return any(entity_id in automation.targets for automation in self._automations)

    def show_failing(self, seconds: Mapping[str, float]) -> None:
        """Take note of the notify entities whose pushes fail, and for how long they have."""
        failing = {target: time >= _FAILING_FOR_REPAIR for target, time in seconds.items()}
        if failing != self._failing:
            self._failing = failing
            self._review(self._hass)

    @callback
    def _state_changed(self, event: Event[EventStateChangedData]) -> None:
        old, new = event.data["old_state"], event.data["new_state"]
        if not (old and new) or (new.domain == AUTOMATION and old.state != new.state):
            self._review(self._hass)

    @callback
    def _review(self, hass: HomeAssistant) -> None:
        # While Home Assistant starts or stops, a missing phone proves nothing.
        if hass.state is not CoreState.running:
            return
        self._automations = _automations(hass)
        chosen = {target: x.name for x in self._automations for target in x.targets}
        self._gone = {target for target in chosen if hass.states.get(target) is None}
        for target in chosen.keys() | self._with_repair:
            state, automation = hass.states.get(target), chosen.get(target)
            self._repairs.report(
                target,
                "pushes_failing" if state else "phone_gone",
                automation is not None and (not state or self._failing.get(target, False)),
                phone=state.name if state else target,
                automation=automation or "",
            )
        self._with_repair = set(filter(self._repairs.is_raised, chosen))
        async_dispatcher_send(hass, LISTENERS_CHANGED)


def _automations(hass: HomeAssistant) -> list[_Automation]:
    found = []
    for entity in hass.data[AUTOMATIONS].entities if AUTOMATIONS in hass.data else ():
        file = PurePath(entity.referenced_blueprint or "").name
        state = hass.states.get(entity.entity_id)
        if file in (SHIPPED_NAME, *IMPORTABLE) and state and state.state == STATE_ON:
            inputs = (entity.raw_config or {}).get("variables") or {}
            chosen = (cv.ensure_list(inputs.get(x)) for x in ("notify_targets", "further_targets"))
            names = ",".join(str(target) for targets in chosen for target in targets)
            targets = names.lower().replace(",", " ").split()
            found.append(_Automation(state.name, file == SHIPPED_NAME, targets))
    return found
