"""The simulation on relative listings, run through the ends of months, quarters and years (I6)."""

from functools import partial

from attrs import evolve

from tests.simulation.curve_audit import LARGE, CurveAudit
from tests.simulation.line import require
from tests.simulation.operators import DESK, WHY
from tests.simulation.participant import PARTICIPANTS, PEOPLE, Participant
from tests.simulation.world import World
from tests.support.curve import listing, listing_config
from tests.support.floor import price
from venue.market.listings import contracts, halts
from venue.market.model.units import MINUTE
from venue.market.supervision.cancellation import cancel_unsettleable
from venue.market.trades.off_book import Deal, Party
from venue.market.voice.applications import register_application

# Just before the last trading day of a year, a month, a quarter (over Easter) and another quarter.
STARTS = ("2027-12-30T16:00:00", "2027-01-28T16:00:00", "2027-03-25T16:00:00", "2027-09-29T16:00:00")
MONTHS = ("M1", "M2", "M3")
LONGER = ("Q1", "Q2", "Y1", "Y2", "DA")
DAY = 24 * 60 * MINUTE
# So fine a tick lets a deferred trade have a price that nothing else has, and that can be looked for.
_TERMS = {"tick": "0.000001", "post_trade_lis": LARGE}
_TABLES = (
    listing("M1", "M+1", **_TERMS),
    listing("M2", "M+2", liquid=False, **_TERMS),
    listing("M3", "M+3", liquid=False, **_TERMS),
    listing("Q", "Q+1..Q+2", **_TERMS),
    listing("Y1", "Y+1", **_TERMS),
    listing("Y2", "Y+2", liquid=False, **_TERMS),
    listing("DA", "DA", **_TERMS),
)
_EVERY_ENTRY_TYPE = "267=8|" + "".join(f"269={kind}|" for kind in "01245789")


class CurveParticipant(Participant):
    """It also trades strips, and notes every value that it is shown as an outsider."""

    def __init__(self, config, random, symbols):
        super().__init__(config, random, symbols)
        self.shown = set()

    def act(self, today, *, is_lost):
        is_in_an_rfq = self._rfqs or self._asked or self._quotes
        if is_in_an_rfq and self.config.role == "trader" and self.config.version != "4.2":
            self.fix.send(*self._advance_rfq(), is_lost=is_lost)  # before the close ends it
        super().act(today, is_lost=is_lost)

    def _subscribe(self):
        if self._random.random() < 0.3:
            return "e", f"324={self._new_id()}|55={self._random.choice(self._symbols)}|263=0|"
        message = super()._subscribe()
        return message and ("V", message[1].replace("267=3|269=0|269=1|269=2|", _EVERY_ENTRY_TYPE))

    def _open_rfq(self):
        random, first = self._random, self._random.randrange(2)
        others = [name for name in PARTICIPANTS if name != self.config.participant]
        recipients = "".join(f"448={name}|447=D|452=17|" for name in random.sample(others, 4))
        legs = "".join(f"600={symbol}|" for symbol in MONTHS[first : first + 2])
        terms = f"146=1|55=[N/A]|762=strip|38={random.randint(1, 8)}|555=2|{legs}453=7|{recipients}{PEOPLE}"
        return "R", f"131={self._new_id()}|{terms}"

    def _hear(self, fields):
        if fields["35"] == "f" or not self.config.participant:
            self.shown.update(fields.values())
        super()._hear(fields)

    def _follow_book(self, pairs):
        self.shown.update(value for _, value in pairs)
        super()._follow_book(pairs)


class CurveWorld(World):
    def __init__(self, seed, data, logs, start, rules):
        super().__init__(seed, data, logs, start or STARTS[seed % len(STARTS)], rules)
        self.config = evolve(self.config, listings=listing_config(*_TABLES).listings)
        self._symbols = [*MONTHS, *self.random.sample(LONGER, 2)]
        self.participants = [
            CurveParticipant(each, self.random, self._symbols) for each in self.config.sessions
        ]
        self.actions |= {self._intervene: 6, self._pass_days: 1.5}
        self._audit, self._audited = CurveAudit(self.counts), 0

    def restart_on(self, backup):
        super().restart_on(backup)
        self._audit, self._audited = CurveAudit(self.counts), 0

    def _flow(self, *, is_prompt=False):
        super()._flow(is_prompt=is_prompt)
        for record in self._journal.records(self._audited):
            self._audit.follow(record.events)
            self._audited = record.number
        self._audit.check_against(self.engine.market)
        secrets = self._audit.secret_prices(self.engine.market.now)
        for each in self.participants:
            require(each.shown.isdisjoint(secrets), "nothing hidden shows early", each.shown & secrets)
            each.shown.clear()

    def _pass_days(self):
        """Mostly one. A month brings full publications, and puts contracts into delivery."""
        if self.random.random() < 0.3:
            self._submit(_suspend)
            self._flow()
        if self.random.random() < 0.2:
            self.clock.move_to(self.clock.now() + self.random.randint(20, 31) * DAY)
        else:
            self.skip_to_next_open()
        self._flow()

    def _intervene(self):
        commands = {_trade_at_a_marked_price: 12, _suspend: 2, _exclude: 0.2, self._cancel_an_old_trade: 3}
        self._submit(self.random.choices(list(commands), list(commands.values()))[0])

    def _submit(self, command):
        job = partial(self.engine.execute, command, self.random, self.random.choice(self._symbols))
        self._jobs.append(self.engine.submit(job))

    def _cancel_an_old_trade(self, market, random, symbol):
        older = [each for each in self._audit.standing.values() if each.time < market.day.opened_at]
        if older:
            trade = random.choice(older[-20:])
            legs = [each for each in older if each is trade or (trade.link and each.link == trade.link)]
            cancel_unsettleable(market, trade.id, WHY, legs)


def _trade_at_a_marked_price(market, random, symbol):
    buyer, seller = map(Party, random.sample(PARTICIPANTS, 2))
    quantity = LARGE if market.contract(symbol).instrument.terms.liquid else random.randint(1, 8)
    marked = price(58) + random.randrange(1, price(4), 2)
    register_application(market, Deal(symbol, marked, quantity, buyer, seller), DESK)


def _suspend(market, random, symbol):
    halts.halt_instrument(market, symbol, "suspension", WHY)


def _exclude(market, random, symbol):
    contracts.exclude(market, symbol, WHY)
