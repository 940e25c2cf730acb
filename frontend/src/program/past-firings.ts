/** The firing log: each firing opens to its chart, events, notes, sheet and CSV. */

import { mdiDownload, mdiPencil, mdiPrinter } from "@mdi/js";
import { css, html, nothing, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import "../records/notes";
import { download, openPage, perform, send } from "../shared/backend";
import { define } from "../shared/define";
import { ask } from "../shared/dialog";
import { icon, notice, PanelElement } from "../shared/element";
import { formatDateTime, formatDuration, formatTime } from "../shared/format";
import { DOMAIN } from "../shared/hass";
import { sharedStyles } from "../shared/styles";
import { COMMON, languageOf } from "../shared/texts";
import "./chart";
import "./comparison";
import { amount, labelFields, partStyles } from "./parts";
import { OUTCOMES, SPANS, TEXTS } from "./texts";
import type { Firing, FiringSummary, Span } from "./types";

const PAGE = 10;

class PastFirings extends PanelElement {
  static override styles = [
    sharedStyles,
    partStyles,
    css`
      :host { padding-inline-start: 12px; }
      details + details { border-top: 1px solid var(--divider-color); }
      summary { font-weight: 400; }
      summary > span { display: inline-flex; flex-wrap: wrap; gap: 0 16px; width: calc(100% - 24px); vertical-align: top; }
      summary b { flex: 1 1 160px; font-weight: 500; overflow-wrap: anywhere; }
      @container (min-width: 640px) { summary .muted { flex: 0 0 340px; } }
      details > .stack { padding-bottom: 12px; }
      select { max-width: 240px; }
      li { font-size: 13px; overflow-wrap: anywhere; }
    `,
  ];

  @property() deviceId!: string;
  /** The firing under way. */
  @property({ attribute: false }) live?: Firing | null;
  @property({ attribute: false }) mayLabel = false;
  @state() private search = "";
  /** For a firing, the ID of the one that is laid over it. */
  @state() private compared: Record<string, string> = {};
  @state() private limit = PAGE;
  @state() private firings?: FiringSummary[];
  @state() private opened: Record<string, Firing> = {};

  protected override willUpdate(changed: PropertyValues): void {
    const before = changed.has("live") ? (changed.get("live") as Firing | null) : this.live;
    const isOther = before?.id !== this.live?.id || before?.name !== this.live?.name;
    const isStale = isOther || ["deviceId", "search", "limit"].some((name) => changed.has(name));
    if (isStale || !this.hasUpdated) this.attempt(() => this.readList());
    if (isOther && before && this.opened[before.id]) this.attempt(() => this.readOne(before.id));
  }

  protected override render() {
    const { firings } = this;
    const waiting = this.failure ? nothing : html`<p class="muted">${this.say(COMMON.loading)}</p>`;
    return html`<div class="stack">
      <input type="search" maxlength="64" aria-label=${this.say(TEXTS.search)} placeholder=${this.say(TEXTS.search)}
        @input=${(event: Event) => {
          this.search = (event.target as HTMLInputElement).value;
        }} />
      ${this.failure ? notice("problem", this.failure) : nothing}
      ${firings ? html`<div>${repeat(firings, ({ id }) => id, this.renderFiring.bind(this))}</div>` : waiting}
      ${firings?.length === 0 ? html`<p class="muted">${this.say(this.search ? TEXTS.nothingFound : TEXTS.noFirings)}</p>` : nothing}
      ${
        firings?.length === this.limit
          ? html`<div><button @click=${this.showMore}>${this.say(TEXTS.showMore)}</button></div>`
          : nothing
      }
    </div>`;
  }

  private renderFiring(summary: FiringSummary) {
    const { hass, live } = this;
    const { id, started, unit, outcome, lot, operator } = summary;
    const { duration, peak } = live?.id === id ? live : summary;
    const firing = this.opened[id] && (live?.id === id ? live : this.opened[id]);
    const facts = [
      formatDateTime(hass, started),
      formatDuration(hass, duration),
      amount(hass, peak, unit),
    ];
    return html`<details @toggle=${(event: ToggleEvent) => event.newState === "open" && this.attempt(() => this.readOne(id))}>
      <summary><span>
        <b>${[this.nameOf(summary), lot, operator].filter(Boolean).join(" · ")}</b>
        <span class=${outcome === "interrupted" ? "error" : ""}>${this.say(OUTCOMES[outcome])}</span>
        <span class="muted">${facts.join(" · ")}</span>
      </span></summary>
      ${firing ? this.renderDetail(summary, firing) : nothing}
    </details>`;
  }

  private nameOf({ name, pattern }: FiringSummary): string {
    return name ?? this.say(TEXTS.patternNumber, { number: pattern });
  }

  private renderDetail(summary: FiringSummary, firing: Firing) {
    const { hass } = this;
    const { id, unit } = firing;
    const other = this.opened[this.compared[id] ?? ""];
    const events = [...firing.spans, ...firing.events].sort((a, b) => a.start - b.start);
    const csv = `firings/${id}.csv?language=${languageOf(hass.language)}`;
    const button = (path: string, text: string, work: () => Promise<unknown>) =>
      html`<button @click=${() => this.attempt(work)}>${icon(path)}${text}</button>`;
    return html`<div class="stack">
      ${
        other
          ? html`<panel-instruments-comparison .hass=${hass} .first=${firing} .second=${other}></panel-instruments-comparison>`
          : html`<panel-instruments-chart .hass=${hass} .firing=${firing} .unit=${unit}></panel-instruments-chart>`
      }
      ${events.length ? html`<ul class="plain">${events.map((span) => this.renderSpan(span))}</ul>` : nothing}
      <div class="row fields">
        ${button(mdiPrinter, this.say(TEXTS.sheet), () => this.openSheet(firing))}
        ${button(mdiDownload, this.say(TEXTS.downloadCsv), () => download(hass, csv))}
        ${this.mayLabel ? button(mdiPencil, this.say(TEXTS.labels), () => this.label(summary)) : nothing}
        ${this.renderOthers(firing)}
      </div>
      <panel-instruments-notes .hass=${hass} .firingId=${id}></panel-instruments-notes>
    </div>`;
  }

  private renderOthers({ id, unit }: Firing) {
    const others = this.firings?.filter((other) => other.id !== id && other.unit === unit) ?? [];
    if (!others.length) return nothing;
    const choose = (event: Event) => {
      const other = (event.target as HTMLSelectElement).value;
      this.compared = { ...this.compared, [id]: other };
      if (other) this.attempt(() => this.readOne(other));
    };
    return html`<label>${this.say(TEXTS.compare)}<select @change=${choose}>
      <option value="">—</option>
      ${repeat(
        others,
        (other) => other.id,
        (other) =>
          html`<option value=${other.id}>${formatDateTime(this.hass, other.started)} ${this.nameOf(other)}</option>`,
      )}
    </select></label>`;
  }

  private async label(firing: FiringSummary): Promise<void> {
    const [title, action] = [this.say(TEXTS.labels), this.say(TEXTS.saveLabels)];
    const answer = await ask(this, { title, body: labelFields(this.hass, firing), action });
    if (!answer) return;
    const data = { firing_id: firing.id, ...Object.fromEntries(answer) };
    await perform(this.hass, `${DOMAIN}.label_firing`, data);
    await this.readList();
  }

  private async openSheet({ id, unit }: Firing): Promise<void> {
    const answer = await ask(this, {
      title: this.say(TEXTS.sheet),
      body: html`<label>${this.say(TEXTS.askBand, { unit: unit ?? "" })}<input
        type="number" name="band" min="0" max="1000" step="0.1" value=${unit === "°F" ? 9 : 5} required /></label>`,
      action: this.say(TEXTS.open),
    });
    const query = `band=${answer?.get("band")}&language=${languageOf(this.hass.language)}`;
    if (answer) await openPage(this.hass, `firings/${id}.html?${query}`);
  }

  private renderSpan({ kind, start, end, text }: Span) {
    const lasted = end && end > start ? ` (${formatDuration(this.hass, end - start)})` : "";
    return html`<li>
      <span class="muted">${formatTime(this.hass, start, { timeStyle: "short" })}</span>
      ${this.say(SPANS[kind])}${text ? `: ${text}` : ""}${lasted}
    </li>`;
  }

  private showMore(): void {
    this.limit *= 2;
  }

  private async readList(): Promise<void> {
    const { search, limit } = this;
    const command = { type: "program/firings", device_id: this.deviceId, limit, search };
    const firings = await send<FiringSummary[]>(this.hass, command);
    if (search === this.search) this.firings = firings;
  }

  private async readOne(id: string): Promise<void> {
    const command = { type: "program/firing", device_id: this.deviceId, firing_id: id };
    const firing = await send<Firing>(this.hass, command);
    this.opened = { ...this.opened, [id]: firing };
  }
}

define("panel-instruments-past-firings", PastFirings);
