/** One instrument's cards under its name. Home Assistant's own would not show a lost connection. */

import { mdiChevronRight } from "@mdi/js";
import { css, html, nothing, type PropertyValues } from "lit";
import { state } from "lit/decorators.js";
import { followAlarms } from "../alarms/alarm";
import { openCheck } from "../check/dialog";
import { CHECK_TEXTS } from "../check/texts";
import { openLimits } from "../limits/dialog";
import { define } from "../shared/define";
import { icon, PanelElement } from "../shared/element";
import { deviceName, follow, type Hass } from "../shared/hass";
import { sharedStyles } from "../shared/styles";
import { CONDITIONS, conditionOf, type Vitals } from "./instrument";
import { TEXTS } from "./texts";

export const GROUP = "panel-instruments-group";

export interface GroupConfig {
  instrument: Vitals;
  /** Takes the place of the instrument's name. */
  title?: string;
  /** The path of its own view in this dashboard. */
  view?: string;
  /** Home Assistant's cards. Two that are `half` share a row. */
  cards: { size: "half" | "full" | "tall"; card: object }[];
}

type Card = HTMLElement & { hass?: Hass };

declare global {
  interface Window {
    loadCardHelpers(): Promise<{ createCardElement(config: object): Card }>;
  }
}

const styles = css`
  :host { container-type: inline-size; }
  header { display: flex; flex-wrap: wrap; align-items: center; gap: 0 8px; min-height: 32px; padding: 0 4px 4px; }
  h3 { overflow-wrap: anywhere; }
  a, .flag, .links { display: flex; flex: none; align-items: center; gap: 4px; font-weight: 500; }
  .links { margin-inline-start: auto; }
  button { min-height: 28px; }
  a { min-height: 28px; gap: 0; text-decoration: none; }
  .flag.bad { color: var(--danger); }
  .flag.neutral { color: var(--muted); }
  .flag.doubtful { color: var(--caution); }
  .cards { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 8px; }
  .cards > div { display: grid; grid-template-columns: minmax(0, 1fr); min-height: 56px; }
  .full, .tall { grid-column: span 2; }
  .tall { grid-template-rows: 168px; }
  .stale { opacity: 0.35; filter: grayscale(1); }
  @container (min-width: 700px) {
    .cards { grid-template-columns: repeat(4, minmax(0, 1fr)); }
  }
`;

class Group extends PanelElement {
  static override styles = [sharedStyles, styles];

  @state() private config!: GroupConfig;
  @state() private cards: Card[] = [];
  private readonly alarms = followAlarms(this);

  setConfig(config: GroupConfig): void {
    this.config = config;
    this.cards = [];
    this.createCards(config);
  }

  getGridOptions() {
    return { columns: 12 };
  }

  private async createCards(config: GroupConfig): Promise<void> {
    const helpers = await window.loadCardHelpers();
    const create = (card: object): Card => {
      const element = helpers.createCardElement(card);
      // A card whose code was still loading asks to be made again.
      element.addEventListener("ll-rebuild", (event) => {
        event.stopPropagation();
        this.cards = this.cards.map((other) => (other === element ? create(card) : other));
      });
      return element;
    };
    if (config === this.config) this.cards = config.cards.map(({ card }) => create(card));
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    for (const card of this.cards) card.hass = this.hass;
  }

  protected override render() {
    const { instrument, title, cards } = this.config;
    const stale = !this.hass.connected;
    return html`<header>
        <h3 id="name">${title ?? deviceName(this.hass, instrument.device_id)}</h3>
        ${this.renderFlag()}
        <div class="links">
          ${this.renderCheckButton()} ${this.renderLimitsButton()} ${this.renderLink()}
        </div>
      </header>
      <div class="cards ${stale ? "stale" : ""}" ?inert=${stale} role="group" aria-labelledby="name">
        ${this.cards.map((card, n) => html`<div class=${cards[n]?.size ?? ""}>${card}</div>`)}
      </div>`;
  }

  private renderFlag() {
    const condition = conditionOf(this.hass, this.config.instrument, this.alarms);
    if (condition === "sound") return nothing;
    const { icon: path, tone, text } = CONDITIONS[condition];
    const label = this.say(this.hass.connected ? text : TEXTS.outOfDate);
    return html`<span class="flag ${tone}">${icon(path)}${label}</span>`;
  }

  private renderCheckButton() {
    const label = this.say(CHECK_TEXTS.buttonLabel);
    return html`<button class="plain" aria-label=${label} title=${label} aria-describedby="name"
      aria-haspopup="dialog" @click=${() => openCheck(this.hass, this.config.instrument.device_id)}
      >${this.say(CHECK_TEXTS.button)}</button>`;
  }

  private renderLimitsButton() {
    const { device_id, may_control } = this.config.instrument;
    if (!may_control) return nothing;
    return html`<button class="plain" aria-describedby="name" aria-haspopup="dialog"
      @click=${() => openLimits(this.hass, device_id)}>${this.say(TEXTS.limits)}</button>`;
  }

  private renderLink() {
    const { view, instrument } = this.config;
    if (!view && !this.hass.user?.is_admin) return nothing;
    const dashboard = location.pathname.split("/")[1];
    const path = view ? `/${dashboard}/${view}` : `/config/devices/device/${instrument.device_id}`;
    return html`<a href=${path} aria-describedby="name" @click=${follow}>
      ${this.say(view ? TEXTS.program : TEXTS.details)}${icon(mdiChevronRight)}
    </a>`;
  }
}

define(GROUP, Group);
