format: 1
id: IS-18=other
title: A period takes over only the last earlier order
methodology: isem
rules:
  - id: isem.counted-until
    summary: While it is off the FPN, and no later than the end of the period in which the next order opens.
    where:
      nexts: "[floor(profiled[n].effective_time, period_length) + period_length for n in range(1, len(profiled))]"
    decision:
      - when: is_wind
        then: "[p.closes for p in profiled]"
      - otherwise: |
          [min(profiled[n].closes, nexts[n]) if n < len(nexts) else profiled[n].closes for n in range(len(profiled))]
