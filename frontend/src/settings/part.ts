/** What the settings' form and the list of backups share. */

import { property } from "lit/decorators.js";
import { send } from "../shared/backend";
import { PanelElement } from "../shared/element";
import { languageOf } from "../shared/texts";
import { WRITTEN } from "./review";

/** An element that loads when it is first drawn, and again after each write to its controller. */
export abstract class ControllerPart extends PanelElement {
  @property({ attribute: false }) deviceId!: string;

  private readonly reload = (event: Event) => {
    if ((event as CustomEvent).detail === this.deviceId) this.load();
  };

  protected abstract load(): unknown;

  override connectedCallback(): void {
    super.connectedCallback();
    window.addEventListener(WRITTEN, this.reload);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    window.removeEventListener(WRITTEN, this.reload);
  }

  protected override firstUpdated(): void {
    this.load();
  }

  protected request<T>(name: string, fields: object = {}): Promise<T> {
    const common = { device_id: this.deviceId, language: languageOf(this.hass.language) };
    return send<T>(this.hass, { type: `settings/${name}`, ...common, ...fields });
  }
}
