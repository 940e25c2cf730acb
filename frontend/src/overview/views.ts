/** Lays out the dashboard's views. */

import { ALARM_CARD } from "../alarms/card";
import { PROGRAM_CARD } from "../program/card";
import { JOURNAL_CARD } from "../records/journal";
import { REPORT_CARD } from "../records/report";
import { deviceName, type Hass } from "../shared/hass";
import { say } from "../shared/texts";
import { BOARD } from "./board";
import { GROUP, type GroupConfig } from "./group";
import type { Instrument, Vitals } from "./instrument";
import { TEXTS } from "./texts";
import type { Trend } from "./trends";

const COLUMNS = 3;

type Tile = GroupConfig["cards"][number];

function section(cards: object[], columns = COLUMNS) {
  return { type: "grid", column_span: columns, cards };
}

function view(path: string, title: string, sections: object[]) {
  const layout = { type: "sections", max_columns: COLUMNS, dense_section_placement: true };
  return { ...layout, path, title, sections };
}

function vitalsOf({ device_id, connected, any_alarm, reading, may_control }: Instrument): Vitals {
  return { device_id, connected, any_alarm, reading, may_control };
}

function controllerPath(instrument: Instrument): string {
  return `controller-${instrument.device_id}`;
}

function tile(hass: Hass, instrument: Instrument, entity: string, feature?: object): Tile {
  // A gateway's cards have entities of the same name.
  const isOnCard = hass.entities[entity]?.device_id !== instrument.device_id;
  const card = {
    type: "tile",
    entity,
    name: { type: "entity" },
    ...(isOnCard && { state_content: ["state", "device_name"] }),
    ...(feature && { features: [feature], features_position: "inline" }),
  };
  return { size: feature || isOnCard ? "full" : "half", card };
}

function setpointTile(hass: Hass, instrument: Instrument, entity: string): Tile {
  // On a read-only instrument, setpoints are sensors.
  if (!entity.startsWith("number.")) return tile(hass, instrument, entity);
  if (instrument.may_control) {
    return tile(hass, instrument, entity, { type: "numeric-input", style: "buttons" });
  }
  // A number's dialog has a field to change it.
  const inert = { tap_action: { action: "none" }, icon_tap_action: { action: "none" } };
  const { size, card } = tile(hass, instrument, entity);
  return { size, card: { ...card, ...inert } };
}

/** Widen each half tile that would leave a hole beside it. */
function fillRows(tiles: Tile[]): Tile[] {
  let beginsRow = true;
  return tiles.map((one, n) => {
    const isAlone = one.size === "half" && beginsRow && tiles[n + 1]?.size !== "half";
    beginsRow = one.size !== "half" || isAlone || !beginsRow;
    return isAlone ? { ...one, size: "full" } : one;
  });
}

function group(instrument: Instrument, tiles: Tile[], options: Partial<GroupConfig>) {
  const cards = fillRows(tiles);
  return { type: `custom:${GROUP}`, instrument: vitalsOf(instrument), cards, ...options };
}

function summary(hass: Hass, instrument: Instrument, trends: Map<string, Trend>) {
  const { reading, readings, setpoints, program } = instrument;
  const chart = trends.get(reading ?? "")?.card;
  const shown = program?.state ? [...readings, program.state] : readings;
  const tiles: Tile[] = [
    ...shown.map((id) => tile(hass, instrument, id, trends.get(id)?.feature)),
    ...(chart ? [{ size: "tall", card: chart } as const] : []),
    // A controller's belong to one pattern, so they are changed on its program card.
    ...(program ? [] : setpoints).map((id) => setpointTile(hass, instrument, id)),
  ];
  return group(instrument, tiles, program ? { view: controllerPath(instrument) } : {});
}

function areaSections(hass: Hass, instruments: Instrument[], trends: Map<string, Trend>) {
  const areaOf = ({ device_id }: Instrument) => hass.areas[hass.devices[device_id]?.area_id ?? ""];
  // Areas keep the order that the user gave them. Instruments without one come last.
  const areas = [...Object.values(hass.areas), undefined]
    .map((area) => ({ area, members: instruments.filter((one) => areaOf(one) === area) }))
    .filter(({ members }) => members.length);
  const isOnlyArea = areas.length === 1;
  return areas.map(({ area, members }) => {
    const heading = {
      type: "heading",
      heading: area?.name ?? say(hass.language, isOnlyArea ? TEXTS.instruments : TEXTS.noArea),
      ...(area?.icon && { icon: area.icon }),
    };
    const groups = members.map((one) => summary(hass, one, trends));
    const columns = isOnlyArea ? COLUMNS : Math.min(COLUMNS, Math.ceil(members.length / 3));
    return section([heading, ...groups], columns);
  });
}

export function overview(hass: Hass, instruments: Instrument[], trends: Map<string, Trend>) {
  const board = { type: `custom:${BOARD}`, instruments: instruments.map(vitalsOf) };
  return view("overview", say(hass.language, TEXTS.overview), [
    section([{ type: `custom:${ALARM_CARD}` }, board]),
    ...areaSections(hass, instruments, trends),
  ]);
}

export function controllerView(hass: Hass, instrument: Instrument) {
  const { device_id, readings } = instrument;
  // The program card has the temperatures, in the controller's own unit. A tile would convert them.
  const tiles = readings
    .filter((id) => hass.states[id]?.attributes.device_class !== "temperature")
    .map((id) => tile(hass, instrument, id));
  const cards = [
    { type: `custom:${ALARM_CARD}`, device_id },
    { type: `custom:${PROGRAM_CARD}`, device_id },
    group(instrument, tiles, { title: say(hass.language, TEXTS.readings) }),
  ];
  return view(controllerPath(instrument), deviceName(hass, device_id), [
    section(cards.map((card) => ({ ...card, grid_options: { columns: "full" } }))),
  ]);
}

export function recordsView(hass: Hass) {
  return view("records", say(hass.language, TEXTS.records), [
    section([{ type: `custom:${REPORT_CARD}` }, { type: `custom:${JOURNAL_CARD}` }]),
  ]);
}

/** Put a line of text at the top of a view. The demo uses it to say that its history is made up. */
export function withNote(plain: ReturnType<typeof view>, note: string | undefined) {
  if (!note) return plain;
  const icon = "mdi:information-outline";
  const heading = { type: "heading", heading_style: "subtitle", heading: note, icon };
  return { ...plain, sections: [section([heading]), ...plain.sections] };
}
