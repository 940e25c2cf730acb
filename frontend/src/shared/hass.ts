/** The part of Home Assistant's frontend object that the dashboard uses. */

import type { Connection, HassConfig, HassEntities, HassEntity } from "home-assistant-js-websocket";

export type { HassEntity };

export const DOMAIN = "panel_instruments";

export interface Device {
  id: string;
  name: string | null;
  name_by_user: string | null;
  model: string | null;
  area_id: string | null;
  disabled_by: string | null;
  via_device_id?: string | null;
  parent_device_id?: string | null;
}

export interface RegisteredEntity {
  entity_id: string;
  device_id?: string;
  platform?: string;
  hidden?: boolean;
  translation_key?: string;
}

export interface Area {
  area_id: string;
  name: string;
  icon: string | null;
}

export type Localize = (key: string, values?: Record<string, unknown>) => string;

export interface Hass {
  connection: Connection;
  connected: boolean;
  config: HassConfig;
  states: HassEntities;
  entities: Record<string, RegisteredEntity>;
  devices: Record<string, Device>;
  areas: Record<string, Area>;
  language: string;
  locale: { language: string; time_format: string; time_zone: "local" | "server" };
  themes: { darkMode: boolean };
  user?: { id: string; name: string; is_admin: boolean };
  hassUrl(path?: string): string;
  formatEntityState(entity: HassEntity, state?: string): string;
  formatEntityName(entity: HassEntity, name: { type: "entity" }): string;
  loadBackendTranslation(category: string, integration?: string): Promise<Localize>;
}

/** Give a device's name as its owner sees it. */
export function deviceName(hass: Hass, deviceId: string): string {
  const device = hass.devices[deviceId];
  return device?.name_by_user ?? device?.name ?? "";
}

/** Give an entity's name, which includes its device's. */
export function entityName(hass: Hass, entityId: string): string {
  return hass.states[entityId]?.attributes.friendly_name ?? entityId;
}

/** Give an entity's name without its device's. */
export function shortName(hass: Hass, entityId: string): string {
  const entity = hass.states[entityId];
  return (
    (entity && hass.formatEntityName(entity, { type: "entity" })) || entityName(hass, entityId)
  );
}

/** Give the unit that an entity is shown in. */
export function unitOf(hass: Hass, entityId: string): string | null {
  return hass.states[entityId]?.attributes.unit_of_measurement ?? null;
}

/** Give an entity's state as text, unless it has no value or the value may be out of date. */
export function liveValue(hass: Hass, entityId: string | null): string {
  const entity = hass.states[entityId ?? ""];
  const isKnown = entity && hass.connected && !["unknown", "unavailable"].includes(entity.state);
  return isKnown ? hass.formatEntityState(entity) : "";
}

/** Go to another page of Home Assistant without reloading it. */
export function navigate(path: string): void {
  history.pushState(null, "", path);
  window.dispatchEvent(new CustomEvent("location-changed", { detail: { replace: false } }));
}

/** Handle a click on a link to another page of Home Assistant. */
export function follow(event: MouseEvent): void {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  navigate((event.currentTarget as HTMLAnchorElement).href);
}

/** Tell whether the integration can answer. After a restart, the connection returns first. */
export function isRunning(hass: Hass): boolean {
  return hass.connected && hass.config.components.includes(DOMAIN);
}
