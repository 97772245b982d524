"""Prometheus metrics. They are read from the state at each scrape, so trading pays nothing for them."""

from collections.abc import Iterator, Mapping

from attrs import frozen
from fastapi import APIRouter, Response
from prometheus_client import CONTENT_TYPE_LATEST, CollectorRegistry, ProcessCollector, generate_latest
from prometheus_client.core import (
    CounterMetricFamily,
    GaugeMetricFamily,
    HistogramMetricFamily,
    Metric,
    SummaryMetricFamily,
)
from prometheus_client.registry import Collector

from venue.engine import Engine
from venue.market.model.state import Market
from venue.market.notices.alerts import Alerts
from venue.market.subjects import EVENT_TYPES
from venue.web.auth.caller import Operator
from venue.web.views.instruments import STATUSES, status_of

router = APIRouter(tags=["health"])


@router.get("/metrics", response_class=Response)
async def read_metrics(caller: Operator) -> Response:
    """In Prometheus's text format. For operators only, since the counts include hidden orders (T6)."""
    registry = CollectorRegistry()
    ProcessCollector(registry=registry)
    registry.register(_VenueCollector(caller.context.primary))
    return Response(generate_latest(registry), media_type=CONTENT_TYPE_LATEST)


@frozen
class _VenueCollector(Collector):
    engine: Engine | None

    def collect(self) -> Iterator[Metric]:
        yield GaugeMetricFamily("venue_primary", "1 while trading, 0 on a standby", self.engine is not None)
        if self.engine is not None:
            yield from _market(self.engine.market)
            yield from _sessions(self.engine)
            yield from _journal(self.engine)
            yield from _timings(self.engine)


def _market(market: Market) -> Iterator[Metric]:
    statuses = [status_of(market, contract) for contract in market.contracts.values()]
    by_status = {status: statuses.count(status) for status in STATUSES}
    live_orders = {name: len(firm.live) for name, firm in market.participants.items()}
    yield GaugeMetricFamily("venue_open", "1 within trading hours", market.day.is_open)
    yield GaugeMetricFamily("venue_halted", "1 while the whole venue is halted", market.halt is not None)
    yield GaugeMetricFamily("venue_open_alerts", "Alerts not yet acknowledged", len(market.part(Alerts).open))
    yield _gauges("venue_instruments", "Listed instruments", "status", by_status)
    yield _gauges("venue_live_orders", "Live orders", "participant", live_orders)


def _sessions(engine: Engine) -> Iterator[Metric]:
    gateway = engine.gateway
    logged_on = {key: session.logged_on for key, session in gateway.sessions.items()}
    unsent = {key: session.unsent_bytes for key, session in gateway.sessions.items()}
    yield GaugeMetricFamily("venue_fix_connections", "Open connections, logged on or not", gateway.connected)
    yield _gauges("venue_fix_logged_on", "1 while the session is logged on", "session", logged_on)
    yield _gauges("venue_fix_unsent_bytes", "Bytes that wait for the peer to read", "session", unsent)


def _journal(engine: Engine) -> Iterator[Metric]:
    events = CounterMetricFamily("venue_events", "Events committed", labels=["type"])
    for kind in EVENT_TYPES:
        events.add_metric([str(kind.__struct_config__.tag)], engine.event_counts[kind])
    yield events
    yield SummaryMetricFamily("venue_commit_seconds", "Commits", engine.commits, engine.commit_seconds)
    yield GaugeMetricFamily("venue_journal_records", "Records in the journal", engine.journal.last_number)


def _timings(engine: Engine) -> Iterator[Metric]:
    for name, meaning, histogram in (
        ("venue_turn_seconds", "Turns that committed something", engine.turn_lengths),
        ("venue_order_latency_seconds", "From an order's arrival to its answer", engine.order_latencies),
    ):
        yield HistogramMetricFamily(name, meaning, histogram.buckets(), histogram.total_seconds)


def _gauges(name: str, meaning: str, label: str, values: Mapping[str, float]) -> Metric:
    family = GaugeMetricFamily(name, meaning, labels=[label])
    for key, value in values.items():
        family.add_metric([key], value)
    return family
