# An invented ex-ante day: three generators, a pumped storage unit, an interconnector unit and a wind farm.
run_type: ex-ante
day_start: "2015-01-14T06:00:00Z"
PCAP: 1000
PFLOOR: -100
alpha: 0
beta: 1
delta: 5
shortfall_cost: 5000
surplus_cost: 5000
limit_cost: 8000
units:
  - {unit: COAL, no_load_cost: 900, start_cost: 40000, min_on_time: 6, min_off_time: 5}
  - {unit: CCGT, no_load_cost: 3000, start_cost: 20000, start_cost_warm: 30000, start_cost_cold: 45000,
     hot_duration: 8, warm_duration: 40, min_on_time: 4, min_off_time: 2}
  - {unit: PEAKER, no_load_cost: 1000, start_cost: 2000}
  - {unit: PUMP, kind: pumped-storage, reservoir: LAKE, efficiency: 0.7}
  - {unit: TRADER, kind: interconnector, interconnector: LINK}
  - {unit: WIND, kind: variable-price-taker, wind: true}
offers:
  - {unit: COAL, pair: 1, quantity: 200, price: 30}
  - {unit: COAL, pair: 2, quantity: 300, price: 36}
  - {unit: CCGT, quantity: 400, price: 45}
  - {unit: PEAKER, quantity: 120, price: 110}
  - {unit: TRADER, pair: 1, quantity: 0, price: 33}
  - {unit: TRADER, pair: 2, quantity: 50, price: 60}
ramps:
  - {unit: COAL, direction: up, rate: 3}
  - {unit: COAL, direction: down, rate: 4}
  - {unit: CCGT, direction: up, number: 1, rate: 5, breakpoint: 250}
  - {unit: CCGT, direction: up, number: 2, rate: 15}
  - {unit: CCGT, direction: down, rate: 15}
profiles:
  - {unit: COAL, item: forecast_availability, period: 1, until: 48, value: 300}
  - {unit: COAL, item: forecast_min_stable, period: 1, until: 48, value: 100}
  - {unit: CCGT, item: forecast_availability, period: 1, until: 48, value: 400}
  - {unit: CCGT, item: forecast_min_stable, period: 1, until: 48, value: 160}
  - {unit: PEAKER, item: forecast_availability, period: 1, until: 48, value: 120}
  - {unit: PEAKER, item: forecast_min_stable, period: 1, until: 48, value: 10}
  - {unit: PUMP, item: forecast_availability, period: 1, until: 48, value: 70}
  - {unit: PUMP, item: forecast_min_output, period: 1, until: 48, value: -70}
  - {unit: TRADER, item: max_import, period: 1, until: 48, value: 50}
  - {unit: TRADER, item: max_export, period: 1, until: 48, value: -50}
  - {unit: TRADER, item: import_holding, period: 1, until: 60, value: 50}
  - {unit: TRADER, item: export_holding, period: 1, until: 60, value: -30}
  - {unit: WIND, item: wind_forecast, period: 1, until: 60, value: 80}
demand:
  - {period: 1, until: 3, forecast: 360}
  - {period: 4, until: 22, forecast: 640}
  - {period: 23, until: 26, forecast: 860}
  - {period: 27, until: 34, forecast: 600}
  - {period: 35, until: 51, forecast: 300}
  - {period: 52, until: 60, forecast: 620}
interconnectors:
  - {name: LINK, ramp: 40}
reservoirs:
  - {name: LAKE, maximum: 400, target: 300, target_factor: 0.5}
opening_units:
  - {unit: COAL, committed: true, periods: 96, MSQ: 240}
  - {unit: CCGT, committed: false, periods: 14}
  - {unit: PEAKER, committed: false, periods: 22}
  - {unit: PUMP, committed: true, periods: 48}
  - {unit: TRADER, committed: true, periods: 48}
opening_reservoirs:
  - {reservoir: LAKE, level: 300}
