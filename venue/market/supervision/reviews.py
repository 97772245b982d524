"""S3: the review of a trade for an evident price error."""

from collections.abc import Sequence
from typing import Final, Literal

from attrs import Factory, define

from venue.market.model.day_events import DayStarted
from venue.market.model.events import Event
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.model.timers import clear_timer, set_timer
from venue.market.model.trade import Trade, TradeCancelled
from venue.market.model.units import MINUTE, format_decimal, format_time
from venue.market.notices.alerts import raise_alert
from venue.market.notices.news import post_news
from venue.market.supervision.cancellation import cancel_trades
from venue.market.supervision.corrections import participants_of
from venue.market.supervision.interval import Interval, Quote
from venue.market.supervision.notices import announce_decision, describe
from venue.market.supervision.standing import check_reported_in_time, legs_of, recent_trade
from venue.market.supervision.strategy_reviews import Quoted, judged_interval, judged_price, judged_subject

KEPT_AFTER_DECISION: Final = 31 * 24 * 60 * MINUTE  # older reviews are in the journal

Basis = Literal["agreed", "quotes", "theoretical", "unsettleable"]


class ReviewRequested(Event, tag="review-requested", frozen=True):
    legs: tuple[Trade, ...]  # the trade whose price is in question, then the rest of its strategy
    requested_by: str
    reason: str
    due: int


class ReviewQuotesInvited(Event, tag="review-quotes-invited", frozen=True):
    trade_id: int
    participants: tuple[str, ...]


class ReviewQuoted(Event, tag="review-quoted", frozen=True):
    trade_id: int
    quote: Quote


class ReviewDecided(Event, tag="review-decided", frozen=True):
    trade_id: int
    cancelled: bool
    basis: Basis
    interval: Interval | None = None
    reason: str = ""


@define
class Review:
    request: ReviewRequested
    invited: list[str] = Factory(list)
    quotes: dict[str, Quote] = Factory(dict)
    decision: ReviewDecided | None = None

    @property
    def trade(self) -> Trade:
        return self.request.legs[0]

    @property
    def sides(self) -> list[str]:
        return participants_of(_judged_together(self.request.legs))

    @property
    def status(self) -> str:
        if self.decision is None:
            return "under-review"
        return "cancelled" if self.decision.cancelled else "standing"


@define
class Reviews:
    by_trade: dict[int, Review] = Factory(dict)
    main_trades: dict[int, int] = Factory(dict)  # each leg -> the trade that its review is kept under


def _judged_together(legs: Sequence[Trade]) -> Sequence[Trade]:
    """Each leg at an implied price is an ordinary trade, with its own review, though both fall together."""
    return legs[:1] if legs[0].spread is not None and legs[0].package is None else legs


def find_review(market: Market, trade_id: int) -> Review | None:
    reviews = market.part(Reviews)
    return reviews.by_trade.get(reviews.main_trades.get(trade_id, 0))


def open_review_of(market: Market, trade_id: int) -> Review | None:
    review = find_review(market, trade_id)
    return review if review is not None and review.decision is None else None


def no_review(trade_id: int) -> Refusal:
    return Refusal("not-found", f"Trade {trade_id} is not under review")


def request_review(
    market: Market, trade_id: int, participant: str, reason: str = "", *, by_supervisor: bool = False
) -> Review:
    """A supervisor passes on a side's request; otherwise supervision is alerted to it."""
    trade = recent_trade(market, trade_id, "" if by_supervisor else participant)
    if participant not in participants_of([trade]):
        raise Refusal("invalid", f"{participant} is not a side of trade {trade_id}, so it cannot ask (S3)")
    if (earlier := find_review(market, trade_id)) is not None:
        state = "is already under review" if earlier.decision is None else "has been reviewed, and stands"
        raise Refusal("conflict", f"Trade {trade_id} {state}")
    check_reported_in_time(market, trade, market.now, "S3")
    legs, due = legs_of(market, trade), trade.time + market.rules.review_decision_minutes * MINUTE
    market.emit(ReviewRequested(market.now, legs, participant, reason, due))
    set_timer(market, "review-due", str(trade_id), due)
    shown = _judged_together(legs)
    text = f"reports a price error in {describe(shown)}. A decision is due by {format_time(due)}."
    who = "One side" if trade.cleared else participant
    advice = "If the other side agrees, the trade is cancelled (S3)."
    post_news(market, f"Trade {trade_id} under review", f"{who} {text} {advice}", participants_of(shown))
    if not by_supervisor:
        _alert(market, "review-requested", trade, f"{participant} {text}")
    return market.part(Reviews).by_trade[trade_id]


def agree(market: Market, trade_id: int, participant: str) -> Review:
    """The other side agrees, which cancels the trade."""
    review = find_review(market, trade_id)
    if review is None or participant not in review.sides:
        raise Refusal("not-found", f"No trade {trade_id} of {participant} is under review")
    _check_open(review)
    if participant == review.request.requested_by and len(review.sides) > 1:
        raise Refusal("conflict", f"{participant} asked for the review; only the other side can agree (S3)")
    _record(market, ReviewDecided(market.now, review.trade.id, cancelled=True, basis="agreed"))
    cancel_trades(market, review.request.legs, "agreed", "")
    return review


def invite_quotes(market: Market, trade_id: int, participants: Sequence[str]) -> Review:
    """They learn the instrument and the time, but not the price, the size or the sides."""
    review = _open_review(market, trade_id)
    for participant in participants:
        _check_outsider(market, review, participant)
    trade = review.trade
    market.emit(ReviewQuotesInvited(market.now, trade.id, tuple(participants)))
    subject = judged_subject(trade)
    text = f"Supervision asks for your bid and offer in {subject} as of {format_time(trade.time)} (S3)."
    text += f" Its delivery was then {trade.delivery}." if trade.delivery else ""
    post_news(market, f"Prices wanted for review {trade.id}", text, participants)
    return review


def give_quote(market: Market, trade_id: int, quote: Quote) -> Review:
    """A participant's new quote replaces its last."""
    review = _open_review(market, trade_id)
    _check_quotes(market, review, [quote])
    market.emit(ReviewQuoted(market.now, review.trade.id, quote))
    return review


def decide(
    market: Market,
    trade_id: int,
    quotes: Sequence[Quote] = (),
    theoretical: Quote | None = None,
    reason: str = "",
    *,
    quoted: Quoted | None = None,
) -> Review:
    """`quotes` join those that participants have given."""
    review = _open_review(market, trade_id)
    _check_quotes(market, review, quotes)
    given = list((review.quotes | {quote.participant: quote for quote in quotes}).values())
    prices = _deciding_prices(market, given, theoretical)
    trade = review.trade
    if quoted and trade.package is None:
        raise Refusal("invalid", f"Trade {trade.id} is no leg of a strategy; leave out what was quoted")
    interval = judged_interval(trade, prices, market.rules.review_margin_percent, quoted)
    for quote in quotes:
        market.emit(ReviewQuoted(market.now, trade.id, quote))
    cancelled, basis = not interval.holds(judged_price(trade)), _basis(theoretical)
    _record(market, ReviewDecided(market.now, trade.id, cancelled, basis, interval, reason))
    span = f"{format_decimal(interval.low)} to {format_decimal(interval.high)}"
    if trade.package is not None:
        span += f" for the strategy, which traded at {format_decimal(trade.package.price)}"
    grounds = f"Acceptable prices were {span}. {reason}".rstrip()
    if cancelled:
        cancel_trades(market, review.request.legs, "price-error", grounds)
    else:
        text = f"Supervision has reviewed {describe([trade])}, and it stands (S3). {grounds}"
        announce_decision(market, review.sides, f"Trade {trade.id} stands", text)
    return review


def _basis(theoretical: Quote | None) -> Basis:
    return "quotes" if theoretical is None else "theoretical"


def _deciding_prices(market: Market, quotes: list[Quote], theoretical: Quote | None) -> list[Quote]:
    needed = market.rules.review_quotes
    if theoretical is None and len(quotes) < needed:
        text = f"A decision needs quotes from {needed} participants outside the trade, and has {len(quotes)}"
        raise Refusal("invalid", f"{text}; add quotes, or give a theoretical bid and offer (S3)")
    if theoretical is None:
        return quotes
    if len(quotes) >= needed:
        raise Refusal("conflict", f"There are {len(quotes)} quotes, so theoretical prices do not apply (S3)")
    _check_spread(theoretical)
    return [theoretical]


def _open_review(market: Market, trade_id: int) -> Review:
    review = find_review(market, trade_id)
    if review is None:
        raise no_review(trade_id)
    _check_open(review)
    return review


def _check_open(review: Review) -> None:
    if review.decision is not None:
        raise Refusal("conflict", f"The review of trade {review.trade.id} is already decided")


def _check_quotes(market: Market, review: Review, quotes: Sequence[Quote]) -> None:
    seen = set()
    for quote in quotes:
        _check_outsider(market, review, quote.participant)
        _check_spread(quote)
        if quote.participant in seen:
            raise Refusal("invalid", f"{quote.participant} is quoted twice; each participant counts once")
        seen.add(quote.participant)


def _check_outsider(market: Market, review: Review, participant: str) -> None:
    if market.participant(participant).participant.id in participants_of(review.request.legs):
        raise Refusal("invalid", f"{participant} is a side of the trade, so its prices do not count (S3)")


def _check_spread(quote: Quote) -> None:
    if quote.bid > quote.ask:
        whose = f"{quote.participant}'s" if quote.participant else "The theoretical"
        prices = f"bid {format_decimal(quote.bid)} is above the offer {format_decimal(quote.ask)}"
        raise Refusal("invalid", f"{whose} {prices}")


def _record(market: Market, decision: ReviewDecided) -> None:
    market.emit(decision)
    clear_timer(market, "review-due", str(decision.trade_id))


def _alert(market: Market, kind: str, trade: Trade, text: str) -> None:
    raise_alert(market, kind, text, symbol=trade.symbol, subject=str(trade.id))


def _on_due(market: Market, trade_id: str) -> None:
    trade = market.part(Reviews).by_trade[int(trade_id)].trade
    _alert(market, "review-late", trade, f"The decision on {describe([trade])} is overdue (S3)")


def _end_with_the_trade(market: Market, event: TradeCancelled) -> None:
    if (review := open_review_of(market, event.trade.id)) is not None:
        _record(
            market,
            ReviewDecided(
                market.now,
                review.trade.id,
                cancelled=True,
                basis="unsettleable",
                interval=None,
                reason=event.reason,
            ),
        )


def _open(market: Market, event: ReviewRequested) -> None:
    reviews, trade_id = market.part(Reviews), event.legs[0].id
    reviews.by_trade[trade_id] = Review(event)
    reviews.main_trades |= {leg.id: trade_id for leg in _judged_together(event.legs)}


def _invite(market: Market, event: ReviewQuotesInvited) -> None:
    review = market.part(Reviews).by_trade[event.trade_id]
    review.invited = list(dict.fromkeys([*review.invited, *event.participants]))


def _quote(market: Market, event: ReviewQuoted) -> None:
    market.part(Reviews).by_trade[event.trade_id].quotes[event.quote.participant] = event.quote


def _decide(market: Market, event: ReviewDecided) -> None:
    market.part(Reviews).by_trade[event.trade_id].decision = event


def _forget_old(market: Market, event: DayStarted) -> None:
    reviews = market.part(Reviews)
    reviews.by_trade = {
        trade_id: review
        for trade_id, review in reviews.by_trade.items()
        if review.decision is None or event.time - review.decision.time < KEPT_AFTER_DECISION
    }
    reviews.main_trades = {leg: main for leg, main in reviews.main_trades.items() if main in reviews.by_trade}


SUBJECT = Subject(
    events=[ReviewRequested, ReviewQuotesInvited, ReviewQuoted, ReviewDecided],
    state={"reviews": Reviews},
    appliers=[
        on(ReviewRequested, _open),
        on(ReviewQuotesInvited, _invite),
        on(ReviewQuoted, _quote),
        on(ReviewDecided, _decide),
        on(DayStarted, _forget_old),
    ],
    reactions=[on(TradeCancelled, _end_with_the_trade)],
    timers={"review-due": _on_due},
)
