"""Random commands of supervisors and brokers. Each is a rule that draws its terms from the state it finds."""

from attrs import evolve

from tests.simulation.participant import PARTICIPANTS, random_price, random_quantity
from tests.support.floor import price
from venue.market.listings import contracts, halts
from venue.market.listings.closes import set_closing_price, set_previous_close
from venue.market.model.order import BUY, SELL, DeskRecord
from venue.market.notices import alerts
from venue.market.orders.cancellation import cancel_all, live_orders
from venue.market.participants import membership
from venue.market.positions import restriction
from venue.market.supervision import reviews
from venue.market.supervision.cancellation import cancel_unsettleable
from venue.market.supervision.interval import Quote
from venue.market.supervision.reassignment import reassign
from venue.market.trades.off_book import Deal, Party
from venue.market.voice.applications import register_application
from venue.market.voice.discretion import match_orders, withdraw_order

DESK = DeskRecord("desk", "phone")
WHY = "Simulated"


def random_command(market, random, symbol):
    command = random.choices(list(_COMMANDS), list(_COMMANDS.values()))[0]
    command(market, random, symbol)


def _stop(market, random, symbol):
    choice = random.randrange(6)
    if choice == 0:
        halts.halt_venue(market, WHY)
    elif choice == 1:
        membership.suspend(market, random.choice(PARTICIPANTS), WHY)
    elif choice == 2:
        restriction.restrict(market, random.choice(PARTICIPANTS), "", WHY)
    elif choice == 3:
        halts.halt_instrument(market, symbol, random.choice(("halt", "suspension")), WHY)
    else:
        reference = random.choice((None, price(random_price(random, symbol))))
        halts.trip_breaker(market, symbol, reference, random.choice((1, 10, 300)), WHY)


def _resume(market, random, symbol):
    if market.halt is not None:
        halts.resume_venue(market, WHY)
    for name, contract in market.contracts.items():
        if contract.stoppages:
            halts.resume_instrument(market, name, WHY)
    for name, firm in market.participants.items():
        if firm.suspension is not None:
            membership.reinstate(market, name)
        if market.part(restriction.Restrictions).reasons.get(name):
            restriction.lift_restriction(market, name, "")


def _set_credit(market, random, symbol):
    owner, *others = random.sample(PARTICIPANTS, 5)
    caps = {name: price(random.choice((0, 300_000, 1_000_000, 9_000_000))) for name in others[1:]}
    membership.set_credit(market, owner, tuple(others[: random.randrange(2)]), caps)


def _set_close(market, random, symbol):
    command = random.choice((set_previous_close, set_closing_price))
    command(market, symbol, price(random_price(random, symbol)))


def _change_terms(market, random, symbol):
    terms = market.contract(symbol).instrument.terms
    change = random.choice(
        ({"liquid": not terms.liquid}, {"volatility": random.choice(("ranges", "boundaries", "none"))})
    )
    contracts.change_terms(market, symbol, evolve(terms, **change))


def _kill(market, random, symbol):
    cancel_all(market, live_orders(market, random.choice(PARTICIPANTS)), "kill-switch", WHY)


def _trade_by_voice(market, random, symbol):
    buyer, seller = (Party(random.choice(PARTICIPANTS)) for _ in range(2))
    quantity = random.choice((random_quantity(random, symbol), 600, 1000))
    register_application(
        market, Deal(symbol, price(random_price(random, symbol)), quantity, buyer, seller), DESK
    )


def _use_discretion(market, random, symbol):
    bids, offers = (live_orders(market, "", symbol, side) for side in (BUY, SELL))
    if bids and offers:
        match_orders(market, random.choice(bids), random.choice(offers), DESK, WHY)
    elif bids or offers:
        withdraw_order(market, random.choice(bids or offers), DESK, WHY)


def _correct(market, random, symbol):
    if not market.trades:
        return
    trade, choice = random.choice(list(market.trades.values())[-10:]), random.randrange(3)
    if choice == 0:
        cancel_unsettleable(market, trade.id, WHY)
    elif choice == 1:
        reassign(market, trade.id, random.choice((BUY, SELL)), random.choice(PARTICIPANTS), WHY)
    else:
        reviews.request_review(market, trade.id, trade.buy.participant, WHY)


def _end_review(market, random, symbol):
    waiting = [each.trade for each in market.part(reviews.Reviews).by_trade.values() if each.decision is None]
    if waiting:
        trade = random.choice(waiting)
        if random.random() < 0.5:
            reviews.agree(market, trade.id, trade.sell.participant)
        else:
            bid = trade.price + price(random.randint(-2, 1))
            reviews.decide(market, trade.id, theoretical=Quote("", bid, bid + price(1)))


def _acknowledge_alerts(market, random, symbol):
    for alert in list(market.part(alerts.Alerts).open.values()):
        alerts.acknowledge(market, alert.id, "supervisor", WHY)


_COMMANDS = {
    _stop: 3,
    _resume: 8,
    _set_credit: 4,
    _set_close: 1,
    _change_terms: 1,
    _kill: 1,
    _trade_by_voice: 5,
    _use_discretion: 2,
    _correct: 6,
    _end_review: 3,
    _acknowledge_alerts: 1,
}
