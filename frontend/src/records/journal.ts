/** The journal, with its filters and its CSV. */

import { mdiDownload, mdiRefresh } from "@mdi/js";
import { html, nothing, type PropertyValues } from "lit";
import { state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { download, perform } from "../shared/backend";
import { define } from "../shared/define";
import { icon, notice } from "../shared/element";
import { formatNumber, formatTime, fromIso } from "../shared/format";
import { DOMAIN, type Localize } from "../shared/hass";
import { COMMON, type Text } from "../shared/texts";
import { EARLIEST, isoDate, RecordsElement } from "./element";
import { addNote, correctNote, type Note } from "./notes";
import { TEXTS, TOPICS } from "./texts";

export const JOURNAL_CARD = "panel-instruments-journal";

const PAGE_SIZE = 50;
const USUAL_DAYS = 31;
// The most that the action gives in one call.
const MOST_RECORDS = 1000;
const FOLLOW_MS = 3000;
const WITHOUT_NOTE = "without_note";
const COLUMNS = ["time", "instrument", "kind", "what", "who", "note"] as const;
const KINDS = [
  "raised",
  "cleared",
  "acknowledged",
  "shelved",
  "unshelved",
  "withdrawn",
  "excursion",
  "setting",
  "command",
  "not_monitored",
  "note",
];

type Optional = "name" | "reading" | "unit" | "old" | "new" | "user" | "automation" | "note";
type JournalRecord = Record<"time" | "kind" | "instrument", string> &
  Record<Optional | "error" | "until" | "alarm_id", string | null> & {
    peak: number | null;
    excursions?: number;
    seconds?: number;
    circumstance?: "keypad" | "keypad_unseen" | "held_off";
  };

interface Page {
  records: JournalRecord[];
  next: string | null;
}

const isNote = (record: JournalRecord): record is JournalRecord & Note => record.kind === "note";

class JournalCard extends RecordsElement {
  @state() private page?: Page;
  @state() private busy = false;
  @state() private localize?: Localize;
  /** Counts the queries, so that a slow one can't replace the result of a later one. */
  private queries = 0;
  @state() private isSaved = false;
  private isFollowing = false;
  private timer?: number;

  override connectedCallback(): void {
    super.connectedCallback();
    this.timer = window.setInterval(() => document.hidden || this.follow(), FOLLOW_MS);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearInterval(this.timer);
    this.isSaved = false;
  }

  protected override start(): void {
    super.start();
    const earliest = isoDate(this.hass, Date.now() / 1000 - USUAL_DAYS * 86400);
    this.filters = { start: earliest, ...this.filters };
    this.attempt(async () => {
      this.localize = await this.hass.loadBackendTranslation("selector", DOMAIN);
    });
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has("filters")) this.load();
  }

  protected override query(): Record<string, string> {
    const { kind, ...rest } = super.query();
    if (kind === WITHOUT_NOTE) return { ...rest, without_note: "true" };
    return kind ? { ...rest, kind } : rest;
  }

  private read(limit: number, after?: string | null): Promise<Page> {
    // The action would otherwise look back one month, where the CSV has everything.
    const fields = { start: EARLIEST, ...this.query(), limit, newest_first: true, after };
    return perform<Page>(this.hass, `${DOMAIN}.read_journal`, fields, true);
  }

  private async load(earlier?: Page): Promise<void> {
    const number = ++this.queries;
    let page: Page | undefined;
    this.busy = true;
    await this.attempt(async () => {
      page = await this.read(PAGE_SIZE, earlier?.next);
    });
    if (number !== this.queries) return;
    this.busy = false;
    const records = [...(earlier?.records ?? []), ...(page?.records ?? [])];
    this.page = page ? { records, next: page.next } : earlier;
  }

  /** Bring the shown records up to date, and keep the user's place among them. */
  private async follow(): Promise<void> {
    const { page: shown, queries } = this;
    if (!shown || this.busy || this.isFollowing || shown.records.length > MOST_RECORDS) return;
    this.isFollowing = true;
    // A failure keeps what is shown. A lost connection has its own notice.
    const page = await this.read(Math.max(shown.records.length, PAGE_SIZE)).catch(() => shown);
    this.isFollowing = false;
    if (queries === this.queries && JSON.stringify(page) !== JSON.stringify(shown)) {
      this.page = page;
    }
  }

  private write(add: () => Promise<boolean>): void {
    this.isSaved = false;
    this.attempt(async () => {
      this.isSaved = await add();
      await this.follow();
    });
  }

  private addDayNote(): Promise<boolean> {
    const today = isoDate(this.hass, Date.now() / 1000);
    const about = html`<label>${this.say(TEXTS.instrument)}
        <select name="device_id" required>
          <option></option>
          ${this.instrumentOptions().map(
            ([id, name]) =>
              html`<option value=${id} ?selected=${id === this.filters.device_id}>${name}</option>`,
          )}
        </select>
      </label>
      <label>${this.say(TEXTS.day)}
        <input type="date" name="time" required value=${today} max=${today}>
      </label>`;
    return addNote(this, { target: {}, about, topic: "inspection" });
  }

  protected override render() {
    const kinds = KINDS.map((kind): [string, string] => [kind, this.kindName(kind)]);
    kinds.unshift([WITHOUT_NOTE, this.say(TEXTS.withoutNote)]);
    const saveCsv = () => this.attempt(() => download(this.hass, this.address("journal.csv")));
    return html`<section class="card" aria-labelledby="title">
      <div class="row">
        <h2 id="title" class="grow">${this.say(TEXTS.journal)}</h2>
        <button class="plain" title=${this.say(TEXTS.refresh)} aria-label=${this.say(TEXTS.refresh)}
          @click=${() => this.load()}>${icon(mdiRefresh)}</button>
        <button @click=${() => this.write(() => this.addDayNote())}>
          ${this.say(TEXTS.addDayNote)}
        </button>
        <button @click=${saveCsv}>${icon(mdiDownload)}${this.say(TEXTS.downloadCsv)}</button>
      </div>
      <div class="row fields">
        ${this.renderDate("start", TEXTS.from)} ${this.renderDate("end", TEXTS.to)}
        ${this.renderInstrumentChoice()}
        ${this.renderChoice("kind", TEXTS.kind, [["", this.say(TEXTS.allKinds)], ...kinds])}
      </div>
      ${this.renderProblem()} ${this.isSaved ? notice("info", this.say(TEXTS.noteSaved)) : nothing}
      ${guard([this.page, this.busy, this.localize, this.hass.locale], () => this.renderPage())}
    </section>`;
  }

  private renderPage() {
    const { page, busy } = this;
    if (!page) return busy ? html`<p role="status">${this.say(COMMON.loading)}</p>` : nothing;
    if (!page.records.length) return html`<p role="status">${this.say(TEXTS.none)}</p>`;
    const zone = this.hass.config.time_zone;
    return html`<p class="zone muted">${this.say(TEXTS.time, { zone })}</p>
      <table aria-labelledby="title" aria-busy=${busy}>
        <thead>
          <tr>${COLUMNS.map((column) => html`<th scope="col">${this.say(TEXTS[column], { zone })}</th>`)}</tr>
        </thead>
        <tbody>${page.records.map((record) => this.renderRecord(record))}</tbody>
      </table>
      <button class="more" ?hidden=${!page.next} @click=${() => busy || this.load(page)}>
        ${this.say(TEXTS.older)}
      </button>`;
  }

  private renderRecord(record: JournalRecord) {
    const { circumstance } = record;
    const isKeypad = circumstance && circumstance !== "held_off";
    const button = this.renderNoteButton(record);
    const cells = {
      time: this.exactTime(record.time),
      instrument: record.instrument,
      kind: this.kindName(record.kind),
      what: this.facts(record).map((fact) => html`<span>${fact}</span> `),
      who: isKeypad ? this.say(TEXTS[circumstance]) : (record.user ?? record.automation),
      note: (record.note || button) && html`<span>${record.note}</span> ${button}`,
    };
    return html`<tr class="is-${record.kind}">
      ${COLUMNS.map((name) => html`<td class=${cells[name] ? name : "blank"}>${cells[name]}</td>`)}
    </tr>`;
  }

  private renderNoteButton(record: JournalRecord) {
    const { alarm_id } = record;
    const button = (label: Text, add: () => Promise<boolean>) =>
      html`<button class="plain" @click=${() => this.write(add)}>${this.say(label)}</button>`;
    if (isNote(record)) return button(TEXTS.correct, () => correctNote(this, record));
    if (!alarm_id) return undefined;
    const about = html`<p><b>${record.instrument}: ${record.name}</b></p>`;
    return button(TEXTS.addNote, () => addNote(this, { target: { alarm_id }, about }));
  }

  private facts(record: JournalRecord) {
    const { hass } = this;
    const { until, error } = record;
    if (isNote(record)) {
      return [
        this.say(TOPICS[record.topic] ?? TOPICS.other),
        record.name,
        record.corrects && this.say(TEXTS.correction),
        this.say(TEXTS.written, { time: this.exactTime(record.written) }),
      ].filter(Boolean);
    }
    // When an alarm is raised, its peak is its reading.
    const peak = record.kind === "raised" ? null : record.peak;
    const withUnit = (value: string) => `${value} ${record.unit ?? ""}`.trim();
    const change = [record.old, record.new].filter((value) => value !== null).join(" → ");
    return [
      record.name,
      record.reading,
      peak !== null && this.say(TEXTS.peak, { value: withUnit(formatNumber(hass, peak, 4)) }),
      change && withUnit(change),
      record.seconds !== undefined && this.length(record.seconds, record.excursions ?? 1),
      record.circumstance === "held_off" && this.say(TEXTS.heldOff),
      until && this.say(TEXTS.until, { time: this.exactTime(until) }),
      !until && record.kind === "not_monitored" && this.say(TEXTS.lasting),
      // In an alarm's record it tells how the record came about.
      error && (record.alarm_id ? error : this.say(TEXTS.failed, { error })),
    ].filter(Boolean);
  }

  /** Say how long an excursion lasted, or several together. */
  private length(seconds: number, count: number): string {
    const whole = Math.round(seconds);
    const pad = (part: number) => String(Math.floor(part) % 60).padStart(2, "0");
    const time = `${Math.floor(whole / 3600)}:${pad(whole / 60)}:${pad(whole)}`;
    return this.say(count > 1 ? TEXTS.lastedInAll : TEXTS.lasted, { time, count });
  }

  /** Give a time in the zone of the filters and the CSV, with its offset if it comes twice. */
  private exactTime(time: string): string {
    const timeZone = this.hass.config.time_zone;
    const shown = (seconds: number) =>
      formatTime(this.hass, seconds, { dateStyle: "medium", timeStyle: "medium", timeZone });
    const seconds = fromIso(time);
    const text = shown(seconds);
    const isRepeated = [-3600, 3600].some((hour) => shown(seconds + hour) === text);
    return isRepeated ? `${text} ${time.slice(-"+01:00".length)}` : text;
  }

  private kindName(kind: string): string {
    return this.localize?.(`component.${DOMAIN}.selector.record_kind.options.${kind}`) || kind;
  }
}

define(JOURNAL_CARD, JournalCard);
