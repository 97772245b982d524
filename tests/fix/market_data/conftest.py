import pytest

from tests.fix.market_data.bench import Bench


@pytest.fixture
def bench(floor):
    return Bench(floor)


@pytest.fixture(params=["4.2", "4.4", "5.0SP2"])
def version(request):
    return request.param
