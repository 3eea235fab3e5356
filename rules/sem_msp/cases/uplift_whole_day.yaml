format: 1
calculation: sem-msp.uplift
cases:
  - name: evening-peak-over-a-base-unit
    origin: derived
    clause: "N.38"
    given:
      TPD: 0.5
      alpha: 0
      beta: 1
      delta: 0.05
      PCAP: 1000
      PFLOOR: -100
      shadow_prices:
        [40, 40, 40, 40, 40, 40, 40, 40, 40, 40, 40, 40,
         40, 40, 40, 40, 40, 40, 40, 40, 40, 40, 40, 40,
         40, 40, 40, 40, 40, 40, 40, 40, 40, 40, 40, 40,
         40, 40, 40, 40, 40, 40, 40, 40, 40, 40, 40, 40]
      operations:
        - unit: BASE
          MSQ:
            [200, 200, 200, 200, 200, 200, 200, 200, 200, 200, 200, 200,
             200, 200, 200, 200, 200, 200, 200, 200, 200, 200, 200, 200,
             200, 200, 200, 200, 200, 200, 200, 200, 200, 200, 200, 200,
             200, 200, 200, 200, 200, 200, 200, 200, 200, 200, 200, 200]
          CR: 204800
        - unit: PEAK
          MSQ:
            [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
             0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
             0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 100, 100,
             100, 100, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
          CR: 10000
    expect:
      REVMIN: 214800
      UPLIFT:
        [2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
         2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
         2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 10, 10,
         10, 10, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2]
      SMP:
        [42, 42, 42, 42, 42, 42, 42, 42, 42, 42, 42, 42,
         42, 42, 42, 42, 42, 42, 42, 42, 42, 42, 42, 42,
         42, 42, 42, 42, 42, 42, 42, 42, 42, 42, 50, 50,
         50, 50, 42, 42, 42, 42, 42, 42, 42, 42, 42, 42]
    working: >
      BASE earns €192,000 on 100 MWh a period, so the day's uplifts must sum to 128. PEAK earns €8,000 on 50 MWh a
      period, so those of periods 35 to 38 must sum to 40. Take 10 in those four and 88 / 44 = 2 elsewhere. Both costs
      are met exactly, so REVMIN is their sum and the limit is kept. The gradient is 4 in every period plus 16 in the
      peak: both multipliers are positive and the objective is strictly convex, so this is the one optimum.

  - name: limit-binds-over-a-whole-day
    origin: derived
    clause: "N.38"
    given:
      TPD: 0.5
      alpha: 0
      beta: 1
      delta: 0.05
      PCAP: 1000
      PFLOOR: -100
      shadow_prices:
        [50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50,
         50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50,
         50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50,
         50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50]
      operations:
        - unit: SMALL
          MSQ:
            [20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20,
             20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20,
             20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20,
             20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20]
          CR: 28800
        - unit: LARGE
          MSQ:
            [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
             0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
             180, 180, 180, 180, 180, 180, 180, 180, 180, 180, 180, 180,
             180, 180, 180, 180, 180, 180, 180, 180, 180, 180, 180, 180]
          CR: 50000
    expect:
      REVMIN: 136800
      UPLIFT:
        [101/6, 101/6, 101/6, 101/6, 101/6, 101/6, 101/6, 101/6, 101/6, 101/6, 101/6, 101/6,
         101/6, 101/6, 101/6, 101/6, 101/6, 101/6, 101/6, 101/6, 101/6, 101/6, 101/6, 101/6,
         19/6, 19/6, 19/6, 19/6, 19/6, 19/6, 19/6, 19/6, 19/6, 19/6, 19/6, 19/6,
         19/6, 19/6, 19/6, 19/6, 19/6, 19/6, 19/6, 19/6, 19/6, 19/6, 19/6, 19/6]
      SMP:
        [401/6, 401/6, 401/6, 401/6, 401/6, 401/6, 401/6, 401/6, 401/6, 401/6, 401/6, 401/6,
         401/6, 401/6, 401/6, 401/6, 401/6, 401/6, 401/6, 401/6, 401/6, 401/6, 401/6, 401/6,
         319/6, 319/6, 319/6, 319/6, 319/6, 319/6, 319/6, 319/6, 319/6, 319/6, 319/6, 319/6,
         319/6, 319/6, 319/6, 319/6, 319/6, 319/6, 319/6, 319/6, 319/6, 319/6, 319/6, 319/6]
    working: >
      SMALL earns €24,000 on 10 MWh a period, so the uplifts must sum to 480; LARGE earns €108,000 and is covered. A
      unit of uplift costs €10 in periods 1 to 24 and €100 after, so REVMIN is 132,000 + 4,800. The limit lets uplift
      cost 4,800 + 0.05 x 136,800 = 11,640. With a in each early period and b in each late one, 24 a + 24 b = 480 and
      240 a + 2,400 b = 11,640 give a = 101/6 and b = 19/6. The gradient is 991/27 less 41/135 of each period's cost:
      both multipliers are positive and the objective is strictly convex, so this is the one optimum.
