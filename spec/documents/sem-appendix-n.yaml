format: 1
id: sem-appendix-n
title: "Appendix N: Operation of the MSP Software"
publisher: SEM Programme
edition: AIP/SEM/07/71, draft text of 30 March 2007
status: A draft for the Single Electricity Market that I-SEM replaced in 2018. Later versions have not been compared with these rules.
methodology: sem-msp

clauses:
  - {id: N.1, title: Purpose, status: narrative, reason: Says what the appendix describes.}
  - {id: N.1A, title: Data inputs, status: narrative, reason: Says what else the appendix describes.}
  - {id: N.2, title: One horizon for each run}
  - {id: N.2A, title: Units that are not used}
  - {id: N.3, title: Principle of the price}
  - {id: N.4, title: Blank, status: blank, reason: Intentionally blank.}
  - {id: N.4A, title: Ex-ante indicative runs}
  - {id: N.4B, title: Ex-post indicative runs}
  - {id: N.4B1, title: Ex-post runs}
  - {id: N.4C, title: Inputs differ by run type, status: narrative, reason: Introduces the clauses that follow.}
  - {id: N.4C1, title: Starting conditions}
  - {id: N.4D, title: "Table 1: use of offer data"}
  - {id: N.4E, title: Time-weighted profiles}
  - {id: N.4F, title: Forecast profiles}
  - {id: N.5, title: Inputs of ex-post runs, status: narrative, reason: Lists the clauses that apply.}
  - {id: N.6, title: Schedule Demand ex post}
  - {id: N.7, title: Availability ex post}
  - {id: N.8, title: Minimum Output}
  - {id: N.9, title: Minimum Stable Generation ex post}
  - {id: N.9A, title: Energy Limit ex post}
  - {id: N.10, title: Blank, status: blank, reason: Intentionally blank.}
  - {id: N.11, title: Blank, status: blank, reason: Intentionally blank.}
  - {id: N.12, title: Blank, status: blank, reason: Intentionally blank.}
  - {id: N.13, title: Re-runs, status: process, reason: A re-run triggers no later one. Each run here takes its opening state as an input.}
  - {id: N.13A, title: Inputs of ex-post indicative runs, status: narrative, reason: Lists the clauses that apply.}
  - {id: N.13A1, title: Limits after 18 hours}
  - {id: N.13A2, title: Schedule Demand after 18 hours}
  - {id: N.13E, title: Energy Limit in an indicative run}
  - {id: N.13F, title: Blank, status: blank, reason: Intentionally blank.}
  - {id: N.13G, title: Blank, status: blank, reason: Intentionally blank.}
  - {id: N.13H, title: Metered Generation after 18 hours}
  - {id: N.14, title: Inputs of ex-ante runs, status: narrative, reason: Lists the clauses that apply.}
  - {id: N.14A, title: Limits ex ante}
  - {id: N.14B, title: Residual capacity ex ante}
  - {id: N.14C, title: Price takers' availability ex ante}
  - {id: N.15, title: Schedule Demand ex ante}
  - {id: N.16, title: Blank, status: blank, reason: Intentionally blank.}
  - {id: N.17, title: Blank, status: blank, reason: Intentionally blank.}
  - {id: N.18, title: Blank, status: blank, reason: Intentionally blank.}
  - {id: N.18A, title: Energy Limit ex ante}
  - {id: N.19, title: Blank, status: blank, reason: Intentionally blank.}
  - {id: N.20, title: Blank, status: blank, reason: Intentionally blank.}
  - {id: N.21, title: Blank, status: blank, reason: Intentionally blank.}
  - {id: N.21A, title: Single ramp up rate}
  - {id: N.21B, title: Single ramp down rate}
  - {id: N.21C, title: Interconnector ramp rate}
  - {id: N.21D, title: Energy Limit in the overlap period}
  - {id: N.21E, title: Reservoir target in the overlap period}
  - {id: N.21F, title: Efficiency in the overlap period}
  - {id: N.21G, title: Price Quantity Pairs}
  - {id: N.21H, title: Tie-breaking}
  - {id: N.22, title: Only the day is published}
  - {id: N.23, title: The four steps}
  - {id: N.23A, title: Unit commitment}
  - {id: N.23A.1, title: Least cost}
  - {id: N.23A.2.a, title: Maximum on time}
  - {id: N.23A.2.b, title: Minimum on time}
  - {id: N.23A.2.c, title: Minimum off time}
  - {id: N.23A.2.d, title: One mode for each reservoir}
  - {id: N.23A.2.e, title: Output limits}
  - {id: N.23A.2.f, title: Output on starting}
  - {id: N.23A.2.g, title: Output before stopping}
  - {id: N.23A.3.a, title: Demand is met}
  - {id: N.23A.3.b, title: Units' ramps}
  - {id: N.23A.3.c, title: Interconnectors' ramps}
  - {id: N.23A.3.d, title: Energy limits}
  - {id: N.23A.3.e, title: Reservoir limits}
  - {id: N.23A.3.f, title: Reservoir targets}
  - {id: N.23A.3.g, title: Reservoir balance}
  - {id: N.23A.4, title: Violations at a cost}
  - {id: N.23A.5, title: Conflicting data}
  - {id: N.23A.6, title: No loss factors in the commitment, status: narrative, reason: "No loss factor is an input, so none is applied."}
  - {id: N.23B.1, title: Economic dispatch at least cost}
  - {id: N.23B.2, title: Dispatch within the commitment}
  - {id: N.23B.3, title: Constraints on the dispatch}
  - {id: N.23B.4, title: Violations in the dispatch}
  - {id: N.23B.5, title: Conflicting data in the dispatch, status: narrative, reason: Repeats N.23A.5. Both steps use the same resolved data.}
  - {id: N.23B.6, title: Shadow Prices}
  - {id: N.23B.7, title: No loss factors in the dispatch, status: narrative, reason: "No loss factor is an input, so none is applied."}
  - {id: N.24, title: Blank, status: blank, reason: Intentionally blank.}
  - {id: N.24A, title: Relevant units}
  - {id: N.25, title: Terms of the uplift}
  - {id: N.26, title: Cost recovery, status: narrative, reason: Introduces the clauses that follow.}
  - {id: N.27, title: Scope of N.29 to N.35, status: narrative, reason: Points to N.24A.}
  - {id: N.28, title: Other units, status: narrative, reason: Points to N.36.}
  - {id: N.29, title: Nothing carried forward}
  - {id: N.30, title: Cost carried forward}
  - {id: N.31, title: Start cost of a run within the day}
  - {id: N.32, title: Start cost of a run that continues}
  - {id: N.33, title: Start cost from the day before}
  - {id: N.34, title: Start cost from earlier}
  - {id: N.35, title: Cost of Running}
  - {id: N.36, title: Cost of Running of other units}
  - {id: N.37, title: Minimum Revenue}
  - {id: N.38, title: Uplift}
  - {id: N.39, title: Blank, status: blank, reason: Intentionally blank.}
  - {id: N.40, title: Results}
  - {id: N.41, title: Inconsistent capabilities}

readings:
  - id: MSP-1
    clause: N.21B
    problem: The formula of part 1 is missing from the text.
    default: It is that of N.21A with the down rates. A unit with no output range has no ramp limit.
  - id: MSP-2
    clause: N.23A.2.f
    problem: The start limit names the rate for decreasing output, but cites N.21A.
    default: It uses the rate for increasing output.
  - id: MSP-3
    clause: [N.21G, N.4D]
    problem: With Availability between two quantities, the text extends the lower pair's price, and Table 1 does not.
    default: A price applies up to its own quantity, and only the last pair's extends.
    alternatives:
      other: The last pair below Availability extends up to it.
  - id: MSP-4
    clause: N.21H
    problem: The adder is random, and a pair for the whole day may tie in only one period.
    default: >
      The reference seeds its draws. A vendor may draw any values in range, and reports them. A pair that ties in any
      period has one draw for all the periods in which it applies.
  - id: MSP-5
    clause: N.23B.6
    problem: At a breakpoint the price is an interval, and both its ends may be beyond the cap or the floor.
    default: Any price in the interval is accepted, once each end is brought within floor and cap. The reference gives the lower end.
  - id: MSP-6
    clause: [N.31, N.32, N.33]
    problem: The denominators are missing from the text, and can be zero.
    default: Each is the sum of the numerator over the same periods. If that is zero, the shares are equal.
  - id: MSP-7
    clause: N.35
    problem: UKSTART is undefined for a unit that was already on.
    default: The sum starts at period 1.
  - id: MSP-8
    clause: [N.37, N.38]
    problem: A committed unit with no output cannot recover its cost at any price.
    default: Its constraint is left out, with a warning. In a solved schedule, less than 1 kW counts as no output.
  - id: MSP-9
    clause: N.41
    problem: Part 4 would raise a unit on outage to its Minimum Stable Generation.
    default: It applies only where Availability is above zero.
    alternatives:
      other: It applies as written.
  - id: MSP-10
    clause: [N.21A, N.21B]
    problem: The limits vary by period, and nothing says whose set RampTime and DwellTime.
    default: >
      The highest Availability and the lowest minimum of the horizon, as for OutputRange. Pumped storage too takes its
      highest. Availability is taken before N.41 raises it.
  - id: MSP-11
    clause: [N.4D, N.23A.2.c]
    problem: Table 1 allows a restart after the lesser of the start-up and minimum down times, and leaves the boundaries of warmth open.
    default: The Minimum Off-Time alone applies. On a boundary the state is the colder one.
  - id: MSP-12
    clause: [N.30, N.33]
    problem: A carried cost is lost if the next day's run has the unit off.
    default: It is lost as written, with a warning.
  - id: MSP-13
    clause: N.38
    problem: With beta 0 the uplift need not be unique, and a negative REVMIN makes constraint 3 impossible.
    default: Any optimum is accepted. Payments are limited to REVMIN plus delta times its size.
  - id: MSP-14
    clause: [N.2, N.4C1, N.13A1]
    problem: >
      The horizon's length is defined outside the appendix. Nothing covers a change of the clocks, or a study whose
      periods do not divide the overlap period or the 18 hours.
    default: >
      The day runs from 06:00 to 06:00 on the local clock, and the overlap period for six hours more. The 18 hours are
      elapsed time. Only whole periods count towards the six or the 18, but period 1 is always within the 18.
  - id: MSP-15
    clause: [N.23A.4, N.23B.4]
    problem: Nothing says which constraints may be violated, or at what costs.
    default: >
      Demand, energy limits, interconnector ramps, and reservoir levels and targets may be, at costs per MWh that are
      inputs. Only those costs keep them a last resort. A unit's own limits may not: N.41 resolves their conflicts.
  - id: MSP-16
    clause: [N.21A, N.21B, N.23A.3.b, N.23A.2.g]
    problem: >
      A ramp from zero could forbid a start that N.23A.2.f allows. A unit may give no rate, or a breakpoint with no
      rate after it. A stop in period 1 needs the minimum of the day before.
    default: >
      Ramps apply within a run, and starts and stops have their own limits. No rate means none of the three limits. The
      last rate given extends. Period 1's minimum serves for the period before it.
  - id: MSP-17
    clause: [N.4D, N.4F, N.21D]
    problem: Table 1 uses "Trading Day data" in the overlap period without saying which, and gives no export or import capacity for it.
    default: >
      Nominations and capacities follow N.4F: as submitted, or else the day's last value. The Energy Limit Period
      narrows only the day's limit.
  - id: MSP-18
    clause: [N.4D, N.24A]
    problem: A price maker under test is scheduled at its nomination, which its other limits may forbid.
    default: The nomination stands and its dynamics are disregarded. Like a price taker, it has no costs and no part in Uplift.
  - id: MSP-19
    clause: [N.7, N.9, N.4D]
    problem: Actual Availability is defined outside the appendix, and a Demand Side Unit may have no minimum.
    default: It is an input, and is the Availability Profile where none is given. A Demand Side Unit that gives no minimum has one of zero.
  - id: MSP-20
    clause: [N.23A.2.a, N.23A.2.b, N.23A.2.c, N.41]
    problem: Times may not be whole periods, and a maximum on time may be below the minimum.
    default: Minimum times round up. The maximum rounds down, but is never below the minimum on time.
  - id: MSP-21
    clause: [N.23A.2.f, N.23A.2.g, N.21A, N.21B]
    problem: Pumped storage has a negative minimum, which could force it to pump before it stops, and may change mode within a ramp.
    default: Its ramps and its start and stop limits apply to its generation, which has a minimum of zero and is zero while it pumps.
  - id: MSP-22
    clause: N.41
    problem: Nothing says which of the inconsistent limits to disregard.
    default: >
      Availability, the minimum and the maximum on time stand. A ramp gives way in the period that it cannot reach, and the
      minimum on time and stop limit in the period in which the unit has to stop. Each brings a warning.
  - id: MSP-23
    clause: [N.23, N.38]
    problem: The uplift may be given a Shadow Price beyond the cap or floor, or weights of any sum.
    default: Prices are used as given until step 4. The weights need not sum to 1, and if both are 0 any feasible uplift serves.
  - id: MSP-24
    clause: [N.4D, N.15, N.6]
    problem: Table 1 bounds price takers by MAXGEN, and falls back on the load forecast without metered data. N.15 and N.6 do neither.
    default: >
      In an ex-ante run, MAXGEN caps what N.15 takes off for a price taker, over the whole horizon. After the day, a
      period with no metered data takes its whole Schedule Demand from N.15.
  - id: MSP-25
    clause: [N.21D, N.9A, N.13E]
    problem: The overlap period's limit is scaled from the one that applies to the day, which may mean before or after metering raises it.
    default: It is scaled from the limit after metering.

errata:
  - {clause: N.23, note: Step 4 describes UPLIFT as the Shadow Price.}
  - {clause: N.4D, note: "Table 1 marks the wind forecast and the Modified Interconnector User Nomination as not used ex post, but N.13A2, N.7 and N.9 need them."}
  - {clause: N.21A, note: Part 1.b ends by limiting the rates by i where it means j.}
  - {clause: N.23B.1, note: Part b points to part 3 for violations; they are in part 4.}
