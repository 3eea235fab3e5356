format: 1
id: gb-constraint-cost-target
title: The Statement of the Constraint Cost Target Modelling Methodology
publisher: National Grid Electricity Transmission
edition: Issue 1.0, revision 0, effective 1 April 2015
status: Written for the Balancing Services Incentive Scheme of 2015 to 2017, which has ended.
methodology: gb-cct

clauses:
  - {id: "1.1", title: The Modelled Target Cost, status: narrative, reason: Quotes the licence's definition.}
  - {id: "1.2", title: The three methodologies, status: narrative, reason: Names the two companion statements.}
  - {id: "1.3", title: The constraint cost target}
  - {id: "1.4", title: Supplemental Balancing Reserve is excluded}
  - {id: "1.5", title: What the incentive encourages, status: narrative, reason: States an aim.}
  - {id: "1.6", title: Principles, status: narrative, reason: Introduces Figure 1.}
  - {id: "1.7", title: Figure 1, status: narrative, reason: A diagram of the steps that later chapters define.}
  - {id: "1.8", title: The simulator, status: narrative, reason: Names the commercial software. Here both runs are models on HiGHS.}
  - {id: "1.9", title: The two runs}
  - {id: "1.10", title: From direct cost to target}
  - {id: "1.11", title: Errors, status: process, reason: The licensee must tell the Authority of errors.}

  - {id: "2.1", title: The software, status: narrative, reason: Gives the model's history.}
  - {id: "2.2", title: The key output}
  - {id: "2.3", title: The first run}
  - {id: "2.4", title: The second run}
  - {id: "2.5", title: The modelled network, status: narrative, reason: Says where the network came from. It is an input.}
  - {id: "2.6", title: The network's extent, status: narrative, reason: Says which voltages were modelled. The network is an input.}
  - {id: "2.7", title: Nodes and load participation factors}
  - {id: "2.8", title: One static topology}
  - {id: "2.9", title: Lines}
  - {id: "2.10", title: Interfaces}
  - {id: "2.11", title: Constraint objects}
  - {id: "2.12", title: Flow coefficients}
  - {id: "2.13", title: Choosing the boundaries, status: process, reason: "Engineers choose them, so they are inputs."}
  - {id: "2.14", title: Limits that vary with ex-post generation}
  - {id: "2.15", title: Nodal demand}
  - {id: "2.16", title: Demand and embedded generation, status: external, reason: "The forecast is an input, gross of embedded wind and solar."}
  - {id: "2.17", title: Where generation connects}
  - {id: "2.18", title: Diagram of the network, status: narrative, reason: A picture of nodes and lines.}
  - {id: "2.19", title: Transformers, status: narrative, reason: A transformer is entered as a line like any other.}
  - {id: "2.20", title: Names of lines, status: narrative, reason: A naming habit that affects no result. Any name is accepted.}
  - {id: "2.21", title: Choosing outages, status: process, reason: Engineers choose the outages behind each limit.}
  - {id: "2.22", title: Offline studies, status: external, reason: "Limits come from studies under the security standard, so they are inputs."}
  - {id: "2.23", title: Thermal limits, status: external, reason: "Limits come from short-term ratings, so they are inputs."}
  - {id: "2.24", title: Logical rules}
  - {id: "2.25", title: Limits that vary in time}
  - {id: "2.26", title: Limits apply to interfaces}
  - {id: "2.27", title: Errors in boundary flows, status: process, reason: The licensee must tell the Authority.}
  - {id: "2.28", title: Limits for the second year, status: process, reason: New limits are new rows of input.}
  - {id: "2.29", title: Software settings, status: narrative, reason: Notes that settings may change.}
  - {id: "2.30", title: Errors in settings, status: process, reason: The licensee must tell the Authority.}
  - {id: "2.31", title: Bad data, status: process, reason: The licensee asks the generator.}
  - {id: "2.32", title: Third parties' errors, status: process, reason: The licensee must tell the Authority.}
  - {id: "2.33", title: No losses and no imbalance}

  - {id: "3.1", title: The unconstrained objective}
  - {id: "3.2", title: Figure 3, status: narrative, reason: Describes a diagram.}
  - {id: "3.3", title: Generation dispatch}
  - {id: "3.4", title: The demand forecast, status: external, reason: "The licensee's own processes make it, so it is an input."}
  - {id: "3.5", title: Demand and embedded generation, status: external, reason: Repeats 2.16.}
  - {id: "3.6", title: Inputs for each unit}
  - {id: "3.7", title: "Interconnector, solar and wind inputs"}
  - {id: "3.8", title: Fuel and carbon prices}
  - {id: "3.9", title: The carbon support price}
  - {id: "3.10", title: Carbon support rates}
  - {id: "3.11", title: Dynamic parameters, status: narrative, reason: Introduces Table 4.}
  - {id: "3.12", title: Sources of plant data, status: external, reason: "They come from history and market intelligence, so they are inputs."}
  - {id: "3.13", title: Heat rates}
  - {id: "3.14", title: Variable operation and maintenance}
  - {id: "3.15", title: Start-up and shut-down costs}
  - {id: "3.16", title: Review for the second year, status: process, reason: Each year is run with its own units table.}
  - {id: "3.17", title: Must-run units}
  - {id: "3.18", title: Units that must run at SEL or above}
  - {id: "3.19", title: Supplemental Balancing Reserve units}
  - {id: "3.20", title: Availability and its fall-backs}
  - {id: "3.21", title: Commissioning generation}
  - {id: "3.22", title: Interconnector flows}
  - {id: "3.23", title: Further inputs, status: narrative, reason: Points to chapter 5.}
  - {id: "3.24", title: Outputs of the unconstrained run}

  - {id: "4.1", title: The constrained run}
  - {id: "4.2", title: The difference between the runs}
  - {id: "4.3", title: Resolving a constraint}
  - {id: "4.4", title: From accepted costs to the target}
  - {id: "4.5", title: What follows, status: narrative, reason: Introduces the section.}
  - {id: "4.6", title: The constrained objective}
  - {id: "4.7", title: The simulated balancing mechanism}
  - {id: "4.8", title: Arbitrage}
  - {id: "4.9", title: The offer base}
  - {id: "4.10", title: Three bands}
  - {id: "4.11", title: The four generation prices}
  - {id: "4.12", title: Deriving generation prices}
  - {id: "4.13", title: "Tables 6 and 7: generation bands"}
  - {id: "4.14", title: Generation quantities}
  - {id: "4.15", title: Pumping load}
  - {id: "4.16", title: The pumping base}
  - {id: "4.17", title: Two pumping bands}
  - {id: "4.18", title: The two pumping prices}
  - {id: "4.19", title: Deriving pumping prices}
  - {id: "4.20", title: "Tables 8 and 9: pumping bands"}
  - {id: "4.21", title: Pumping quantities}
  - {id: "4.22", title: Combining actions}
  - {id: "4.23", title: "Table 10: inputs of the constrained run"}
  - {id: "4.24", title: Price fall-backs}
  - {id: "4.25", title: Intertrips, status: narrative, reason: They are not modelled.}
  - {id: "4.26", title: Outputs of the constrained run}
  - {id: "4.27", title: Processing the outputs}
  - {id: "4.28", title: Significant issues, status: process, reason: Changes need Ofgem's approval.}

  - {id: "5.1", title: Overview, status: narrative, reason: Introduces the chapter.}
  - {id: "5.2", title: Wind can only turn down}
  - {id: "5.3", title: Metered wind}
  - {id: "5.4", title: Wind output}
  - {id: "5.5", title: Regions of embedded wind}
  - {id: "5.6", title: Load factors of embedded wind}
  - {id: "5.7", title: The price of embedded wind}
  - {id: "5.8", title: New wind farms}
  - {id: "5.9", title: Solar output}
  - {id: "5.10", title: Updating solar regions, status: process, reason: Each month may be run with its own units and regions.}
  - {id: "5.11", title: Solar must run}
  - {id: "5.12", title: Two kinds of hydro}
  - {id: "5.13", title: Run of river}
  - {id: "5.14", title: Pumped storage and price differences}
  - {id: "5.15", title: Head and tail storage}
  - {id: "5.16", title: Daily pumped storage}
  - {id: "5.17", title: Pump load in the outputs}
  - {id: "5.18", title: Pumped storage in the constrained run}
  - {id: "5.19", title: The four interconnectors, status: narrative, reason: Lists those of 2015. Each is an input.}
  - {id: "5.20", title: Interconnector flows}
  - {id: "5.21", title: The reserve tender, status: narrative, reason: Gives the history of Supplemental Balancing Reserve.}
  - {id: "5.22", title: Reserve costs lie outside the scheme}
  - {id: "5.23", title: Reserve units are ex post throughout their contract}
  - {id: "5.24", title: The profile of a reserve unit}
  - {id: "5.25", title: De-synchronising a reserve unit}
  - {id: "5.26", title: Very high prices}
  - {id: "5.27", title: Repricing}
  - {id: "5.28", title: Where the criteria are, status: narrative, reason: Points to Appendix A.}
  - {id: "5.29", title: Deducting and adding back}

  - {id: "6.1", title: Sterilised headroom, status: narrative, reason: Explains why headroom is replaced.}
  - {id: "6.2", title: Headroom replacement cost}

  - {id: "7.1", title: Rate of change of frequency}
  - {id: "7.2", title: Loss of mains protection, status: narrative, reason: Gives the relays' usual setting.}
  - {id: "7.3", title: The limit on the rate, status: narrative, reason: The limit enters only through the ratio in B.1.}
  - {id: "7.4", title: Falling inertia, status: narrative, reason: Describes a trend.}
  - {id: "7.5", title: Two remedies, status: narrative, reason: Describes operation.}
  - {id: "7.6", title: The order of remedies, status: narrative, reason: Describes operation.}
  - {id: "7.7", title: A separate model}
  - {id: "7.8", title: Reducing the largest loss}
  - {id: "7.9", title: The model's basis, status: process, reason: The licensee proposes a change if costs diverge.}
  - {id: "7.10", title: The model's validity, status: process, reason: The licensee revises it if trading ends.}
  - {id: "7.11", title: The two parts of the cost}
  - {id: "7.12", title: Assumptions, status: narrative, reason: Points to Appendix B.}
  - {id: "7.13", title: Colours, status: narrative, reason: Explains the typography.}
  - {id: "7.14", title: ROCOF cost}
  - {id: "7.15", title: Largest loss cost}
  - {id: "7.16", title: The inertia shortfall}
  - {id: "7.17", title: ROCOF volume}
  - {id: "7.18", title: Sell price}
  - {id: "7.19", title: Replacement cost}

  - {id: A.1, title: "High cost, low volume actions: the criteria"}
  - {id: A.2, title: "High cost, low volume actions: the substitute prices"}
  - {id: B.1, title: ROCOF model assumptions}

readings:
  - id: CCT-1
    clause: ["7.17", B.1]
    problem: Paragraph 7.17 sums all half hours, but B.1.i bases the model on nights.
    default: Half hours that start from 23:00 to 04:30 on the UK clock.
    alternatives:
      other: All half hours.
  - id: CCT-2
    clause: "7.17"
    problem: Half-hourly MW are summed and then priced per MWh.
    default: As written, through an explicit constant of 1 h.
    alternatives:
      other: Each half hour counts for 0.5 h.
  - id: CCT-3
    clause: ["7.14", "7.15"]
    problem: A sale is added as a cost.
    default: As written.
    alternatives:
      other: The sale is a credit.
  - id: CCT-4
    clause: "6.2"
    problem: The regression can be negative.
    default: It has no floor.
  - id: CCT-5
    clause: ["4.10", "4.13"]
    problem: The sync price covers output up to SEL in 4.10, and all output in Tables 6 and 7.
    default: The tables prevail, so it covers all of it.
  - id: CCT-6
    clause: [A.1, A.2, "5.25"]
    problem: The criteria overlap, and "in the region of" has no bound.
    default: >
      Reserve units first, then i to vii in order. A nuclear bid at -9,995 or less, or offer at 9,995 or more, is in
      the region. Repriced actions never set a substitute price. Each band of a unit is an action of its own.
  - id: CCT-7
    clause: ["2.4", "3.1"]
    problem: Tied unconstrained optima give different targets.
    default: A vendor's second run is judged from its own first, and its repricing from its own second.
  - id: CCT-8
    clause: ["4.10", "4.11", "4.23"]
    problem: The de-sync price covers FPN to off in 4.10, and SEL to zero in 4.11 and Table 10.
    default: SEL to zero. The energy bid covers FPN to SEL.
  - id: CCT-9
    clause: "4.8"
    problem: Arbitrage is taken, so the cost can be below zero with no binding boundary.
    default: As written. The least cost with no boundary and no logical rule is reported beside it.
  - id: CCT-10
    clause: A.2
    problem: There may be no wind bid in the month, or no earlier period, to give a substitute.
    default: An error that names the action, unless the input supplies a fall-back price.
  - id: CCT-11
    clause: ["2.4", "5.16"]
    problem: The cost is minimised over a year and storage over a day, and the simulator's step is not given.
    default: >
      Each settlement day is optimised in turn, with no look-ahead. Each run starts a day from where that same run
      ended the day before. A reservoir ends each day at the level at which it began.
  - id: CCT-12
    clause: "5.13"
    problem: A month's water is released optimally, but days are committed one at a time, and the head pond has no stated size or level.
    default: >
      The pond never limits, so the month's water may be released on any of its days. A run of part of a month has that part of
      the water. A plan shares it among the days so as to displace the dearest plant in the thermal merit order, with no dynamics,
      pumped storage or network; demand beyond the merit order is priced at 99,999. A day may use all but the shares of later
      days, and those too at a penalty of 99,999 a MWh, which is no part of the target. Of plans that tie, the reference takes
      one near an even release, by pricing what a day releases above its even share at 0.0001 a MWh; any passes.
  - id: CCT-13
    clause: ["5.13", "5.15", "5.18"]
    problem: In the constrained run, hydro deviates like other generators, which have no store.
    default: Water and reservoirs limit both runs alike.
  - id: CCT-14
    clause: ["3.17", "3.18", "3.21", "5.2", "5.11", "5.20"]
    problem: Nothing gives the level of a must-run unit, or says which ex-post outputs the constrained run may move.
    default: >
      A must-run unit is at MEL in the first run. In the second, both kinds stay on, between SEL and MEL. Wind is at
      its ex-post output in the first and may only fall in the second. Solar, interconnectors and commissioning units never move.
  - id: CCT-15
    clause: ["2.3", "3.20"]
    problem: Availability can contradict itself or a unit's dynamics, and starts and stops are not described.
    default: >
      Availability prevails. SEL is capped at MEL, a ramp limit widens to follow a forced change, and an outage ends a
      minimum non-zero time carried from the day before. A unit may start to, or stop from, SEL or one period's ramp, whichever is more. Minimum times do
      not apply on a day when a unit must run or is ex post. A unit that is on generates at least 0.01 MW, and a
      change of 0.001 MW or less is no action.
  - id: CCT-16
    clause: ["4.12", "4.19", "4.23"]
    problem: Pairs may not span a price's range, and with an SEL of zero the range of a Sync Offer is empty.
    default: >
      Pairs are stacked from the capped notification, which is also the FPN in Table 10's conditions. The average is
      over the part of the range that they cover. With an SEL of zero, the Sync Offer's range runs to MEL.
  - id: CCT-17
    clause: "4.24"
    problem: The averages and the cap against self-arbitrage are not defined, and every option may fail.
    default: >
      Each average is a plain mean of other units' own prices, current or last. A fall-back offer is raised to the unit's
      highest submitted bid, and then a fall-back bid is lowered to its lowest offer; generating and pumping are
      taken apart. An action that is open to the second run and has no price is an error.
  - id: CCT-18
    clause: ["4.26"]
    problem: Volumes and costs are given by unit, and nothing assigns them to a boundary.
    default: >
      A period's repriced cost and volume are shared among the boundaries that the first run overloads, in proportion to the
      overload. What falls in other periods is reported as unattributed. The target does not depend on this.
  - id: CCT-19
    clause: ["3.8", "3.10"]
    problem: Table 2 adds carbon support to a price per kg of carbon, but Table 3 gives it per unit of fuel, and for two years only.
    default: It is charged on fuel burnt, apart from the carbon price. The input must give a rate for any other date, and may replace one of Table 3.
  - id: CCT-20
    clause: ["7.17", "3.24"]
    problem: A unit gives inertia when operating, and a pumping unit spins but does not generate.
    default: Operating means generating, as in Table 5.
  - id: CCT-21
    clause: [A.1, A.2]
    problem: The default prices of Lynemouth and Stevens Croft are not given.
    default: Where they submit no price, -99,999 for a bid and 99,999 for an offer, like wind outside the Balancing Mechanism.
  - id: CCT-22
    clause: ["2.14", "2.25"]
    problem: Several limits may apply to a boundary at once, and the most appropriate is not defined.
    default: A limit may state a range of one unit's ex-post output in which it applies. Of those that apply, the tightest holds.
  - id: CCT-23
    clause: ["2.4", "7.16"]
    problem: No clock is given for months, and a night may run from one month into the next.
    default: >
      Months follow the UK clock, and any number may be added, in or out of the scheme's years. Given monthly figures, a half
      hour counts in the month that lists it, and is invalid if it is more than a day outside, or if two months list it.
  - id: CCT-24
    clause: ["3.21", "5.8", "5.23"]
    problem: The six months have no exact end, and a new unit may also be wind, solar, an interconnector or under a reserve contract.
    default: >
      They end on the same date, as long after midnight as they began, or with the month if it has no such date. Before them the
      unit gives nothing. Any other ex-post treatment prevails over commissioning. Its output draws on no reservoir and no inflow.
  - id: CCT-25
    clause: ["3.21", "5.3", "5.4", "5.24"]
    problem: A generator's meter may show that it draws power.
    default: Its output is then zero, and demand is not raised.
  - id: CCT-26
    clause: A.2
    problem: A period may have accepted bids but no negative one, or offers but no positive one, and the look-back has no stated end.
    default: Such a period is passed over like one with none. The look-back runs to the first action given, across months.
  - id: CCT-27
    clause: "2.7"
    problem: The factors must sum to 1, but thirds cannot be written exactly.
    default: A sum within 0.000001 of 1 is accepted, and the factors are scaled so that no demand is lost.

errata:
  - {clause: "4.23", note: "Table 10 derives the Pump Offer from bid prices. Offer prices are meant, as in 4.18."}
  - {clause: "1.1", note: "The target is said to be in £ million, but the formulas are in pounds."}
  - {clause: B.1, note: "Item vi calls the discounted price the replacement cost, where 7.18 discounts the sell price."}
