/** A reading's last day, with its limits drawn across it. */

import { css, html, nothing, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import uPlot from "uplot";
import { define } from "../shared/define";
import { formatNumber, formatTime } from "../shared/format";
import { type Hass, liveValue, shortName, unitOf } from "../shared/hass";
import { PlotElement, type PlotOptions, plotStyles } from "../shared/plot";
import { TEXTS } from "./texts";

const HOUR = 3600;
const PERIOD = 300;

type Row = [time: number, min: number | null, max: number | null];

/** Give the last day by five minutes or, for a reading with no statistics yet, the last hour. */
async function loadRows(hass: Hass, entityId: string): Promise<Row[]> {
  const ask = async <T>(hours: number, command: { type: string } & Record<string, unknown>) => {
    const start_time = new Date(Date.now() - hours * HOUR * 1000).toISOString();
    const message = { ...command, start_time };
    return (await hass.connection.sendMessagePromise<Record<string, T[]>>(message))[entityId] ?? [];
  };
  const periods = await ask<{ start: number; min: number; max: number }>(24, {
    type: "recorder/statistics_during_period",
    statistic_ids: [entityId],
    period: "5minute",
    types: ["min", "max"],
  });
  if (periods.length * PERIOD >= HOUR) {
    return periods.flatMap(({ start, min, max }, n): Row[] => {
      const row: Row = [start / 1000, min, max];
      const next = row[0] + PERIOD;
      const isGap = (periods[n + 1]?.start ?? 0) / 1000 > next;
      return isGap ? [row, [next, null, null]] : [row];
    });
  }
  const states = await ask<{ s: string; lu: number; a?: { unit_of_measurement?: string } }>(1, {
    type: "history/history_during_period",
    entity_ids: [entityId],
  });
  return states.map(({ s, lu, a }) => {
    const isUsable = (a?.unit_of_measurement ?? null) === unitOf(hass, entityId);
    const value = isUsable ? toNumber(s) : null;
    return [lu, value, value];
  });
}

function toNumber(text: string | undefined): number | null {
  const value = Number.parseFloat(text ?? "");
  return Number.isFinite(value) ? value : null;
}

class Trend extends PlotElement {
  static override styles = [
    plotStyles,
    css`
      :host { --chart-height: 150px; }
      i.reading { color: var(--accent); }
      i.limit { color: var(--danger); border-top-style: dashed; }
    `,
  ];

  @property({ attribute: false }) entityId = "";
  /** The values to draw a line at, in the unit that the entity shows. */
  @property({ attribute: false }) limits: number[] = [];
  @state() private rows: Row[] = [];
  private loaded = "";

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const wanted = `${this.entityId} ${this.unit}`;
    if (wanted !== this.loaded) this.load(wanted);
    const now = Date.now() / 1000;
    const value = toNumber(this.hass.states[this.entityId]?.state);
    const past = this.rows.filter(([time]) => time < now);
    const start: Row[] = past.length ? past : [[now - HOUR, null, null]];
    const rows: Row[] = [...start, [now, value, value]];
    this.data = [0, 1, 2].map((column) => rows.map((row) => row[column])) as uPlot.AlignedData;
  }

  private async load(wanted: string): Promise<void> {
    this.loaded = wanted;
    this.rows = [];
    // Without the recorder there is no history, and the limits are drawn beside the present value.
    const rows = await loadRows(this.hass, this.entityId).catch(() => []);
    if (wanted === this.loaded) this.rows = rows;
  }

  private get unit(): string | null {
    return unitOf(this.hass, this.entityId);
  }

  protected override render() {
    const { hass, entityId, limits } = this;
    const name = shortName(hass, entityId);
    const values = limits.map((value) => `${formatNumber(hass, value, 6)} ${this.unit ?? ""}`);
    return html`<div id="plot" role="img" aria-label=${this.say(TEXTS.trend, { name })}></div>
      <div class="row legend">
        <span><i class="reading"></i>${name} <b>${liveValue(hass, entityId)}</b></span>
        ${
          limits.length
            ? html`<span><i class="limit"></i>${this.say(TEXTS.limit)} <b>${values.join(" / ")}</b></span>`
            : nothing
        }
      </div>`;
  }

  protected override optionInputs() {
    return [this.unit, this.limits];
  }

  protected override options(): PlotOptions {
    const line = { stroke: () => this.colour("i.reading"), width: 1.5, points: { show: false } };
    const range = (_plot: uPlot, min: number | null, max: number | null) => {
      const values = [min, max, ...this.limits].filter((value) => value !== null);
      if (!values.length) return [0, 1] as uPlot.Range.MinMax;
      return uPlot.rangeNum(Math.min(...values), Math.max(...values), 0.15, true);
    };
    const time = (seconds: number) => formatTime(this.hass, seconds, { timeStyle: "short" });
    return {
      cursor: { show: false },
      scales: { y: { range } },
      axes: this.axes({ space: 76, values: (_plot, ticks) => ticks.map(time) }, this.unit),
      series: [{}, line, line],
      bands: [{ series: [2, 1], fill: line.stroke }],
      hooks: { draw: [(plot) => this.drawLimits(plot)] },
    };
  }

  private drawLimits(plot: uPlot): void {
    const { ctx, bbox } = plot;
    ctx.save();
    ctx.strokeStyle = this.colour("i.limit");
    ctx.lineWidth = 2 * devicePixelRatio;
    ctx.setLineDash([7 * devicePixelRatio, 5 * devicePixelRatio]);
    ctx.beginPath();
    for (const value of this.limits) {
      const y = plot.valToPos(value, "y", true);
      ctx.moveTo(bbox.left, y);
      ctx.lineTo(bbox.left + bbox.width, y);
    }
    ctx.stroke();
    ctx.restore();
  }
}

define("panel-instruments-trend", Trend);
