"""A sentence for every event, whether or not it has a witness."""

from typing import Final

from engine import bits
from engine.kernel.events import Event, Kind
from engine.model.words import Words, plural

# A number from here up is too long to read, and only its order of magnitude is given.
HUGE: Final = 10**15
_DIGITS_PER_BIT: Final = 0.30103


def sentence(words: Words, event: Event) -> str:
    """What happened and why."""
    kind, x = event.kind, event.variable
    if kind is Kind.FAIL and x >= 0:
        return f"Dead end: {words.variable(x)} has no value left."
    if event.witness is not None:
        return event.witness.sentence(words, event)
    constraint = words.constraint(event.constraint)
    if kind is Kind.REMOVE:
        return f"{event.loss(words)}: no support in {constraint}."
    if kind is Kind.FAIL:
        return f"Dead end: {constraint} cannot hold." if constraint else "Dead end."
    if kind is Kind.DECIDE:
        return f"Search tries {branch(words, event)}."
    if kind is Kind.PROBE:
        return f"What if {branch(words, event)}?"
    if kind is Kind.MOVE:
        return f"Move: {branch(words, event)}."
    if kind is Kind.UNDO:
        place = f"depth {event.depth}" if event.depth > 0 else "the root"
        return f"Backtrack to {place}: what was removed since is back."
    return f"Revise {constraint}."


def retraction(words: Words, undone: list[Event]) -> str:
    """What a backtrack has taken back, given those changes newest first. Empty if no decision."""
    choices = [branch(words, event) for event in undone[::-1] if event.kind is Kind.DECIDE]
    followed = ", and all that followed" if len(undone) > 1 else ""
    return f"Search takes back {choices[0]}{followed}." if choices else ""


def branch(words: Words, event: Event, brief: bool = False) -> str:
    """What a decision or a probe supposes, such as `x = 3`, `x ≠ 3` or `x ≤ 3`."""
    x, kept, gone = event.variable, event.after, event.removed()
    if bits.count(kept) == 1:
        sign, place = "=", bits.lowest(kept)
    elif bits.count(gone) == 1:
        sign, place = "≠", bits.lowest(gone)
    elif gone and bits.highest(kept) < bits.lowest(gone):
        sign, place = "≤", bits.highest(kept)
    else:
        sign, place = "≥", bits.lowest(kept)
    value = words.problem.variables[x].offset + place
    if sign == "=" and not brief:
        return words.assignment(x, value)
    return ("" if brief else " ").join([words.variable(x), sign, words.value(x, value)])


def figure(number: int) -> str:
    """`12,000`, or for a huge number `10^20`."""
    return f"{number:,}" if number < HUGE else f"10^{int(number.bit_length() * _DIGITS_PER_BIT)}"


def quantity(number: int, noun: str) -> str:
    """`12 solutions`, or `about 10^20 solutions`."""
    return plural(number, noun) if number < HUGE else f"about {figure(number)} {noun}s"
