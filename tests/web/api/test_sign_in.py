"""The console's cookie: what it allows, and everything that ends it."""

import pytest
from attrs import evolve

from venue.config.secrets import hash_secret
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


def test_each_page_keeps_its_own_user_until_one_signs_out(venue):
    alphas, bravos = sign_in(venue, "ALPHA"), sign_in(venue, "BRAVO")
    assert venue.post("/api/orders", ORDER, by=None, headers=alphas)["participant"] == "ALPHA"
    assert venue.get("/api/me", by=None, headers=bravos)["name"] == "BRAVO"
    assert venue.get("/api/me", by=None)["name"] == "BRAVO"
    assert sign_in(venue, "ALPHA") == alphas
    assert status(venue, "POST", "/api/console/sign-out", headers=bravos) == 204
    sign_in(venue, "BRAVO")
    assert status(venue, "GET", "/api/me", headers=alphas) == 401
    assert venue.get("/console/sign-in", by=None, headers=alphas)["user"] is None


def test_a_sign_in_outlives_a_restart_but_not_a_change_of_its_token(venue):
    def hashing(token):
        hashed = {"token": "", "token_hash": hash_secret(token)}
        held = [evolve(it, **hashed) if it.name == "desk" else it for it in venue.config.credentials]
        return evolve(venue.config, credentials=held)

    def names():
        cookie = {"Cookie": f"venue-{venue.http_port}={value}"}
        answers = (venue.request("GET", "/api/me", by=None, headers=cookie | page) for page in pages)
        return [answer.json().get("name") for answer in answers]

    venue.restart(hashing("desk-token"))
    issued = venue.post("/api/participants/ALPHA/token")["token"]
    pages = [sign_in(venue, "desk"), sign_in(venue, None, headers={"Authorization": f"Bearer {issued}"})]
    (value,) = venue.http.cookies.values()
    venue.restart()
    assert names() == ["desk", "ALPHA"]
    kept = venue.data / "sign-ins.json"
    assert kept.stat().st_mode & 0o077 == 0
    assert not any(secret in kept.read_text() for secret in (issued, "desk-token", *value.split(".")))
    venue.restart(hashing("another-token"))
    assert names() == [None, "ALPHA"]
    kept.write_text("{")
    venue.restart()
    assert names() == [None, None]


def test_sign_ins_expire_and_a_token_pushes_out_only_its_own(tmp_path):
    now = 0
    sign_ins = SignIns(tmp_path / "sign-ins.json", lambda: now)
    other, *busy = (sign_ins.begin(it, [])[1][0] for it in ["other"] + ["busy"] * (MAX_SIGN_INS_A_TOKEN + 2))
    assert [secret for secret in busy if sign_ins.find(secret)] == busy[2:]
    now = LIFETIME_SECONDS - 1
    assert sign_ins.find(other)
    now = LIFETIME_SECONDS
    assert sign_ins.find(other) is None
