name: An instrument misbehaves / 機器が正しく動かない
description: It can't be added, shows a wrong value, or its check says that something differs.
body:
  - type: markdown
    attributes:
      value: |
        Panel Instruments follows the makers' manuals, and has not been tried on real hardware. With the label and the file below, your unit can be simulated. You may write in English or Japanese.

        Panel Instrumentsはメーカーの取扱説明書に基づいており、実機では試していません。銘板の内容と診断情報があれば、お使いの機器を再現できます。日本語でもかまいません。
  - type: textarea
    id: label
    attributes:
      label: The unit's label / 機器の銘板
      description: A photo, or the full model code with its options and any firmware version. You may hide the serial number. / 写真、またはオプションを含む型式とファームウェアのバージョン。製造番号は隠してかまいません。
      placeholder: PCB1R00-11
    validations:
      required: true
  - type: textarea
    id: what
    attributes:
      label: What happened / 症状
      description: What you did, what Home Assistant showed, and what the unit's display showed. / 行った操作、Home Assistantの表示、機器本体の表示。
    validations:
      required: true
  - type: textarea
    id: diagnostics
    attributes:
      label: Diagnostics file / 診断情報のファイル
      description: |
        On the dashboard, press **Check** beside the instrument, then **Download diagnostics**, and drop the file here. If the unit can't be added, try once more, then choose **Download diagnostics** in the line's menu. The file holds names, settings, readings and frames, but no host, key or password.

        ダッシュボードで機器の**点検**、続いて**診断情報をダウンロード**を押し、ファイルをここにドロップしてください。機器を追加できない場合は、もう一度試してから回線のメニューでダウンロードします。名前、設定、測定値、通信フレームが含まれますが、ホスト名、キー、パスワードは含まれません。
    validations:
      required: true
  - type: input
    id: connection
    attributes:
      label: Adapter or serial server / アダプターまたはシリアルサーバー
      description: Its make and model, and any converter between it and the unit. / メーカーと型式。変換器を使っている場合はそれも。
