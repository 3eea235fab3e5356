format: 1
id: arl-2a
title: "Acceptance Reference Level, option 2A: notified, and acceptances capped"
summary: Acceptances are measured from a notified level, and one that passes it is cut back to it.
methodology: gb-bm
includes: [arl/volumes.yaml, arl/expected_volume.yaml, arl/reporting.yaml, arl/notified.yaml, arl/capped.yaml, arl/cases_2a.yaml]
