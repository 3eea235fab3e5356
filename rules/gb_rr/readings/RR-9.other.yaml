format: 1
id: RR-9=other
title: The FPN resumes from the unrounded end of a final ramp
methodology: gb-rr
rules:
  - id: gb-rr.collation
    summary: The rest of the hour is cut at the unrounded ramps, and then everything is rounded.
    decision:
      - when: len(ramps) == 0
        then: profile([])
      - otherwise: |
          overlay([rounded(unrounded=overlay([unramped] + [r.unrounded for r in ramps]))]
                  + [r.levels for r in ramps])
