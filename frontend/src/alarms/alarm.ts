/** The alarm list, as the backend sends it. */

import { mdiAlertOctagon, mdiBellCheck, mdiBellSleep, mdiHistory } from "@mdi/js";
import type { ReactiveControllerHost } from "lit";
import { Live } from "../shared/backend";
import type { Hass } from "../shared/hass";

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

/** Tell whether an alarm is an instrument's own, or its line's. */
export function concerns(hass: Hass, alarm: Alarm, deviceId: string): boolean {
  return [deviceId, hass.devices[deviceId]?.via_device_id].includes(alarm.device_id);
}
