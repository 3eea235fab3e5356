format: 1
id: BM-5=other
title: The period's profile leaves an acceptance for a limit that a later one used
methodology: gb-bm
only_with: gb-bm.reference-level
rules:
  - id: gb-bm.followed
    summary: Each BOA is held within the limits that later acceptances used.
    formula: |
      [layers[j] if references[j].boa.rr_schedule or references[j].boa.rr_instruction
       else limited(unlimited=layers[j],
                    export_cap=overlay([references[k].export_cap for k in limiting if k > j]),
                    import_cap=overlay([references[k].import_cap for k in limiting if k > j]))
       for j in range(len(layers))]
