import type { Texts } from "../shared/texts";

export const CHECK_TEXTS = {
  button: { en: "Check", ja: "点検" },
  buttonLabel: { en: "Check this instrument", ja: "この機器を点検" },
  title: { en: "Check of {name}", ja: "{name}の点検" },
  onlyReads: {
    en: "It only reads, and alarms go on working. It takes up to a minute.",
    ja: "読み出しのみを行い、その間も警報の監視は続きます。最長で1分ほどかかります。",
  },
  waiting: {
    en: "Waiting for another check on this line…",
    ja: "同じ回線の別の点検が終わるのを待っています…",
  },
  timing: {
    en: "Step 1 of 2: timing the replies ({done} of {all})…",
    ja: "手順1/2: 応答時間を測定しています（{done}/{all}）…",
  },
  comparing: {
    en: "Step 2 of 2: comparing with the manual ({count} findings so far)…",
    ja: "手順2/2: 取扱説明書の仕様と照合しています（現在{count}件）…",
  },
  allAgree: {
    en: "All that was tested agrees. Writing and the alarms themselves are not tested.",
    ja: "確認した項目はすべて一致しました。書き込みと警報の動作は確認していません。",
  },
  oneDiffers: { en: "One thing differs.", ja: "相違が1件あります。" },
  someDiffer: { en: "{count} things differ.", ja: "相違が{count}件あります。" },
  differs: { en: "What differs", ja: "相違点" },
  untrue: { en: "Not true: “{text}”", ja: "「{text}」に当てはまりません" },
  comparison: { en: "Expected {expected}, got {got}.", ja: "想定: {expected}、実際: {got}" },
  got: { en: "Got {got}.", ja: "実際: {got}" },
  scales: { en: "Compare with the unit's display", ja: "機器の表示と見比べる値" },
  scalesHelp: {
    en: "Their scale is assumed. If a number or a decimal point differs, don't rely on that value, and report it with the diagnostics.",
    ja: "これらの値のスケールは想定に基づいています。数値や小数点の位置が違う場合はその値を信用せず、診断情報を添えて報告してください。",
  },
  notTested: { en: "Not tested ({count})", ja: "未確認（{count}件）" },
  agrees: { en: "Agrees ({count})", ja: "一致（{count}件）" },
  diagnostics: { en: "Download diagnostics", ja: "診断情報をダウンロード" },
  again: { en: "Check again", ja: "再点検" },
  close: { en: "Close", ja: "閉じる" },
} satisfies Texts;
