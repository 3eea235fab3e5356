# An input of gb-rr.schedule: a slow unit is activated for the middle half hour.
hour: 2022-01-10T14:00:00Z
gate_closure: 2022-01-10T13:00:00Z
activations: [0, 140, 100, 0]
run_up: {rates: [12.5, 3, 11], elbows: [330, 345]}
run_down: {rates: [8], elbows: []}
fpn:
  - {time_from: 2022-01-10T13:30:00Z, time_to: 2022-01-10T15:00:00Z, level_from: 275, level_to: 275}
