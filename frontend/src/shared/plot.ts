/** What the charts share: a uPlot that follows its element's size and the theme. */

import { css, unsafeCSS } from "lit";
import { query } from "lit/decorators.js";
import uPlot from "uplot";
import sheet from "uplot/dist/uPlot.min.css";
import { PanelElement } from "./element";
import { formatNumber, timeZone } from "./format";
import { sharedStyles } from "./styles";

export type PlotOptions = Omit<uPlot.Options, "width" | "height">;

export const plotStyles = [
  sharedStyles,
  unsafeCSS(sheet),
  css`
    #plot { position: relative; height: var(--chart-height, 260px); color: var(--muted); }
    /* Out of the flow, so that the canvas never keeps the card from getting narrower. */
    .uplot { position: absolute; font-family: inherit; }
    .legend { gap: 2px 16px; min-height: 20px; font-size: 13px; font-variant-numeric: tabular-nums; }
    .legend span { display: inline-flex; align-items: center; gap: 6px; }
    i { width: 18px; border-top: 2px solid; }
  `,
];

/** An element that draws `data` into its `#plot`. */
export abstract class PlotElement extends PanelElement {
  protected data: uPlot.AlignedData = [[]];
  @query("#plot") private box!: HTMLElement;

  private plot?: uPlot;
  private look = "";
  private readonly resizing = new ResizeObserver(() => this.plot?.setSize(this.size));

  /** Give what `options` depends on. When that changes, the plot is made anew. */
  protected abstract optionInputs(): unknown;
  protected abstract options(): PlotOptions;

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizing.observe(this);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizing.disconnect();
    this.plot?.destroy();
    this.plot = undefined;
  }

  protected override updated(): void {
    const { themes, locale } = this.hass;
    const look = JSON.stringify([themes.darkMode, locale, this.optionInputs()]);
    if (!this.isConnected) return;
    if (!this.plot || look !== this.look) {
      const zone = timeZone(this.hass);
      const options: uPlot.Options = {
        ...this.size,
        padding: [10, 24, 0, 0],
        legend: { show: false },
        ...(zone && { tzDate: (time: number) => uPlot.tzDate(new Date(time * 1000), zone) }),
        ...this.options(),
      };
      this.look = look;
      this.plot?.destroy();
      this.plot = new uPlot(options, this.data, this.box);
    } else if (this.plot.data !== this.data) {
      this.plot.setData(this.data);
    }
  }

  /** A canvas knows no CSS variables, so the colours are read off the legend. */
  protected colour(selector: string): string {
    return getComputedStyle(this.renderRoot.querySelector(selector) ?? this).color;
  }

  /** Give the time axis, with these settings of its own, and the axis of values. */
  protected axes(time: uPlot.Axis, unit: string | null): uPlot.Axis[] {
    const axis: uPlot.Axis = {
      stroke: () => this.colour("#plot"),
      font: `12px ${getComputedStyle(this).fontFamily}`,
      grid: { stroke: "rgb(128 128 128 / 20%)", width: 1 },
      ticks: { show: false },
    };
    const label = (value: number) => `${formatNumber(this.hass, value, 3)} ${unit ?? ""}`;
    // The usual width holds a unit of two letters.
    const size = 62 + 6 * Math.max(0, (unit?.length ?? 0) - 2);
    return [
      { ...axis, size: 28, ...time },
      { ...axis, size, values: (_plot, ticks) => ticks.map(label) },
    ];
  }

  private get size() {
    return { width: Math.max(this.box.clientWidth, 100), height: this.box.clientHeight || 200 };
  }
}
