"""Deals agreed outside the book (O3, R9). Each side gets an order that never rests, so reports,
drop copies, corrections and records treat these trades like any other."""

from collections import Counter
from collections.abc import Sequence

from attrs import frozen

from venue.market.checks.admission import check_active, check_algorithm, check_outright, check_trading
from venue.market.checks.credit import check_credit
from venue.market.checks.filters import check_filters
from venue.market.model.order import BUY, SELL, Details, NewOrder, Order, System
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.trade import Package, Trade
from venue.market.orders.quote_protection import protect_quotes
from venue.market.positions.restriction import check_deals_reduce
from venue.market.trades.booking import accept, book_trade, settle_reference
from venue.market.trades.packages import check_leg_filters
from venue.market.transparency.thresholds import deferral_flags, deferred_together
from venue.market.volatility.limits import check_limits


@frozen
class Party:
    """One side of a deal. Without a session, all of the participant's trader sessions hear of it."""

    participant: str
    session: str = ""
    client_order_id: str = ""
    own_account: bool = False
    details: Details | None = None


@frozen
class Deal:
    """A side may be a live order in the book, which the deal then fills (O4)."""

    symbol: str
    price: int
    quantity: int
    buyer: Party | Order
    seller: Party | Order
    aggressor: int = 0
    package: Package | None = None  # the caller holds a strategy's own price to the limits (R10)


def check_deals(market: Market, deals: Sequence[Deal], *, credit_figures: bool = True) -> None:
    """Check deals that stand or fall together: their notionals count against credit as one."""
    notionals: Counter[tuple[str, str, str]] = Counter()
    for deal in deals:
        contract = market.contract(deal.symbol)
        buyer, seller = (
            market.participant(deal.buyer.participant),
            market.participant(deal.seller.participant),
        )
        check_outright(contract.instrument)
        check_trading(market, contract)
        for firm, party in ((buyer, deal.buyer), (seller, deal.seller)):
            check_active(firm)
            if party.details is not None:
                check_algorithm(market, party.details)
        if buyer is seller and buyer.participant.self_trade != "allow":
            raise Refusal("invalid", f"{buyer.participant.id} cannot trade with itself (B15)")
        if deal.package is None:
            check_filters(contract.instrument, deal.price, deal.quantity)
            check_limits(contract, deal.price)
        else:
            check_leg_filters(contract.instrument, deal.price, deal.quantity)
        if contract.instrument.cleared:
            continue
        one, other = sorted((buyer.participant.id, seller.participant.id))
        notionals[one, other, contract.instrument.currency] += contract.instrument.notional(
            deal.price, deal.quantity
        )
    for (one, other, currency), notional in notionals.items():
        check_credit(market, one, other, notional, currency=currency, figures=credit_figures)
    changes = (
        (party.participant, market.contracts[deal.symbol].instrument, side * deal.quantity)
        for deal in deals
        for side, party in ((BUY, deal.buyer), (SELL, deal.seller))
        if isinstance(party, Party)  # a live order is counted already
    )
    check_deals_reduce(market, changes, figures=credit_figures)


def book_deals(market: Market, deals: Sequence[Deal], system: System, link: str = "") -> list[Trade]:
    """Book deals that `check_deals` has passed."""
    trades = []
    in_package = deferred_together([_own_deferral(market, deal) if deal.package else () for deal in deals])
    for deal, deferral in zip(deals, in_package, strict=True):
        buy = _order(market, deal, deal.buyer, BUY, system)
        sell = _order(market, deal, deal.seller, SELL, system)
        trades.append(
            book_trade(
                market,
                buy,
                sell,
                price=deal.price,
                quantity=deal.quantity,
                aggressor=deal.aggressor,
                system=system,
                link=link,
                package=deal.package,
                deferral=deferral if deal.package else (),
            )
        )
    for trade in trades:
        settle_reference(market, market.contracts[trade.symbol], [trade])
    if market.has_had_quotes:
        protect_quotes(market, trades)
    return trades


def _own_deferral(market: Market, deal: Deal) -> tuple[str, ...]:
    instrument = market.contracts[deal.symbol].instrument
    own_account = deal.buyer.own_account or deal.seller.own_account
    return deferral_flags(instrument, deal.price, deal.quantity, own_account)


def _order(market: Market, deal: Deal, party: Party | Order, side: int, system: System) -> Order:
    if isinstance(party, Order):
        return party
    request = NewOrder(
        participant=party.participant,
        symbol=deal.symbol,
        side=side,
        quantity=deal.quantity,
        price=deal.price,
        session=party.session,
        client_order_id=party.client_order_id,
        own_account=party.own_account,
        details=party.details,
    )
    return accept(market, request, rests=False, shown=False, system=system)
