# Kept up to date by Panel Instruments until you edit it. Checksum: 204817d9335494cd
blueprint:
  name: "Panel Instruments: alarms to your phone / 警報をスマートフォンに通知"
  description: >-
    Choose phones, and save. Every instrument is watched, also one that you add later, and an alarm
    is repeated until someone presses Acknowledge.
    / 通知先を選んで保存してください。後から追加した機器も含めてすべての機器を監視し、「確認」が押されるまで警報を繰り返し通知します。
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    notify_targets:
      name: Phones / 通知先
      description: >-
        Phones with the Home Assistant app get an Acknowledge button. Any other notify entity gets
        the text.
        / Home Assistantアプリを入れたスマートフォンには「確認」ボタン付きで、その他の通知エンティティには本文のみを送ります。
      selector: &notify_entities
        entity:
          multiple: true
          filter:
            domain: notify
    escalation:
      name: If nobody answers / 応答がないとき
      collapsed: true
      input:
        further_targets:
          name: Further people / 追加の通知先
          description: Told as well, from the reminder below. / 下で指定した再通知から、こちらにも送ります。
          default: []
          selector: *notify_entities
        further_from:
          name: From reminder / 開始する再通知
          description: >-
            The first comes after 5 minutes, the second after 15, the third after 60, then hourly.
            / 再通知は1回目が5分後、2回目が15分後、3回目が60分後、以降は1時間ごとです。
          default: 2
          selector:
            number: { min: 1, max: 24, mode: box }
    more:
      name: More / その他
      collapsed: true
      input:
        critical:
          name: Critical / 重大な通知
          description: >-
            Alarms and reminders sound even on a muted phone.
            / 消音中のスマートフォンでも、警報と再通知で音を鳴らします。
          default: false
          selector:
            boolean:
        devices:
          name: Only these / 対象の機器
          description: Leave it empty for all instruments. / 空欄の場合はすべての機器が対象です。
          default: []
          selector:
            device:
              multiple: true
              filter:
                integration: panel_instruments
        extra_actions:
          name: Extra actions / 追加のアクション
          description: >-
            Run for each message, with the variables `title`, `message` and `kind`.
            / 通知のたびに実行します。変数 `title`、`message`、`kind` を使えます。
          default: []
          selector:
            action:

mode: parallel
max: 1000
# Each message takes one run, and one more for each phone.
trace:
  stored_traces: 30

variables:
  notify_targets: !input notify_targets
  further_targets: !input further_targets
  further_from: !input further_from
  critical: !input critical

triggers:
  - id: message
    trigger: panel_instruments.message
    options:
      device_id: !input devices
  - id: push
    trigger: event
    event_type: panel_instruments_push

conditions:
  - "{{ trigger.id == 'message' or trigger.event.data.get('automation') == this.entity_id }}"

actions:
  # Each push gets a run of its own, so a phone that fails or is slow holds up no other.
  - if: "{{ trigger.get('id') == 'push' }}"
    then:
      - variables:
          target: "{{ trigger.event.data.target }}"
          push: "{{ trigger.event.data.push }}"
          is_phone: "{{ target in integration_entities('mobile_app') }}"
          # A notify entity's state is the time of its last message.
          last_sent: "{{ states(target) }}"
      - parallel:
          # Only a phone's own action, which goes by its name, can carry a button.
          - if: "{{ is_phone }}"
            then:
              - action: "notify.{{ ('mobile_app_' ~ device_attr(target, 'name')) | slugify }}"
                data: >-
                  {% set data = {'tag': (push.alarm_ids or [push.message]) | sort | join | md5,
                                 'actions': push.buttons, 'ttl': 0, 'priority': 'high'} %}
                  {% if critical and push.kind not in ('cleared', 'notice') %}
                    {% set data = dict(data, channel='alarm_stream',
                         push={'sound': {'name': 'default', 'critical': 1, 'volume': 1.0}}) %}
                  {% endif %}
                  {{ {'title': push.title, 'message': push.message, 'data': data} }}
          # Any other entity gets the text alone. So does a phone that its action didn't reach.
          - sequence:
              - wait_template: "{{ not is_phone or states(target) != last_sent }}"
                timeout: 12
              - if: "{{ not is_phone or not wait.completed }}"
                then:
                  - action: notify.send_message
                    target:
                      entity_id: "{{ target }}"
                    data: "{{ {'title': push.title, 'message': push.message} }}"
      - stop: Sent
  - variables:
      # As one mapping, so that a text is never read as a number or a list.
      # Running the automation by hand sends a test.
      push: >-
        {{ {'kind': trigger.get('kind', 'test'),
            'title': trigger.get('title', 'Panel Instruments'),
            'message': trigger.get('message', 'Test / テスト'),
            'alarm_ids': trigger.get('alarm_ids', []),
            'buttons': trigger.get('buttons', [])} }}
      is_escalated: "{{ trigger.get('reminders_sent', further_from) >= further_from }}"
  - repeat:
      for_each: >-
        {{ [notify_targets, further_targets if is_escalated else []] | flatten | unique | list }}
      sequence:
        - event: panel_instruments_push
          event_data:
            automation: "{{ this.entity_id }}"
            target: "{{ repeat.item }}"
            push: "{{ push }}"
  - variables:
      title: "{{ push.title }}"
      message: "{{ push.message }}"
      kind: "{{ push.kind }}"
  - sequence: !input extra_actions
