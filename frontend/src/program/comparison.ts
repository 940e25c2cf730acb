/** Two firings from their starts. An ageing element needs more output for the same curve. */

import { css, html, type PropertyValues } from "lit";
import { property } from "lit/decorators.js";
import uPlot from "uplot";
import { define } from "../shared/define";
import { formatDateTime } from "../shared/format";
import { PlotElement, type PlotOptions, plotStyles } from "../shared/plot";
import { ELAPSED_TICKS, elapsed, table } from "./chart";
import { TEXTS } from "./texts";
import type { Firing } from "./types";

const LINES = (["first", "second"] as const).flatMap((which) =>
  (["actual", "output"] as const).map((column) => ({ which, column })),
);

class Comparison extends PlotElement {
  static override styles = [
    plotStyles,
    css`
      i.first { color: color-mix(in srgb, #f4511e 85%, var(--primary-text-color)); }
      i.second { color: var(--accent); }
      i.output { border-top-style: dotted; }
    `,
  ];

  @property({ attribute: false }) first!: Firing;
  @property({ attribute: false }) second!: Firing;

  protected override willUpdate(changed: PropertyValues): void {
    if (this.hasUpdated && !changed.has("first") && !changed.has("second")) return;
    const tables = LINES.map(({ which, column }) => {
      const { samples, started } = this[which];
      const times = samples.time.map((time) => Math.max(time - started, 0));
      return table(times, samples[column]);
    });
    this.data = uPlot.join(tables);
  }

  protected override render() {
    return html`<div id="plot" role="img" aria-label=${this.say(TEXTS.comparison)}></div>
      <div class="row legend">
        ${LINES.map(
          ({ which, column }) => html`<span><i class="${which} ${column}"></i>
            ${this.say(TEXTS[column])} ${formatDateTime(this.hass, this[which].started)}</span>`,
        )}
      </div>`;
  }

  protected override optionInputs() {
    return this.first.unit;
  }

  protected override options(): PlotOptions {
    const time: uPlot.Axis = {
      space: 56,
      incrs: ELAPSED_TICKS,
      values: (_plot, ticks, _axis, _space, step) => ticks.map((tick) => elapsed(tick, step < 60)),
    };
    const [, percent] = this.axes(time, "%");
    return {
      padding: [10, 0, 0, 0],
      cursor: { y: false, points: { show: false } },
      scales: { x: { time: false }, output: { range: [0, 100] } },
      axes: [
        ...this.axes(time, this.first.unit),
        { ...percent, scale: "output", side: 1, size: 48, grid: { show: false } },
      ],
      series: [
        {},
        ...LINES.map(({ which, column }) => ({
          stroke: () => this.colour(`i.${which}`),
          points: { show: false },
          ...(column === "output" ? { scale: "output", width: 1, dash: [2, 3] } : { width: 2 }),
        })),
      ],
    };
  }
}

define("panel-instruments-comparison", Comparison);
