"""Input as accidents leave it."""

from random import Random

MUTANTS = 100
SIGNS = '0129 -.,:#\n\tepfcx[]{}"²é'


def damaged(whole, signs):
    """Every truncation, and then some mutants of up to three edits."""
    yield from (whole[:end] for end in range(len(whole)))
    random = Random(0)
    for _ in range(MUTANTS):
        mutant = whole
        for _ in range(random.randint(1, 3)):
            at, pick = random.randint(0, len(mutant)), random.randrange(len(signs))
            added = signs[pick : pick + random.randint(0, 1)] * random.choice([1, 1, 30])
            mutant = mutant[:at] + added + mutant[at + random.choice([0, 1, 1, 5]) :]
        yield mutant
