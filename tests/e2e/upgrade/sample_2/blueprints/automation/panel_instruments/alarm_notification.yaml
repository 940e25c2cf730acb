blueprint:
  name: "Panel Instruments: alarms / 警報の通知"
  description: >-
    Notifies when an alarm is raised or cleared, and when an instrument goes silent or returns.
    / 警報の発生と復帰、機器の通信断と回復を通知します。
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    # Entities, not devices: a state trigger can't find a device's entities.
    alarm_events:
      name: Report the alarms of / 警報を通知する機器
      description: The list has one entry for each instrument. / 一覧には機器ごとに1件表示されます。
      selector:
        entity:
          multiple: true
          filter:
            integration: panel_instruments
            domain: event
    connections:
      name: Report the silence of / 通信断を通知する機器
      description: >-
        Usually the same instruments, since a silent one raises no alarm.
        / 通信できない間は警報も届かないため、通常は上と同じ機器を選びます。
      selector:
        entity:
          multiple: true
          filter:
            integration: panel_instruments
            domain: binary_sensor
            device_class: connectivity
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

# A slow extra action must not delay the next alarm.
mode: parallel
max: 1000

variables:
  connections: !input connections
  notify_targets: !input notify_targets
  language: !input language
  persistent: !input persistent

triggers:
  - id: alarm
    trigger: state
    entity_id: !input alarm_events
    # After a reload, the entity comes back showing its last event.
    not_from: unavailable
    not_to: [unavailable, unknown]
  - id: silent
    trigger: state
    entity_id: !input connections
    to: "off"
  - id: returned
    trigger: state
    entity_id: !input connections
    from: "off"
    to: "on"
  # An instrument can fail its first reading before automations are listening.
  - id: start
    trigger: homeassistant
    event: start

conditions:
  - "{{ trigger.id != 'alarm' or trigger.from_state is not none and trigger.to_state is not none }}"

actions:
  - repeat:
      for_each: >-
        {{ connections | select('is_state', 'off') | list if trigger.id == 'start'
           else [trigger.entity_id] }}
      sequence:
        - variables:
            kind: >-
              {{ trigger.to_state.attributes.event_type if trigger.id == 'alarm'
                 else 'returned' if trigger.id == 'returned' else 'silent' }}
            title: >-
              {{ {
                'en': {'raised': 'Alarm', 'cleared': 'Alarm cleared',
                       'silent': 'No reply', 'returned': 'Answering again'},
                'ja': {'raised': '警報発生', 'cleared': '警報復帰',
                       'silent': '通信断', 'returned': '通信回復'},
              }[language][kind] }}: {{ device_name(repeat.item) }}
            message: >-
              {% set event = trigger.to_state.attributes if trigger.id == 'alarm' else {} %}
              {% set reading = event.get('reading') %}
              {{ device_name(repeat.item) }}: {{ {
                'en': {'raised': '{} raised', 'cleared': '{} cleared',
                       'silent': 'not answering, so its alarms are not being watched',
                       'returned': 'answering again'},
                'ja': {'raised': '{}が発生しました', 'cleared': '{}が復帰しました',
                       'silent': '応答がないため、警報を監視できません',
                       'returned': '通信が回復しました'},
              }[language][kind].format(event.get('alarm_name'))
              ~ (' (' ~ reading ~ ')' if reading else '') }}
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
