/** Every instrument at a glance, worst first. */

import { css, html } from "lit";
import { state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { followAlarms } from "../alarms/alarm";
import { openLimits } from "../limits/dialog";
import { define } from "../shared/define";
import { icon, notice, PanelElement } from "../shared/element";
import { deviceName, follow, liveValue, shortName } from "../shared/hass";
import { sharedStyles } from "../shared/styles";
import { Ticker } from "../shared/ticker";
import {
  CONDITIONS,
  type Condition,
  conditionOf,
  isLeakCurrent,
  quotedReading,
  stateOf,
  type Vitals,
} from "./instrument";
import { TEXTS } from "./texts";

export const BOARD = "panel-instruments-board";

const INTEGRATION_PAGE = "/config/integrations/integration/panel_instruments";
const KEPT_LETTERS = 3;
const MOST_ROOMY = 8;
const RANKS = Object.keys(CONDITIONS);
// Leak currents jitter, and cells that swap places at each reading could not be read or tapped.
const RESORT_SECONDS = 30;

interface Cell {
  vitals: Vitals;
  name: string;
  condition: Condition;
}

const styles = css`
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(150px, 1fr));
    gap: 8px;
    padding: 0;
    list-style: none;
  }
  :host { container-type: inline-size; }
  li { min-width: 0; }
  button {
    --tone: var(--good);
    display: block;
    width: 100%;
    height: 100%;
    padding: 8px 12px;
    border: 1px solid var(--divider-color);
    border-radius: var(--ha-card-border-radius, 12px);
    background: var(--surface);
    color: inherit;
    text-align: start;
  }
  button.bad {
    --tone: var(--danger);
    border-color: var(--error-color);
    background: color-mix(in srgb, var(--error-color) 12%, var(--surface));
  }
  button.doubtful {
    --tone: var(--caution);
    border-color: var(--warning-color);
    background: color-mix(in srgb, var(--warning-color) 12%, var(--surface));
  }
  button.neutral { --tone: var(--muted); }
  .name { display: flex; white-space: pre; }
  .name > :first-child, .condition { overflow: hidden; text-overflow: ellipsis; }
  .line { display: flex; align-items: center; gap: 6px; }
  .line > svg.icon { width: 18px; height: 18px; color: var(--tone); }
  .value { font-variant-numeric: tabular-nums; }
  .condition { color: var(--tone); font-size: 13px; }
  ul:not(.crowded) .line { flex-wrap: wrap; row-gap: 0; }
  /* "OK" is left out where it doesn't fit. */
  .good .line { flex-wrap: wrap; height: 1lh; overflow: hidden; }

  ul.crowded { grid-template-columns: repeat(auto-fit, minmax(132px, 1fr)); gap: 4px; }
  .crowded button { padding: 3px 8px; border-radius: 8px; font-size: 13px; line-height: 18px; }
  .crowded .line { gap: 4px; }
  .crowded .condition { font-size: 12px; }
  @container (max-width: 600px) {
    ul.crowded { grid-template-columns: repeat(auto-fit, minmax(104px, 1fr)); }
  }
`;

/** Names often differ only in a number at their end, so that end is never cut off. */
function shortenedInTheMiddle(name: string) {
  const letters = [...name];
  const end = letters.splice(-KEPT_LETTERS);
  return html`<span>${letters.join("")}</span><span>${end.join("")}</span>`;
}

class Board extends PanelElement {
  static override styles = [sharedStyles, styles];

  @state() private instruments: Vitals[] = [];
  private readonly alarms = followAlarms(this);
  private readonly ticker = new Ticker(this, RESORT_SECONDS);
  private leaks = new Map<string, number>();
  private leaksTick?: number;

  setConfig(config: { instruments?: Vitals[] }): void {
    this.instruments = config.instruments ?? [];
    this.leaksTick = undefined;
  }

  getGridOptions() {
    return { columns: "full" };
  }

  protected override render() {
    if (!this.instruments.length) return this.renderEmpty();
    const crowded = this.instruments.length > MOST_ROOMY;
    return html`<ul class=${crowded ? "crowded" : ""} aria-label=${this.say(TEXTS.worstFirst)}>
      ${repeat(
        this.sortedCells(),
        (cell) => cell.vitals.device_id,
        (cell) => this.renderCell(cell),
      )}
    </ul>`;
  }

  private renderEmpty() {
    const link = html`<a href=${INTEGRATION_PAGE} @click=${follow}
      ?hidden=${!this.hass.user?.is_admin}>${this.say(TEXTS.addInstrument)}</a>`;
    return notice("info", html`${this.say(TEXTS.noInstruments)} ${link}`);
  }

  private sortedCells(): Cell[] {
    const { hass } = this;
    if (this.leaksTick !== this.ticker.ticks) {
      this.leaksTick = this.ticker.ticks;
      this.leaks = new Map(this.instruments.map((one) => [one.device_id, this.leakOf(one)]));
    }
    const leak = (cell: Cell) => this.leaks.get(cell.vitals.device_id) ?? 0;
    return this.instruments
      .map((vitals) => {
        const name = deviceName(hass, vitals.device_id);
        return { vitals, name, condition: conditionOf(hass, vitals, this.alarms) };
      })
      .sort((a, b) => RANKS.indexOf(a.condition) - RANKS.indexOf(b.condition) || leak(b) - leak(a));
  }

  /** Give a monitor's leak current. Other readings are no worse for being higher. */
  private leakOf({ reading }: Vitals): number {
    return (isLeakCurrent(this.hass, reading) && Number(stateOf(this.hass, reading))) || 0;
  }

  private renderCell({ vitals, name, condition }: Cell) {
    const { hass } = this;
    const { icon: path, tone, text } = CONDITIONS[condition];
    const reading = quotedReading(hass, vitals, this.alarms);
    const value = liveValue(hass, reading);
    const quoted = value && reading && reading !== vitals.reading ? shortName(hass, reading) : "";
    const label = [name, value, this.say(text), quoted && `(${quoted})`].filter(Boolean).join(" ");
    const open = () =>
      condition === "unguarded" && vitals.may_control
        ? openLimits(hass, vitals.device_id)
        : this.showHistory(reading ?? vitals.connected);
    return html`<li>
      <button class=${tone} title=${label} aria-label=${label} @click=${open}>
        <span class="name">${shortenedInTheMiddle(name)}</span>
        <span class="line">
          ${icon(path)}
          <span class="value" ?hidden=${!value}>${value}</span>
          <span class="condition">${this.say(text)}</span>
        </span>
      </button>
    </li>`;
  }

  private showHistory(entityId: string | null): void {
    const detail = { entityId };
    this.dispatchEvent(
      new CustomEvent("hass-more-info", { detail, bubbles: true, composed: true }),
    );
  }
}

define(BOARD, Board);
