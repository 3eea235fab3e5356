"""GB Balancing Mechanism volumes: inputs and outputs.

Generated from rules/gb_bm. Do not edit.
"""

from __future__ import annotations

from settlespec_reference.runtime import shapes
from settlespec_reference.runtime.calculation import Calculation

from . import records

Pair_shape = shapes.RecordShape(
    {
        "number": shapes.Field(shapes.NumberShape("", whole=True)),
        "level": shapes.Field(shapes.OptionalShape(shapes.NumberShape("MW")), required=False),
        "levels": shapes.Field(shapes.OptionalShape(shapes.ProfileShape("MW")), required=False),
        "offer_price": shapes.Field(shapes.NumberShape("GBP/MWh")),
        "bid_price": shapes.Field(shapes.NumberShape("GBP/MWh")),
    },
    records.Pair,
    key=("number",),
    check=records.check_Pair,
)
Acceptance_shape = shapes.RecordShape(
    {
        "number": shapes.Field(shapes.NumberShape("", whole=True)),
        "time": shapes.Field(shapes.TimeShape()),
        "levels": shapes.Field(shapes.ProfileShape("MW")),
        "rr_instruction": shapes.Field(shapes.BooleanShape(), required=False, default="false"),
        "rr_schedule": shapes.Field(shapes.BooleanShape(), required=False, default="false"),
    },
    records.Acceptance,
    key=("number",),
    check=records.check_Acceptance,
)
Declaration_shape = shapes.RecordShape(
    {
        "time": shapes.Field(shapes.OptionalShape(shapes.TimeShape()), required=False),
        "levels": shapes.Field(shapes.ProfileShape("MW")),
    },
    records.Declaration,
)
Width_shape = shapes.RecordShape(
    {
        "pair": shapes.Field(shapes.NumberShape("", whole=True)),
        "qBO": shapes.Field(shapes.ProfileShape("MW")),
        "offer_price": shapes.Field(shapes.NumberShape("GBP/MWh")),
        "bid_price": shapes.Field(shapes.NumberShape("GBP/MWh")),
    },
    records.Width,
    key=("pair",),
)
Move_shape = shapes.RecordShape(
    {
        "acceptance": shapes.Field(Acceptance_shape),
        "qA_before": shapes.Field(shapes.ProfileShape("MW")),
        "qA": shapes.Field(shapes.ProfileShape("MW")),
    },
    records.Move,
)
Range_shape = shapes.RecordShape(
    {
        "pair": shapes.Field(shapes.NumberShape("", whole=True)),
        "submitted": shapes.Field(shapes.BooleanShape()),
        "inner": shapes.Field(shapes.ProfileShape("MW")),
        "outer": shapes.Field(shapes.ProfileShape("MW")),
        "offer_price": shapes.Field(shapes.NumberShape("GBP/MWh")),
        "bid_price": shapes.Field(shapes.NumberShape("GBP/MWh")),
    },
    records.Range,
    key=("pair",),
)
Volume_shape = shapes.RecordShape(
    {
        "acceptance": shapes.Field(shapes.NumberShape("", whole=True)),
        "pair": shapes.Field(shapes.NumberShape("", whole=True)),
        "offer_volume": shapes.Field(shapes.NumberShape("MWh", min=0)),
        "bid_volume": shapes.Field(shapes.NumberShape("MWh", max=0)),
    },
    records.Volume,
    key=("acceptance", "pair"),
)
PricedVolume_shape = shapes.RecordShape(
    {
        "acceptance": shapes.Field(shapes.NumberShape("", whole=True)),
        "pair": shapes.Field(shapes.NumberShape("", whole=True)),
        "submitted": shapes.Field(shapes.BooleanShape()),
        "offer_volume": shapes.Field(shapes.NumberShape("MWh", min=0)),
        "bid_volume": shapes.Field(shapes.NumberShape("MWh", max=0)),
        "cashflow": shapes.Field(shapes.NumberShape("GBP")),
    },
    records.PricedVolume,
    key=("acceptance", "pair"),
)
Activation_shape = shapes.RecordShape(
    {
        "activated": shapes.Field(shapes.NumberShape("MW")),
        "RRAP": shapes.Field(shapes.NumberShape("GBP/MWh")),
    },
    records.Activation,
)

SYMBOLS: dict[str, shapes.Field] = {
    "period_start": shapes.Field(shapes.TimeShape()),
    "fpn": shapes.Field(shapes.ProfileShape("MW")),
    "pairs": shapes.Field(shapes.ListShape(Pair_shape)),
    "acceptances": shapes.Field(shapes.ListShape(Acceptance_shape)),
    "mel": shapes.Field(shapes.ListShape(Declaration_shape), required=False, default=[]),
    "mil": shapes.Field(shapes.ListShape(Declaration_shape), required=False, default=[]),
    "tlm": shapes.Field(shapes.NumberShape("", above=0), required=False, default="1"),
    "period_length": shapes.Field(shapes.NumberShape("min", whole=True)),
    "period_end": shapes.Field(shapes.TimeShape()),
    "submitted": shapes.Field(shapes.ProfileShape("MW")),
    "over_period": shapes.Field(shapes.ProfileShape("MW")),
    "FPN": shapes.Field(shapes.ProfileShape("MW")),
    "widths": shapes.Field(shapes.ListShape(Width_shape)),
    "issued": shapes.Field(shapes.ListShape(Acceptance_shape)),
    "count": shapes.Field(shapes.NumberShape("", whole=True, min=0)),
    "qA": shapes.Field(shapes.ProfileShape("MW")),
    "qA_before": shapes.Field(shapes.ProfileShape("MW")),
    "moves": shapes.Field(shapes.ListShape(Move_shape)),
    "n": shapes.Field(shapes.NumberShape("", whole=True)),
    "top": shapes.Field(shapes.NumberShape("", whole=True, min=0)),
    "bottom": shapes.Field(shapes.NumberShape("", whole=True, max=0)),
    "Hi": shapes.Field(shapes.ProfileShape("MW")),
    "Lo": shapes.Field(shapes.ProfileShape("MW")),
    "U": shapes.Field(shapes.ProfileShape("MW")),
    "L": shapes.Field(shapes.ProfileShape("MW")),
    "BOUR": shapes.Field(shapes.ProfileShape("MW")),
    "BOLR": shapes.Field(shapes.ProfileShape("MW")),
    "creates_positive_pair": shapes.Field(shapes.BooleanShape()),
    "creates_negative_pair": shapes.Field(shapes.BooleanShape()),
    "created_BOUR": shapes.Field(shapes.ProfileShape("MW")),
    "created_BOLR": shapes.Field(shapes.ProfileShape("MW")),
    "unsubmitted_price": shapes.Field(shapes.NumberShape("GBP/MWh")),
    "ranges": shapes.Field(shapes.ListShape(Range_shape)),
    "inner": shapes.Field(shapes.ProfileShape("MW")),
    "outer": shapes.Field(shapes.ProfileShape("MW")),
    "qABO": shapes.Field(shapes.ProfileShape("MW")),
    "qAO": shapes.Field(shapes.ProfileShape("MW")),
    "qAB": shapes.Field(shapes.ProfileShape("MW")),
    "QAO_kn": shapes.Field(shapes.NumberShape("MWh", min=0)),
    "QAB_kn": shapes.Field(shapes.NumberShape("MWh", max=0)),
    "acceptance": shapes.Field(shapes.NumberShape("", whole=True)),
    "pair_volume": shapes.Field(Volume_shape),
    "rr_schedule": shapes.Field(shapes.BooleanShape(), required=False, default="false"),
    "accepted": shapes.Field(shapes.ListShape(Volume_shape)),
    "volumes": shapes.Field(shapes.ListShape(Volume_shape)),
    "rr_volumes": shapes.Field(shapes.ListShape(Volume_shape)),
    "QAO": shapes.Field(shapes.NumberShape("MWh", min=0)),
    "QAB": shapes.Field(shapes.NumberShape("MWh", max=0)),
    "RRAO": shapes.Field(shapes.NumberShape("MWh", min=0)),
    "RRAB": shapes.Field(shapes.NumberShape("MWh", max=0)),
    "offer_volume": shapes.Field(shapes.NumberShape("MWh")),
    "bid_volume": shapes.Field(shapes.NumberShape("MWh")),
    "offer_price": shapes.Field(shapes.NumberShape("GBP/MWh")),
    "bid_price": shapes.Field(shapes.NumberShape("GBP/MWh")),
    "CO": shapes.Field(shapes.NumberShape("GBP")),
    "CB": shapes.Field(shapes.NumberShape("GBP")),
    "cashflow": shapes.Field(shapes.NumberShape("GBP")),
    "rows": shapes.Field(shapes.ListShape(PricedVolume_shape)),
    "quarter_hour": shapes.Field(shapes.NumberShape("h")),
    "activated": shapes.Field(shapes.NumberShape("MW")),
    "RRAV": shapes.Field(shapes.NumberShape("MWh")),
    "RRAP": shapes.Field(shapes.NumberShape("GBP/MWh")),
    "CCR": shapes.Field(shapes.NumberShape("GBP")),
    "rr_activations": shapes.Field(shapes.ListShape(Activation_shape)),
    "CRR": shapes.Field(shapes.NumberShape("GBP")),
}


def _symbols(*names: str) -> shapes.RecordShape:
    return shapes.RecordShape({name: SYMBOLS[name] for name in names})


CALCULATIONS: dict[str, Calculation] = {
    "gb-bm.issue-order": Calculation("issued", _symbols("acceptances"), _symbols("issued"), single_rule=True),
    "gb-bm.acceptance-level": Calculation(
        "qA",
        _symbols("FPN", "count", "issued"),
        _symbols("qA"),
        single_rule=True,
    ),
    "gb-bm.moves": Calculation("moves", _symbols("issued", "FPN"), _symbols("moves"), single_rule=True),
    "gb-bm.bid-offer-volume": Calculation(
        "qABO",
        _symbols("n", "qA", "outer", "inner", "qA_before"),
        _symbols("qABO"),
        single_rule=True,
    ),
    "gb-bm.offer-part": Calculation("qAO", _symbols("qABO"), _symbols("qAO"), single_rule=True),
    "gb-bm.bid-part": Calculation("qAB", _symbols("qABO"), _symbols("qAB"), single_rule=True),
    "gb-bm.period-offer": Calculation("QAO_kn", _symbols("qAO"), _symbols("QAO_kn"), single_rule=True),
    "gb-bm.period-bid": Calculation("QAB_kn", _symbols("qAB"), _symbols("QAB_kn"), single_rule=True),
    "gb-bm.pair-volume": Calculation(
        "pair_volume",
        _symbols("acceptance", "n", "qA", "qA_before", "inner", "outer"),
        _symbols("pair_volume"),
        single_rule=True,
    ),
    "gb-bm.accepted": Calculation(
        "accepted",
        _symbols("moves", "rr_schedule", "ranges"),
        _symbols("accepted"),
        single_rule=True,
    ),
    "gb-bm.accepted-volumes": Calculation(
        "volumes",
        _symbols("moves", "ranges"),
        _symbols("volumes"),
        single_rule=True,
    ),
    "gb-bm.rr-schedule-volumes": Calculation(
        "rr_volumes",
        _symbols("moves", "ranges"),
        _symbols("rr_volumes"),
        single_rule=True,
    ),
    "gb-bm.offer-cashflow": Calculation(
        "CO",
        _symbols("QAO", "tlm", "offer_price"),
        _symbols("CO"),
        single_rule=True,
    ),
    "gb-bm.bid-cashflow": Calculation(
        "CB",
        _symbols("QAB", "tlm", "bid_price"),
        _symbols("CB"),
        single_rule=True,
    ),
    "gb-bm.unit-cashflow": Calculation(
        "cashflow",
        _symbols("ranges", "volumes", "tlm"),
        _symbols("cashflow"),
        single_rule=True,
    ),
    "gb-bm.priced-volumes": Calculation(
        "rows",
        _symbols("volumes", "ranges", "tlm"),
        _symbols("rows"),
        single_rule=True,
    ),
    "gb-bm.lowest-acceptance": Calculation("Lo", _symbols("moves", "FPN"), _symbols("Lo"), single_rule=True),
    "gb-bm.bottom-pair": Calculation("bottom", _symbols("widths"), _symbols("bottom"), single_rule=True),
    "gb-bm.stacked-down": Calculation("L", _symbols("widths", "n", "FPN"), _symbols("L"), single_rule=True),
    "gb-bm.lower-range": Calculation(
        "BOLR",
        _symbols("n", "bottom", "FPN", "L", "Lo"),
        _symbols("BOLR"),
        single_rule=True,
    ),
    "gb-bm.creates-negative-pair": Calculation(
        "creates_negative_pair",
        _symbols("bottom", "Lo", "FPN", "L"),
        _symbols("creates_negative_pair"),
        single_rule=True,
    ),
    "gb-bm.created-lower-range": Calculation(
        "created_BOLR",
        _symbols("bottom", "FPN", "Lo", "L"),
        _symbols("created_BOLR"),
        single_rule=True,
    ),
    "gb-bm.period-length": Calculation(
        "period_length",
        _symbols(),
        _symbols("period_length"),
        single_rule=True,
    ),
    "gb-bm.period-end": Calculation(
        "period_end",
        _symbols("period_start"),
        _symbols("period_end"),
        single_rule=True,
    ),
    "gb-bm.over-period": Calculation(
        "over_period",
        _symbols("submitted", "period_start", "period_end"),
        _symbols("over_period"),
        single_rule=True,
    ),
    "gb-bm.fpn": Calculation(
        "FPN",
        _symbols("fpn", "period_start", "period_end"),
        _symbols("FPN"),
        single_rule=True,
    ),
    "gb-bm.widths": Calculation(
        "widths",
        _symbols("pairs", "period_start", "period_end"),
        _symbols("widths"),
        single_rule=True,
    ),
    "gb-bm.unsubmitted-price": Calculation(
        "unsubmitted_price",
        _symbols(),
        _symbols("unsubmitted_price"),
        single_rule=True,
    ),
    "gb-bm.ranges": Calculation(
        "ranges",
        _symbols("FPN", "widths", "Hi", "Lo"),
        _symbols("ranges"),
        single_rule=True,
    ),
    "gb-bm.quarter-hour": Calculation("quarter_hour", _symbols(), _symbols("quarter_hour"), single_rule=True),
    "gb-bm.rr-activation-volume": Calculation(
        "RRAV",
        _symbols("activated"),
        _symbols("RRAV"),
        single_rule=True,
    ),
    "gb-bm.rr-quarter-cashflow": Calculation(
        "CCR",
        _symbols("RRAV", "RRAP"),
        _symbols("CCR"),
        single_rule=True,
    ),
    "gb-bm.rr-cashflow": Calculation("CRR", _symbols("rr_activations"), _symbols("CRR"), single_rule=True),
    "gb-bm.pair-offers": Calculation("QAO", _symbols("volumes", "n"), _symbols("QAO"), single_rule=True),
    "gb-bm.pair-bids": Calculation("QAB", _symbols("volumes", "n"), _symbols("QAB"), single_rule=True),
    "gb-bm.pair-rr-offers": Calculation(
        "RRAO",
        _symbols("rr_volumes", "n"),
        _symbols("RRAO"),
        single_rule=True,
    ),
    "gb-bm.pair-rr-bids": Calculation(
        "RRAB",
        _symbols("rr_volumes", "n"),
        _symbols("RRAB"),
        single_rule=True,
    ),
    "gb-bm.all-offers": Calculation(
        "offer_volume",
        _symbols("volumes"),
        _symbols("offer_volume"),
        single_rule=True,
    ),
    "gb-bm.all-bids": Calculation(
        "bid_volume",
        _symbols("volumes"),
        _symbols("bid_volume"),
        single_rule=True,
    ),
    "gb-bm.highest-acceptance": Calculation("Hi", _symbols("moves", "FPN"), _symbols("Hi"), single_rule=True),
    "gb-bm.top-pair": Calculation("top", _symbols("widths"), _symbols("top"), single_rule=True),
    "gb-bm.stacked-up": Calculation("U", _symbols("widths", "n", "FPN"), _symbols("U"), single_rule=True),
    "gb-bm.upper-range": Calculation(
        "BOUR",
        _symbols("n", "top", "FPN", "U", "Hi"),
        _symbols("BOUR"),
        single_rule=True,
    ),
    "gb-bm.creates-positive-pair": Calculation(
        "creates_positive_pair",
        _symbols("top", "Hi", "FPN", "U"),
        _symbols("creates_positive_pair"),
        single_rule=True,
    ),
    "gb-bm.created-upper-range": Calculation(
        "created_BOUR",
        _symbols("top", "FPN", "Hi", "U"),
        _symbols("created_BOUR"),
        single_rule=True,
    ),
    "gb-bm.volumes": Calculation(
        "calculate_volumes",
        _symbols("period_start", "fpn", "pairs", "acceptances", "mel", "mil", "tlm"),
        _symbols("volumes", "offer_volume", "bid_volume", "cashflow"),
        details=_symbols("rows", "rr_volumes"),
    ),
}
