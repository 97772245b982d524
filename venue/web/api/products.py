"""The catalogue of products that can be listed (I1, I7)."""

from fastapi import APIRouter

from venue.config.products import PRODUCT_KEYS, describe_product, parse_product
from venue.market.model.state import Market
from venue.market.products.added import add_product, added_products
from venue.market.products.catalogue import products
from venue.web.auth.caller import Anyone, Json, Supervisor
from venue.web.plumbing.bodies import MaybeWhy, with_keys

router = APIRouter(prefix="/api/products", tags=["instruments"])


@with_keys(PRODUCT_KEYS)
class NewProduct(MaybeWhy):
    """A [[product]] of venue.toml."""


@router.get("")
async def read_products(caller: Anyone) -> list[Json]:
    """The circular's products, and then those that operators have added."""
    return [describe_product(product) for product in (*products(), *added_products(caller.market))]


@router.post("")
async def create_product(caller: Supervisor, body: NewProduct) -> Json:
    """Add a product. It needs `name`, `underlying`, `settlement` and `stem`."""

    def run(market: Market) -> Json:
        product = parse_product(body.given(PRODUCT_KEYS))
        add_product(market, product)
        return describe_product(product)

    return await caller.command("add-product", body, run)
