from prometheus_client.parser import text_string_to_metric_families

from tests.support.example import GAS, MONTH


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
