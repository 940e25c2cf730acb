import type { Texts } from "../shared/texts";

export const TEXTS = {
  cardName: { en: "Panel Instruments alarms", ja: "Panel Instruments 警報" },
  cardDescription: {
    en: "The live alarm list. Acknowledge with a note, or shelve.",
    ja: "現在の警報の一覧です。メモを付けて確認したり、保留したりできます。",
  },
  titleField: { en: "Title", ja: "タイトル" },
  devicesField: { en: "Instruments (all if empty)", ja: "機器（空欄ならすべて）" },
  badDevices: {
    en: "device_id must be a device ID or a list of them.",
    ja: "device_id にはデバイス ID かそのリストを指定してください。",
  },

  title: { en: "Alarms", ja: "警報" },
  none: { en: "No alarms", ja: "警報はありません" },
  silent: { en: "Not answering: {names}", ja: "応答なし: {names}" },
  silentMany: {
    en: "{count} instruments are not answering",
    ja: "{count}台の機器が応答していません",
  },
  gone: {
    en: "An instrument chosen for this card is deleted or disabled",
    ja: "このカードで選択した機器が、削除されたか無効になっています",
  },
  listed: { en: "Alarms listed: {count}", ja: "警報 {count}件" },
  nobodyTold: {
    en: "Nobody is being told: no automation passes these alarms on.",
    ja: "誰にも通知されていません。警報を知らせるオートメーションがありません。",
  },
  openBlueprint: { en: "Send alarms to a phone", ja: "スマートフォンへの通知を設定" },
  askAdministrator: { en: "Ask an administrator.", ja: "管理者に連絡してください。" },
  showAll: { en: "Show all {count}", ja: "{count}件すべてを表示" },
  showFewer: { en: "Show fewer", ja: "折りたたむ" },

  unacknowledged: { en: "Unacknowledged", ja: "未確認" },
  acknowledged: { en: "Acknowledged, still on", ja: "確認済み・継続中" },
  returned: { en: "Cleared, unacknowledged", ja: "復帰・未確認" },
  shelved: { en: "Shelved until {time}", ja: "{time} まで保留" },
  age: { en: "{age} ago", ja: "{age}前" },
  reading: { en: "raised at {value}", ja: "発生時 {value}" },
  peak: { en: "peak {value}", ja: "ピーク {value}" },
  count: { en: "{count} times", ja: "{count}回" },

  acknowledge: { en: "Acknowledge", ja: "確認" },
  acknowledgeAll: { en: "Acknowledge all", ja: "すべて確認" },
  acknowledgeOne: { en: "Acknowledge this alarm?", ja: "この警報を確認済みにしますか？" },
  acknowledgeMany: {
    en: "Acknowledge {count} alarms?",
    ja: "{count}件の警報を確認済みにしますか？",
  },
  acknowledgeEffect: {
    en: "Reminders stop. Nothing is sent to the instrument.",
    ja: "再通知が止まります。機器には何も書き込みません。",
  },
  shelve: { en: "Shelve", ja: "保留" },
  shelveOne: { en: "Shelve this alarm?", ja: "この警報を保留しますか？" },
  shelveEffect: {
    en: "Nobody is told of it until the time is up. Then it comes back by itself.",
    ja: "期間中は通知されません。期間が過ぎると自動で戻ります。",
  },
  note: { en: "Note (optional)", ja: "メモ（任意）" },
  duration: { en: "Shelve for", ja: "保留する期間" },
  oneHour: { en: "1 hour", ja: "1時間" },
  eightHours: { en: "8 hours", ja: "8時間" },
  oneDay: { en: "1 day", ja: "1日" },
  threeDays: { en: "3 days", ja: "3日" },
  oneWeek: { en: "1 week", ja: "1週間" },
} satisfies Texts;
