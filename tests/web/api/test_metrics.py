import re
from pathlib import Path

from prometheus_client.parser import text_string_to_metric_families

from tests.support.example import GAS, MONTH
from venue.timings import Histogram


def test_metrics_follow_the_market(venue, enter):
    venue.client("ALPHA").order(MONTH, "buy", 5, 60)
    enter("BRAVO", "sell", 2, 60)
    venue.post(f"/api/instruments/{GAS}/halt", {"reason": "Test"})
    families = text_string_to_metric_families(venue.request("GET", "/metrics", by="viewer").text)
    found = {(each.name, *each.labels.values()): each.value for family in families for each in family.samples}
    expected = {
        ("venue_primary",): 1,
        ("venue_events_total", "order-accepted"): 2,
        ("venue_events_total", "traded"): 1,
        ("venue_live_orders", "ALPHA"): 1,
        ("venue_instruments", "halted"): 1,
        ("venue_fix_logged_on", "FIX.4.4:VENUE->ALPHA"): 1,
        ("venue_fix_logged_on", "FIX.4.4:VENUE->BRAVO"): 0,
    }
    assert {key: found[key] for key in expected} == expected
    assert found["venue_commit_seconds_count",] == found["venue_journal_records",] > 0
    assert found["venue_order_latency_seconds_count",] == 2
    assert found["venue_order_latency_seconds_bucket", "+Inf"] == 2
    assert 0 < found["venue_turn_seconds_count",] <= found["venue_commit_seconds_count",]
    assert found["venue_order_latency_seconds_sum",] > 0
    rules = (Path(__file__).parents[3] / "deploy/alerts.yml").read_text()
    assert set(re.findall(r"venue_\w+", rules)) <= {name for name, *_ in found}


def test_a_histogram_counts_a_time_under_every_bound_that_holds_it():
    histogram = Histogram()
    histogram.add(0.001, times=3)
    histogram.add(60)
    buckets = dict(histogram.buckets())
    assert [buckets[bound] for bound in ("0.0005", "0.001", "10.0", "+Inf")] == [0, 3, 3, 4]
    assert histogram.total_seconds == 60.003
