/** Opens or saves the monthly report. */

import { mdiDownload, mdiFileDocumentOutline } from "@mdi/js";
import { html } from "lit";
import { guard } from "lit/directives/guard.js";
import { download, openPage } from "../shared/backend";
import { define } from "../shared/define";
import { icon } from "../shared/element";
import { isoDate, RecordsElement } from "./element";
import { TEXTS } from "./texts";

export const REPORT_CARD = "panel-instruments-report";

// The journal keeps five years.
const MONTHS = 5 * 12 + 1;

class ReportCard extends RecordsElement {
  private get thisMonth(): string {
    return isoDate(this.hass, Date.now() / 1000).slice(0, 7);
  }

  protected override start(): void {
    super.start();
    this.filters = { month: this.thisMonth, ...this.filters };
  }

  protected override render() {
    const { hass } = this;
    const fileName = `panel-instruments-${this.filters.month}.html`;
    const open = () => this.attempt(() => openPage(hass, this.address("report")));
    const save = () => this.attempt(() => download(hass, this.address("report"), fileName));
    return html`<section class="card" aria-labelledby="title">
      <div>
        <h2 id="title">${this.say(TEXTS.report)}</h2>
        <p class="muted">${this.say(TEXTS.reportContents)}</p>
      </div>
      <div class="row fields">
        ${guard([hass.locale], () => this.renderChoice("month", TEXTS.month, this.months()))}
        ${this.renderInstrumentChoice()}
        <button class="primary" @click=${open}>
          ${icon(mdiFileDocumentOutline)}${this.say(TEXTS.openReport)}
        </button>
        <button @click=${save}>${icon(mdiDownload)}${this.say(TEXTS.downloadReport)}</button>
      </div>
      ${this.renderProblem()}
    </section>`;
  }

  /** List the months, newest first. Firefox and Safari have no field for one. */
  private months(): [string, string][] {
    const format = { year: "numeric", month: "long", timeZone: "UTC" } as const;
    const names = new Intl.DateTimeFormat(this.hass.locale.language, format);
    const latest = this.thisMonth;
    return Array.from({ length: MONTHS }, (_, back) => {
      const first = new Date(latest);
      first.setUTCMonth(first.getUTCMonth() - back);
      return [first.toISOString().slice(0, 7), names.format(first)];
    });
  }
}

define(REPORT_CARD, ReportCard);
