"""The API client: TLS, retries and its errors."""

import http.client
import socket

import pytest
import trustme
from attrs import evolve

from tests.support.example import MONTH, example_config
from venue.config.model import Tls
from venue.errors import VenueError
from venue.kit.api_client import ApiClient, ApiError
from venue.market.model.listing_events import TradingStopped


@pytest.fixture(autouse=True)
def no_pauses(monkeypatch):
    monkeypatch.setattr("venue.kit.api_client.RETRY_PAUSE_SECONDS", 0)


@pytest.fixture
def pems(tmp_path):
    authority = trustme.CA()
    blobs = {
        "ca": authority.cert_pem,
        "server": authority.issue_cert("127.0.0.1").private_key_and_cert_chain_pem,
        "client": authority.issue_cert("desk.example").private_key_and_cert_chain_pem,
        "stranger": trustme.CA().issue_cert("desk.example").private_key_and_cert_chain_pem,
    }
    for name, blob in blobs.items():
        blob.write_to_path(tmp_path / name)
    return {name: tmp_path / name for name in blobs}


def serve_https(start_venue, pems, client_ca=None):
    config = example_config()
    tls = Tls(certificate=pems["server"], key=pems["server"], client_ca=client_ca)
    return f"https://127.0.0.1:{start_venue(evolve(config, http=evolve(config.http, tls=tls))).http_port}"


def test_https(start_venue, pems):
    url = serve_https(start_venue, pems)
    assert ApiClient(url, "viewer-token", ca_file=pems["ca"]).get("/api/me")["role"] == "read-only"
    with pytest.raises(VenueError, match="is not trusted"):
        ApiClient(url, "viewer-token").get("/api/me")
    with pytest.raises(VenueError, match="may want https"):
        ApiClient(url.replace("https", "http"), "viewer-token").get("/api/me")


def test_client_certificates_come_on_top_of_tokens(start_venue, pems):
    url = serve_https(start_venue, pems, client_ca=pems["ca"])

    def me(certificate, token="viewer-token"):
        return ApiClient(url, token, ca_file=pems["ca"], certificate=certificate).get("/api/me")

    assert me(pems["client"])["name"] == "viewer"
    for certificate in (None, pems["stranger"]):
        with pytest.raises(VenueError, match="client certificate"):
            me(certificate)
    with pytest.raises(ApiError, match="Send a token"):
        me(pems["client"], token="")


def test_a_command_whose_answer_is_lost_is_retried_and_done_once(venue, journaled, monkeypatch):
    read, lost = http.client.HTTPResponse.read, []

    def lose_the_first(response):
        if not lost:
            lost.append(read(response))
            raise TimeoutError("timed out")
        return read(response)

    monkeypatch.setattr(http.client.HTTPResponse, "read", lose_the_first)
    answer = ApiClient(venue.url, "supervisor-token").post(
        f"/api/instruments/{MONTH}/halt", {"reason": "Test"}
    )
    assert (answer["status"], len(lost)) == ("halted", 1)
    assert sum(isinstance(event, TradingStopped) for event in journaled(venue)) == 1


def test_failures_name_their_cause(tmp_path):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{deaf.getsockname()[1]}"
        for url, options, text in [
            (f"http://{address}", {}, "Is the venue running"),
            (address, {}, "not an address"),
            ("http://127.0.0.1:port", {}, "not an address"),
            (f"http://{address}", {"token": "a\r\nb"}, "one line"),
            (f"http://{address}", {"ca_file": tmp_path}, "need an https"),
            (f"https://{address}", {"ca_file": tmp_path / "none"}, "No such file"),
            (f"https://{address}", {"certificate": tmp_path / "none"}, "No such file"),
        ]:
            with pytest.raises(VenueError, match=text):
                ApiClient(url, **options).get("/api/me")
