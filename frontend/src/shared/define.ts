/** Makes elements and cards known to Home Assistant. */

import type { Hass } from "./hass";
import { sayOnPage, type Text } from "./texts";

export interface CardListing {
  name: Text;
  description: Text;
  getEntitySuggestion?(hass: Hass, entityId: string): { config: object } | null;
}

declare global {
  interface Window {
    customCards?: { type: string }[];
    customStrategies?: { type: string }[];
  }
}

// Home Assistant replaces `customElements` as it starts, and forgets what was defined before.
const registryReady = document.querySelector("home-assistant")
  ? customElements.whenDefined("home-assistant")
  : Promise.resolve();

/** Define an element, unless an earlier bundle on this page has. */
export function define(name: string, element: CustomElementConstructor): void {
  registryReady.then(() => {
    if (!customElements.get(name)) customElements.define(name, element);
  });
}

/** Add an entry to one of Home Assistant's pickers. It is translated when the picker opens. */
export function list(
  picker: "customCards" | "customStrategies",
  type: string,
  { name, description, ...rest }: CardListing & { preview?: boolean; strategyType?: string },
): void {
  const entries = window[picker] ?? [];
  window[picker] = entries;
  if (entries.some((entry) => entry.type === type)) return;
  const entry = {
    ...rest,
    type,
    get name() {
      return sayOnPage(name);
    },
    get description() {
      return sayOnPage(description);
    },
  };
  entries.push(entry);
}

/** Define a card, and offer it in the card picker. */
export function defineCard(
  name: string,
  element: CustomElementConstructor,
  listing: CardListing,
): void {
  define(name, element);
  list("customCards", name, { ...listing, preview: true });
}
