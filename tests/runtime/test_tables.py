from settlespec_reference.runtime.tables import grouped, overlapping


def test_rows_keep_their_order_in_each_group():
    assert grouped("abc", [2, 1, 2], [2, 3, 1]) == [["a", "c"], [], ["b"]]


def test_a_row_is_in_each_span_that_it_overlaps():
    spans = {"early": (-9, 0), "long": (-1, 11), "exact": (10, 20), "point": (10, 10), "late": (30, 40)}
    starts, ends = zip(*spans.values(), strict=True)
    assert overlapping(list(spans), starts, ends, [0, 10, 20, 30]) == [
        ["long"],
        ["long", "exact", "point"],
        [],
    ]
