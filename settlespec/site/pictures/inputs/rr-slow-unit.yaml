title: The same activations for a slow unit
calculation: gb-rr.schedule
given:
  hour: 14:00
  gate_closure: 13:00
  activations: [100, 160, 80, 0]
  run_up: {rates: [4]}
  run_down: {rates: [3]}
  fpn: [[13:30, 15:15, 200, 200]]
