/** The dashboard that "Add dashboard" offers. Home Assistant has it made again when needed. */

import { send } from "../shared/backend";
import { define, list } from "../shared/define";
import { isAsking } from "../shared/dialog";
import { DOMAIN, deviceName, type Hass, isRunning } from "../shared/hass";
import { byName, type Instrument } from "./instrument";
import { TEXTS } from "./texts";
import { chooseTrends } from "./trends";
import { controllerView, overview, recordsView, withNote } from "./views";

const STRATEGY = "panel-instruments";

/** The last list that was sent. It stands in while Home Assistant restarts. */
let known: Instrument[] = [];

/** Whether the dashboard is to be made again. */
let isOutdated = false;

/** Give all that the layout depends on. */
function outline(hass: Hass): string {
  const entities = Object.values(hass.entities).filter((entity) => entity.platform === DOMAIN);
  const deviceIds = new Set(entities.map((entity) => entity.device_id ?? ""));
  return JSON.stringify([
    hass.language,
    entities.map((entity) => [entity.entity_id, entity.hidden]),
    [...deviceIds].map((id) => [deviceName(hass, id), hass.devices[id]?.area_id]),
    Object.values(hass.areas).map((area) => [area.area_id, area.name, area.icon]),
  ]);
}

class Strategy extends HTMLElement {
  static noEditor = true;

  static getCreateSuggestions() {
    return { title: TEXTS.name.en, icon: "mdi:gauge" };
  }

  /** Every card is made anew, so changes to other integrations' entities are passed over. */
  static shouldRegenerate(_config: unknown, before: Hass, hass: Hass): boolean {
    const inputs = ["entities", "devices", "areas", "language"] as const;
    isOutdated ||= isRunning(hass) && !isRunning(before);
    const mayDiffer = inputs.some((input) => before[input] !== hass[input]);
    isOutdated ||= mayDiffer && outline(before) !== outline(hass);
    // An open dialog would go with its card, and with what was typed into it.
    return isOutdated && !isAsking();
  }

  static async generate(config: { note?: string }, hass: Hass) {
    isOutdated = false;
    // If this fails, so does the alarm card's subscription, and that card says why.
    known = await send<Instrument[]>(hass, { type: "instruments" }).catch(() => known);
    const instruments = byName(hass, known);
    const controllers = instruments.filter((instrument) => instrument.program);
    const views = [
      overview(hass, instruments, await chooseTrends(hass, instruments)),
      ...controllers.map((controller) => controllerView(hass, controller)),
      recordsView(hass),
    ];
    return { views: views.map((view) => withNote(view, config.note)) };
  }
}

define(`ll-strategy-dashboard-${STRATEGY}`, Strategy);
list("customStrategies", STRATEGY, {
  name: TEXTS.name,
  description: TEXTS.description,
  strategyType: "dashboard",
});
