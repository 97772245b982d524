"""I7: the products that operators add to the catalogue, in the configuration or while the venue runs."""

from attrs import Factory, define

from venue.market.model.events import Event
from venue.market.model.reference import Product
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.products.catalogue import check_distinct


class ProductAdded(Event, tag="product-added", frozen=True):
    product: Product


@define
class AddedProducts:
    products: list[Product] = Factory(list)


def added_products(market: Market) -> tuple[Product, ...]:
    """One that the configuration has since taken up is the file's."""
    in_file = {product.key for product in market.rules.products}
    at_run_time = (product for product in market.part(AddedProducts).products if product.key not in in_file)
    return (*market.rules.products, *at_run_time)


def add_product(market: Market, product: Product) -> None:
    try:
        check_distinct(product, added_products(market))
    except ValueError as error:
        raise Refusal("conflict", f"Cannot add {product.name}: {error}") from None
    market.emit(ProductAdded(market.now, product))


def _add(market: Market, event: ProductAdded) -> None:
    market.part(AddedProducts).products.append(event.product)


SUBJECT = Subject(
    events=[ProductAdded],
    state={"added-products": AddedProducts},
    appliers=[on(ProductAdded, _add)],
)
