blueprint:
  name: "Panel Instruments: leak watch / 漏れ電流の監視"
  description: >-
    Notifies when a leak current stays at or over a threshold, or reaches it again and again.
    It is an aid, and makes no claim to meet any law or inspection rule.
    / 漏れ電流がしきい値以上の状態が続いたとき、または繰り返し発生したときに通知します。
    補助的な機能であり、法令や点検基準への適合を示すものではありません。
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    sensor:
      name: Leak current / 漏れ電流
      description: >-
        A LIG-2A's Igr, Ior or Io, not its maximum.
        / LIG-2AのIgr、Ior、Ioのいずれかです。最大値は選ばないでください。
      selector:
        entity:
          filter:
            integration: panel_instruments
            domain: sensor
            device_class: current
            device:
              model: LIG-2A
    threshold:
      name: Threshold / しきい値
      description: This current or more counts as a leak. / この値以上を漏電とみなします。
      default: 50
      selector:
        number: { min: 1, max: 1100, unit_of_measurement: mA, mode: box }
    minutes:
      name: Time / 継続時間
      description: How long a leak must last. / この時間続いたら通知します。
      default: 5
      selector:
        number: { min: 0, max: 1440, step: 0.5, unit_of_measurement: min, mode: box }
    excursions:
      name: Shorter leaks / 繰り返し回数
      description: >-
        How many shorter leaks within the window are reported. 0 turns this off.
        / 短い漏電が集計期間内にこの回数に達したら通知します。0で無効になります。
      default: 3
      selector:
        number: { min: 0, max: 100, mode: box }
    window_minutes:
      name: Window / 集計期間
      description: How far back shorter leaks are counted. / 短い漏電をさかのぼって数える期間です。
      default: 60
      selector:
        number: { min: 1, max: 1440, unit_of_measurement: min, mode: box }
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

# One run follows the leak until a whole window is quiet. Its variables stand in for helpers.
mode: single
max_exceeded: silent

variables:
  sensor: !input sensor
  threshold: !input threshold
  minutes: !input minutes
  excursions: !input excursions
  window_minutes: !input window_minutes
  notify_targets: !input notify_targets
  language: !input language
  persistent: !input persistent
  # The user may have changed the unit that the sensor is shown in.
  limit: >-
    {{ threshold / {'A': 1000, 'μA': 0.001}.get(state_attr(sensor, 'unit_of_measurement'), 1) }}

triggers:
  - trigger: state
    entity_id: !input sensor
    to: ~
  # A steady leak that is already there changes no state.
  - trigger: homeassistant
    event: start
  - trigger: event
    event_type: automation_reloaded

conditions:
  - "{{ states(sensor) | float(-1) >= limit }}"

actions:
  - variables:
      # Seconds into this run, summed from the waits, so that setting the clock changes nothing.
      clock: 0
      over_since: 0
      starts: []
      level: under
      leaking: false
      told_sustained: false
      told_recurring: false
  - repeat:
      sequence:
        - variables:
            over_since: "{{ over_since if level == 'over' else clock }}"
            level: >-
              {{ 'unread' if not is_number(states(sensor))
                 else 'over' if states(sensor) | float >= limit else 'under' }}
            starts: >-
              {{ starts | select('>', clock - window_minutes * 60 + 0.01) | list
                 + ([clock] if level == 'over' and not leaking else []) }}
            # A gap in the readings neither ends a leak nor starts another.
            leaking: "{{ level == 'over' or leaking and level == 'unread' }}"
            time_left: "{{ (over_since + minutes * 60 - clock) | round(2) }}"
            kind: >-
              {{ 'sustained' if level == 'over' and time_left <= 0 and not told_sustained
                 else 'recurring' if 0 < excursions <= starts | count and not told_recurring
                 else '' }}
            told_sustained: "{{ leaking and (told_sustained or kind == 'sustained') }}"
            told_recurring: "{{ told_recurring or kind == 'recurring' }}"
        - if: "{{ kind != '' }}"
          then:
            - variables:
                title: "{{ '漏電' if language == 'ja' else 'Leak' }}: {{ device_name(sensor) }}"
                message: >-
                  {{ {
                    'en': {
                      'sustained': '{name}: {limit:g} mA or more for {minutes:g} min (now {now})',
                      'recurring': '{name}: {limit:g} mA or more {count} times within {window:g} min (now {now})',
                    },
                    'ja': {
                      'sustained': '{name}: {limit:g} mA以上が{minutes:g}分間続いています (現在 {now})',
                      'recurring': '{name}: {limit:g} mA以上が{window:g}分以内に{count}回発生しました (現在 {now})',
                    },
                  }[language][kind].format(
                    name=state_attr(sensor, 'friendly_name'), limit=threshold, minutes=minutes,
                    count=starts | count, window=window_minutes, now=states(sensor, with_unit=true)
                  ) }}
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
        - variables:
            patience: >-
              {{ time_left if level == 'over' and not told_sustained
                 else 86400 if leaking else window_minutes * 60 }}
        - wait_template: >-
            {{ level != ('unread' if not is_number(states(sensor))
                         else 'over' if states(sensor) | float >= limit else 'under') }}
          timeout: "{{ patience }}"
        - variables:
            clock: "{{ (clock + patience - wait.remaining) | round(2) }}"
      # Home Assistant warns of a loop at 5000 rounds; the next leak starts a new run.
      until: >-
        {{ not leaking and not wait.completed or level == 'over' and repeat.index > 4000
           and states(sensor) | float(limit) < limit }}
