"""An input for `gb-cct.run`: the 29-bus GB network, with real limits, demand, wind and flows of 2022."""

from __future__ import annotations

import csv
import datetime
import math
import random
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from settlespec_reference.runtime.calendar import PERIOD_MINUTES, day_start, local_month, periods_in
from settlespec_reference.runtime.instants import format_instant, parse_instant

DATA = Path(__file__).resolve().parents[2] / "shared/data/gb-network"
DAYS = ("2022-01-01", "2022-03-19", "2022-03-27")  # Those with both limits and demand.

ASSUMPTIONS = """\
From the data: buses, lines, shares of demand (scaled to sum to 1), half-hourly limits of five boundaries,
national demand, total wind, interconnector flows, and the stations' sizes and places. Everything else is
assumed:
- Each day's last half hour repeats the one before it, since the data's own row is dated a day early.
- Each boundary's side of each bus. Limits hold southward only. The Western Link counts like any other line.
- Units connect at the nearest bus. Stations are the list's of 30 MW or more, less the coal, oil and nuclear
  ones that had closed by 2022. Drax and Lynemouth burn biomass. A station is cut into equal units of at
  most 700 MW.
- Efficiencies, SELs, rates, minimum times, start costs and inertia are typical of each type, and
  efficiencies vary at random. All units are fully available, but nuclear, which must run, has the day's
  real mean output.
- Gas is £20/GJ, coal £6, oil £22, biomass £8 and carbon £70/t. Carbon support stays at the rates of
  2016-17.
- Wind's metered total is shared among the listed BM Units, an offshore one taking twice an onshore one's
  share. It is already net of real curtailment, so congestion is understated. Demand is net of embedded
  generation, which is left out.
- The four pumped storage plants have their usual sizes and start half full. Run-of-river has the day's real
  energy.
- Offers are 1.2 to 1.9 times marginal cost and bids 0.3 to 0.8 times. Wind bids -£50 to -£90, and nuclear
  ∓£10,000. Thermal units notify 80% of MEL from 07:00 and nothing before, so that prices also come from the
  fall-backs.
- The first half hour starts from a merit order. The month's figures from the energy methodology are round
  guesses.
- A month replays one real day 30 times, each starting from where the one before it ended.
"""

NORTH_OF = {"SSE-SP": ["Beauly", "Peterhead", "Errochty"]}
NORTH_OF["SCOTEX"] = [*NORTH_OF["SSE-SP"], "Denny/Bonnybridge", "Neilston", "Strathaven", "Torness", "Eccles"]
NORTH_OF["SSHARN"] = [*NORTH_OF["SCOTEX"], "Harker", "Stella West"]
NORTH_OF["FLOWSTH"] = [
    *NORTH_OF["SSHARN"], "Penwortham", "Deeside", "Daines", "Th. Marsh/Stocksbridge",
    "Thornton/Drax/Eggborough", "Keadby",
]  # fmt: skip
INSIDE_SEIMP = ["London", "Kemsley", "Sellindge"]
LINKS = {
    "INTELEC": "Sellindge", "INTEW": "Deeside", "INTFR": "Sellindge", "INTIFA2": "Lovedean",
    "INTIRL": "Neilston", "INTNED": "Kemsley", "INTNEM": "Sellindge", "INTNSL": "Stella West",
}  # fmt: skip
CLOSED = (
    "Ferrybridge", "Cottam", "Eggborough", "Rugeley", "Aberthaw", "Longannet", "Slough", "Littlebrook",
    "Dungeness", "Hunterston", "Wylfa",
)  # fmt: skip
# Category, £/GJ, kg/GJ, carbon support in £/GJ.
FUELS = {
    "gas": ("gas", 20, 51, 0.919), "coal": ("coal", 6, 89, 1.548), "oil": ("other", 22, 71, 0),
    "biomass": ("other", 8, 0, 0), "uranium": ("nuclear", 0.6, 0, 0),
}  # fmt: skip
CARBON = 0.07
# Fuel, efficiency, SEL and rate per minute as shares of MEL, minimum times, start cost per MW.
TYPES = {
    "ccgt": ("gas", 0.5, 0.45, 0.02, 360, 60), "ocgt": ("gas", 0.33, 0.3, 0.1, 30, 20),
    "oil": ("oil", 0.3, 0.5, 0.1, 30, 15), "coal": ("coal", 0.35, 0.4, 0.01, 240, 90),
    "biomass": ("biomass", 0.38, 0.35, 0.01, 240, 70), "nuclear": ("uranium", 0.38, 0.6, 0.005, 0, 0),
}  # fmt: skip
# Bus, units, MW of each, MWh.
STORAGE = {
    "Dinorwig": ("Deeside", 6, 288, 9100), "Ffestiniog": ("Deeside", 4, 90, 1300),
    "Cruachan": ("Denny/Bonnybridge", 4, 110, 7000), "Foyers": ("Beauly", 2, 150, 6300),
}  # fmt: skip
RIVERS = {"Beauly": 500, "Errochty": 400, "Denny/Bonnybridge": 200}

Row = dict[str, Any]


def table(name: str) -> list[Row]:
    with (DATA / f"{name}.csv").open(newline="", encoding="latin-1") as file:
        return list(csv.DictReader(file))


def real_day(date: str) -> list[Row]:
    day = datetime.date.fromisoformat(date)
    by_time = {parse_instant(row["period_start_utc"]): row for row in table("fuelhh_2022_selected_days")}
    rows: list[Row] = []
    for time in (day_start(day) + n * PERIOD_MINUTES for n in range(periods_in(day))):
        row = by_time.get(time, {})
        sound = row.get("settlement_date") == date
        rows.append(row if sound else rows[-1] | {"period_start_utc": format_instant(time)})
    return rows


class Study:
    """`inputs` covers `repeats` days, each with the data of `date`."""

    def __init__(self, date: str, repeats: int = 1, half_hours: int | None = None) -> None:
        self.real = real_day(date)[:half_hours]
        start = parse_instant(self.real[0]["period_start_utc"] if repeats == 1 else "2022-11-01T00:00:00Z")
        self.times = [int(start) + n * PERIOD_MINUTES for n in range(repeats * len(self.real))]
        self.buses = table("gb29_buses")
        self.random = random.Random(29)
        self.inputs: dict[str, Any] = {}
        self._network()
        self._ex_post()
        self._thermal()
        self._hydro()
        prices = {"VWA_Op_Reserve_P": 60, "CMM_V": 30000, "Avg_Overnight_P": 170, "Avg_ER_P": 200}
        self.add("monthly", month=local_month(self.times[0]), **prices)

    def add(self, name: str, **row: Any) -> None:
        self.inputs.setdefault(name, []).append(row)

    def spans(self) -> Iterator[tuple[Row, Row]]:
        for n, time in enumerate(self.times):
            span = {"time_from": format_instant(time), "time_to": format_instant(time + PERIOD_MINUTES)}
            yield span, self.real[n % len(self.real)]

    def mean(self, column: str) -> float:
        return sum(float(row[column]) for row in self.real) / len(self.real)

    def nearest_bus(self, latitude: float, longitude: float) -> str:
        """Through a flat approximation to the national grid's eastings and northings."""
        east = 400_000 + (longitude + 2) * 111_320 * math.cos(math.radians(latitude))
        north = (latitude - 49) * 111_250 - 100_000
        return str(
            min(self.buses, key=lambda b: math.hypot(float(b["x"]) - east, float(b["y"]) - north))["name"]
        )

    def _network(self) -> None:
        shares = {
            row["bus_name"]: float(row["demand_weight"]) for row in table("gb29_reduced_bus_definitions")
        }
        for name, share in shares.items():
            country = "Scotland" if name in NORTH_OF["SCOTEX"] else "England and Wales"
            self.add(
                "nodes",
                node=name,
                participation_factor=round(share / sum(shares.values()), 9),
                country=country,
            )
        sides = NORTH_OF | {"SEIMP": [name for name in shares if name not in INSIDE_SEIMP]}
        for line in table("gb29_lines"):
            self.add("lines", line=line["name"], node_from=line["bus0"], node_to=line["bus1"])
            for boundary, north in sides.items():
                if way := (line["bus0"] in north) - (line["bus1"] in north):
                    self.add("interface_lines", boundary=boundary, line=line["name"], flow_coefficient=way)
        limits = {parse_instant(row[""]): row for row in table("boundary_limits_2022")}
        for span, real in self.spans():
            self.add("demand", time=span["time_from"], demand=real["INDO"])
            for boundary in sides:
                limit = float(limits[parse_instant(real["period_start_utc"])][boundary])
                self.add("limits", boundary=boundary, export_limit=round(limit, 1), **span)

    def _ex_post(self) -> None:
        capacity = 0
        for row in table("bmu_constraint_classification"):
            if size := {"onwind": 75, "offwind": 150}.get(row["carrier"]):
                name, capacity = row["NationalGridBmUnit"], capacity + size
                node = self.nearest_bus(float(row["lat"]), float(row["lon"]))
                self.add("units", unit=name, node=node, kind="wind", capacity=size, region="GB")
                self._submit(name, size, [(size, None, None)], bids=[-self.random.randint(50, 90)], offers=[])
        for name, node in LINKS.items():
            self.add("units", unit=name, node=node, kind="interconnector")
        for span, real in self.spans():
            self.add(
                "wind_factors", region="GB", load_factor=round(float(real["WIND"]) / capacity, 5), **span
            )
            for name in LINKS:
                self.add("interconnector_fpns", unit=name, FPN=real[name], **span)

    def _stations(self) -> Iterator[tuple[str, str, str, float]]:
        for row in table("power_stations_locations"):
            name, size = row["Station Name"].strip(), float(row["Installed Capacity (MW)"] or 0)
            if size >= 30 and not name.startswith(CLOSED):
                by_fuel = {"Coal": "coal", "Nuclear": "nuclear", "Diesel/Gas oil": "oil"}
                kind = (
                    "biomass"
                    if name in ("Drax", "Lynemouth")
                    else by_fuel.get(row["Fuel"], row["Type"].lower())
                )
                latitude, longitude = (float(part.strip()) for part in row["Geolocation"].split(","))
                yield name, kind, self.nearest_bus(latitude, longitude), size

    def _thermal(self) -> None:
        self.add("carbon_prices", carbon_price=CARBON)
        for fuel, (category, price, emissions, support) in FUELS.items():
            self.add("fuels", fuel=fuel, category=category, emission_factor=emissions)
            self.add("fuel_prices", fuel=fuel, fuel_price=price)
            self.add("support_rates", fuel=fuel, support_rate=support)
        stations = list(self._stations())
        nuclear_share = self.mean("NUCLEAR") / sum(size for _, kind, _, size in stations if kind == "nuclear")
        merit_order = []
        for station, kind, node, size in stations:
            count = math.ceil(size / 700)
            mel = round(size / count * (nuclear_share if kind == "nuclear" else 1))
            for n in range(count):
                cost = self._thermal_unit(f"{station} {n + 1}", station, kind, node, mel)
                merit_order.append((cost, mel, self.inputs["units"][-1]))
        opening = self.real[0]
        left = float(opening["INDO"]) - sum(float(opening[name]) for name in ("WIND", *LINKS))
        for _, mel, unit in sorted(merit_order, key=lambda each: each[0]):
            unit["initial_output"], left = mel * (left > 0), left - mel

    def _thermal_unit(self, name: str, station: str, kind: str, node: str, mel: int) -> float:
        """Gives its marginal cost, roughly."""
        fuel, typical, sel, rate, minimum, start = TYPES[kind]
        efficiency = round(typical * self.random.uniform(0.92, 1.08), 3)
        self.add(
            "units", unit=name, node=node, station=station, fuel=fuel, efficiency=efficiency, VOM=2,
            start_cost=start * mel, run_up_rate=round(rate * mel, 2), run_down_rate=round(rate * mel, 2),
            MNZT=minimum, MZT=minimum, inertia=6 * mel,
            must_run="at_sel" if kind == "nuclear" else None,
        )  # fmt: skip
        self.add("availability", unit=name, MEL=mel, SEL=round(sel * mel))
        _, price, emissions, support = FUELS[fuel]
        cost = 3.6 / efficiency * (price + emissions * CARBON + support)
        if kind == "nuclear":
            self._submit(name, mel, [(0.8 * mel, None, None)], bids=[-10000], offers=[10000])
        else:
            morning = format_instant(self.times[0] + 7 * 60)
            offer, bid = cost * self.random.uniform(1.2, 1.6), cost * self.random.uniform(0.6, 0.8)
            notified = [(0, None, morning), (0.8 * mel, morning, None)]
            self._submit(name, mel, notified, bids=[bid, bid / 2], offers=[offer, offer * 1.2])
            for action, price in (("energy_offer", offer), ("energy_bid", bid), ("desync_bid", bid / 2)):
                self.add("last_prices", unit=name, action=action, price=round(price, 2))
        return cost

    def _hydro(self) -> None:
        for plant, (node, count, size, energy) in STORAGE.items():
            self.add("reservoirs", reservoir=plant, head_capacity=energy, head_level=energy // 2)
            for name in (f"{plant} {n + 1}" for n in range(count)):
                self.add(
                    "units", unit=name, node=node, kind="pumped_storage", reservoir=plant,
                    pump_efficiency=0.75, inertia=4 * size,
                )  # fmt: skip
                self.add("availability", unit=name, MEL=size, SEL=size // 2, MIL=-size)
                offer, bid = self.random.randint(280, 340), self.random.randint(40, 80)
                for action in (
                    "energy_offer",
                    "sync_offer",
                    "pump_offer",
                    "energy_bid",
                    "desync_bid",
                    "pump_bid",
                ):
                    self.add(
                        "last_prices", unit=name, action=action, price=offer if "offer" in action else bid
                    )
        for node, size in RIVERS.items():
            name, share = f"{node} hydro", size / sum(RIVERS.values())
            self.add("units", unit=name, node=node, kind="run_of_river", inertia=3 * size)
            self.add("availability", unit=name, MEL=size)
            month = local_month(self.times[0])
            hours = {"2022-01": 744, "2022-03": 743, "2022-11": 720}[month]
            self.add("inflows", unit=name, month=month, energy=round(self.mean("NPSHYD") * share * hours))
            for action, price in (("energy_offer", 300), ("sync_offer", 300), ("energy_bid", -20)):
                self.add("last_prices", unit=name, action=action, price=price)

    def _submit(
        self,
        name: str,
        size: int,
        notified: Sequence[tuple[float, Any, Any]],
        bids: list[float],
        offers: list[float],
    ) -> None:
        for level, time_from, time_to in notified:
            self.add("notifications", unit=name, FPN=round(level), time_from=time_from, time_to=time_to)
        for sign, prices in ((1, offers), (-1, bids)):
            for number, price in enumerate(prices, start=1):
                level, both = sign * math.ceil(size / len(prices)), round(price, 2)
                self.add(
                    "pairs", unit=name, number=sign * number, level=level, offer_price=both, bid_price=both
                )
