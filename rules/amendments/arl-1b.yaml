format: 1
id: arl-1b
title: "Acceptance Reference Level, option 1B: derived, and a breach settled from the FPN"
summary: Acceptances are measured from the MEL or MIL that they saw, and one that passes it is settled as today.
methodology: gb-bm
includes: [arl/volumes.yaml, arl/expected_volume.yaml, arl/reporting.yaml, arl/derived.yaml, arl/ignored.yaml, arl/cases_1b.yaml, arl/cases_1b_edges.yaml]
