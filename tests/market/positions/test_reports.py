"""S7 and S8: on the market alone, and then on a running venue."""

from datetime import date

from attrs import evolve

from tests.market.positions.files import CLEAN, DAY, HEADER, read, typed_rows, workbook
from tests.market.supervision.steps import admin, alerts
from tests.support.example import ILLIQUID, MONTH
from tests.support.floor import price
from tests.support.light import light_config
from venue.market.model.state import MAX_PARTICIPANTS
from venue.market.positions.reports import MAX_REPORTED_ENERGY, instruments_on, report_positions
from venue.market.positions.weekly import WeeklyPositionsPublished

FRIDAY = date(2027, 1, 22)


def send(floor, participant, day, *rows):
    text = "\n".join(["holder,category,symbol,long,short,hedge", *rows])
    return floor.run(report_positions, participant, day, read(text, day=DAY).holdings)


def funds(count):
    return [f"FUND-{number},investment-fund,{MONTH},2,0,no" for number in range(count)]


def week(floor):
    (published,) = floor.of(WeeklyPositionsPublished)
    return {(row.category, row.kind): row for row in published.rows}


def upload(venue, content, by="ALPHA", **query):
    return venue.request("POST", "/api/positions/reports", by=by, content=content, params=query)


def test_a_missing_report_alerts_at_its_deadline(floor):
    floor.trade(5, 60)
    floor.move_to("2027-01-19T21:59:00")
    send(floor, "ALPHA", DAY)
    assert not alerts(floor, "position-report")
    floor.move_to("22:00")
    assert alerts(floor, "position-report") == [("position-report-missing", "BRAVO")]


def test_the_days_that_can_be_reported(floor):
    for day, text in ((19, "in the future"), (17, "not a business day"), (1, "last 14 days")):
        assert text in floor.refusal(send, floor, "ALPHA", date(2027, 1, day)).text


def test_no_report_can_overflow_the_weekly_sums(floor):
    largest = MAX_REPORTED_ENERGY // 743
    assert MAX_PARTICIPANTS * price(MAX_REPORTED_ENERGY) < 2**63
    send(floor, "ALPHA", DAY, f"ALPHA,,{MONTH},{largest},{largest},no")
    for side, sizes in (("long", f"{largest},0"), ("short", f"0,{largest}")):
        rows = (f"{holder},commercial,{MONTH},{sizes},no" for holder in "AB")
        refusal = floor.refusal(send, floor, "ALPHA", DAY, *rows)
        assert f"{side} positions in Spanish Baseload add up to {2 * largest * 743}" in refusal.text


def test_a_contract_can_be_reported_after_its_last_day(floor):
    floor.move_to("2027-03-01T09:00:00")
    assert MONTH not in floor.market.contracts
    assert instruments_on(floor.market, date(2027, 2, 26))[MONTH].energy == 743


def test_the_weekly_report(floor):
    floor.move_to("2027-01-25T09:00:00")
    send(floor, "ALPHA", FRIDAY, *funds(5), f"ALPHA,,{MONTH},20,0,yes", f"ALPHA,,{MONTH},0,4,no")
    send(floor, "ALPHA", date(2027, 1, 25), *funds(4))
    floor.move_to("21:59")
    assert not floor.of(WeeklyPositionsPublished)
    floor.move_to("22:00")
    rows = week(floor)
    fund, hedged, total = (
        rows[key]
        for key in [("investment-fund", "total"), ("commercial", "risk-reducing"), ("commercial", "total")]
    )
    assert (fund.long, fund.long_change, fund.long_share, fund.holders) == (
        price(7430),
        price(7430),
        price("33.33"),
        5,
    )
    assert (hedged.long, hedged.short, hedged.holders) == (price(20 * 743), 0, None)
    assert (total.long_share, total.short, total.short_share) == (price("66.67"), price(4 * 743), price(100))
    floor.move_to("2027-02-01T22:00:00")  # Monday's report is carried over
    fund = week(floor)["investment-fund", "total"]
    assert (fund.long_change, fund.long_share, fund.holders) == (price(-2 * 743), price(100), None)
    send(floor, "ALPHA", FRIDAY, *funds(1))
    floor.move_to("22:01")
    revised = floor.of(WeeklyPositionsPublished)
    assert [(each.friday.day, each.version) for each in revised] == [(22, 2), (29, 2)]


def test_the_weekly_report_tells_only_what_was_reported(floor):
    """T6: the venue's own deferred trades neither add to it nor hold it back."""
    floor.move_to("2027-01-22T09:00:00")
    floor.trade(1000, 60)
    floor.trade(7, 32, ILLIQUID)
    send(floor, "ALPHA", FRIDAY, *funds(1))
    floor.move_to("2027-01-25T22:00:00")
    assert {(row.product, row.long) for row in week(floor).values() if row.long or row.short} == {
        ("Spanish Baseload", price(2 * 743))
    }


def test_uploads_replacement_and_publication(venue, tmp_path):
    assert admin(venue, "positions template") == HEADER
    assert venue.get("/public/positions", by=None) == []
    assert upload(venue, CLEAN, participant="BRAVO").status_code == 403
    assert upload(venue, CLEAN).json()["rows"] == 3
    refused = upload(venue, CLEAN.replace("yes", "?"))
    assert (refused.status_code, "row 2, column risk_reducing" in refused.text) == (422, True)
    form = venue.request("POST", "/api/positions/reports", by="ALPHA", files={"file": workbook(typed_rows())})
    assert (form.json()["version"], form.json()["rows"]) == (2, 3)
    (tmp_path / "p.csv").write_text(CLEAN.replace("Fonds Bleu", "=1+1"), "cp1252")
    taken = admin(venue, f"positions upload {tmp_path}/p.csv --participant ALPHA")
    assert taken == "Took ALPHA's report for 2027-01-18; rows: 3. It replaces the earlier one."
    assert "2027-01-18 ALPHA received 3 3" in admin(venue, "positions reports")
    assert venue.get("/api/positions/reports", by="BRAVO") == []
    daily = venue.request("GET", "/api/reports/daily-positions?format=csv").text
    assert "2027-01-18,ALPHA,1,true,Fonds Bleu," in daily
    assert "2027-01-18,ALPHA,3,false,'=1+1," in daily

    venue.move_to("2027-01-25T22:00:00")
    venue.restart()
    public = venue.request("GET", "/public/positions?format=csv&date=2027-01-22", by=None).text
    assert "2027-01-22,Spanish Baseload,MWh,commercial,total,929121.5,0,929121.5,0,99.76,0.00,,1," in public
    assert public == venue.request("GET", "/api/reports/weekly-positions?format=csv").text
    assert venue.request("GET", "/public/positions?date=2027-01-15", by=None).status_code == 404


def test_the_size_of_an_upload_is_limited(start_venue):
    config = light_config()
    venue = start_venue(evolve(config, limits=evolve(config.limits, max_upload_bytes=100)))
    assert upload(venue, CLEAN).status_code == 413


def test_limits_and_restrictions_through_admin(venue):
    deal = {"symbol": ILLIQUID, "price": "32", "quantity": 10, "buyer": "ALPHA", "seller": "BRAVO"}
    venue.post("/api/voice-trades", deal | {"channel": "phone"})
    admin(venue, "positions set-limit 'PVB MWh' other-months 300 -r Regulator")
    assert "PVB MWh other-months 300" in admin(venue, "positions limits")
    assert "10 of BRAVO's" in admin(venue, "positions hedge BRAVO 'PVB MWh' other-months 300 -r Storage")
    admin(venue, "positions restrict ALPHA -r Breach")
    own = admin(venue, "positions list", by="ALPHA").splitlines()[1:]
    assert own == ["ALPHA PVB MWh other-months 310 0 310 300 breach yes"]
    assert "ALPHA - Breach" in admin(venue, "positions restrictions")
    assert "may only reduce" in venue.client("ALPHA").order(MONTH, "buy", 1, 60)[58]
    admin(venue, "positions lift ALPHA -r Reduced")
    admin(venue, "positions set-limit 'PVB MWh' other-months none -r Regulator")
    assert admin(venue, "positions limits") == "No limits."
    counted = venue.get("/api/reports/net-positions?format=json")
    assert [(row["participant"], row["net"]) for row in counted] == [("ALPHA", 310), ("BRAVO", -310)]
    changes = venue.get("/api/reports/position-limits?format=json", by="ALPHA")
    assert [row["level"] for row in changes] == ["breach", "within"]
