"""A random participant. All that it knows of its orders, its RFQs and the books, it has heard over FIX."""

from datetime import timedelta

from tests.simulation.line import Initiator, require
from tests.support.example import CHEAP, FREE, GAS, ILLIQUID, MONTH, YEAR
from tests.support.plain import COIN, amount

CENTRES = {MONTH: 60, CHEAP: 0, YEAR: 60, FREE: 70, GAS: 30, ILLIQUID: 32, COIN: 60}
LEVEL = "LEVEL"  # starts the symbol of a spread whose legs have the same centre
PARTICIPANTS = ("ALPHA", "BRAVO", "CHARLIE", "DELTA", "ECHO", "FOXTROT")
TIME = "60=20270118-09:00:00|"
QUOTE_MARK = "Q:"  # starts the id of each mass quote
PEOPLE = "448=C|447=D|452=3|448=D|447=D|452=122|448=E|447=D|452=12|"


def random_price(random, symbol, side=0):
    """Few prices, so that orders meet; now and then one near or beyond a limit."""
    spread = random.choice((1, 1, 1, 1, 1, 1, 3, 8))
    return (
        CENTRES.get(symbol, 0 if symbol.startswith(LEVEL) else 60)
        + (random.randint(-4, 4) + side) * spread / 2
    )


def random_quantity(random, symbol):
    if symbol == COIN:  # the fractions often add up to whole numbers
        return random.randint(1, 8) * amount(random.choice(("0.25", "0.25", "0.5", "0.00000001")))
    if symbol == MONTH and random.random() < 0.1:  # around the thresholds
        return random.choice((201, 500, 501, 751, 1000, 1500))
    return random.randint(1, 8) * (5 if symbol == GAS else random.choice((1, 1, 5)))


def kind_of(report):
    """An ExecutionReport's ExecType, in FIX 4.4's terms."""
    kind = {"1": "H", "2": "G", "3": "I"}.get(report.get("20"), report["150"])
    return "F" if kind in "12" else kind


class Participant:
    def __init__(self, config, random, symbols):
        self.config, self._random, self._symbols = config, random, symbols
        self.fix = Initiator(config, self._hear, self._follow_book)
        self.requests = {}  # ClOrdID -> message type, for those that must get exactly one answer
        self.orders = {}  # the last report of each order that is live
        self.books = {}  # by MDReqID: the symbol, and its rows by entry id
        self._rfqs, self._asked, self._quotes = [], [], []
        self._count = self._last_rfq = 0

    def act(self, today, *, is_lost):
        if self.config.role == "drop-copy":
            return
        steps = {self._subscribe: 2}
        if self.config.role == "trader":
            steps |= {lambda: self._enter(today): 45, self._amend: 18, self._cancel: 7, self._ask_status: 1}
            steps |= {self._mass_quote: 8}
        if self.config.role == "trader" and self.config.version != "4.2":
            steps |= {self._cancel_all: 1, self._open_rfq: 3, self._advance_rfq: 16}
        if message := self._random.choices(list(steps), list(steps.values()))[0]():
            # A subscription that came by resend could belong to a line that has dropped since.
            self.fix.send(*message, is_lost=is_lost and message[0] != "V")

    def drop(self):
        self.fix.drop()
        self.books.clear()

    def forget_history(self):
        """So that a soak measures the venue, and not what is kept for checking it."""
        for kept in (self.requests, self.fix.sent, self.fix.seen, self.fix.delivered):
            kept.clear()

    def _new_id(self, msg_type=""):
        self._count += 1
        name = f"{self.config.target_comp_id}.{self._count}"
        if msg_type:
            self.requests[name] = msg_type
        return name

    def _enter(self, today):
        random = self._random
        symbol, side = random.choice(self._symbols), random.choice((1, 2))
        quantity, expiry = random_quantity(random, symbol), today + timedelta(days=random.randint(0, 6))
        validity = random.choice(("0", "0", "0", "0", "3", "4", "1", f"6|432={expiry:%Y%m%d}"))
        flags = [
            flag
            for flag, chance in (("G", 0.15), ("c", 0.6), ("Q", 0.1), ("6", 0.05))
            if random.random() < chance
        ]
        code, kind = random.choice("2256") if side == 2 else "1", random.choice("22222222221K3344")
        body = (
            f"11={self._new_id('D')}|21=1|55={symbol}|54={code}|38={quantity}|40={kind}|59={validity}|{TIME}"
        )
        if kind in "24":
            body += f"44={random_price(random, symbol, -1 if side == 1 else 1)}|"
        if kind in "34":
            body += f"99={random_price(random, symbol, 2 if side == 1 else -2)}|"
        if kind in "24K" and random.random() < 0.2:
            body += f"111={self._peak(symbol, quantity)}|"
        if flags:
            body += f"18={' '.join(flags)}|"
        if random.random() < 0.1:
            body += f"110={random_quantity(random, symbol)}|"
        if random.random() < 0.2:
            body += "47=P|" if self.config.version == "4.2" else "528=P|"
        return "D", body

    def _mass_quote(self):
        random, name = self._random, QUOTE_MARK + self._new_id()
        self.requests[name] = "i"
        symbols = random.sample(self._symbols, min(len(self._symbols), random.randint(1, 3)))
        if random.random() < 0.1:
            del self.requests[name]  # how many answers it gets depends on the RFQs
            return "Z", f"117={name}|298={random.choice('14')}|295=1|55={symbols[0]}|"
        entries = ""
        for symbol in symbols:
            bid, offer = (random_price(random, symbol, 2 * side) for side in (-1, 1))
            sizes = (random.choice((0, 5, 5, random_quantity(random, symbol))) for _ in range(2))
            entries += f"299={symbol}|55={symbol}|132={bid}|133={offer}|134={next(sizes)}|135={next(sizes)}|"
        reset = "9773=Y|" if random.random() < 0.3 else ""
        return "i", f"117={name}|18=c|{reset}296=1|302=1|295={len(symbols)}|{entries}"

    def _peak(self, symbol, quantity):
        if symbol == COIN:
            return random_quantity(self._random, symbol)
        return 5 if symbol == GAS else max(1, quantity // self._random.randint(2, 4))

    def _name_an_order(self):
        known = [report for report in self.orders.values() if "11" in report]
        if not known:
            return None, ""
        order = self._random.choice(known)
        number = f"37={order['37']}|" if self._random.random() < 0.5 else ""
        return order, f"{number}55={order['55']}|54={order['54']}|"

    def _amend(self):
        random, (order, name) = self._random, self._name_an_order()
        if order is None:
            return None
        quantity = random.choice((order["38"], random_quantity(random, order["55"])))
        terms = f"21=1|38={quantity}|40={order['40']}|{TIME}"
        for tag in (tag for tag in ("44", "99") if tag in order):
            terms += f"{tag}={random.choice((order[tag], random_price(random, order['55'])))}|"
        if "18" in order:
            terms += f"18={order['18']}|"
        if random.random() < 0.1:
            terms += f"111={self._peak(order['55'], amount(quantity))}|"
        return "G", f"11={self._new_id('G')}|41={order['11']}|{name}{terms}"

    def _cancel(self):
        order, name = self._name_an_order()
        return order and ("F", f"11={self._new_id('F')}|41={order['11']}|{name}{TIME}")

    def _ask_status(self):
        order, name = self._name_an_order()
        return order and ("H", f"11={order['11']}|{name}")

    def _cancel_all(self):
        scope = self._random.choice(("530=7|", f"530=1|55={self._random.choice(self._symbols)}|"))
        return "q", f"11={self._new_id('q')}|{scope}{TIME}"

    def _subscribe(self):
        if len(self.books) > 3:
            return None
        symbol, name = self._random.choice(self._symbols), self._new_id()
        terms = f"263=1|264=0|265={self._random.choice((0, 1, 1))}|267=3|269=0|269=1|269=2|146=1|55={symbol}|"
        return "V", f"262={name}|{terms}"

    def _open_rfq(self):
        random, symbol = self._random, self._random.choice(self._symbols)
        others = [name for name in PARTICIPANTS if name != self.config.participant]
        recipients = "".join(f"448={name}|447=D|452=17|" for name in random.sample(others, 4))
        terms = f"146=1|55={symbol}|38={random_quantity(random, symbol)}|453=7|{recipients}{PEOPLE}"
        return "R", f"131={self._new_id()}|{terms}"

    def _advance_rfq(self):
        random = self._random
        if self._quotes and (not self._rfqs or random.random() < 0.2):
            return (
                "AJ",
                f"693={self._new_id()}|117={self._quotes.pop()}|694=1|55=[N/A]|54={random.choice('12')}|",
            )
        if self._rfqs:
            number = self._rfqs.pop()
            if random.random() < 0.1:
                return "AJ", f"693={self._new_id()}|117={number}|694=6|55=[N/A]|"
            return "R", f"131={number}|1171=N|146=1|55=[N/A]|"
        if not self._asked:
            return None
        number, symbol = self._asked[-1] if random.random() < 0.3 else self._asked.pop()
        if random.random() < 0.1:
            return "Z", f"131={number}|117={self._new_id()}|298=1|"
        bid, offer = sorted(random_price(random, symbol) for _ in range(2))
        return "S", f"131={number}|117={self._new_id()}|453=3|{PEOPLE}55={symbol}|132={bid}|133={offer}|"

    def _hear(self, fields):
        msg_type = fields["35"]
        if fields.get("442") == "2":  # a leg's report follows the spread's, which has the order's terms
            return
        if self.config.role == "trader" and fields.get("11", "").startswith(QUOTE_MARK):
            return  # only a drop copy hears all that happens to a quote
        if msg_type == "8" and fields["37"] != "NONE" and kind_of(fields) != "I":
            self.orders[fields["37"]] = fields
            if fields["151"] == "0":
                del self.orders[fields["37"]]
        elif msg_type == "R":
            self._asked = [*self._asked[-2:], (fields["131"], fields["55"])]
        elif msg_type == "S":
            self._quotes = [*self._quotes[-2:], fields["117"]]
        elif msg_type == "AI" and fields.get("297") == "0" and fields.get("117", "").isdigit():
            if int(fields["117"]) != self._last_rfq or self._random.random() < 0.2:
                self._rfqs = [fields["117"]]
            self._last_rfq = int(fields["117"])

    def _follow_book(self, pairs):
        head, first_tag = dict(pairs), "269" if dict(pairs)["35"] == "W" else "279"
        entries = []
        for tag, value in pairs:
            if tag == first_tag:
                entries.append({})
            if entries:
                entries[-1][tag] = value
        if head["35"] == "W":
            self.books[head["262"]] = head["55"], {}
        require(head["262"] in self.books, "a snapshot before any update", head)
        _, rows = self.books[head["262"]]
        for entry in (each for each in entries if each["269"] in ("0", "1")):
            key, action = entry.get("278") or entry["299"], entry.get("279", "0")
            require((key in rows) == (action != "0"), "market data that adds up", rows, entry)
            if action == "2":
                del rows[key]
            else:
                rows[key] = entry["269"], entry["270"], amount(entry["271"])
