format: 1
id: BM-3=other
title: An overlapping acceptance is measured from its reference level throughout
methodology: gb-bm
only_with: gb-bm.reference-level
rules:
  - id: gb-bm.measured-from
    summary: Its reference level, whatever was accepted before, if that leaves the FPN while it runs; else as today.
    where:
      previous: overlay([reference.ARL] + earlier)
      limited_at_times: ever(abs(during(reference.ARL - FPN, start(own), end(own))) > 0)
      own: instructed(boa=reference.boa)
    decision:
      - when: empty(own)
        then: previous
      - when: limited_at_times
        then: reference.ARL
      - otherwise: previous
