format: 1
calculation: sem-msp.uplift
cases:
  - name: negative-alpha
    origin: derived
    clause: "N.38"
    given:
      TPD: 0.5
      alpha: -0.1
      beta: 1
      delta: 1
      PCAP: 1000
      PFLOOR: -100
      shadow_prices: [50, 50]
      operations:
        - {unit: A, MSQ: [20, 20], CR: 1200}
    rejects: alpha
    working: >
      N.38 allows no alpha below zero.

  - name: negative-beta
    origin: derived
    clause: "N.38"
    given:
      TPD: 0.5
      alpha: 0
      beta: -0.1
      delta: 1
      PCAP: 1000
      PFLOOR: -100
      shadow_prices: [50, 50]
      operations:
        - {unit: A, MSQ: [20, 20], CR: 1200}
    rejects: beta
    working: >
      N.38 allows no beta below zero.

  - name: negative-delta
    origin: derived
    clause: "N.38"
    given:
      TPD: 0.5
      alpha: 0
      beta: 1
      delta: -0.1
      PCAP: 1000
      PFLOOR: -100
      shadow_prices: [50, 50]
      operations:
        - {unit: A, MSQ: [20, 20], CR: 1200}
    rejects: delta
    working: >
      N.38 allows no delta below zero.

  - name: period-of-no-length
    origin: derived
    clause: "N.37"
    given:
      TPD: 0
      alpha: 0
      beta: 1
      delta: 1
      PCAP: 1000
      PFLOOR: -100
      shadow_prices: [50, 50]
      operations:
        - {unit: A, MSQ: [20, 20], CR: 1200}
    rejects: TPD
    working: >
      A Trading Period must last some time for output to earn anything.

  - name: schedule-shorter-than-the-day
    origin: derived
    clause: "N.37"
    given:
      TPD: 0.5
      alpha: 0
      beta: 1
      delta: 1
      PCAP: 1000
      PFLOOR: -100
      shadow_prices: [50, 50, 50]
      operations:
        - {unit: A, MSQ: [20, 20], CR: 1200}
    rejects: operations
    working: >
      The day has three shadow prices, but the schedule has only two quantities.
