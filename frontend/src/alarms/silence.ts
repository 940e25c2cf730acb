/** Finds the instruments that don't answer. */

import { DOMAIN, type Hass, type RegisteredEntity } from "../shared/hass";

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
