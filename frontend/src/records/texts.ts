import type { Texts } from "../shared/texts";

export const TEXTS = {
  report: { en: "Monthly report", ja: "月報" },
  reportContents: {
    en: "Daily readings, alarms and their answers, and the hours not monitored. It prints on A4.",
    ja: "日ごとの測定値、警報とその対応、未監視の時間をまとめます。A4 で印刷できます。",
  },
  month: { en: "Month", ja: "対象月" },
  openReport: { en: "Open report", ja: "月報を開く" },
  downloadReport: { en: "Download report", ja: "月報をダウンロード" },

  journal: { en: "Journal", ja: "記録一覧" },
  from: { en: "From", ja: "開始日" },
  to: { en: "To", ja: "終了日" },
  allInstruments: { en: "All instruments", ja: "すべての機器" },
  allKinds: { en: "All kinds", ja: "すべての種別" },
  refresh: { en: "Refresh", ja: "更新" },
  downloadCsv: { en: "Download CSV", ja: "CSV をダウンロード" },
  none: { en: "No record matches.", ja: "該当する記録はありません。" },
  older: { en: "Show older records", ja: "さらに古い記録を表示" },

  time: { en: "Time", ja: "日時" },
  instrument: { en: "Instrument", ja: "機器" },
  kind: { en: "Kind", ja: "種別" },
  what: { en: "What", ja: "内容" },
  who: { en: "Who", ja: "対応者" },
  note: { en: "Note", ja: "メモ" },
  peak: { en: "peak {value}", ja: "ピーク {value}" },
  until: { en: "until {time}", ja: "{time} まで" },
  lasted: { en: "for {time}", ja: "継続 {time}" },
  lastedInAll: { en: "{count} times, for {time} in all", ja: "{count} 回、合計 {time}" },
  lasting: { en: "not over yet", ja: "継続中" },
  failed: { en: "Failed: {error}", ja: "失敗: {error}" },
} satisfies Texts;
