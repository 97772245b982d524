"""The journal's few warnings."""


def warn(text: str, **fields: object) -> None:
    import structlog  # imported late: it would take a third of a report process's start-up time

    structlog.get_logger().warning(text, **fields)
