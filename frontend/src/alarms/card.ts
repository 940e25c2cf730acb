/** The alarm card. */

import { mdiBellOff, mdiCheckCircle, mdiEyeOff, mdiLanDisconnect } from "@mdi/js";
import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { addNote } from "../records/notes";
import { TEXTS as RECORD_TEXTS } from "../records/texts";
import { perform } from "../shared/backend";
import { defineCard } from "../shared/define";
import { ask } from "../shared/dialog";
import { icon, notice, PanelElement } from "../shared/element";
import { formatDuration } from "../shared/format";
import { DOMAIN, deviceName, follow, type Hass } from "../shared/hass";
import { sharedStyles } from "../shared/styles";
import { COMMON, sayOnPage, type Text } from "../shared/texts";
import { Ticker } from "../shared/ticker";
import { type Alarm, type AlarmList, alarmsOf, concerns, followAlarms, STATE_ICONS } from "./alarm";
import { renderFacts } from "./facts";
import { silentDevices } from "./silence";
import { alarmStyles } from "./styles";
import { TEXTS } from "./texts";

export const ALARM_CARD = "panel-instruments-alarms";

const BLUEPRINTS = "/config/blueprint/dashboard";
const AUTOMATIONS = "/config/automation/dashboard";
const FOLDED_ROWS = 3;
// Thousands of rows would stall the page, so they come this many at a time.
const PAGE_ROWS = 50;
const MOST_NAMES = 5;
const OUTAGES = ["silent", "line_down"];
// The most that the actions take in one call.
const MOST_IDS = 1000;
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
  /** How many rows the user has asked for, beyond those that are always shown. */
  @state() private moreRows = 0;
  /** The alarm that was last given a note here. */
  @state() private noted?: string;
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
    const alarms = (list?.alarms ?? []).filter(
      (alarm) => alarm.alarm === "test" || this.isChosen(alarm.device_id),
    );
    const open = alarms.filter((alarm) => alarm.may_control && awaitsAnswer(alarm));
    const doubts = current && list ? this.renderDoubts(list) : [];
    return html`<section class="card ${current ? "" : "stale"}" aria-labelledby="title">
      <div class="row">
        <h2 id="title" class="grow" tabindex="-1">${this.heading || this.say(TEXTS.title)}</h2>
        <span role="status">${this.renderSummary(alarms, doubts.length > 0)}</span>
        ${
          current && open.length > 1
            ? html`<button @click=${() => this.acknowledge(open)}>
                ${this.say(TEXTS.acknowledgeAll)}
              </button>`
            : nothing
        }
        ${
          current && list?.may_test
            ? html`<button class="plain" @click=${this.sendTest}>${this.say(TEXTS.sendTest)}</button>`
            : nothing
        }
      </div>
      ${this.renderProblem(this.list)}
      ${current && list ? this.renderUntold(list) : nothing}
      <div class="doubts" role="status" ?hidden=${!doubts.length}>${doubts}</div>
      ${list && alarms.length ? this.renderRows(alarms, list) : nothing}
    </section>`;
  }

  private isChosen(source: string): boolean {
    return !this.deviceIds.length || this.deviceIds.some((id) => concerns(this.hass, source, id));
  }

  private renderSummary(alarms: Alarm[], isInDoubt: boolean) {
    if (!this.list.current) {
      return this.hass.connected && !this.list.error ? this.say(COMMON.loading) : nothing;
    }
    if (alarms.length) {
      return html`<span class="unseen">${this.say(TEXTS.listed, { count: alarms.length })}</span>`;
    }
    if (isInDoubt) return nothing;
    return html`<span class="row calm">${icon(mdiCheckCircle)}${this.say(TEXTS.none)}</span>`;
  }

  /** Give each reason why something could be wrong without being listed. */
  private renderDoubts({ alarms, unmonitored = [], unguarded = [] }: AlarmList) {
    const { hass } = this;
    const line = (tone: string, path: string, text: string) =>
      html`<p class="row ${tone}">${icon(path)}${text}</p>`;
    const naming = (tone: string, path: string, text: Text, deviceIds: string[]) => {
      const names = deviceIds.filter((id) => this.isChosen(id)).map((id) => deviceName(hass, id));
      if (!names.length) return [];
      return line(tone, path, this.say(text, { names: this.firstFew(names).join(", ") }));
    };
    const unread = (cause: string) =>
      unmonitored.flatMap((one) => (one.cause === cause ? one.device_id : []));
    const isGone = this.deviceIds.some((id) => !hass.devices[id] || hass.devices[id].disabled_by);
    // Silence becomes an alarm only after a while, or never if that watch is off.
    const unlisted = silentDevices(hass).filter(
      (id) => !alarmsOf(hass, alarms, id).some((one) => one.active && OUTAGES.includes(one.alarm)),
    );
    return [
      isGone ? line("bad", mdiLanDisconnect, this.say(TEXTS.gone)) : [],
      naming("bad", mdiLanDisconnect, TEXTS.silent, unlisted),
      naming("bad", mdiEyeOff, TEXTS.notRunning, unread("not_running")),
      naming("doubtful", mdiEyeOff, TEXTS.disabled, unread("disabled")),
      naming("muted", mdiBellOff, TEXTS.unguarded, unguarded),
    ].flat();
  }

  /** Cut a long list short, and end it with a count of the rest. */
  private firstFew(names: string[]): string[] {
    const count = names.length - MOST_NAMES;
    return count > 1 ? [...names.slice(0, MOST_NAMES), this.say(TEXTS.others, { count })] : names;
  }

  private renderUntold({ is_anybody_told, untold_reason }: AlarmList) {
    if (is_anybody_told && !untold_reason) return nothing;
    const reason = untold_reason ?? "no_automation";
    const [path, advice] =
      reason === "no_phone" ? [AUTOMATIONS, TEXTS.choosePhone] : [BLUEPRINTS, TEXTS.openBlueprint];
    const remedy = this.hass.user?.is_admin
      ? html`<a href=${path} @click=${follow}>${this.say(advice)}</a>`
      : this.say(TEXTS.askAdministrator);
    const who = this.say(is_anybody_told ? TEXTS.notAllTold : TEXTS.nobodyTold);
    return notice(
      "warning",
      html`${who}${this.say(TEXTS[reason])} ${reason === "failing" ? nothing : remedy}`,
    );
  }

  /** Draw the alarms that are on first, so that those which have cleared never fold one away. */
  private renderRows(alarms: Alarm[], list: AlarmList) {
    const now = Date.now() / 1000 + (list.skew ?? 0);
    const on = alarms.filter((alarm) => alarm.active);
    const always = Math.min(Math.max(on.length, FOLDED_ROWS), PAGE_ROWS);
    const shown = [...on, ...alarms.filter((alarm) => !alarm.active)].slice(
      0,
      always + this.moreRows,
    );
    const [hidden, hiddenOn] = [alarms.length - shown.length, on.length - shown.length];
    const more = hidden > PAGE_ROWS ? TEXTS.showMore : TEXTS.showAll;
    const unfold = () => {
      this.moreRows = hidden ? this.moreRows + PAGE_ROWS : 0;
    };
    return html`<ul>
        ${repeat(
          shown,
          (alarm) => alarm.id,
          (alarm) => this.renderRow(alarm, now),
        )}
      </ul>
      <div class="row" ?hidden=${alarms.length <= always}>
        ${hiddenOn > 0 ? html`<b class="error">${this.say(TEXTS.moreOn, { count: hiddenOn })}</b>` : nothing}
        <button class="plain" aria-expanded=${!hidden} @click=${unfold}>
          ${this.say(hidden ? more : TEXTS.showFewer, { count: alarms.length, page: PAGE_ROWS })}
        </button>
      </div>`;
  }

  private renderRow(alarm: Alarm, now: number) {
    const answer = [alarm.user, alarm.note].filter(Boolean).join(": ");
    return html`<li class="${alarm.state} ${alarm.priority}">
      ${icon(STATE_ICONS[alarm.state])}
      <div>
        <div class="what" id="alarm-${alarm.id}">${this.describe(alarm)}</div>
        ${renderFacts(this.hass, alarm, now)}
        ${answer ? html`<div class="muted">${answer}</div>` : nothing}
        ${this.noted === alarm.id ? html`<div class="muted" role="status">${this.say(RECORD_TEXTS.noteSaved)}</div>` : nothing}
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
      <button class="plain" aria-describedby="alarm-${alarm.id}" @click=${() => this.note(alarm)}>
        ${this.say(RECORD_TEXTS.addNote)}
      </button>
    </div>`;
  }

  private note(alarm: Alarm): void {
    const about = html`<p><b>${this.describe(alarm)}</b></p>`;
    this.noted = undefined;
    this.attempt(async () => {
      if (await addNote(this, { target: { alarm_id: alarm.id }, about })) this.noted = alarm.id;
    });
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
    const names = this.firstFew(alarms.map((alarm) => this.describe(alarm)));
    const fields = await ask(this, {
      title: this.say(count > 1 ? TEXTS.acknowledgeMany : TEXTS.acknowledgeOne, { count }),
      body: html`<div>${names.map((name) => html`<p><b>${name}</b></p>`)}</div>
        ${this.effects(alarms).map((effect) => html`<p>${effect}</p>`)}
        ${this.renderNoteField(alarms)}`,
      action: this.say(TEXTS.acknowledge),
    });
    if (fields) await this.answer("acknowledge", alarms, fields);
  }

  /** Say what acknowledging does to these alarms. */
  private effects(alarms: Alarm[]): string[] {
    const endsShelf = alarms.some((alarm) => alarm.state === "shelved");
    const repeats = alarms.flatMap((alarm) => (alarm.active && alarm.repeat_after) || []);
    const time = formatDuration(this.hass, Math.min(...repeats));
    return [
      this.say(endsShelf ? TEXTS.endsShelf : TEXTS.acknowledgeEffect),
      ...(repeats.length ? [this.say(TEXTS.toldAgain, { time })] : []),
    ];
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

  private async sendTest(): Promise<void> {
    const question = {
      title: this.say(TEXTS.sendTestOne),
      body: this.say(TEXTS.sendTestEffect),
      action: this.say(TEXTS.send),
    };
    if (!(await ask(this, question))) return;
    await this.attempt(() => perform(this.hass, `${DOMAIN}.test_alarm`, {}));
  }

  private async answer(action: string, alarms: Alarm[], fields: FormData, duration?: object) {
    const note = String(fields.get("note")).trim();
    const saved = await this.attempt(async () => {
      for (let first = 0; first < alarms.length; first += MOST_IDS) {
        const alarm_ids = alarms.slice(first, first + MOST_IDS).map((alarm) => alarm.id);
        await perform(this.hass, `${DOMAIN}.${action}`, {
          alarm_ids,
          note: note || undefined,
          duration,
        });
      }
    });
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
