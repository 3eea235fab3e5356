title: A ramp through elbows
calculation: gb-rr.schedule
given:
  hour: 14:00
  gate_closure: 13:00
  activations: [0, 0, 140, 140]
  run_up: {rates: [12.5, 3, 11], elbows: [330, 345]}
  run_down: {rates: [35]}
  fpn: [[13:30, 14:08, 300, 300], [14:08, 14:18, 300, 175], [14:18, 14:25, 175, 175], [14:25, 14:33, 175, 275],
        [14:33, 15:15, 275, 275]]
