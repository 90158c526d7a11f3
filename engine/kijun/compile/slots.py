"""Where a row keeps each item's value, and beside it how a rule came by that value."""

from kijun.language.model import Program

CASE, UNCAPPED, WIDTH = 1, 2, 3


def slots_of(program: Program) -> dict[str, int]:
    return {key: WIDTH * index for index, key in enumerate(program.items)}
