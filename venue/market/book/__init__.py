"""The order book's rules. An order goes from `entry` to `matching`, and its type is in `order_types`."""
