/** Chooses how each instrument's main reading is charted. */

import type { Hass } from "../shared/hass";
import { type Instrument, isLeakCurrent } from "./instrument";

// Each trend loads its own history. A larger site gets smaller ones, and the largest none.
const MOST_CHARTS = 12;
const MOST_SPARKLINES = 64;
const SPARKLINE = { type: "trend-graph", hours_to_show: 2 };
const DAY_MS = 86_400_000;

/** A card of its own, or a feature of the reading's tile. */
export type Trend = { card?: object; feature?: object };

/** Give the trends by entity ID. */
export async function chooseTrends(
  hass: Hass,
  instruments: Instrument[],
): Promise<Map<string, Trend>> {
  const readings = instruments.flatMap((instrument) => instrument.reading ?? []);
  if (!readings.length || readings.length > MOST_SPARKLINES) return new Map();
  if (readings.length > MOST_CHARTS) {
    return new Map(readings.map((entity) => [entity, { feature: SPARKLINE }]));
  }
  const summarised = await withStatistics(hass, readings);
  return new Map(
    readings.map((entity) => [entity, { card: chart(hass, entity, summarised.includes(entity)) }]),
  );
}

/** Give those of the entities that have had an hour of statistics in the last day. */
async function withStatistics(hass: Hass, entities: string[]): Promise<string[]> {
  if (!hass.config.components.includes("recorder")) return [];
  const found = hass.connection.sendMessagePromise<object>({
    type: "recorder/statistics_during_period",
    statistic_ids: entities,
    start_time: new Date(Date.now() - DAY_MS).toISOString(),
    period: "hour",
    types: ["mean"],
  });
  return found.then(Object.keys, () => []);
}

/** Statistics are light to load and keep every peak, but a new instrument has none yet. */
function chart(hass: Hass, entity: string, hasStatistics: boolean): object {
  const source = hasStatistics
    ? {
        type: "statistics-graph",
        period: "5minute",
        days_to_show: 1,
        stat_types: ["min", "mean", "max"],
        hide_legend: true,
      }
    : { type: "history-graph", hours_to_show: 1, show_names: false };
  return {
    ...source,
    entities: [{ entity, name: { type: "entity" } }],
    // On a tight axis, a harmless milliampere would look like a surge.
    ...(isLeakCurrent(hass, entity) && { min_y_axis: 0 }),
    grid_options: { rows: 3 },
  };
}
