"""Every answer goes back by the route of its request, so that a hub can deliver it."""

from tests.fix.inbound.test_instructions import NOW, values
from tests.support.example import MONTH
from venue.kit.rfq import People, RfqClient

ROUTE = {115: "CLIENT", 116: "SUB", 144: "MADRID", 50: "TRADER", 142: "FLOOR", 57: "DESK"}
BACK = {128: "CLIENT", 129: "SUB", 145: "MADRID", 57: "TRADER", 143: "FLOOR", 50: "DESK"}
PEOPLE = People("C-1", "DM-1", "EX-1")


def routed_types(messages):
    assert [values(message, BACK) for message in messages] == [BACK] * len(messages)
    return {message.type for message in messages}


def test_answers_about_an_order(trader, connect, shared_venue):
    order = trader.order(MONTH, "buy", 5, 60, fields=ROUTE)
    seller = connect("DELTA")
    seller.order(MONTH, "sell", 1, 60)
    fill = seller.expect("8")
    assert values(fill, BACK) == dict.fromkeys(BACK)
    shared_venue.post(f"/api/trades/{fill[527]}/cancel", {"reason": "Cannot settle"})
    answers = [each for each in trader.drain() if each.type == "8"]
    assert len(answers) == 2
    answers += [
        order,
        trader.amend(order, price=59),
        trader.amend(order, price="59.001"),
        trader.status(order),
    ]
    answers += [trader.cancel(order), trader.cancel("NOPE", fields=ROUTE)]
    answers += [trader.order("NOPE", "buy", 1, 60, fields=ROUTE)]
    assert routed_types(answers) == {"8", "9"}


def test_answers_and_updates_to_every_other_request(trader, connect):
    requests = []
    for symbol in (MONTH, "NOPE"):
        requests += [
            ("V", {262: symbol, 263: 1, 264: 0, 265: 1, 267: 1, 269: 0, 146: 1, 55: symbol}),
            ("e", {324: "E", 55: symbol, 263: 1}),
            ("c", {320: "C", 321: 0, 55: symbol}),
        ]
        if trader.version != "4.2":
            requests += [
                ("x", {320: "X", 559: 0, 55: symbol}),
                ("q", {11: symbol, 530: 1, 55: symbol, 60: NOW}),
                ("AF", {584: "S", 585: 1, 55: symbol}),
                ("AD", {568: symbol, 569: 0, 55: symbol}),
                ("a", {649: "A", 55: symbol}),
            ]
    requests += [("g", {335: "G", 263: 1}), ("g", {335: "G", 336: "2", 263: 0})]
    requests += [("6", {23: "I", 28: "N", 55: "NOPE", 54: 1, 27: "S"})]
    for msg_type, fields in requests:
        trader.send(msg_type, ROUTE | fields)
    answers = trader.drain()
    while trader.version != "4.2" and sum(each.type == "AQ" for each in answers) < 2:
        answers.append(trader.receive())  # the records answer in their own time
    connect("DELTA").order(MONTH, "buy", 1, 60)
    later = set() if trader.version == "4.2" else {"y", "r", "8", "AQ", "AI"}
    assert routed_types(answers + trader.drain()) - {"AE"} == set("WXYfdhj") | later


def test_answers_in_a_request_for_quote(later_trader, connect):
    applicant, recipient = RfqClient(later_trader, PEOPLE), RfqClient(connect("DELTA"), PEOPLE)
    answers = [applicant.open(MONTH, 10, [name], fields=ROUTE) for name in ("NOBODY", "DELTA")]
    number = answers[-1][117]
    answers.append(applicant.publish(number))
    assert routed_types([recipient.quote(number, bid=59, fields=ROUTE)]) == {"AI"}
    answers.append(later_trader.expect("S"))
    answers.append(applicant.hit(answers[-1][117], "sell", ROUTE))
    assert routed_types([recipient.client.expect("8")]) == {"8"}
    assert routed_types(answers) == {"AG", "AI", "S", "8"}


def test_the_answer_to_a_brokers_report(connect):
    sides = [(552, 2)]
    for code, name in [(1, "DELTA"), (2, "BRAVO")]:
        sides += [(54, code), (453, 1), (448, name), (447, "D"), (452, 1)]
    terms = {571: "R", 570: False, 55: "[N/A]", 48: "ES0000000010", 22: 4, 32: 1000, 31: 60, 75: NOW.date()}
    fields = [*(ROUTE | terms | {60: NOW}).items(), *sides]
    answer = connect("DESK").request("AE", fields, lambda message: message.type == "AR")
    assert (routed_types([answer]), answer[939], answer[55]) == ({"AR"}, "0", MONTH)


def test_routing_and_echoes_survive_a_restart_and_a_resend(shared_venue):
    before = shared_venue.client("BRAVO")
    kept = {1: "ACC", 15: "EUR", 526: "SECOND", 453: "1", 448: "CLEARER", 447: "D", 452: "4"}
    before.order(MONTH, "buy", 5, 61, fields=ROUTE | kept)
    before.logout()
    seller = shared_venue.restart().client("DELTA")
    seller.order(MONTH, "sell", 1, 61)
    seller.logout()
    after = shared_venue.client("BRAVO", after=before)
    fill = after.expect("8", {150: "F"})
    wanted = BACK | kept | {43: "Y"}
    assert values(fill, wanted) == wanted
    after.logout()
