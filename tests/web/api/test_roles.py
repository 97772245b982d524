"""Every route, with no token and with each role. A route that no line below opens is for operators only."""

import re

SUPERVISOR, BROKER, VIEWER, PARTICIPANT = CALLERS = ("supervisor", "desk", "viewer", "ALPHA")
PUBLIC = (None, "stranger", *CALLERS)

# The first pattern that matches "METHOD path" says who may call it.
WHO_MAY_CALL = {
    r"GET /(|healthz|docs|public|public/.*|console/.*)": PUBLIC,
    r"(GET|POST) /api/(console/.*|session-messages)": CALLERS,
    r"GET /api/participants/{participant}(/credit|/quote-protection)?": CALLERS,
    r"GET /api/(me|news|stream|products|spreads|clock|venue|published-trades|reviews|cash-hedges)": CALLERS,
    r"GET /api/(instruments|orders|trades|indications|rfqs|positions|reports|sessions)(/.*)?": CALLERS,
    r"GET .*": (SUPERVISOR, BROKER, VIEWER),
    r"POST /api/(voice-trades.*|orders/{order_id}/withdraw)": (SUPERVISOR, BROKER),
    r"POST /api/(orders|indications|rfqs|cash-hedges)(/.*)?": (SUPERVISOR, BROKER, PARTICIPANT),
    r"POST /api/(kill-switch|participants/{participant}/credit|positions/reports)": (SUPERVISOR, PARTICIPANT),
    r"POST /api/participants/{participant}/quote-protection(/reset)?": (SUPERVISOR, PARTICIPANT),
    r"POST /api/trades/{trade_id}/review(/agreement|/quotes)?": (SUPERVISOR, PARTICIPANT),
    r".*": (SUPERVISOR,),
}


def expected(method, path, caller):
    allowed = next(who for pattern, who in WHO_MAY_CALL.items() if re.fullmatch(pattern, f"{method} {path}"))
    return "let in" if caller in allowed else 403 if caller in CALLERS else 401


def outcome(venue, method, path, caller):
    target = re.sub(r"{\w+}", "1", path.replace("{participant}", PARTICIPANT))
    venue.http.cookies.clear()  # one of the routes signs in
    # The body is malformed, so that no command that is let in changes anything.
    status = venue.request(method, target, by=caller, content=None if method == "GET" else b"{").status_code
    return status if status in (401, 403) or status >= 500 else "let in"


def test_every_route_with_no_token_and_with_each_role(venue, routes):
    assert {("POST", "/api/clock"), ("GET", "/metrics"), ("GET", "/docs")} <= set(routes)
    calls = [(method, path, caller) for method, path in routes for caller in PUBLIC]
    assert [(call, got) for call in calls if (got := outcome(venue, *call)) != expected(*call)] == []
