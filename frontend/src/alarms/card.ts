/** The alarm card. */

import { mdiCheckCircle, mdiLanDisconnect } from "@mdi/js";
import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { perform } from "../shared/backend";
import { defineCard } from "../shared/define";
import { ask } from "../shared/dialog";
import { icon, notice, PanelElement } from "../shared/element";
import { formatDateTime, formatDuration, formatNumber, fromIso } from "../shared/format";
import { DOMAIN, deviceName, follow, type Hass } from "../shared/hass";
import { sharedStyles } from "../shared/styles";
import { COMMON, sayOnPage } from "../shared/texts";
import { Ticker } from "../shared/ticker";
import {
  type Alarm,
  type AlarmList,
  concerns,
  followAlarms,
  STATE_ICONS,
  silentDevices,
} from "./alarm";
import { alarmStyles } from "./styles";
import { TEXTS } from "./texts";

export const ALARM_CARD = "panel-instruments-alarms";

const BLUEPRINTS = "/config/blueprint/dashboard";
const FOLDED_ROWS = 3;
const MOST_NAMES = 3;
const OUTAGES = ["silent", "line_down"];
const LONGEST_NOTE = 500;
const SHELF_HOURS = [
  [1, TEXTS.oneHour],
  [8, TEXTS.eightHours],
  [24, TEXTS.oneDay],
  [72, TEXTS.threeDays],
  [168, TEXTS.oneWeek],
] as const;

interface Config {
  title?: string;
  device_id?: string | string[];
}

/** Notes that are typed but not saved, by alarm IDs. They outlast a failure and a rebuilt card. */
const draftNotes = new Map<string, string>();

const draftKey = (alarms: Alarm[]) => alarms.map((alarm) => alarm.id).join();
const awaitsAnswer = (alarm: Alarm) => ["unacknowledged", "returned"].includes(alarm.state);

class AlarmCard extends PanelElement {
  static override styles = [sharedStyles, alarmStyles];

  @state() private heading?: string;
  @state() private deviceIds: string[] = [];
  @state() private unfolded = false;
  private readonly list = followAlarms(this);

  constructor() {
    super();
    new Ticker(this, 1);
  }

  static getConfigForm() {
    const devices = { multiple: true, filter: { integration: DOMAIN } };
    return {
      schema: [
        { name: "title", selector: { text: {} } },
        { name: "device_id", selector: { device: devices } },
      ],
      computeLabel: ({ name }: { name: string }) =>
        sayOnPage(name === "title" ? TEXTS.titleField : TEXTS.devicesField),
    };
  }

  static getStubConfig(): Config {
    return {};
  }

  setConfig(config: Config): void {
    const deviceIds = [config.device_id ?? []].flat();
    if (deviceIds.some((id) => typeof id !== "string")) {
      throw new Error(sayOnPage(TEXTS.badDevices));
    }
    this.heading = config.title;
    this.deviceIds = deviceIds;
  }

  getCardSize(): number {
    return 3;
  }

  getGridOptions() {
    return { columns: "full", min_columns: 9 };
  }

  protected override render() {
    const { value: list, current } = this.list;
    const alarms = (list?.alarms ?? []).filter((alarm) => this.isChosen(alarm.device_id));
    const open = alarms.filter((alarm) => alarm.may_control && awaitsAnswer(alarm));
    return html`<section class="card ${current ? "" : "stale"}" aria-labelledby="title">
      <div class="row">
        <h2 id="title" class="grow" tabindex="-1">${this.heading || this.say(TEXTS.title)}</h2>
        <span role="status">${this.renderSummary(alarms)}</span>
        ${
          current && open.length > 1
            ? html`<button @click=${() => this.acknowledge(open)}>
                ${this.say(TEXTS.acknowledgeAll)}
              </button>`
            : nothing
        }
      </div>
      ${this.renderProblem(this.list)}
      ${list && alarms.length ? this.renderRows(alarms, list) : nothing}
      ${current && !list?.is_anybody_told ? this.renderNobodyTold() : nothing}
    </section>`;
  }

  private isChosen(source: string): boolean {
    return !this.deviceIds.length || this.deviceIds.some((id) => concerns(this.hass, source, id));
  }

  private renderSummary(alarms: Alarm[]) {
    if (!this.list.current) {
      return this.hass.connected && !this.list.error ? this.say(COMMON.loading) : nothing;
    }
    const doubt = this.doubt(alarms);
    if (doubt) return html`<span class="row doubt">${icon(mdiLanDisconnect)}${doubt}</span>`;
    return alarms.length
      ? html`<span class="unseen">${this.say(TEXTS.listed, { count: alarms.length })}</span>`
      : html`<span class="row calm">${icon(mdiCheckCircle)}${this.say(TEXTS.none)}</span>`;
  }

  /** Say why an alarm could be on without being listed. */
  private doubt(alarms: Alarm[]): string | undefined {
    const { hass } = this;
    if (this.deviceIds.some((id) => !hass.devices[id] || hass.devices[id].disabled_by)) {
      return this.say(TEXTS.gone);
    }
    // Silence becomes an alarm only after a while, or never if that watch is off.
    const outages = alarms.filter((alarm) => alarm.active && OUTAGES.includes(alarm.alarm));
    const names = silentDevices(hass)
      .filter((id) => this.isChosen(id))
      .filter((id) => !outages.some((alarm) => concerns(hass, alarm.device_id, id)))
      .map((id) => deviceName(hass, id));
    if (!names.length) return undefined;
    const text = names.length > MOST_NAMES ? TEXTS.silentMany : TEXTS.silent;
    return this.say(text, { names: names.join(", "), count: names.length });
  }

  private renderNobodyTold() {
    const remedy = this.hass.user?.is_admin
      ? html`<a href=${BLUEPRINTS} @click=${follow}>${this.say(TEXTS.openBlueprint)}</a>`
      : this.say(TEXTS.askAdministrator);
    return notice("warning", html`${this.say(TEXTS.nobodyTold)} ${remedy}`);
  }

  private renderRows(alarms: Alarm[], list: AlarmList) {
    const now = Date.now() / 1000 + (list.skew ?? 0);
    const shown = this.unfolded ? alarms : alarms.slice(0, FOLDED_ROWS);
    const toggle = () => {
      this.unfolded = !this.unfolded;
    };
    return html`<ul>
        ${repeat(
          shown,
          (alarm) => alarm.id,
          (alarm) => this.renderRow(alarm, now),
        )}
      </ul>
      <button class="plain more" ?hidden=${alarms.length <= FOLDED_ROWS}
        aria-expanded=${this.unfolded} @click=${toggle}>
        ${this.say(this.unfolded ? TEXTS.showFewer : TEXTS.showAll, { count: alarms.length })}
      </button>`;
  }

  private renderRow(alarm: Alarm, now: number) {
    const { hass } = this;
    const raised = fromIso(alarm.raised_at);
    const until = alarm.shelved_until ? formatDateTime(hass, fromIso(alarm.shelved_until)) : "";
    const peak =
      alarm.peak === null ? "" : `${formatNumber(hass, alarm.peak, 4)} ${alarm.unit ?? ""}`.trim();
    const answer = [alarm.user, alarm.note].filter(Boolean).join(": ");
    return html`<li class=${alarm.state}>
      ${icon(STATE_ICONS[alarm.state])}
      <div>
        <div class="what" id="alarm-${alarm.id}">${this.describe(alarm)}</div>
        <div class="facts">
          <span class="state">${this.say(TEXTS[alarm.state], { time: until })}</span>
          ${alarm.reading ? html`<span>${this.say(TEXTS.reading, { value: alarm.reading })}</span>` : nothing}
          ${
            peak && peak !== alarm.reading
              ? html`<span>${this.say(TEXTS.peak, { value: peak })}</span>`
              : nothing
          }
          <time class="muted" datetime=${alarm.raised_at} title=${formatDateTime(hass, raised)}>
            ${this.say(TEXTS.age, { age: formatDuration(hass, now - raised) })}
          </time>
          ${
            alarm.count > 1
              ? html`<span class="muted">${this.say(TEXTS.count, { count: alarm.count })}</span>`
              : nothing
          }
        </div>
        ${answer ? html`<div class="muted">${answer}</div>` : nothing}
      </div>
      ${alarm.may_control && this.list.current ? this.renderButtons(alarm) : nothing}
    </li>`;
  }

  private renderButtons(alarm: Alarm) {
    return html`<div class="row">
      <button class=${alarm.state === "unacknowledged" ? "primary" : ""}
        ?hidden=${alarm.state === "acknowledged"} aria-describedby="alarm-${alarm.id}"
        @click=${() => this.acknowledge([alarm])}>${this.say(TEXTS.acknowledge)}</button>
      <button aria-describedby="alarm-${alarm.id}" @click=${() => this.shelve(alarm)}>
        ${this.say(TEXTS.shelve)}
      </button>
    </div>`;
  }

  private describe(alarm: Alarm): string {
    return `${deviceName(this.hass, alarm.device_id) || alarm.instrument}: ${alarm.alarm_name}`;
  }

  private renderNoteField(alarms: Alarm[]) {
    const key = draftKey(alarms);
    const keep = (event: Event) => draftNotes.set(key, (event.target as HTMLInputElement).value);
    return html`<label>${this.say(TEXTS.note)}
      <input name="note" maxlength=${LONGEST_NOTE} autocomplete="off"
        .value=${draftNotes.get(key) ?? ""} @input=${keep}>
    </label>`;
  }

  /** Acknowledge the alarms that the user saw, and none that came while the dialog was open. */
  private async acknowledge(alarms: Alarm[]): Promise<void> {
    const count = alarms.length;
    const fields = await ask(this, {
      title: this.say(count > 1 ? TEXTS.acknowledgeMany : TEXTS.acknowledgeOne, { count }),
      body: html`<div>${alarms.map((alarm) => html`<p><b>${this.describe(alarm)}</b></p>`)}</div>
        <p>${this.say(TEXTS.acknowledgeEffect)}</p>
        ${this.renderNoteField(alarms)}`,
      action: this.say(TEXTS.acknowledge),
    });
    if (fields) await this.answer("acknowledge", alarms, fields);
  }

  private async shelve(alarm: Alarm): Promise<void> {
    const fields = await ask(this, {
      title: this.say(TEXTS.shelveOne),
      body: html`<p><b>${this.describe(alarm)}</b></p>
        <p>${this.say(TEXTS.shelveEffect)}</p>
        <label>${this.say(TEXTS.duration)}
          <select name="hours">
            ${SHELF_HOURS.map(
              ([hours, text]) => html`<option value=${hours}>${this.say(text)}</option>`,
            )}
          </select>
        </label>
        ${this.renderNoteField([alarm])}`,
      action: this.say(TEXTS.shelve),
    });
    if (!fields) return;
    await this.answer("shelve", [alarm], fields, { hours: Number(fields.get("hours")) });
  }

  private async answer(action: string, alarms: Alarm[], fields: FormData, duration?: object) {
    const note = String(fields.get("note")).trim();
    const data = { alarm_ids: alarms.map((alarm) => alarm.id), note: note || undefined, duration };
    const saved = await this.attempt(() => perform(this.hass, `${DOMAIN}.${action}`, data));
    if (!saved) return;
    draftNotes.delete(draftKey(alarms));
    // The button that had the focus is about to go.
    this.renderRoot.querySelector<HTMLElement>("#title")?.focus({ preventScroll: true });
  }
}

defineCard(ALARM_CARD, AlarmCard, {
  name: TEXTS.cardName,
  description: TEXTS.cardDescription,
  getEntitySuggestion(hass: Hass, entityId: string) {
    const { platform, translation_key: key, device_id } = hass.entities[entityId] ?? {};
    if (platform !== DOMAIN || !key?.includes("alarm") || !device_id) return null;
    const scope = key === "unacknowledged_alarms" ? {} : { device_id: [device_id] };
    return { config: { type: `custom:${ALARM_CARD}`, ...scope } };
  },
});
