blueprint:
  name: "Panel Instruments: program end / プログラム終了の通知"
  description: >-
    Notifies when a PCB1's or PCD-33A's program ends or is stopped.
    / PCB1またはPCD-33Aのプログラムが終了または停止したときに通知します。
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    programs:
      name: Controllers / コントローラ
      description: Each controller's Program state. / 各コントローラの「運転状態」を選びます。
      selector:
        entity:
          multiple: true
          filter:
            - integration: panel_instruments
              device_class: enum
              device:
                model: PCB1
            - integration: panel_instruments
              device_class: enum
              device:
                model: PCD-33A
    notify_targets:
      name: Phones / 通知先
      description: >-
        Phones with the Home Assistant app, or any other notify entity.
        / Home Assistantアプリを入れたスマートフォンなどの通知エンティティです。
      default: []
      selector:
        entity:
          multiple: true
          filter:
            domain: notify
    language:
      name: Language / 言語
      description: The language of the messages. / 通知文の言語です。
      default: en
      selector:
        select:
          options:
            - { value: en, label: English }
            - { value: ja, label: 日本語 }
    more:
      name: More / その他
      collapsed: true
      input:
        persistent:
          name: Show in Home Assistant / Home Assistantに表示
          description: Also list it under Notifications. / サイドバーの「通知」にも表示します。
          default: true
          selector:
            boolean:
        extra_actions:
          name: Extra actions / 追加のアクション
          description: >-
            Run after each notification, with the variables `title`, `message` and `kind`.
            / 通知のたびに実行します。変数 `title`、`message`、`kind` を使えます。
          default: []
          selector:
            action:

mode: parallel
max: 100

variables:
  notify_targets: !input notify_targets
  language: !input language
  persistent: !input persistent

triggers:
  - trigger: state
    entity_id: !input programs
    from: [running, hold, wait]
    to: [ended, standby, unavailable, unknown]

actions:
  # Only the next reading tells whether the program outlasted an outage.
  - wait_template: "{{ has_value(trigger.entity_id) }}"
  - variables:
      outcome: >-
        {{ trigger.to_state.state if trigger.to_state.state in ('ended', 'standby')
           else states(trigger.entity_id) }}
  - condition: template
    value_template: "{{ outcome in ('ended', 'standby') }}"
  - variables:
      # A PCD-33A has no end flag of its own, and an outage can hide a PCB1's.
      kind: >-
        {{ 'ended' if outcome == 'ended'
           else 'stopped' if trigger.to_state.state == 'standby'
             and is_device_attr(trigger.entity_id, 'model', 'PCB1')
           else 'ended_or_stopped' }}
      title: >-
        {{ {
          'en': {'ended': 'Program ended', 'stopped': 'Program stopped',
                 'ended_or_stopped': 'Program no longer running'},
          'ja': {'ended': 'プログラム終了', 'stopped': 'プログラム停止',
                 'ended_or_stopped': 'プログラム終了または停止'},
        }[language][kind] }}: {{ device_name(trigger.entity_id) }}
      message: >-
        {{ device_name(trigger.entity_id) }}: {{ {
          'en': {'ended': 'the program has ended', 'stopped': 'the program was stopped',
                 'ended_or_stopped': 'the program has ended or was stopped'},
          'ja': {'ended': 'プログラムが終了しました', 'stopped': 'プログラムが停止されました',
                 'ended_or_stopped': 'プログラムが終了したか、停止されました'},
        }[language][kind] }}
  - if: "{{ persistent }}"
    then:
      - action: persistent_notification.create
        data:
          title: "{{ title }}"
          message: "{{ message }}"
  - if: "{{ notify_targets | count > 0 }}"
    then:
      - action: notify.send_message
        # A phone that can't be reached must not hold up the rest.
        continue_on_error: true
        target:
          entity_id: "{{ notify_targets }}"
        data:
          title: "{{ title }}"
          message: "{{ message }}"
  - sequence: !input extra_actions
