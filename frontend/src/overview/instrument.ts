/** An instrument as the backend lists it, and how it is doing. */

import {
  mdiAlert,
  mdiBellOff,
  mdiCheckCircle,
  mdiHelpCircle,
  mdiLanDisconnect,
  mdiTimerSand,
} from "@mdi/js";
import { type Alarm, type AlarmList, alarmsOf, STATE_ICONS } from "../alarms/alarm";
import type { Live } from "../shared/backend";
import { deviceName, type Hass } from "../shared/hass";
import { TEXTS } from "./texts";

/** The entities that tell how an instrument is doing. One that is disabled is null. */
export interface Vitals {
  device_id: string;
  connected: string | null;
  any_alarm: string | null;
  reading: string | null;
  may_control: boolean;
}

export interface Instrument extends Vitals {
  /** Entity IDs, the main one first. */
  readings: string[];
  setpoints: string[];
  /** A controller's entities for its program. Null for other instruments. */
  program: { state: string | null; step_setpoint: string | null } | null;
}

/** From worst to best. */
export const CONDITIONS = {
  alarm: { icon: STATE_ICONS.unacknowledged, tone: "bad", text: TEXTS.alarm },
  silent: { icon: mdiLanDisconnect, tone: "bad", text: TEXTS.silent },
  caution: { icon: mdiAlert, tone: "doubtful", text: TEXTS.caution },
  acknowledged: { icon: STATE_ICONS.acknowledged, tone: "doubtful", text: TEXTS.acknowledged },
  unknown: { icon: mdiHelpCircle, tone: "doubtful", text: TEXTS.unknown },
  shelved: { icon: STATE_ICONS.shelved, tone: "doubtful", text: TEXTS.shelved },
  returned: { icon: STATE_ICONS.returned, tone: "doubtful", text: TEXTS.returned },
  heldOff: { icon: mdiTimerSand, tone: "doubtful", text: TEXTS.heldOff },
  unguarded: { icon: mdiBellOff, tone: "neutral", text: TEXTS.unguarded },
  sound: { icon: mdiCheckCircle, tone: "good", text: TEXTS.sound },
};

export type Condition = keyof typeof CONDITIONS;

export function stateOf(hass: Hass, entityId: string | null): string | undefined {
  return hass.states[entityId ?? ""]?.state;
}

/** Tell whether an entity has a value. */
function isKnown(hass: Hass, entityId: string | null): boolean {
  return !["unknown", "unavailable", undefined].includes(stateOf(hass, entityId));
}

export function isLeakCurrent(hass: Hass, reading: string | null): boolean {
  return hass.states[reading ?? ""]?.attributes.device_class === "current";
}

/** Give an instrument's listed alarms, the most urgent first. Undefined if they aren't known. */
function listed(hass: Hass, vitals: Vitals, list: Live<AlarmList>): Alarm[] | undefined {
  return list.current && list.value
    ? alarmsOf(hass, list.value.alarms, vitals.device_id)
    : undefined;
}

/** Give the reading to quote: that of the most urgent alarm that is on, or else the main one. */
export function quotedReading(hass: Hass, vitals: Vitals, list: Live<AlarmList>): string | null {
  const on = listed(hass, vitals, list)?.filter((alarm) => alarm.active && alarm.entity_id) ?? [];
  return (on.find((alarm) => alarm.priority !== "low") ?? on[0])?.entity_id ?? vitals.reading;
}

/** Judge an instrument by its entities and its listed alarms. Only proof makes it sound. */
export function conditionOf(hass: Hass, vitals: Vitals, list: Live<AlarmList>): Condition {
  if (!hass.connected) return "unknown";
  const connected = stateOf(hass, vitals.connected);
  if (connected === "off") return "silent";
  const alarms = listed(hass, vitals, list);
  const states = new Set(alarms?.map((alarm) => alarm.state));
  const open = alarms?.filter((alarm) => alarm.state === "unacknowledged") ?? [];
  if (open.length) return open.every((alarm) => alarm.priority === "low") ? "caution" : "alarm";
  if (states.has("acknowledged")) return "acknowledged";
  const isContactOn = stateOf(hass, vitals.any_alarm) === "on";
  if (isContactOn && !alarms) return "alarm";
  // Entities can be disabled, so each of those that exist must have a value.
  const witnesses = [vitals.connected, vitals.any_alarm, vitals.reading].filter(Boolean);
  if (!alarms || !witnesses.length || !witnesses.every((id) => isKnown(hass, id))) return "unknown";
  if (states.has("shelved")) return "shelved";
  if (states.has("returned")) return "returned";
  // Its own alarm is on, or a limit is crossed, but a delay or an `unless` keeps it off the list.
  if (isContactOn || list.value?.held_off?.includes(vitals.device_id)) return "heldOff";
  return list.value?.unguarded?.includes(vitals.device_id) ? "unguarded" : "sound";
}

/** Sort instruments by name, with "Panel 2" before "Panel 10". */
export function byName(hass: Hass, instruments: Instrument[]): Instrument[] {
  const { compare } = new Intl.Collator(hass.locale.language, { numeric: true });
  const name = (instrument: Instrument) => deviceName(hass, instrument.device_id);
  return [...instruments].sort((a, b) => compare(name(a), name(b)));
}
