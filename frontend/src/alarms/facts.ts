/** What a row of the alarm card says about its alarm. */

import { html, nothing } from "lit";
import { formatDateTime, formatDuration, formatNumber, fromIso } from "../shared/format";
import { type Hass, liveValue } from "../shared/hass";
import { say, type Text, type Values } from "../shared/texts";
import type { Alarm } from "./alarm";
import { TEXTS } from "./texts";

export function renderFacts(hass: Hass, alarm: Alarm, now: number) {
  const text = (words: Text, values?: Values) => say(hass.language, words, values);
  const value = (words: Text, value: string | null) =>
    value ? html`<span>${text(words, { value })}</span>` : nothing;
  const age = (words: Text, time: string) =>
    html`<time class="muted" datetime=${time} title=${formatDateTime(hass, fromIso(time))}>
      ${text(words, { age: formatDuration(hass, now - fromIso(time)), count: alarm.count })}
    </time>`;

  const shelved = alarm.active ? TEXTS.shelvedOn : TEXTS.shelvedOff;
  const state = text(alarm.state === "shelved" ? shelved : TEXTS[alarm.state], {
    time: alarm.shelved_until ? formatDateTime(hass, fromIso(alarm.shelved_until)) : "",
  });
  const peak =
    alarm.peak === null ? "" : `${formatNumber(hass, alarm.peak, 4)} ${alarm.unit ?? ""}`.trim();
  // Of several raises, no one's reading stands for the rest. Their peak does.
  const isRepeated = alarm.count > 1;
  const reading = isRepeated && peak ? null : alarm.reading;
  const isSame = (other: string | null) => Number.parseFloat(other ?? "") === alarm.peak;
  return html`<div class="facts">
    <span class="state">${state}</span>
    ${alarm.priority === "low" ? html`<span>${text(TEXTS.low)}</span>` : nothing}
    ${value(TEXTS.now, alarm.active ? liveValue(hass, alarm.entity_id) : null)}
    ${value(TEXTS.reading, reading)} ${value(TEXTS.peak, isSame(reading) ? null : peak)}
    ${age(isRepeated ? TEXTS.first : TEXTS.age, alarm.raised_at)}
    ${isRepeated ? age(TEXTS.last, alarm.last_raised_at) : nothing}
  </div>`;
}
