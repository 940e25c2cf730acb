/** Texts in both languages. Each card keeps its own in a `texts.ts`. */

export interface Text {
  en: string;
  ja: string;
}

export type Texts = Record<string, Text>;
export type Values = Record<string, string | number>;

/** Give the one of our languages that serves a user's. */
export function languageOf(language: string): keyof Text {
  return language.startsWith("ja") ? "ja" : "en";
}

/** Give a text with each `{name}` filled in. */
export function say(language: string, text: Text, values: Values = {}): string {
  const template = text[languageOf(language)];
  return template.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));
}

/** Give a text where no `hass` is at hand, as in the card picker. */
export function sayOnPage(text: Text): string {
  return say(document.documentElement.lang, text);
}

export const COMMON = {
  cancel: { en: "Cancel", ja: "キャンセル" },
  loading: { en: "Loading…", ja: "読み込み中…" },
  disconnected: {
    en: "No connection to Home Assistant. What is shown may be out of date.",
    ja: "Home Assistant に接続できません。表示は最新でない可能性があります。",
  },
  notRunning: {
    en: "Panel Instruments is not running.",
    ja: "Panel Instruments が動作していません。",
  },
  unauthorized: {
    en: "You don't have permission to do that.",
    ja: "この操作を行う権限がありません。",
  },
  seconds: { en: "{s} s", ja: "{s}秒" },
  minutes: { en: "{m} min", ja: "{m}分" },
  hours: { en: "{h} h {m} min", ja: "{h}時間{m}分" },
  wholeHours: { en: "{h} h", ja: "{h}時間" },
  days: { en: "{d} d {h} h", ja: "{d}日{h}時間" },
} satisfies Texts;
