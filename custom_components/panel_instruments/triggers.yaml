alarm:
  fields:
    device_id: &devices
      selector:
        device:
          multiple: true
          filter:
            - integration: panel_instruments
message:
  fields:
    device_id: *devices
