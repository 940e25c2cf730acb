/** The firing log: each firing opens to its chart, its events and its CSV. */

import { mdiDownload } from "@mdi/js";
import { css, html, nothing, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { download, send } from "../shared/backend";
import { define } from "../shared/define";
import { icon, notice, PanelElement } from "../shared/element";
import { formatDateTime, formatDuration, formatTime } from "../shared/format";
import { sharedStyles } from "../shared/styles";
import { COMMON, languageOf } from "../shared/texts";
import "./chart";
import { amount, partStyles } from "./parts";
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
      li { font-size: 13px; overflow-wrap: anywhere; }
    `,
  ];

  @property() deviceId!: string;
  /** The ID and name of the firing under way. The list is read again when they change. */
  @property() running?: string | null;
  @state() private limit = PAGE;
  @state() private firings?: FiringSummary[];
  @state() private opened: Record<string, Firing> = {};

  protected override willUpdate(changed: PropertyValues): void {
    const isStale = ["deviceId", "running", "limit"].some((name) => changed.has(name));
    if (isStale || !this.hasUpdated) this.attempt(() => this.readList());
  }

  protected override render() {
    const { firings } = this;
    const waiting = this.failure ? nothing : html`<p class="muted">${this.say(COMMON.loading)}</p>`;
    return html`<div class="stack">
      ${this.failure ? notice("problem", this.failure) : nothing}
      ${firings ? html`<div>${repeat(firings, ({ id }) => id, this.renderFiring.bind(this))}</div>` : waiting}
      ${firings?.length === 0 ? html`<p class="muted">${this.say(TEXTS.noFirings)}</p>` : nothing}
      ${
        firings?.length === this.limit
          ? html`<div><button @click=${this.showMore}>${this.say(TEXTS.showMore)}</button></div>`
          : nothing
      }
    </div>`;
  }

  private renderFiring({
    id,
    name,
    pattern,
    started,
    duration,
    peak,
    unit,
    outcome,
  }: FiringSummary) {
    const { hass } = this;
    const firing = this.opened[id];
    const csv = `firings/${id}.csv?language=${languageOf(hass.language)}`;
    const facts = [
      formatDateTime(hass, started),
      formatDuration(hass, duration),
      amount(hass, peak, unit),
    ];
    return html`<details @toggle=${(event: ToggleEvent) => event.newState === "open" && this.attempt(() => this.readOne(id))}>
      <summary><span>
        <b>${name ?? this.say(TEXTS.patternNumber, { number: pattern })}</b>
        <span class=${outcome === "interrupted" ? "error" : ""}>${this.say(OUTCOMES[outcome])}</span>
        <span class="muted">${facts.join(" · ")}</span>
      </span></summary>
      ${
        firing
          ? html`<div class="stack">
              <panel-instruments-chart .hass=${hass} .firing=${firing} .unit=${unit}></panel-instruments-chart>
              ${firing.spans.length ? html`<ul class="plain">${firing.spans.map((span) => this.renderSpan(span))}</ul>` : nothing}
              <div>
                <button @click=${() => this.attempt(() => download(hass, csv))}>
                  ${icon(mdiDownload)}${this.say(TEXTS.downloadCsv)}
                </button>
              </div>
            </div>`
          : nothing
      }
    </details>`;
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
    const command = { type: "program/firings", device_id: this.deviceId, limit: this.limit };
    this.firings = await send<FiringSummary[]>(this.hass, command);
  }

  private async readOne(id: string): Promise<void> {
    const command = { type: "program/firing", device_id: this.deviceId, firing_id: id };
    const firing = await send<Firing>(this.hass, command);
    this.opened = { ...this.opened, [id]: firing };
  }
}

define("panel-instruments-past-firings", PastFirings);
