format: 1
id: arl-1a
title: "Acceptance Reference Level, option 1A: derived, and acceptances capped"
summary: Acceptances are measured from the MEL or MIL that they saw, and one that passes it is cut back to it.
methodology: gb-bm
includes: [arl/volumes.yaml, arl/expected_volume.yaml, arl/reporting.yaml, arl/derived.yaml, arl/capped.yaml, arl/cases_1a.yaml]
