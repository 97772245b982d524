"""After any mix of steps and restarts the journal is whole, and a resend tells the truth."""

from collections import Counter
from contextlib import suppress
from fractions import Fraction
from random import Random

import pytest
from typer import Typer
from typer.testing import CliRunner

from tests.fix.session.rig import decode
from tests.fix.testing.bench import TIME, order, template_config
from tests.support.example import MONTH
from venue.cli import journal
from venue.config.problems import ConfigError
from venue.fix.testing.steps import STEPS
from venue.market.testing.behaviours import Behaviours

SAMPLES = (
    *("pending", "wait 1", "wait 3", "reject 3 No", "fill 2", "fill 30%", "fill all", "cancel", "expire"),
    *("done-for-day", "bust", "correct 61", "lose", "repeat", "garble", "set 14=777", "set 34=1", "drop"),
    *("logout", "silence 2"),
)
VERSIONS = {"ALPHA": "4.4", "BRAVO": "4.2", "CHARLIE": "5.0SP2"}
KINDS = ("", "", "", "59=3|", "59=4|", "18=Q|", "18=G|", "111=2|")
CHANGED_BY_A_RESEND = (9, 10, 43, 52, 122)


def test_the_mix_has_every_step():
    assert {text.split()[0] for text in SAMPLES} == set(STEPS)


class Trader:
    def __init__(self, bench, name):
        self.bench, self.name, self.peer, self.orders, self.requests = bench, name, None, [], []

    def line(self):
        """Logged on again if need be, and never with a reset. What it hears meanwhile counts for nothing."""
        old = self.peer
        if old is None or old.is_closed or not self.bench.gateway.sessions[old.config.key].logged_on:
            if old is not None:
                old.close()
            self.bench.settle()
            self.peer = self.bench.log_on(self.name, VERSIONS[self.name], next_out=old.next_out if old else 1)
        self.peer.unread = b""
        return self.peer

    def act(self, random):
        name = f"{self.name}{len(self.requests)}"
        msg_type = random.choice("DDFG") if self.orders else "D"
        if msg_type == "D":
            symbol, side = random.choice((MONTH, "BTC/USD", "OWN")), random.choice((1, 2))
            body = order(name, side, 10, random.choice((59, 60, 61, None)), symbol, random.choice(KINDS))
            self.orders.append((name, symbol, side))
        else:
            original, symbol, side = random.choice(self.orders[-3:])
            terms = "" if msg_type == "F" else "21=1|40=2|44=60|"
            body = f"11={name}|41={original}|55={symbol}|54={side}|38=12|{terms}{TIME}"
        self.requests.append(name)
        self.line().post(msg_type, body)
        self.bench.settle()

    def history(self):
        if self.peer is not None:
            self.peer.close()
        reports = self.line().ask("2", "7=1|16=0|")
        number = 1
        for each in reports:
            assert int(each[34]) == number, "no gap"
            number = int(each[36]) if each[35] == "4" else number + 1
        assert number == self.bench.gateway.sessions[self.peer.config.key].next_out
        return [content(each) for each in reports if each[35] != "4"]


def content(message):
    return {tag: text for tag, text in message.items() if tag not in CHANGED_BY_A_RESEND}


def check_truth(trader, history, market):
    """Worked out from the reports alone, and then held against the market."""
    first_hand = [each for each in history if 19 not in each]  # FIX 4.2 gives a bust its order's ExecType
    answers = Counter(each[11] for each in first_hand if each[35] == "9" or each[150] in "058")
    answers.update(each[11] for each in history if each.get(150) == "4" and 41 in each)
    assert answers == Counter(trader.requests), "each request is answered once"
    executions = [each for each in history if each[35] == "8"]
    assert len({each[17] for each in executions}) == len(executions)
    fills, last = {}, {}
    for each in (each for each in executions if each[37] != "NONE"):
        own = fills.setdefault(int(each[37]), {})
        if 19 in each:
            del own[each[19]]
        if 32 in each and each[150] != "H" and each.get(20) != "1":
            own[each[17]] = Fraction(each[32]), Fraction(each[31])
        assert sum(quantity for quantity, _ in own.values()) == Fraction(each[14])
        last[int(each[37])] = each
    firm = market.participants[trader.name]
    assert last.keys() == firm.live.keys() | firm.finished.keys()
    for number, report in last.items():
        true = market.find_order(number)
        assert (Fraction(report[14]), Fraction(report[151])) == (true.filled, true.leaves)
        trades = [it for it in market.trades.values() if number in (it.buy.order_id, it.sell.order_id)]
        assert sorted(fills[number].values()) == sorted(
            (it.quantity, Fraction(it.price, 10**6)) for it in trades
        )


@pytest.mark.parametrize("seed", (0, 2))
def test_any_mix(unstarted, seed):
    random, bench = Random(seed), unstarted.start(template_config())
    traders = [Trader(bench, name) for name in list(VERSIONS)[: seed % 3 + 1]]
    for number in range(120):
        with suppress(ConfigError):  # such as `pending` after a fill
            bench.behave(*random.choices(SAMPLES, k=random.randint(1, 6)), times=1)
        random.choice(traders).act(random)
        bench.wait(random.choice((0, 0, 1)))
        if number == 30:
            bench.engine.snapshot()
        if number == 60:
            bench.start()
    while bench.market.part(Behaviours).waiting:
        bench.wait(3)
    for trader in traders:  # ends what is cancelled on disconnect, and whatever is yet to be spoilt
        trader.line().close()
    bench.settle()
    histories = [trader.history() for trader in traders]
    traffic = [each for record in bench.journal.records() for each in record.traffic]
    for trader, history in zip(traders, histories, strict=True):
        own = (each for each in traffic if each.state.session == trader.peer.config.key)
        journaled = decode(b"".join(message for each in own for message in each.outbound))
        assert history == [content(each) for each in journaled if each[35] in "89"]
        check_truth(trader, history, bench.market)
    bench.check_recovery()
    bench.start()
    assert [trader.history() for trader in traders] == histories
    bench.stop()
    journal.register(app := Typer())
    result = CliRunner().invoke(app, ["verify", "--data", str(bench.location.data)])
    assert result.exit_code == 0, result.output
