/** The alarm list, as the backend sends it. */

import { mdiAlertOctagon, mdiBellCheck, mdiBellSleep, mdiHistory } from "@mdi/js";
import type { ReactiveControllerHost } from "lit";
import { Live } from "../shared/backend";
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

export function followAlarms(host: ReactiveControllerHost & { hass?: Hass }): Live<AlarmList> {
  return new Live<AlarmList>(
    host,
    () => ({ type: "alarms/subscribe" }),
    (list) => ({ ...list, skew: list.now - Date.now() / 1000 }),
  );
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

// A large site has thousands of entities, and the cards are drawn several times a second.
const connectionEntities = new WeakMap<Hass["entities"], RegisteredEntity[]>();

/** Give the IDs of the instruments that are not known to answer. */
export function silentDevices(hass: Hass): string[] {
  const entities =
    connectionEntities.get(hass.entities) ??
    Object.values(hass.entities).filter(
      (entity) => entity.platform === DOMAIN && entity.translation_key === "connected",
    );
  connectionEntities.set(hass.entities, entities);
  // One without a state is one that this user may not read.
  return entities
    .filter((entity) => (hass.states[entity.entity_id]?.state ?? "on") !== "on")
    .flatMap((entity) => entity.device_id ?? []);
}
