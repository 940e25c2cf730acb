/** The alarm list, as the backend sends it. */

import { mdiAlertOctagon, mdiBellCheck, mdiBellSleep, mdiHistory } from "@mdi/js";
import { type Host, Live } from "../shared/backend";
import { DOMAIN, type Hass, type RegisteredEntity } from "../shared/hass";

export type AlarmState = "unacknowledged" | "acknowledged" | "returned" | "shelved";

export interface Alarm {
  id: string;
  device_id: string;
  instrument: string;
  alarm: string;
  alarm_name: string;
  state: AlarmState;
  active: boolean;
  reading: string | null;
  peak: number | null;
  unit: string | null;
  count: number;
  raised_at: string;
  shelved_until: string | null;
  user: string | null;
  note: string | null;
  may_control: boolean;
}

export interface AlarmList {
  /** The most urgent comes first. */
  alarms: Alarm[];
  is_anybody_told: boolean;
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

// Either can be disabled, so both are asked. By translation key, the states that mean an answer.
const ANSWERING: Record<string, string[]> = { connected: ["on"], any_alarm: ["on", "off"] };
// A large site has thousands of entities, and the cards are drawn several times a second.
const witnesses = new WeakMap<Hass["entities"], RegisteredEntity[]>();

/** Give the IDs of the instruments that are not known to answer. */
export function silentDevices(hass: Hass): string[] {
  const answering = (entity: RegisteredEntity) => ANSWERING[entity.translation_key ?? ""];
  const entities =
    witnesses.get(hass.entities) ??
    Object.values(hass.entities).filter((one) => one.platform === DOMAIN && answering(one));
  witnesses.set(hass.entities, entities);
  const silent = entities.filter((entity) => {
    // One without a state is one that this user may not read.
    const state = hass.states[entity.entity_id]?.state;
    return state && !answering(entity)?.includes(state);
  });
  return [...new Set(silent.flatMap((entity) => entity.device_id ?? []))];
}
