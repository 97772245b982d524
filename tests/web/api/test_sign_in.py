"""The console's cookie: what it allows, and everything that ends it."""

import pytest

from venue.web.auth.sign_ins import LIFETIME_SECONDS, MAX_SIGN_INS_A_TOKEN, SignIns

ORDER = {"symbol": "ES-BASE-2027-03", "side": "buy", "quantity": 1, "price": "59"}


def sign_in(venue, name, **options):
    """The client keeps the cookie. Returns the header that changes need."""
    assert venue.request("POST", "/api/console/sign-in", by=name, **options).status_code == 204
    return {"X-CSRF-Token": venue.get("/console/sign-in", by=None)["user"]["csrf"]}


def status(venue, method, path, body=None, **options):
    return venue.request(method, path, body, by=None, **options).status_code


def test_the_cookie_is_hidden_from_scripts_and_is_not_the_token(venue):
    assert venue.get("/console/sign-in", by=None)["user"] is None
    cookie = venue.request("POST", "/api/console/sign-in", by="ALPHA").headers["set-cookie"]
    assert cookie.startswith(f"venue-{venue.http_port}=")
    assert set(cookie.split("; ")[1:]) == {"HttpOnly", "Max-Age=43200", "Path=/", "SameSite=strict"}
    assert "ALPHA" not in cookie
    assert venue.get("/api/me", by=None)["name"] == "ALPHA"
    assert venue.get("/api/me", by="BRAVO")["name"] == "BRAVO"
    assert venue.request("GET", "/api/me", by="stranger").status_code == 401
    assert venue.request("GET", "/api/me", by=next(iter(venue.http.cookies.values()))).status_code == 401


def test_the_cookie_is_secure_behind_a_proxy_that_ends_tls(venue):
    answer = venue.request("POST", "/api/console/sign-in", headers={"Origin": "https://venue.example"})
    assert "Secure" in answer.headers["set-cookie"].split("; ")


def test_every_change_by_cookie_needs_the_csrf_token(venue, routes):
    csrf = sign_in(venue, "supervisor")
    changes = [path for method, path in routes if method != "GET"]
    assert "/api/orders" in changes
    assert {status(venue, "POST", path, {}) for path in changes} == {403}
    assert {status(venue, "POST", path, {}, headers={"X-CSRF-Token": "guess"}) for path in changes} == {401}
    assert status(venue, "POST", "/api/venue/halt", {"reason": "Test"}, headers=csrf) == 200


@pytest.mark.parametrize("site", ["same-site", "cross-site"])
def test_another_sites_page_cannot_use_the_cookie(venue, site):
    foreign = sign_in(venue, "ALPHA") | {"Sec-Fetch-Site": site}
    assert status(venue, "POST", "/api/orders", ORDER, headers=foreign) == 401
    assert status(venue, "GET", "/api/orders", headers=foreign) == 401
    assert venue.get("/console/sign-in", by=None, headers=foreign)["user"] is None


def test_a_sign_in_keeps_its_role_and_cannot_renew_itself(venue):
    csrf = sign_in(venue, "viewer")
    assert status(venue, "POST", "/api/orders", ORDER, headers=csrf) == 403
    assert status(venue, "POST", "/api/console/sign-in", headers=csrf) == 403


def test_signing_out_ends_the_cookie_even_for_a_copy(venue):
    csrf = sign_in(venue, "ALPHA")
    copy = {"Cookie": "=".join(*venue.http.cookies.items())}
    assert status(venue, "POST", "/api/console/sign-out", headers=csrf) == 204
    assert not venue.http.cookies
    assert status(venue, "GET", "/api/me", headers=copy) == 401


def test_revoking_a_token_ends_its_sign_ins(venue):
    sign_in(venue, "ALPHA")
    for _ in ("the configured token", "an issued one"):
        token = venue.post("/api/participants/ALPHA/token")["token"]
        assert status(venue, "GET", "/api/me") == 401
        assert venue.get("/console/sign-in", by=None)["user"] is None
        sign_in(venue, None, headers={"Authorization": f"Bearer {token}"})
        assert status(venue, "GET", "/api/me") == 200


def test_a_page_of_an_earlier_sign_in_cannot_act_as_the_new_user(venue):
    alphas = sign_in(venue, "ALPHA")
    sign_in(venue, "BRAVO")
    assert status(venue, "GET", "/api/orders", headers=alphas) == 401
    assert status(venue, "POST", "/api/orders", ORDER, headers=alphas) == 401


def test_sign_ins_expire_and_a_token_pushes_out_only_its_own():
    now = 0
    sign_ins = SignIns(lambda: now)
    other = sign_ins.begin("other")
    cookies = [sign_ins.begin("busy") for _ in range(MAX_SIGN_INS_A_TOKEN + 2)]
    assert [cookie for cookie in cookies if sign_ins.find(cookie)] == cookies[2:]
    now = LIFETIME_SECONDS - 1
    assert sign_ins.find(other)
    now = LIFETIME_SECONDS
    assert sign_ins.find(other) is None
