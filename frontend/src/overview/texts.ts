import type { Texts } from "../shared/texts";

export const TEXTS = {
  name: { en: "Panel Instruments", ja: "Panel Instruments" },
  description: {
    en: "Alarms, readings, firings and records of all your instruments.",
    ja: "すべての機器の警報、測定値、焼成、記録を表示します。",
  },
  overview: { en: "Overview", ja: "概要" },
  records: { en: "Records", ja: "記録" },
  instruments: { en: "Instruments", ja: "機器" },
  noArea: { en: "Other instruments", ja: "その他の機器" },
  readings: { en: "Other readings", ja: "その他の測定値" },
  worstFirst: { en: "All instruments, worst first", ja: "すべての機器（状態の悪い順）" },
  noInstruments: { en: "There is no instrument to show.", ja: "表示できる機器がありません。" },
  addInstrument: { en: "Add an instrument", ja: "機器を追加" },
  program: { en: "Program", ja: "プログラム" },
  limits: { en: "Limits", ja: "しきい値" },
  details: { en: "Details", ja: "詳細" },

  alarm: { en: "Alarm", ja: "警報" },
  silent: { en: "Not answering", ja: "応答なし" },
  caution: { en: "Caution", ja: "注意" },
  acknowledged: { en: "Acknowledged", ja: "確認済み" },
  unknown: { en: "Unknown", ja: "不明" },
  shelved: { en: "Shelved", ja: "保留中" },
  returned: { en: "Cleared", ja: "復帰" },
  heldOff: { en: "Held off", ja: "警報抑制中" },
  unguarded: { en: "No limit set", ja: "しきい値未設定" },
  sound: { en: "OK", ja: "正常" },
  outOfDate: { en: "Out of date", ja: "更新停止" },
} satisfies Texts;
