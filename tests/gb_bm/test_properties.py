from hypothesis import given, settings

from settlespec_conformance.strategies.gb_bm import volume_inputs

VOLUMES = "gb-bm.volumes"


@settings(max_examples=200)
@given(volume_inputs())
def test_volumes_keep_their_invariants_in_any_order(engine, inputs):
    outputs = engine.run(VOLUMES, inputs, verify=True)
    reordered = {name: value[::-1] if isinstance(value, list) else value for name, value in inputs.items()}
    assert engine.run(VOLUMES, reordered) == outputs
    assert all(row["offer_volume"] >= 0 >= row["bid_volume"] for row in outputs["volumes"])


@given(volume_inputs())
def test_repeating_the_last_acceptance_adds_nothing(engine, inputs):
    last = sorted(inputs["acceptances"], key=lambda each: (each["time"], each["number"]))[-1:]
    repeated = inputs | {"acceptances": inputs["acceptances"] + [each | {"number": 999} for each in last]}
    assert engine.run(VOLUMES, repeated) == engine.run(VOLUMES, inputs)
