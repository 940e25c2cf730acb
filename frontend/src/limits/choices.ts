/** The entities that the limit form offers. */

import { DOMAIN, entityName, type Hass, shortName } from "../shared/hass";
import type { Reading } from "./limit";

// These are made to be on or off, so they are offered even while they are unavailable.
const SWITCHES = ["schedule", "input_boolean", "binary_sensor", "switch"];
// "On" means that they are enabled or have news, which holds nothing off.
const NO_SWITCHES = ["automation", "update"];

function byName(hass: Hass, entityIds: string[]): string[] {
  const { compare } = new Intl.Collator(hass.locale.language, { numeric: true });
  return entityIds.sort((a, b) => compare(entityName(hass, a), entityName(hass, b)));
}

/** Give the entities that could hold a limit off. The instruments' many flags come last. */
export function switches(hass: Hass): string[] {
  const found = Object.values(hass.states).flatMap(({ entity_id, state }) => {
    const domain = entity_id.split(".")[0] ?? "";
    const isOnOrOff = ["on", "off"].includes(state) && !NO_SWITCHES.includes(domain);
    return isOnOrOff || SWITCHES.includes(domain) ? entity_id : [];
  });
  const isOurs = (id: string) => Number(hass.entities[id]?.platform === DOMAIN);
  return byName(hass, found).sort((a, b) => isOurs(a) - isOurs(b));
}

/** Give the same reading on the other instruments of its model, among those of these devices. */
export function counterparts(hass: Hass, reading: Reading, deviceIds: string[]): string[] {
  const instrumentOf = (id: string) => {
    const device = hass.devices[hass.entities[id]?.device_id ?? ""];
    return hass.devices[device?.parent_device_id ?? ""] ?? device;
  };
  const likeness = (id: string) => {
    const { device_class, unit_of_measurement } = hass.states[id]?.attributes ?? {};
    // Numbered flags, such as Alarm 1 and Alarm 2, share their translation key.
    const sort =
      reading.kind === "number" ? device_class || unit_of_measurement : shortName(hass, id);
    return `${instrumentOf(id)?.model} ${sort}`;
  };
  const key = hass.entities[reading.entity_id]?.translation_key;
  const found = Object.values(hass.entities)
    .filter((entity) => key && entity.platform === DOMAIN && entity.translation_key === key)
    .map((entity) => entity.entity_id)
    .filter((id) => id !== reading.entity_id && likeness(id) === likeness(reading.entity_id))
    .filter((id) => deviceIds.includes(instrumentOf(id)?.id ?? ""));
  return byName(hass, found);
}
