"""A bad request gets a 4xx that names the cause, and changes nothing."""

import json

from attrs import evolve

from tests.support.example import MONTH, example_config
from venue.market.model.order import CommandRefused
from venue.web.auth.gate import MAX_JSON_BYTES

INSTRUMENT = f"/api/instruments/{MONTH}"
HALT, BREAKER = f"{INSTRUMENT}/halt", f"{INSTRUMENT}/circuit-breaker"
CREDIT = "/api/participants/ALPHA/credit"

BAD_CONTENT = [
    (b"", 422, "needs a JSON body"),
    (b'{"reason": ', 422, "not JSON: Expecting value (line 1, column 12)"),
    (b"reason=why", 422, "not JSON"),
    (b'{"reason": "\xe9"}', 422, "UTF-8"),
    (b'{"reason": "a", "reason": "b"}', 422, "given twice"),
    (b'{"reason": "a", "seconds": NaN}', 422, "seconds: must be a finite number"),
    (b'{"reason": "a", "reference_price": 1e999}', 422, "reference_price: must be a finite number"),
    (b'{"reason": "a", "seconds": ' + b"9" * 5000 + b"}", 422, "seconds: must be a finite number"),
    (rb'{"reason": "\ud800"}', 422, "reason: remove the lone surrogate"),
    (rb'{"\ud800": 1}', 422, "lone surrogate"),
    (rb'{"reason": "a\u000158=b"}', 422, "control character U+0001"),
    (b"[" * 100_000, 422, "nested"),
    (b"[" * 50 + b"]" * 50, 422, "nested"),
    (b"[]", 422, "body"),
    (b'{"reason": "' + b"a" * MAX_JSON_BYTES + b'"}', 413, f"limit of {MAX_JSON_BYTES} bytes"),
]
BAD_COMMANDS = [
    (HALT, {"reason": "  "}, 422, "reason"),
    (HALT, {"raeson": "x"}, 422, "did you mean reason?"),
    ("/api/instruments/NOPE/halt", {}, 404, "Unknown symbol NOPE"),
    (f"{INSTRUMENT}/resume", {}, 409, "no halt"),
    (BREAKER, {"seconds": 301}, 422, "from 1 to 300"),
    (BREAKER, {"seconds": 0}, 422, "from 1 to 300"),
    (BREAKER, {"seconds": True}, 422, "seconds"),
    (BREAKER, {"reference_price": "80.001", "trading_range": "20 EUR"}, 422, "tick"),
    (BREAKER, {"reference_price": "80", "trading_range": "wide"}, 422, "trading_range"),
    (BREAKER, {"reference_price": "80", "trading_range": "5 EUR"}, 422, "above trading_range"),
    (f"{INSTRUMENT}/prices", {"previous_close": "61", "closing_price": "61.001"}, 422, "tick"),
    (f"{INSTRUMENT}/prices", {}, 422, "Give closing_price"),
    (f"{INSTRUMENT}/terms", {}, 422, "Nothing to change"),
    (f"{INSTRUMENT}/terms", {"liquid": False, "lot": 0}, 422, "lot = 0"),
    (f"{INSTRUMENT}/terms", {"tick": None}, 422, "cannot be unset"),
    ("/api/instruments", {"product": "Spanish Baseload", "delivery": "2027-03"}, 409, "already listed"),
    ("/api/instruments", {"product": "Spanish Baseload", "delivery": "2026-03"}, 422, "ended"),
    ("/api/instruments", {"product": ["x"]}, 422, "delivery is missing"),
    ("/api/instrument", {}, 404, "no route POST /api/instrument;"),
    ("/api/me", {}, 405, "no route POST /api/me;"),
    ("/api/venue/resume", {}, 409, "not halted"),
    ("/api/venue/open", {"until": "08:00"}, 422, "between now and"),
    ("/api/venue/open", {"until": "soon"}, 422, "not a date and time"),
    ("/api/kill-switch", {}, 422, "Name a participant"),
    ("/api/kill-switch", {"participant": "", "symbol": MONTH}, 422, "participant"),
    ("/api/kill-switch", {"all": True, "symbol": MONTH}, 422, "Leave out all"),
    ("/api/kill-switch", {"session": "NOPE"}, 404, "Unknown session"),
    ("/api/participants", {"id": "ALPHA"}, 409, "already exists"),
    ("/api/participants", {"id": "A/B"}, 422, "letters, digits"),
    ("/api/participants/ALPHA", {"id": "OMEGA"}, 422, "never changes"),
    ("/api/participants/NOPE/token", {}, 404, "Unknown participant"),
    (CREDIT, {"bar": ["BRAVO", "NOPE"]}, 422, "Unknown counterparty NOPE"),
    (CREDIT, {"bar": ["ALPHA"]}, 422, "itself"),
    (CREDIT, {"bar": ["BRAVO"], "unbar": ["BRAVO"]}, 422, "both"),
    (CREDIT, {"caps": {"BRAVO": "-1"}}, 422, "negative"),
    ("/api/alerts/7/acknowledge", {}, 404, "no alert 7"),
    ("/api/news", {"headline": "x", "participants": ["NOPE"]}, 404, "Unknown participant"),
    ("/api/sessions", {"comp_id": "ALPHA", "participant": "ALPHA"}, 409, "already exists"),
    ("/api/sessions", {"comp_id": "NEW", "participant": "NOPE"}, 404, "Unknown participant"),
    ("/api/sessions", {"comp_id": "NEW"}, 422, "Participant is missing"),
    ("/api/sessions", {"comp_id": "NEW", "role": "broker", "password_hash": "x"}, 422, "Argon2"),
]


def test_bad_requests_name_their_cause_and_change_nothing(venue, enter, journaled):
    enter("ALPHA", "buy", 5, 60)
    before = len(journaled(venue))
    commands = [
        (path, json.dumps({"reason": "Test"} | body).encode(), *rest) for path, body, *rest in BAD_COMMANDS
    ]
    for path, content, status, text in [(BREAKER, *each) for each in BAD_CONTENT] + commands:
        answer = venue.request("POST", path, content=content)
        assert (answer.status_code, text in answer.json()["detail"]) == (status, True), (path, answer.text)
        assert answer.json()["cause"]
    assert {type(event) for event in journaled(venue)[before:]} == {CommandRefused}


def test_the_token_and_the_role_are_checked_before_the_body(venue):
    for content in (b"{", b" " * (MAX_JSON_BYTES + 1)):
        statuses = [
            venue.request("POST", HALT, content=content, by=by).status_code for by in (None, "x", "ALPHA")
        ]
        assert statuses == [401, 401, 403]


def test_json_is_read_whatever_its_label_or_encoding(venue):
    text = '{"headline": "Énergie <b>", "text": "one\\r\\ntwo"}\r\n'
    for label in (None, "application/x-www-form-urlencoded", "text/plain", "application/json; charset=utf-8"):
        for encoding in ("utf-8", "utf-8-sig", "utf-16"):
            headers = {"Content-Type": label} if label else {}
            answer = venue.post("/api/news", content=text.encode(encoding), headers=headers)
            assert answer["headline"] == "Énergie <b>"


def test_a_body_with_no_stated_length_is_limited_too(venue):
    assert venue.request("POST", HALT, content=(b" " * 65_536 for _ in range(5))).status_code == 413


def test_an_upload_has_the_configured_limit(start_venue):
    config = example_config()
    venue = start_venue(evolve(config, limits=evolve(config.limits, max_upload_bytes=2 * MAX_JSON_BYTES)))
    sizes = (2 * MAX_JSON_BYTES, 2 * MAX_JSON_BYTES + 1)
    answers = [venue.request("POST", "/api/positions/reports", content=b"x" * n, by="ALPHA") for n in sizes]
    assert [answer.status_code for answer in answers] == [422, 413]


def test_answers_carry_security_headers_and_the_reference_page_loads_nothing(start_venue):
    config = example_config()
    venue = start_venue(evolve(config, rules=evolve(config.rules, name="<script>Venue")))
    for path, by in (("/api/me", "viewer"), ("/api/me", None), ("/nothing", None), ("/docs", None)):
        headers = venue.request("GET", path, by=by).headers
        assert (headers["cache-control"], headers["x-content-type-options"]) == ("no-store", "nosniff")
        assert "frame-ancestors 'none'" in headers["content-security-policy"]
    page = venue.request("GET", "/docs", by=None).text
    assert all(path in page for path in venue.get("/openapi.json", by=None)["paths"])
    assert "<code>reference_price</code>" in page
    assert not any(text in page for text in ("<script", "<link", "src=", "://"))
