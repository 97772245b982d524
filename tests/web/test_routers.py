from tests.support.modules import modules_in
from venue.web import api, console
from venue.web.app import ROUTERS


def test_every_module_of_routes_is_listed_once():
    for module in modules_in(api) + modules_in(console):
        assert sum(router is module.router for router in ROUTERS) == 1, module.__name__
