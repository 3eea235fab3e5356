format: 1
id: RR-6=other
title: Idle quarter hours follow the RR Baseline
methodology: gb-rr
rules:
  - id: gb-rr.ramp-profile
    summary: FPN plus activation in quarter hours that have one, and the RR Baseline at all other times.
    formula: overlay([baseline, fpn + RRA if abs(RRA) > 0 else baseline])
