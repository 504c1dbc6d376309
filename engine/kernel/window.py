"""Which part to show of a list that is too long."""


def window_over(count: int, room: int, focus: int) -> range:
    """The `room` of `count` rows that best show the row `focus`."""
    start = max(0, min(focus - room // 2, count - room))
    return range(start, min(count, start + max(0, room)))
