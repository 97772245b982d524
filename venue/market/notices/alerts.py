"""What supervision should look at. An alert stays in the state until it is acknowledged."""

from attrs import Factory, define

from venue.market.model.events import Event
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on

KEPT_ACKNOWLEDGED = 200  # older ones are in the journal


class AlertRaised(Event, tag="alert-raised", frozen=True):
    id: int
    kind: str
    text: str
    symbol: str = ""
    participant: str = ""
    subject: str = ""  # what else tells it from other alerts of its kind: a trade, a date


class AlertAcknowledged(Event, tag="alert-acknowledged", frozen=True):
    id: int
    operator: str
    note: str


@define
class Alerts:
    last_id: int = 0
    open: dict[tuple[str, str, str, str], AlertRaised] = Factory(dict)
    acknowledged: list[tuple[AlertRaised, AlertAcknowledged]] = Factory(list)


def is_open(market: Market, kind: str, *, symbol: str = "", participant: str = "", subject: str = "") -> bool:
    return (kind, symbol, participant, subject) in market.part(Alerts).open


def raise_alert(
    market: Market, kind: str, text: str, *, symbol: str = "", participant: str = "", subject: str = ""
) -> None:
    """Raise an alert, unless the same one is still waiting: a fast market must not bury the first."""
    if not is_open(market, kind, symbol=symbol, participant=participant, subject=subject):
        number = market.part(Alerts).last_id + 1
        market.emit(
            AlertRaised(
                time=market.now,
                id=number,
                kind=kind,
                text=text,
                symbol=symbol,
                participant=participant,
                subject=subject,
            )
        )


def acknowledge(market: Market, alert_id: int, operator: str, note: str) -> None:
    alerts = market.part(Alerts)
    if not 0 < alert_id <= alerts.last_id:
        raise Refusal("not-found", f"There is no alert {alert_id}")
    if all(alert.id != alert_id for alert in alerts.open.values()):
        raise Refusal("conflict", f"Alert {alert_id} is already acknowledged")
    market.emit(AlertAcknowledged(market.now, alert_id, operator, note))


def _raise(market: Market, event: AlertRaised) -> None:
    alerts = market.part(Alerts)
    alerts.last_id = event.id
    alerts.open[event.kind, event.symbol, event.participant, event.subject] = event


def _acknowledge(market: Market, event: AlertAcknowledged) -> None:
    alerts = market.part(Alerts)
    key = next(key for key, alert in alerts.open.items() if alert.id == event.id)
    alerts.acknowledged.append((alerts.open.pop(key), event))
    del alerts.acknowledged[:-KEPT_ACKNOWLEDGED]


SUBJECT = Subject(
    events=[AlertRaised, AlertAcknowledged],
    state={"alerts": Alerts},
    appliers=[on(AlertRaised, _raise), on(AlertAcknowledged, _acknowledge)],
)
