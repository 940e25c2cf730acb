/** The alarm list, as the backend sends it. */

import { mdiAlertOctagon, mdiBellCheck, mdiBellSleep, mdiHistory } from "@mdi/js";
import { type Host, Live } from "../shared/backend";
import type { Hass } from "../shared/hass";

export type AlarmState = "unacknowledged" | "acknowledged" | "returned" | "shelved";

export type Priority = "high" | "low";

export interface Alarm {
  id: string;
  device_id: string;
  instrument: string;
  alarm: string;
  alarm_name: string;
  state: AlarmState;
  active: boolean;
  priority: Priority;
  /** The seconds after which it is told again, though acknowledged. */
  repeat_after: number | null;
  /** The reading that it is about. */
  entity_id: string | null;
  reading: string | null;
  peak: number | null;
  unit: string | null;
  count: number;
  raised_at: string;
  /** The time that goes with `reading`. */
  last_raised_at: string;
  shelved_until: string | null;
  user: string | null;
  note: string | null;
  may_control: boolean;
}

export interface AlarmList {
  /** The most urgent comes first. */
  alarms: Alarm[];
  is_anybody_told: boolean;
  /** Why somebody isn't told. Others may still be. */
  untold_reason: "no_automation" | "no_phone" | "failing" | null;
  may_test: boolean;
  /** The lines, instruments and cards that aren't being read. */
  unmonitored?: { device_id: string; cause: "disabled" | "not_running" }[];
  /** The instruments that have no limit, and no alarm of their own on a reading. */
  unguarded?: string[];
  /** Those with a reading beyond a limit. With no alarm listed, a delay or `unless` holds it off. */
  held_off?: string[];
  /** Home Assistant's clock, in epoch seconds. */
  now: number;
  /** How far that clock is ahead of the browser's. */
  skew?: number;
}

export const STATE_ICONS: Record<AlarmState, string> = {
  unacknowledged: mdiAlertOctagon,
  acknowledged: mdiBellCheck,
  returned: mdiHistory,
  shelved: mdiBellSleep,
};

const followers = new Set<Host>();
const allFollowers: Host = {
  addController() {},
  requestUpdate() {
    for (const follower of followers) follower.requestUpdate();
  },
};
const alarmList = new Live<AlarmList>(
  allFollowers,
  () => ({ type: "alarms/subscribe" }),
  (list) => ({ ...list, skew: list.now - Date.now() / 1000 }),
);

/** Redraw an element when the list changes. All elements on the page share one subscription. */
export function followAlarms(host: Host): Live<AlarmList> {
  host.addController({
    hostConnected() {
      followers.add(host);
      if (followers.size === 1) alarmList.hostConnected();
      else host.requestUpdate();
    },
    hostUpdate() {
      allFollowers.hass = host.hass;
      alarmList.hostUpdate();
    },
    hostDisconnected() {
      followers.delete(host);
      if (!followers.size) alarmList.hostDisconnected();
    },
  });
  return alarmList;
}

/** Give a device and those above it: a card's gateway, and an instrument's line. */
function withParents(hass: Hass, deviceId: string): string[] {
  const { parent_device_id: gateway, via_device_id: line } = hass.devices[deviceId] ?? {};
  if (gateway) return [deviceId, ...withParents(hass, gateway)];
  return line ? [deviceId, line] : [deviceId];
}

/** Tell whether what happens at `source` concerns a device: it is the same, above it or below. */
export function concerns(hass: Hass, source: string, deviceId: string): boolean {
  return (
    withParents(hass, deviceId).includes(source) || withParents(hass, source).includes(deviceId)
  );
}

// Each of hundreds of cells asks for its own among thousands of alarms, several times a second.
const indexes = new WeakMap<Alarm[], Map<string, Alarm[]>>();

/** Give the alarms that concern an instrument: its own and its line's. */
export function alarmsOf(hass: Hass, alarms: Alarm[], deviceId: string): Alarm[] {
  const index = indexes.get(alarms) ?? new Map<string, Alarm[]>();
  if (!indexes.has(alarms)) {
    for (const alarm of alarms) {
      if (!index.has(alarm.device_id)) index.set(alarm.device_id, []);
      index.get(alarm.device_id)?.push(alarm);
    }
    indexes.set(alarms, index);
  }
  return withParents(hass, deviceId).flatMap((id) => index.get(id) ?? []);
}
