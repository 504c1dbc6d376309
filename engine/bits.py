"""Sets of small numbers as integer bitmasks: bit i is set when i is in the set."""

from collections.abc import Iterable
from typing import Final

from mypy_extensions import i64

# Compiled code keeps an integer below this in a machine word.
WORD: Final = 1 << 61


def count(mask: int) -> int:
    """The size of the set."""
    if mask >= WORD:
        return mask.bit_count()
    # mypyc has no primitive for bit_count, and the masks counted most often are nearly empty.
    word: i64 = mask
    size: i64 = 0
    while word:
        word &= word - 1
        size += 1
    return size


def lowest(mask: int) -> int:
    """The least member of a set that is not empty."""
    return (mask ^ (mask - 1)).bit_length() - 1


def highest(mask: int) -> int:
    """The greatest member of a set that is not empty."""
    return mask.bit_length() - 1


def shifted(mask: int, by: int) -> int:
    """The set with `by` added to each member. Members that turn negative are dropped."""
    return mask << by if by >= 0 else mask >> -by


def members(mask: int, offset: int = 0) -> list[int]:
    """The members in ascending order, each plus `offset`."""
    if mask >= WORD:
        # Clearing bits one by one would copy a long integer each time.
        return [offset + i for i, digit in enumerate(bin(mask)[:1:-1]) if digit == "1"]
    found = []
    while mask:
        found.append(offset + lowest(mask))
        mask &= mask - 1
    return found


def mask_of(values: Iterable[int], offset: int = 0) -> int:
    """The set of the values, each less `offset`. None may be below `offset`."""
    positions = [value - offset for value in values]
    if not positions:
        return 0
    packed = bytearray(max(positions) // 8 + 1)
    for position in positions:
        packed[position >> 3] |= 1 << (position & 7)
    return int.from_bytes(packed, "little")
