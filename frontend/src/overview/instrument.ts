/** An instrument as the backend lists it, and how it is doing. */

import { mdiCheckCircle, mdiHelpCircle, mdiLanDisconnect } from "@mdi/js";
import { type AlarmList, concerns, STATE_ICONS } from "../alarms/alarm";
import type { Live } from "../shared/backend";
import { deviceName, type Hass } from "../shared/hass";
import { TEXTS } from "./texts";

/** The entities that tell how an instrument is doing. One that is disabled is null. */
export interface Vitals {
  device_id: string;
  connected: string | null;
  any_alarm: string | null;
  reading: string | null;
}

export interface Instrument extends Vitals {
  /** Entity IDs, the main one first. */
  readings: string[];
  setpoints: string[];
  /** A controller's entities for its program. Null for other instruments. */
  program: { state: string | null; step_setpoint: string | null } | null;
  may_control: boolean;
}

/** From worst to best. */
export const CONDITIONS = {
  alarm: { icon: STATE_ICONS.unacknowledged, tone: "bad", text: TEXTS.alarm },
  silent: { icon: mdiLanDisconnect, tone: "bad", text: TEXTS.silent },
  acknowledged: { icon: STATE_ICONS.acknowledged, tone: "doubtful", text: TEXTS.acknowledged },
  unknown: { icon: mdiHelpCircle, tone: "doubtful", text: TEXTS.unknown },
  shelved: { icon: STATE_ICONS.shelved, tone: "doubtful", text: TEXTS.shelved },
  returned: { icon: STATE_ICONS.returned, tone: "doubtful", text: TEXTS.returned },
  sound: { icon: mdiCheckCircle, tone: "good", text: TEXTS.sound },
};

export type Condition = keyof typeof CONDITIONS;

export function stateOf(hass: Hass, entityId: string | null): string | undefined {
  return hass.states[entityId ?? ""]?.state;
}

/** Tell whether an entity has a value. */
export function isKnown(hass: Hass, entityId: string | null): boolean {
  return !["unknown", "unavailable", undefined].includes(stateOf(hass, entityId));
}

export function isLeakCurrent(hass: Hass, reading: string | null): boolean {
  return hass.states[reading ?? ""]?.attributes.device_class === "current";
}

/** Judge an instrument by its entities and its listed alarms. Only proof makes it sound. */
export function conditionOf(hass: Hass, vitals: Vitals, list: Live<AlarmList>): Condition {
  if (!hass.connected) return "unknown";
  const connected = stateOf(hass, vitals.connected);
  if (connected === "off") return "silent";
  const alarms = list.current ? list.value?.alarms : undefined;
  const own = alarms?.filter((alarm) => concerns(hass, alarm.device_id, vitals.device_id));
  const states = new Set(own?.map((alarm) => alarm.state));
  if (states.has("unacknowledged")) return "alarm";
  if (states.has("acknowledged")) return "acknowledged";
  if (stateOf(hass, vitals.any_alarm) === "on" && !states.has("shelved")) return "alarm";
  // Entities can be disabled, so each of those that exist must have a value.
  const witnesses = [vitals.connected, vitals.any_alarm, vitals.reading].filter(Boolean);
  if (!alarms || !witnesses.length || !witnesses.every((id) => isKnown(hass, id))) return "unknown";
  if (states.has("shelved")) return "shelved";
  return states.has("returned") ? "returned" : "sound";
}

/** Sort instruments by name, with "Panel 2" before "Panel 10". */
export function byName(hass: Hass, instruments: Instrument[]): Instrument[] {
  const { compare } = new Intl.Collator(hass.locale.language, { numeric: true });
  const name = (instrument: Instrument) => deviceName(hass, instrument.device_id);
  return [...instruments].sort((a, b) => compare(name(a), name(b)));
}
