/** Opens or saves the report on a period. */

import { mdiDownload, mdiFileDocumentOutline } from "@mdi/js";
import { html } from "lit";
import { guard } from "lit/directives/guard.js";
import { download, openPage } from "../shared/backend";
import { define } from "../shared/define";
import { icon, notice } from "../shared/element";
import { isoDate, RecordsElement } from "./element";
import { TEXTS } from "./texts";

export const REPORT_CARD = "panel-instruments-report";

// The journal keeps five years.
const MONTHS = 5 * 12 + 1;
const MOST_DAYS = 366;
const DAY_MS = 86_400_000;
const PERIODS = [
  "calendarMonth",
  "today",
  "yesterday",
  "week",
  "thisYear",
  "lastYear",
  "otherDates",
] as const;

type Period = (typeof PERIODS)[number];

/** Give the first and last day that a choice stands for. */
function datesOf(period: Period, today: string): [string, string] {
  const before = (days: number) =>
    new Date(Date.parse(today) - days * DAY_MS).toISOString().slice(0, 10);
  const year = Number(today.slice(0, 4));
  if (period === "today") return [today, today];
  if (period === "yesterday") return [before(1), before(1)];
  if (period === "thisYear") return [`${year}-01-01`, today];
  if (period === "lastYear") return [`${year - 1}-01-01`, `${year - 1}-12-31`];
  return [before(6), today];
}

class ReportCard extends RecordsElement {
  private get today(): string {
    return isoDate(this.hass, Date.now() / 1000);
  }

  private get isMonth(): boolean {
    return this.filters.period === "calendarMonth";
  }

  protected override start(): void {
    super.start();
    this.filters = { period: "calendarMonth", month: this.today.slice(0, 7), ...this.filters };
  }

  protected override choose(event: Event): void {
    super.choose(event);
    const { name, value } = event.target as HTMLInputElement;
    if (name === "start" || name === "end") {
      this.filters = { ...this.filters, period: "otherDates" };
    } else if (name === "period" && (value !== "otherDates" || !this.filters.start)) {
      const [start, end] = datesOf(value as Period, this.today);
      this.filters = { ...this.filters, start, end };
    }
  }

  protected override query(): Record<string, string> {
    const { period: _period, month = "", start = "", end = "", ...rest } = super.query();
    return this.isMonth ? { month, ...rest } : { start, end, ...rest };
  }

  protected override render() {
    const { hass, isMonth } = this;
    const { month, start = "", end = "" } = this.filters;
    const days = (Date.parse(end) - Date.parse(start)) / DAY_MS + 1;
    const isBad = !isMonth && !(days >= 1 && days <= MOST_DAYS);
    const fileName = `panel-instruments-${isMonth ? month : `${start}_${end}`}.html`;
    const open = () => this.attempt(() => openPage(hass, this.address("report")));
    const save = () => this.attempt(() => download(hass, this.address("report"), fileName));
    const saveCsv = () => this.attempt(() => download(hass, this.address("report.csv")));
    const periods = PERIODS.map((period): [string, string] => [period, this.say(TEXTS[period])]);
    return html`<section class="card" aria-labelledby="title">
      <div>
        <h2 id="title">${this.say(TEXTS.report)}</h2>
        <p class="muted">${this.say(TEXTS.reportContents)}</p>
      </div>
      <div class="row fields">
        ${this.renderChoice("period", TEXTS.period, periods)}
        ${
          isMonth
            ? html`${guard([hass.locale], () => this.renderChoice("month", TEXTS.month, this.months()))}`
            : html`${this.renderDate("start", TEXTS.from)} ${this.renderDate("end", TEXTS.to)}`
        }
        ${this.renderInstrumentChoice()}
      </div>
      <div class="row">
        <button class="primary" ?disabled=${isBad} @click=${open}>
          ${icon(mdiFileDocumentOutline)}${this.say(isMonth ? TEXTS.openMonthly : TEXTS.openReport)}
        </button>
        <button ?disabled=${isBad} @click=${save}>
          ${icon(mdiDownload)}${this.say(isMonth ? TEXTS.downloadMonthly : TEXTS.downloadReport)}
        </button>
        <button ?disabled=${isBad} @click=${saveCsv}>
          ${icon(mdiDownload)}${this.say(TEXTS.downloadFigures)}
        </button>
      </div>
      ${isBad ? notice("problem", this.say(TEXTS.badPeriod)) : this.renderProblem()}
    </section>`;
  }

  /** List the months, newest first. Firefox and Safari have no field for one. */
  private months(): [string, string][] {
    const format = { year: "numeric", month: "long", timeZone: "UTC" } as const;
    const names = new Intl.DateTimeFormat(this.hass.locale.language, format);
    const latest = this.today.slice(0, 7);
    return Array.from({ length: MONTHS }, (_, back) => {
      const first = new Date(latest);
      first.setUTCMonth(first.getUTCMonth() - back);
      return [first.toISOString().slice(0, 7), names.format(first)];
    });
  }
}

define(REPORT_CARD, ReportCard);
