format: 1
id: arl-2b
title: "Acceptance Reference Level, option 2B: notified, and a breach settled from the FPN"
summary: Acceptances are measured from a notified level, and one that passes it is settled as today.
methodology: gb-bm
includes: [arl/volumes.yaml, arl/expected_volume.yaml, arl/reporting.yaml, arl/notified.yaml, arl/ignored.yaml, arl/cases_2b.yaml]
