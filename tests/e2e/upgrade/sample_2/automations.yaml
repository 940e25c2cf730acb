[
  {
    "id": "alarm_notification",
    "use_blueprint": {
      "path": "panel_instruments/alarm_notification.yaml",
      "input": {
        "alarm_events": [
          "event.board_alarm_event",
          "event.store_alarm_event"
        ],
        "connections": [
          "binary_sensor.board_connected",
          "binary_sensor.store_connected"
        ]
      }
    }
  },
  {
    "id": "leak_watch",
    "use_blueprint": {
      "path": "panel_instruments/leak_watch.yaml",
      "input": {
        "sensor": "sensor.board_igr",
        "minutes": 0
      }
    }
  },
  {
    "id": "program_end",
    "use_blueprint": {
      "path": "panel_instruments/program_end.yaml",
      "input": {
        "programs": [
          "sensor.kiln_program_state"
        ]
      }
    }
  }
]