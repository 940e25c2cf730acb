/** The program card: one controller's firing, its controls, the editor and the log. */

import { css, html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import "../settings/element";
import { SETTINGS_TEXTS } from "../settings/texts";
import { Live } from "../shared/backend";
import { defineCard } from "../shared/define";
import { notice, PanelElement } from "../shared/element";
import { formatDuration, formatTime } from "../shared/format";
import { DOMAIN, deviceName, type Hass } from "../shared/hass";
import { sharedStyles } from "../shared/styles";
import { COMMON, sayOnPage, type Text, type Texts } from "../shared/texts";
import "./chart";
import "./controls";
import "./editor";
import { amount, fact, NO_VALUE, partStyles } from "./parts";
import "./past-firings";
import "./setpoints";
import { STATES, TEXTS } from "./texts";
import type { Status } from "./types";

export const PROGRAM_CARD = "panel-instruments-program";

const MODELS = ["PCB1", "PCD-33A"];
const LABELS: Texts = {
  device_id: TEXTS.controller,
  title: TEXTS.title,
  hide_editor: TEXTS.hideEditor,
  hide_firings: TEXTS.hideFirings,
  hide_settings: SETTINGS_TEXTS.hide,
};

interface Config {
  device_id?: string;
  title?: string;
  hide_editor?: boolean;
  hide_firings?: boolean;
  hide_settings?: boolean;
}

// The sections that are open, by device. They stay so when Home Assistant rebuilds the card.
const openSections = new Set<string>();

function controllerOf(hass: Hass, entityId: string): string | undefined {
  const { platform, device_id: id = "" } = hass.entities[entityId] ?? {};
  return platform === DOMAIN && MODELS.includes(hass.devices[id]?.model ?? "") ? id : undefined;
}

class ProgramCard extends PanelElement {
  static override styles = [
    sharedStyles,
    partStyles,
    css`
      header { display: flex; align-items: start; gap: 12px; }
      header p { overflow-wrap: anywhere; }
      .state {
        --tone: var(--muted);
        padding: 3px 12px;
        border-radius: 14px;
        background: color-mix(in srgb, var(--tone) 10%, transparent);
        color: var(--tone);
        font-weight: 500;
        white-space: nowrap;
      }
      .state.running { --tone: var(--good); }
      .state.hold, .state.wait { --tone: var(--caution); }
      .state.silent { --tone: var(--danger); }
      .now { display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; gap: 12px 24px; }
      details { border-top: 1px solid var(--divider-color); }
      details + details { margin-top: -8px; }
      summary { padding: 12px 0 8px; font-size: 15px; }
      details[open] { padding-bottom: 12px; }
      @container (max-width: 480px) {
        .facts { display: grid; grid-template-columns: repeat(3, auto); gap: 12px 16px; width: 100%; }
        .facts > :nth-child(5) { grid-column: span 2; }
      }
    `,
  ];

  @state() private config: Config = {};

  private readonly status = new Live<Status>(
    this,
    () => {
      const { device_id } = this.config;
      return device_id ? { type: "program/subscribe", device_id } : undefined;
    },
    (changes, before) => ({ ...before, ...changes }),
  );

  static getConfigForm() {
    const filter = MODELS.map((model) => ({ integration: DOMAIN, model }));
    return {
      schema: [
        { name: "device_id", required: true, selector: { device: { filter } } },
        { name: "title", selector: { text: {} } },
        { name: "hide_editor", selector: { boolean: {} } },
        { name: "hide_firings", selector: { boolean: {} } },
        { name: "hide_settings", selector: { boolean: {} } },
      ],
      computeLabel: ({ name }: { name: string }) => LABELS[name] && sayOnPage(LABELS[name]),
    };
  }

  static getStubConfig(hass: Hass): Config {
    const devices = Object.keys(hass.entities).map((entityId) => controllerOf(hass, entityId));
    return { device_id: devices.find(Boolean) };
  }

  setConfig(config: Config): void {
    this.config = config;
  }

  getCardSize(): number {
    return 10;
  }

  getGridOptions() {
    return { columns: "full", min_columns: 12 };
  }

  protected override render() {
    const { device_id: deviceId, title } = this.config;
    if (!deviceId) {
      return html`<div class="card">${notice("info", this.say(TEXTS.chooseController))}</div>`;
    }
    const status = this.status.value;
    const isLive = Boolean(this.hass.connected && this.status.current && status?.online);
    return html`<div class="card">
      <header>
        <div class="grow">
          <h2>${title || deviceName(this.hass, deviceId)}</h2>
          ${status?.pattern ? html`<p class="muted">${this.patternTitle(status.pattern, status.name)}</p>` : nothing}
        </div>
        ${status ? this.renderState(status, isLive) : nothing}
      </header>
      ${this.renderProblem(this.status)}
      ${status ? keyed(deviceId, this.renderBody(deviceId, status, isLive)) : nothing}
      ${status || this.status.error ? nothing : html`<p class="muted">${this.say(COMMON.loading)}</p>`}
    </div>`;
  }

  private patternTitle(number: number, name: string | null): string {
    return [this.say(TEXTS.patternNumber, { number }), name].filter(Boolean).join(" · ");
  }

  private renderState({ state, online }: Status, isLive: boolean) {
    const known = isLive ? state : null;
    const text = known ? STATES[known] : online ? TEXTS.unknown : TEXTS.silent;
    return html`<span class="state ${known ?? "silent"}" role="status">${this.say(text)}</span>`;
  }

  private renderBody(deviceId: string, status: Status, isLive: boolean) {
    const { hass, config } = this;
    const { firing, curve, may_control: mayControl } = status;
    const controls = html`<panel-instruments-controls .hass=${hass} .deviceId=${deviceId} .status=${status}></panel-instruments-controls>`;
    const chart = html`<panel-instruments-chart .hass=${hass} .firing=${firing} .curve=${curve}
      .unit=${firing ? firing.unit : status.unit}></panel-instruments-chart>`;
    const editor = html`<panel-instruments-editor .hass=${hass} .deviceId=${deviceId} .status=${status}></panel-instruments-editor>`;
    const firings = html`<panel-instruments-past-firings .hass=${hass} .deviceId=${deviceId} .live=${firing} .mayLabel=${mayControl}></panel-instruments-past-firings>`;
    const settings = html`<panel-instruments-settings .hass=${hass} .deviceId=${deviceId}></panel-instruments-settings>`;
    // Nobody may control a read-only controller, but it can still be backed up.
    const showsSettings = (mayControl || hass.user?.is_admin) && !config.hide_settings;
    return html`
      <div class="now">${this.renderFacts(status, isLive)}${mayControl && isLive ? controls : nothing}</div>
      ${firing || curve.length ? chart : nothing}
      ${isLive && status.setpoints.length ? html`<panel-instruments-setpoints .hass=${hass} .deviceId=${deviceId} .status=${status}></panel-instruments-setpoints>` : nothing}
      ${mayControl && !config.hide_editor ? this.renderSection(deviceId, TEXTS.editor, editor) : nothing}
      ${config.hide_firings ? nothing : this.renderSection(deviceId, TEXTS.pastFirings, firings)}
      ${showsSettings ? this.renderSection(deviceId, SETTINGS_TEXTS.title, settings) : nothing}
    `;
  }

  /** A value that may be out of date is not shown at all. */
  private renderFacts(status: Status, isLive: boolean) {
    const { hass } = this;
    const { unit, decimals, step, step_remaining: remaining, firing } = status;
    const item = (label: Text, value: string, detail?: string) =>
      isLive ? fact(this.say(label), value, detail) : fact(this.say(label), NO_VALUE);
    const left = (seconds: number | null) =>
      seconds === null ? undefined : this.say(TEXTS.left, { time: formatDuration(hass, seconds) });
    const end = firing?.end ?? null;
    const finish =
      end && formatTime(hass, end, { weekday: "short", hour: "numeric", minute: "2-digit" });
    return html`<dl class="facts">
      ${item(TEXTS.temperature, amount(hass, status.pv, unit, decimals))}
      ${
        step || firing
          ? [
              item(TEXTS.setpoint, amount(hass, status.setpoint, unit, decimals)),
              item(TEXTS.rate, amount(hass, firing?.rate ?? null, `${unit ?? ""}/h`, 0)),
              item(TEXTS.step, String(step ?? NO_VALUE), left(remaining)),
              item(
                TEXTS.finish,
                finish || this.say(TEXTS.unknown),
                firing?.waits && end
                  ? this.say(TEXTS.atTheEarliest)
                  : left(end && end - Date.now() / 1000),
              ),
            ]
          : nothing
      }
    </dl>`;
  }

  private renderSection(deviceId: string, title: Text, content: unknown) {
    const key = `${deviceId} ${title.en}`;
    const toggle = (event: ToggleEvent) => {
      if (event.newState === "open") openSections.add(key);
      else openSections.delete(key);
      this.requestUpdate();
    };
    return html`<details ?open=${openSections.has(key)} @toggle=${toggle}>
      <summary>${this.say(title)}</summary>
      ${openSections.has(key) ? content : nothing}
    </details>`;
  }
}

defineCard(PROGRAM_CARD, ProgramCard, {
  name: TEXTS.cardName,
  description: TEXTS.cardDescription,
  getEntitySuggestion(hass, entityId) {
    const id = controllerOf(hass, entityId);
    return id ? { config: { type: `custom:${PROGRAM_CARD}`, device_id: id } } : null;
  },
});
