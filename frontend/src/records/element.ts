/** What the journal and the report share: filters that become a query. */

import { html } from "lit";
import { state } from "lit/decorators.js";
import { byName, type Instrument } from "../overview/instrument";
import { send } from "../shared/backend";
import { PanelElement } from "../shared/element";
import { deviceName, type Hass, isRunning } from "../shared/hass";
import { sharedStyles } from "../shared/styles";
import { languageOf, type Text } from "../shared/texts";
import { recordStyles } from "./styles";
import { TEXTS } from "./texts";

/** Give the day of a time as 2026-12-31. The backend counts days in its own time zone. */
export function isoDate(hass: Hass, time: number): string {
  return new Date(time * 1000).toLocaleDateString("sv", { timeZone: hass.config.time_zone });
}

export const EARLIEST = "1971-01-01";

interface Deleted {
  device_id: string;
  name: string;
  removed: number;
}

export class RecordsElement extends PanelElement {
  static override styles = [sharedStyles, recordStyles];

  /** By the backend's field names. An empty one filters nothing. */
  @state() protected filters: Record<string, string> = {};
  @state() private instruments: Instrument[] = [];
  @state() private deleted: Deleted[] = [];
  private wasRunning = false;

  setConfig(): void {}

  override connectedCallback(): void {
    super.connectedCallback();
    // Home Assistant keeps a view's cards while another view is shown.
    if (this.hasUpdated) this.start();
  }

  getGridOptions() {
    return { columns: "full" };
  }

  protected override willUpdate(): void {
    const running = isRunning(this.hass);
    if (!this.hasUpdated || (running && !this.wasRunning)) this.start();
    this.wasRunning = running;
  }

  /** Load what the filters offer. It runs again when a lost connection returns. */
  protected start(): void {
    this.attempt(async () => {
      this.instruments = await send(this.hass, { type: "instruments" });
      this.deleted = await send(this.hass, { type: "journal/deleted" });
    });
  }

  /** Give the filters that are set, and the language to answer in. */
  protected query(): Record<string, string> {
    const chosen = Object.entries(this.filters).filter(([, value]) => value);
    return { ...Object.fromEntries(chosen), language: languageOf(this.hass.language) };
  }

  /** Give the address of a download with the filters applied. */
  protected address(path: string): string {
    return `${path}?${new URLSearchParams(this.query())}`;
  }

  protected choose(event: Event): void {
    const field = event.target as HTMLInputElement | HTMLSelectElement;
    // While a year is being typed, it passes through 0002, 0020 and 0202.
    if (field.checkValidity()) this.filters = { ...this.filters, [field.name]: field.value };
  }

  protected renderChoice(field: string, label: Text, options: [value: string, name: string][]) {
    const current = this.filters[field] ?? "";
    return html`<label>${this.say(label)}
      <select name=${field} @change=${this.choose}>
        ${options.map(
          ([value, name]) =>
            html`<option value=${value} .selected=${value === current}>${name}</option>`,
        )}
      </select>
    </label>`;
  }

  protected renderDate(field: string, label: Text) {
    return html`<label>${this.say(label)}
      <input type="date" name=${field} min=${EARLIEST} max="2999-12-31"
        .value=${this.filters[field] ?? ""} @change=${this.choose}>
    </label>`;
  }

  /** Give each instrument's device ID and name, the deleted ones last. */
  protected instrumentOptions(): [string, string][] {
    const { hass } = this;
    return [
      ...byName(hass, this.instruments).map(({ device_id }): [string, string] => [
        device_id,
        deviceName(hass, device_id),
      ]),
      ...this.deleted.map(({ device_id, name, removed }): [string, string] => [
        device_id,
        this.say(TEXTS.deleted, { name, date: isoDate(hass, removed) }),
      ]),
    ];
  }

  protected renderInstrumentChoice() {
    const options = this.instrumentOptions();
    const all = this.say(TEXTS.allInstruments);
    return this.renderChoice("device_id", TEXTS.instrument, [["", all], ...options]);
  }
}
