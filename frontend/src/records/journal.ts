/** The journal, with its filters and its CSV. */

import { mdiDownload, mdiRefresh } from "@mdi/js";
import { html, nothing, type PropertyValues } from "lit";
import { state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { download, perform } from "../shared/backend";
import { define } from "../shared/define";
import { icon } from "../shared/element";
import { formatNumber, formatTime, fromIso } from "../shared/format";
import { DOMAIN, type Localize } from "../shared/hass";
import { COMMON, type Text } from "../shared/texts";
import { isoDate, RecordsElement } from "./element";
import { TEXTS } from "./texts";

export const JOURNAL_CARD = "panel-instruments-journal";

const PAGE_SIZE = 50;
const USUAL_DAYS = 31;
const EARLIEST = "1971-01-01";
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
];

type Optional = "name" | "reading" | "unit" | "old" | "new" | "user" | "automation" | "note";
type JournalRecord = Record<"time" | "kind" | "instrument", string> &
  Record<Optional | "error" | "until", string | null> & {
    peak: number | null;
    excursions?: number;
    seconds?: number;
  };

interface Page {
  records: JournalRecord[];
  next: string | null;
}

class JournalCard extends RecordsElement {
  @state() private page?: Page;
  @state() private busy = false;
  @state() private localize?: Localize;
  /** Counts the queries, so that a slow one can't replace the result of a later one. */
  private queries = 0;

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

  private async load(earlier?: Page): Promise<void> {
    const number = ++this.queries;
    const paging = { limit: PAGE_SIZE, newest_first: true, after: earlier?.next ?? undefined };
    // The action would otherwise look back one month, where the CSV has everything.
    const fields = { start: EARLIEST, ...this.query(), ...paging };
    let page: Page | undefined;
    this.busy = true;
    await this.attempt(async () => {
      page = await perform<Page>(this.hass, `${DOMAIN}.read_journal`, fields, true);
    });
    if (number !== this.queries) return;
    this.busy = false;
    const records = [...(earlier?.records ?? []), ...(page?.records ?? [])];
    this.page = page ? { records, next: page.next } : earlier;
  }

  protected override render() {
    const kinds = KINDS.map((kind): [string, string] => [kind, this.kindName(kind)]);
    const saveCsv = () => this.attempt(() => download(this.hass, this.address("journal.csv")));
    return html`<section class="card" aria-labelledby="title">
      <div class="row">
        <h2 id="title" class="grow">${this.say(TEXTS.journal)}</h2>
        <button class="plain" title=${this.say(TEXTS.refresh)} aria-label=${this.say(TEXTS.refresh)}
          @click=${() => this.load()}>${icon(mdiRefresh)}</button>
        <button @click=${saveCsv}>${icon(mdiDownload)}${this.say(TEXTS.downloadCsv)}</button>
      </div>
      <div class="row fields">
        ${this.renderDate("start", TEXTS.from)} ${this.renderDate("end", TEXTS.to)}
        ${this.renderInstrumentChoice()}
        ${this.renderChoice("kind", TEXTS.kind, [["", this.say(TEXTS.allKinds)], ...kinds])}
      </div>
      ${this.renderProblem()}
      ${guard([this.page, this.busy, this.localize, this.hass.locale], () => this.renderPage())}
    </section>`;
  }

  private renderDate(field: string, label: Text) {
    return html`<label>${this.say(label)}
      <input type="date" name=${field} min=${EARLIEST} max="2999-12-31"
        .value=${this.filters[field] ?? ""} @change=${this.choose}>
    </label>`;
  }

  private renderPage() {
    const { page, busy } = this;
    if (!page) return busy ? html`<p role="status">${this.say(COMMON.loading)}</p>` : nothing;
    if (!page.records.length) return html`<p role="status">${this.say(TEXTS.none)}</p>`;
    return html`<table aria-labelledby="title" aria-busy=${busy}>
        <thead>
          <tr>${COLUMNS.map((column) => html`<th scope="col">${this.say(TEXTS[column])}</th>`)}</tr>
        </thead>
        <tbody>${page.records.map((record) => this.renderRecord(record))}</tbody>
      </table>
      <button class="more" ?hidden=${!page.next} @click=${() => busy || this.load(page)}>
        ${this.say(TEXTS.older)}
      </button>`;
  }

  private renderRecord(record: JournalRecord) {
    const cells = {
      time: this.exactTime(record.time),
      instrument: record.instrument,
      kind: this.kindName(record.kind),
      what: this.facts(record).map((fact) => html`<span>${fact}</span> `),
      who: record.user ?? record.automation,
      note: record.note,
    };
    return html`<tr class=${record.kind}>
      ${COLUMNS.map((name) => html`<td class=${cells[name] ? name : "blank"}>${cells[name]}</td>`)}
    </tr>`;
  }

  private facts(record: JournalRecord) {
    const { hass } = this;
    const { until, error } = record;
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
      until && this.say(TEXTS.until, { time: this.exactTime(until) }),
      !until && record.kind === "not_monitored" && this.say(TEXTS.lasting),
      error && this.say(TEXTS.failed, { error }),
    ].filter(Boolean);
  }

  /** Say how long an excursion lasted, or several together. */
  private length(seconds: number, count: number): string {
    const whole = Math.round(seconds);
    const pad = (part: number) => String(Math.floor(part) % 60).padStart(2, "0");
    const time = `${Math.floor(whole / 3600)}:${pad(whole / 60)}:${pad(whole)}`;
    return this.say(count > 1 ? TEXTS.lastedInAll : TEXTS.lasted, { time, count });
  }

  private exactTime(time: string): string {
    return formatTime(this.hass, fromIso(time), { dateStyle: "medium", timeStyle: "medium" });
  }

  private kindName(kind: string): string {
    return this.localize?.(`component.${DOMAIN}.selector.record_kind.options.${kind}`) || kind;
  }
}

define(JOURNAL_CARD, JournalCard);
