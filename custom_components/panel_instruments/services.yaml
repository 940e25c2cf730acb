broadcast:
  fields:
    config_entry_id:
      required: true
      selector:
        config_entry:
          integration: panel_instruments
    command:
      required: true
      selector:
        select:
          translation_key: command
          options:
            - reset
            - clear_max
            - run
            - stop
            - hold

read_pattern:
  fields:
    device_id:
      required: true
      selector:
        device:
          filter:
            - integration: panel_instruments
              model: PCB1
            - integration: panel_instruments
              model: PCD-33A
    pattern:
      required: true
      selector:
        number:
          min: 1
          max: 10
          mode: box

write_pattern:
  fields:
    device_id:
      required: true
      selector:
        device:
          filter:
            - integration: panel_instruments
              model: PCB1
            - integration: panel_instruments
              model: PCD-33A
    pattern:
      required: true
      selector:
        number:
          min: 1
          max: 10
          mode: box
    steps:
      selector:
        object:
          multiple: true
          translation_key: step
          label_field: setpoint
          description_field: time
          fields:
            setpoint:
              selector:
                number:
                  step: any
                  mode: box
              required: true
            time:
              selector:
                duration:
            rate:
              selector:
                number:
                  min: 0
                  step: any
                  mode: box
            hold:
              selector:
                boolean:
            pid_block:
              selector:
                number:
                  min: 1
                  max: 10
                  mode: box
            wait:
              selector:
                boolean:
    repeat:
      selector:
        number:
          min: 0
          max: 32767
          mode: box
    link:
      selector:
        boolean:
    wait_band:
      selector:
        number:
          step: any
          mode: box
    unit:
      selector:
        text:
    overwrite_running:
      selector:
        boolean:
    dry_run:
      required: true
      default: false
      selector:
        boolean:
    alarms:
      collapsed: true
      fields:
        alarm_setpoint_1:
          selector:
            number:
              step: any
              mode: box
        alarm_setpoint_high_1:
          selector:
            number:
              step: any
              mode: box
        alarm_setpoint_2:
          selector:
            number:
              step: any
              mode: box
        alarm_setpoint_high_2:
          selector:
            number:
              step: any
              mode: box
        alarm_setpoint_3:
          selector:
            number:
              step: any
              mode: box
        alarm_setpoint_high_3:
          selector:
            number:
              step: any
              mode: box
    time_signals:
      collapsed: true
      fields:
        time_signal_off_1:
          selector:
            duration:
        time_signal_on_1:
          selector:
            duration:
        time_signal_off_2:
          selector:
            duration:
        time_signal_on_2:
          selector:
            duration:
        time_signal_off_3:
          selector:
            duration:
        time_signal_on_3:
          selector:
            duration:

backup_settings:
  fields:
    device_id:
      required: true
      selector:
        device:
          filter:
            - integration: panel_instruments
              model: PCB1
            - integration: panel_instruments
              model: PCD-33A

list_backups:
  fields:
    device_id:
      required: true
      selector:
        device:
          filter:
            - integration: panel_instruments
              model: PCB1
            - integration: panel_instruments
              model: PCD-33A

restore_settings:
  fields:
    device_id:
      required: true
      selector:
        device:
          filter:
            - integration: panel_instruments
              model: PCB1
            - integration: panel_instruments
              model: PCD-33A
    backup:
      selector:
        object:
    backup_id:
      selector:
        text:
    dry_run:
      required: true
      default: false
      selector:
        boolean:

read_items:
  fields:
    device_id:
      required: true
      selector:
        device:
          filter:
            - integration: panel_instruments
              model: SMDF
    items:
      required: true
      selector:
        object:
          multiple: true
          translation_key: item
          label_field: item
          description_field: group
          fields:
            card:
              selector:
                number:
                  min: 0
                  max: 15
                  mode: box
              required: true
            group:
              selector:
                number:
                  min: 0
                  max: 255
                  mode: box
              required: true
            item:
              selector:
                number:
                  min: 0
                  max: 255
                  mode: box
              required: true
    with_names:
      selector:
        boolean:

write_items:
  fields:
    device_id:
      required: true
      selector:
        device:
          filter:
            - integration: panel_instruments
              model: SMDF
    items:
      required: true
      selector:
        object:
          multiple: true
          translation_key: item
          label_field: item
          description_field: value
          fields:
            card:
              selector:
                number:
                  min: 0
                  max: 15
                  mode: box
              required: true
            group:
              selector:
                number:
                  min: 0
                  max: 255
                  mode: box
              required: true
            item:
              selector:
                number:
                  min: 0
                  max: 255
                  mode: box
              required: true
            value:
              selector:
                text:
              required: true

list_alarms:
  fields:
    device_id:
      selector:
        device:
          multiple: true
          filter:
            - integration: panel_instruments
              model: LIG-2A
            - integration: panel_instruments
              model: AE500
            - integration: panel_instruments
              model: PCB1
            - integration: panel_instruments
              model: PCD-33A
            - integration: panel_instruments
              model: SMDF

acknowledge:
  fields:
    alarm_ids:
      selector:
        text:
          multiple: true
    device_id:
      selector:
        device:
          multiple: true
          filter:
            - integration: panel_instruments
              model: LIG-2A
            - integration: panel_instruments
              model: AE500
            - integration: panel_instruments
              model: PCB1
            - integration: panel_instruments
              model: PCD-33A
            - integration: panel_instruments
              model: SMDF
    note:
      selector:
        text:
          multiline: true

shelve:
  fields:
    alarm_ids:
      selector:
        text:
          multiple: true
    device_id:
      selector:
        device:
          multiple: true
          filter:
            - integration: panel_instruments
              model: LIG-2A
            - integration: panel_instruments
              model: AE500
            - integration: panel_instruments
              model: PCB1
            - integration: panel_instruments
              model: PCD-33A
            - integration: panel_instruments
              model: SMDF
    note:
      selector:
        text:
          multiline: true
    duration:
      default:
        hours: 1
      selector:
        duration:
          enable_day: true

set_limit:
  fields:
    entity_id:
      selector:
        entity:
          multiple: true
          filter:
            - integration: panel_instruments
              domain: [sensor, binary_sensor, number, select, switch]
    name:
      selector:
        text:
    above:
      selector:
        number:
          mode: box
          step: any
    below:
      selector:
        number:
          mode: box
          step: any
    state:
      example: "on"
      selector:
        text:
    delay:
      selector:
        duration:
          enable_day: true
    deadband:
      selector:
        number:
          mode: box
          step: any
    priority:
      selector:
        select:
          translation_key: priority
          options:
            - high
            - low
    unless:
      selector:
        entity:
    repeat_after:
      selector:
        duration:
          enable_day: true
    limit_id:
      selector:
        text:

list_limits:
  fields:
    device_id:
      selector:
        device:
          multiple: true
          filter:
            - integration: panel_instruments
              model: LIG-2A
            - integration: panel_instruments
              model: AE500
            - integration: panel_instruments
              model: PCB1
            - integration: panel_instruments
              model: PCD-33A
            - integration: panel_instruments
              model: SMDF
    entity_id:
      selector:
        entity:
          multiple: true
          filter:
            - integration: panel_instruments
              domain: [sensor, binary_sensor, number, select, switch]

delete_limit:
  fields:
    limit_id:
      required: true
      selector:
        text:
          multiple: true

read_journal:
  fields:
    start:
      selector:
        datetime:
    end:
      selector:
        datetime:
    device_id:
      selector:
        device:
          multiple: true
          filter:
            - integration: panel_instruments
              model: LIG-2A
            - integration: panel_instruments
              model: AE500
            - integration: panel_instruments
              model: PCB1
            - integration: panel_instruments
              model: PCD-33A
            - integration: panel_instruments
              model: SMDF
    kind:
      selector:
        select:
          multiple: true
          translation_key: record_kind
          options:
            - raised
            - cleared
            - acknowledged
            - shelved
            - unshelved
            - withdrawn
            - setting
            - command
            - not_monitored
            - excursion
            - note
    without_note:
      default: false
      selector:
        boolean:
    newest_first:
      default: false
      selector:
        boolean:
    limit:
      default: 1000
      selector:
        number:
          min: 1
          max: 1000
          mode: box
    after:
      selector:
        text:
    language:
      selector:
        language:
          languages:
            - en
            - ja

read_settings:
  fields:
    device_id:
      required: true
      selector:
        device:
          filter:
            - integration: panel_instruments
              model: PCB1
            - integration: panel_instruments
              model: PCD-33A
    names:
      selector:
        text:
          multiple: true

write_settings:
  fields:
    device_id:
      required: true
      selector:
        device:
          filter:
            - integration: panel_instruments
              model: PCB1
            - integration: panel_instruments
              model: PCD-33A
    settings:
      required: true
      example: "{after_power_cut: hold, scale_high: 1300}"
      selector:
        object:
    unit:
      selector:
        text:
    dry_run:
      required: true
      default: false
      selector:
        boolean:

list_firings:
  fields:
    device_id:
      selector:
        device:
          multiple: true
          filter:
            - integration: panel_instruments
              model: PCB1
            - integration: panel_instruments
              model: PCD-33A
    limit:
      default: 50
      selector:
        number:
          min: 1
          max: 1000
          mode: box
    search:
      selector:
        text:

label_firing:
  fields:
    firing_id:
      required: true
      selector:
        text:
    lot:
      selector:
        text:
    operator:
      selector:
        text:

write_schedule:
  fields:
    device_id:
      required: true
      selector:
        device:
          filter:
            - integration: panel_instruments
              model: PCB1
            - integration: panel_instruments
              model: PCD-33A
    pattern:
      required: true
      selector:
        number:
          min: 1
          max: 10
          mode: box
    name:
      selector:
        text:
    schedule:
      selector:
        text:
          multiline: true
    unit:
      selector:
        select:
          translation_key: temperature_unit
          options:
            - celsius
            - fahrenheit
    dry_run:
      required: true
      default: false
      selector:
        boolean:
    spill:
      default: false
      selector:
        boolean:
    overwrite_running:
      default: false
      selector:
        boolean:

save_schedule:
  fields:
    name:
      selector:
        text:
    schedule:
      required: true
      selector:
        text:
          multiline: true
    unit:
      selector:
        select:
          translation_key: temperature_unit
          options:
            - celsius
            - fahrenheit
    overwrite:
      default: true
      selector:
        boolean:

list_schedules:
  fields:
    name:
      selector:
        text:

rename_schedule:
  fields:
    name:
      required: true
      selector:
        text:
    new_name:
      required: true
      selector:
        text:

delete_schedule:
  fields:
    name:
      required: true
      selector:
        text:

check_instrument:
  fields:
    device_id:
      required: true
      selector:
        device:
          filter:
            - integration: panel_instruments

read_raw:
  fields:
    device_id:
      required: true
      selector:
        device:
          filter:
            - integration: panel_instruments
    function:
      example: "4"
      selector:
        text:
    register:
      example: "9000H"
      selector:
        text:
    item:
      example: "9000H"
      selector:
        text:
    identifier:
      example: "M1"
      selector:
        text:
    count:
      selector:
        number:
          min: 1
          max: 125
          mode: box
    card:
      selector:
        number:
          min: 0
          max: 15
          mode: box
    group:
      selector:
        number:
          min: 0
          max: 255
          mode: box
    loop:
      selector:
        number:
          min: 1
          max: 2
          mode: box
    protocol:
      selector:
        select:
          translation_key: protocol
          options:
            - hikari
            - rkc
            - shinko
            - modbus_rtu
            - modbus_ascii
            - smdf
    address:
      example: "1"
      selector:
        text:
    converter_mode:
      example: "1"
      selector:
        text:
    converter_id:
      example: "0A"
      selector:
        text:

test_alarm:
  fields: {}

send_push:
  fields:
    notify_targets:
      required: true
      selector:
        entity:
          multiple: true
          filter:
            domain: notify
    message:
      required: true
      selector:
        text:
          multiline: true
    title:
      selector:
        text:
    kind:
      default: raised
      selector:
        select:
          translation_key: message_kind
          options: [raised, reminder, cleared, notice]
    alarm_ids:
      selector:
        text:
          multiple: true
    critical:
      required: true
      default: false
      selector:
        boolean:
add_note:
  fields:
    text:
      required: true
      selector:
        text:
          multiline: true
    topic:
      selector:
        select:
          translation_key: topic
          options:
            - corrective_action
            - inspection
            - calibration
            - sign_off
            - other
    alarm_id:
      selector:
        text:
    firing_id:
      selector:
        text:
    device_id:
      selector:
        device:
          filter:
            - integration: panel_instruments
    corrects:
      selector:
        text:
    time:
      selector:
        datetime:

set_points:
  fields:
    device_id:
      required: true
      selector:
        device:
          filter:
            - integration: panel_instruments
              model: Modbus
            - integration: panel_instruments
              model: RKC
    points:
      required: true
      selector:
        text:
          multiline: true
    replace:
      required: true
      default: false
      selector:
        boolean:
    dry_run:
      required: true
      default: false
      selector:
        boolean:
    numbering:
      selector:
        select:
          translation_key: numbering
          options: [from_0, from_1, prefixed, hex]

list_points:
  fields:
    device_id:
      required: true
      selector:
        device:
          filter:
            - integration: panel_instruments
              model: Modbus
            - integration: panel_instruments
              model: RKC
