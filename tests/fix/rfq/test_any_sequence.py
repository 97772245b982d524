"""Random steps, right and wrong, through the FIX services, with every message that they send watched."""

from collections import Counter
from types import SimpleNamespace

from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    precondition,
    rule,
    run_state_machine_as_test,
)

from tests.support.example import CHEAP, GAS, MONTH, YEAR
from tests.support.floor import Floor, price
from venue.fix.common.dialect import DIALECTS
from venue.fix.message import Inbound
from venue.fix.router import Router
from venue.fix.subjects import install_subjects
from venue.kit.client.message import Message, to_pairs
from venue.kit.rfq import Hedge, Leg, People, RfqClient
from venue.market.model.order import CommandRefused
from venue.market.model.trade import Traded
from venue.market.model.units import SECOND

NAMES = ["ALPHA", "BRAVO", "CHARLIE", "DELTA"]
# Legs as (symbol, side, ratio), the price in cents that their closes give, and a hedge.
SUBJECTS = [
    ([(MONTH, 1, 1)], 6000, None),
    ([(MONTH, 1, 1), (CHEAP, -1, 1)], 5500, Hedge(GAS, 30, "0.5")),
    ([(MONTH, 1, 3), (YEAR, -1, 2), (CHEAP, -1, 5)], 3500, None),
]
CHOICE, IS_WRONG = st.integers(0, 99), st.sampled_from([False] * 4 + [True])


class Line:
    """Stands for a session at the venue's end and for a client at the other, with no socket between."""

    version, epoch, next_out, logged_on = "4.4", 0, 1, True
    dialect = DIALECTS["4.4"]

    def __init__(self, config, router):
        self.config, self.key, self._router, self.received = config, config.key, router, []

    def send(self, msg_type, body):
        fields = (each.partition("=") for each in body.split("\x01")[:-1])
        self.received.append(Message([(35, msg_type), *((int(tag), value) for tag, _, value in fields)]))

    def request(self, msg_type, fields, is_answer):
        pairs, first = [(35, msg_type), (34, "1"), *to_pairs(fields)], len(self.received)
        self._router.on_messages(self, [Inbound([str(tag) for tag, _ in pairs], [text for _, text in pairs])])
        self._router.end_turn()
        return next(filter(is_answer, self.received[first:]))


class AnySequence(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.floor = Floor(max_open_rfqs=100)
        self.router = Router(self.floor.market, self.execute, None)
        install_subjects(self.router)
        self.lines = {}
        for config in self.floor.config.sessions:
            if config.target_comp_id in (*NAMES, "VENDOR"):
                self.lines[config.target_comp_id] = Line(config, self.router)
                self.router.add_session(self.lines[config.target_comp_id])
        self.traders = {n: RfqClient(self.lines[n], People(*[f"secret-{n}"] * 3)) for n in NAMES}
        self.rfqs, self.seen = [], len(self.floor.events)

    def execute(self, step, *args, **kwargs):
        result = self.floor.run(step, *args, **kwargs)
        self.router.dispatch(self.floor.last)
        return result

    @initialize()
    def start(self):
        self.open("ALPHA", {"BRAVO", "CHARLIE"}, SUBJECTS[2])

    @rule(
        by=st.sampled_from(NAMES),
        to=st.sets(st.sampled_from(NAMES), max_size=3),
        what=st.sampled_from(SUBJECTS),
    )
    def open(self, by, to, what):
        legs, fair, hedge = what
        wanted = [Leg(symbol, "buy" if side > 0 else "sell", ratio) for symbol, side, ratio in legs]
        answer = self.traders[by].open(wanted, 10, sorted(to), hedge=hedge)
        assert (answer.type == "AI") == (bool(to) and by not in to)
        rfq = SimpleNamespace(by=by, to=sorted(to), legs=legs, fair=fair, hedge=hedge, number=answer.get(117))
        rfq.is_published, rfq.deadline, rfq.orders, rfq.ids = False, self.in_five_minutes(), {}, []
        self.rfqs += [rfq] if answer.type == "AI" else []
        self.check(rfq, by, answer)

    @rule(
        which=CHOICE, who=CHOICE, is_wrong=IS_WRONG, off=st.integers(-99, 99), size=st.sampled_from([10, 300])
    )
    def quote(self, which, who, is_wrong, off, size):
        rfq = pick(self.rfqs, which)
        by, cents = pick(NAMES if is_wrong else rfq.to, who), rfq.fair + off
        answer = self.traders[by].quote(
            rfq.number, bid=cents / 100, offer=(cents + 7) / 100, bid_size=size, offer_size=20
        )
        assert (answer[297] == "0") == (by in rfq.to and self.is_open(rfq))
        if answer[297] == "0":
            quote_id = self.lines[rfq.by].received[-1][117]
            rfq.ids.append((quote_id, by))
            rfq.orders[by] = {(quote_id, "sell"): (cents, size), (quote_id, "buy"): (cents + 7, 20)}
        self.check(rfq, by, answer)

    @rule(which=CHOICE, by=st.sampled_from(NAMES))
    def cancel(self, which, by):
        rfq = pick(self.rfqs, which)
        answer = self.traders[by].cancel(rfq.number)
        assert (answer[297] == "0") == (bool(rfq.orders.pop(by, None)) and self.is_open(rfq))
        self.check(rfq, by, answer)

    @rule(which=CHOICE, who=CHOICE, is_wrong=IS_WRONG)
    def publish(self, which, who, is_wrong):
        rfq = pick(self.rfqs, which)
        by = pick(NAMES, who) if is_wrong else rfq.by
        answer = self.traders[by].publish(rfq.number)
        assert (answer.type == "AI") == (by == rfq.by and self.is_open(rfq) and not rfq.is_published)
        if answer.type == "AI":
            rfq.is_published, rfq.deadline = True, self.in_five_minutes()
        self.check(rfq, by, answer)

    @precondition(lambda self: any(rfq.ids for rfq in self.rfqs))
    @rule(
        which=CHOICE, who=CHOICE, is_wrong=IS_WRONG, is_part=IS_WRONG, side=st.sampled_from(["buy", "sell"])
    )
    def hit(self, which, who, is_wrong, is_part, side):
        rfq = pick([rfq for rfq in self.rfqs if rfq.ids], which)
        by, (quote_id, quoter) = pick(NAMES, who) if is_wrong else rfq.by, pick(rfq.ids[-3:], who)
        answer = self.traders[by].hit(quote_id, side, {38: 5} if is_part else ())
        is_allowed = by == rfq.by and rfq.is_published and self.is_open(rfq) and not is_part
        is_live = (quote_id, side) in rfq.orders.get(quoter, {})
        assert (answer.type == "8") == (is_allowed and is_live and {by, quoter} != {"CHARLIE", "DELTA"})
        if answer.type == "8":
            self.check_trades(rfq, quoter, side, *rfq.orders[quoter].pop((quote_id, side)))
        self.check(rfq, by, answer, quoter if answer.type == "8" else None)

    @rule(
        what=st.sampled_from(SUBJECTS),
        who=CHOICE,
        off=st.integers(-99, 99),
        side=st.sampled_from(["buy", "sell"]),
    )
    def deal(self, what, who, off, side):
        """Single steps seldom get as far as a trade by chance."""
        by = pick(NAMES, who)
        self.open(by, set(NAMES) - {by}, what)
        self.quote(-1, who, False, off, 10)
        self.publish(-1, who, False)
        self.hit(-1, who, False, False, side)

    @rule(which=CHOICE, by=st.sampled_from(NAMES))
    def close(self, which, by):
        rfq = pick(self.rfqs, which)
        answer = self.traders[by].close(rfq.number)
        assert (answer[297] == "0") == (by == rfq.by and self.is_open(rfq))
        rfq.deadline = 0 if answer[297] == "0" else rfq.deadline
        self.check(rfq, by, answer)

    @rule()
    def wait(self):
        market = self.floor.market
        self.router.dispatch(self.floor.move_to(market.hours.format(market.now + 100 * SECOND)))
        for name, line in self.lines.items():
            known = {rfq.number for rfq in self.rfqs if name in (rfq.by, *rfq.to) and not self.is_open(rfq)}
            assert {message[117] for message in line.received} <= known
            line.received.clear()
        self.seen = len(self.floor.events)

    def check_trades(self, rfq, quoter, side, cents, size):
        trades = [event.trade for event in self.floor.events[self.seen :] if isinstance(event, Traded)]
        assert len(trades) == len(rfq.legs) + bool(rfq.hedge)
        assert all({trade.buy.participant, trade.sell.participant} == {rfq.by, quoter} for trade in trades)
        total = 0
        for trade, (symbol, leg_side, ratio) in zip(trades, rfq.legs, strict=False):
            assert (trade.symbol, trade.quantity, trade.price % 10_000) == (symbol, size * ratio, 0)
            assert (trade.buy.participant == rfq.by) == ((side == "buy") == (leg_side > 0))
            total += leg_side * ratio * trade.price
        assert total == price(cents / 100)
        TRADED[len(rfq.legs)] += 1

    def check(self, rfq, by, answer, counterparty=None):
        """What everybody heard of one step."""
        events, self.seen = self.floor.events[self.seen :], len(self.floor.events)
        is_refused = answer.type == "AG" or answer.get(297) == "5"
        assert counterparty or not any(isinstance(event, Traded) for event in events)
        assert not is_refused or [type(event) for event in events] == [CommandRefused]
        if rfq.number and not rfq.is_published and by not in (rfq.by, *rfq.to):
            assert answer[58] == self.traders[by].cancel("1")[58]
            self.seen = len(self.floor.events)
        for name, line in self.lines.items():
            heard, line.received = line.received, []
            if is_refused:
                assert name == by or not heard
                continue
            may_name = NAMES if name == rfq.by else (name, rfq.by) if name in rfq.to else ()
            for message in heard:
                text = " ".join(value for tag, value in message.pairs if tag != 888)
                assert not any(other in text for other in NAMES if other not in may_name)
                assert not any(f"secret-{other}" in text for other in NAMES if other != name)
                if name not in (rfq.by, *rfq.to):
                    assert (message.type, rfq.is_published) == ("B", True)
                elif name not in (rfq.by, by, counterparty):  # a recipient, about somebody else's step
                    assert by == rfq.by
                    assert not any(tag in message for tag in (31, 132, 133))

    def teardown(self):
        self.floor.check_recovery()

    def is_open(self, rfq):
        return self.floor.market.now < rfq.deadline

    def in_five_minutes(self):
        return self.floor.market.now + 300 * SECOND


def pick(choices, number):
    return choices[number % len(choices)]


TRADED = Counter()


def test_any_sequence_keeps_the_rules():
    run_state_machine_as_test(AnySequence, settings=settings(max_examples=25, stateful_step_count=30))
    assert len(TRADED) == len(SUBJECTS), "a kind of strategy never traded, so nothing was shown about it"
