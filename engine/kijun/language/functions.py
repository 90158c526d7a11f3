"""The language's functions. An entry here is all that the parser, the checker, the back ends and reports know of one.

Its forms take the module `s` first: sympy, or a stand-in for floats. So this table can be read without sympy.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from types import SimpleNamespace
from typing import Any

from kijun.language.tolerance import PARTS, is_rounding

Form = Callable[..., Any]

_ANGLE_PARTS = 10**14
"""A sine, cosine or tangent this many times smaller than its angle is 0: cos(90°) is 6e-17 in floats."""


@dataclass(frozen=True)
class Function:
    form: Form
    """Its value on paper. An angle is in radians."""
    takes: str = "pure"
    """`pure` numbers, an `angle`, quantities that are `alike`, or a number that may be `stepped`.

    With a step as its second argument, `f(x, step)` is `f(x / step) * step`, and x may be a quantity.
    """
    gives: str = "pure"
    """A `pure` number, an `angle`, the `same` unit as it takes, or that unit's `root`."""
    arguments: tuple[int, float] = (1, 1)
    """The fewest and the most."""
    domain: Form | None = None
    """Where it has a value, if not everywhere."""
    in_floats: Form | None = None
    """What gives the value on paper from arguments that are rounded, where `form` wouldn't."""
    steps: bool = False
    """It is constant between jumps, so it has no slope."""
    typeset: str = "name"
    """Its `name` before brackets, or a `radical` sign."""
    facts: Form | None = None
    """What a proof may assume of its value y, as `facts(s, y, x)`. With none, a proof assumes nothing."""
    rises: bool = False
    """A greater argument always gives a greater value."""

    def __call__(self, *arguments: float) -> float:
        """Its value for floats. Raises ValueError outside its domain."""
        if self.takes == "stepped" and len(arguments) == 2:
            return self(arguments[0] / arguments[1]) * arguments[1]
        return float((self.in_floats or self.form)(_FLOATS, *arguments))

    def takes_with(self, count: int) -> str:
        """What it takes when it is given so many arguments."""
        return self.takes if self.takes != "stepped" else "pure" if count == 1 else "alike"


def _of_angle(form: Form, **more: Any) -> Function:
    def in_floats(s: Any, x: Any) -> Any:
        return s.Piecewise((0, is_rounding(form(s, x), x, _ANGLE_PARTS)), (form(s, x), True))

    return Function(form, takes="angle", in_floats=in_floats, **more)


def _of_ratio(name: str, facts: Form) -> Function:
    return Function(
        lambda s, x: getattr(s, name)(x),
        gives="angle",
        domain=lambda s, x: (x >= -1) & (x <= 1),
        in_floats=lambda s, x: getattr(s, name)(s.Max(-1, s.Min(1, x))),
        facts=facts,
    )


def _logarithm(*base: int) -> Function:
    """It is 0 where its argument is 1 but for rounding, as a difference is where its sides are equal."""
    return Function(
        lambda s, x: s.log(x, *base),
        domain=lambda s, x: x > 0,
        in_floats=lambda s, x: s.Piecewise((0, is_rounding(x - 1, 1, _ANGLE_PARTS)), (s.log(x, *base), True)),
        facts=lambda s, y, x: _crosses(s, y, x, at_x=1),
        rises=True,
    )


def _hair(s: Any, x: Any) -> Any:
    """How far a number may be from a whole one, and still count as it."""
    return s.Min(abs(x) / PARTS, s.Rational(1, 2))


def _rounded(s: Any, x: Any, hair: Any = 0) -> Any:
    """Halves go away from zero."""
    size = s.floor(abs(x) + s.Rational(1, 2) + hair)
    return s.Piecewise((-size, x < 0), (size, True))


def _stepped(form: Form, in_floats: Form) -> Function:
    return Function(form, "stepped", "same", arguments=(1, 2), in_floats=in_floats, steps=True)


def _crosses(s: Any, y: Any, x: Any, at_y: int = 0, at_x: int = 0) -> Any:
    return s.Equivalent(x < at_x, y < at_y) & s.Equivalent(x > at_x, y > at_y)


def _under(s: Any, x: Any, right_angles: int) -> Any:
    return abs(x) <= right_angles * s.Rational("1.570796326")


def _within(s: Any, y: Any, right_angles: int) -> Any:
    return abs(y) <= right_angles * s.Rational("1.570796327")


FUNCTIONS = {
    "sqrt": Function(
        lambda s, x: s.sqrt(x),
        takes="alike",
        gives="root",
        domain=lambda s, x: x >= 0,
        typeset="radical",
        facts=lambda s, y, x: (y >= 0) & s.Implies(x >= 0, s.Eq(y * y, x)),
    ),
    "exp": Function(lambda s, x: s.exp(x), facts=lambda s, y, x: (y > 0) & _crosses(s, y, x, at_y=1), rises=True),
    "ln": _logarithm(),
    "log10": _logarithm(10),
    "sin": _of_angle(
        lambda s, x: s.sin(x), facts=lambda s, y, x: (abs(y) <= 1) & s.Implies(_under(s, x, 2), _crosses(s, y, x))
    ),
    "cos": _of_angle(lambda s, x: s.cos(x), facts=lambda s, y, x: (abs(y) <= 1) & s.Implies(_under(s, x, 1), y > 0)),
    "tan": _of_angle(
        lambda s, x: s.tan(x),
        domain=lambda s, x: abs(s.cos(x)) > s.Rational(1, 10**12),
        facts=lambda s, y, x: s.Implies(_under(s, x, 1), _crosses(s, y, x)),
    ),
    "cot": _of_angle(
        lambda s, x: s.cos(x) / s.sin(x),
        domain=lambda s, x: abs(s.sin(x)) > s.Rational(1, 10**12),
        facts=lambda s, y, x: s.Implies(_under(s, x, 1) & (x > 0), y > 0),
    ),
    "asin": _of_ratio("asin", facts=lambda s, y, x: _within(s, y, 1) & _crosses(s, y, x)),
    "acos": _of_ratio("acos", facts=lambda s, y, x: _within(s, y, 2) & (y >= 0)),
    "atan": Function(lambda s, x: s.atan(x), gives="angle", facts=lambda s, y, x: _within(s, y, 1) & _crosses(s, y, x)),
    "atan2": Function(
        lambda s, y, x: s.atan2(y, x),
        in_floats=lambda s, y, x: s.Piecewise((s.atan2(y, x), y < 0), (s.atan2(abs(y), x), True)),  # floats have a -0
        takes="alike",
        gives="angle",
        arguments=(2, 2),
        domain=lambda s, y, x: abs(y) + abs(x) > 0,
    ),
    "sinh": Function(lambda s, x: s.sinh(x), facts=_crosses, rises=True),
    "cosh": Function(lambda s, x: s.cosh(x), facts=lambda s, y, x: y >= 1),
    "tanh": Function(lambda s, x: s.tanh(x), facts=lambda s, y, x: (abs(y) <= 1) & _crosses(s, y, x)),
    "abs": Function(lambda s, x: abs(x), takes="alike", gives="same"),
    "min": Function(lambda s, *xs: s.Min(*xs, evaluate=False), "alike", "same", arguments=(2, math.inf)),
    "max": Function(lambda s, *xs: s.Max(*xs, evaluate=False), "alike", "same", arguments=(2, math.inf)),
    "sign": Function(lambda s, x: s.Piecewise((1, x > 0), (-1, x < 0), (0, True)), takes="alike", steps=True),
    "floor": _stepped(lambda s, x: s.floor(x), lambda s, x: s.floor(x + _hair(s, x))),
    "ceil": _stepped(lambda s, x: s.ceiling(x), lambda s, x: s.ceiling(x - _hair(s, x))),
    "round": _stepped(_rounded, lambda s, x: _rounded(s, x, s.Min(abs(x) / PARTS, s.Rational(1, 4)))),
}

_FLOATS = SimpleNamespace(
    **vars(math),
    ceiling=math.ceil,
    Min=lambda *xs, **_: min(xs),
    Max=lambda *xs, **_: max(xs),
    Rational=lambda p, q: p / q,
    Piecewise=lambda *pieces: next(value for value, when in pieces if when),
)
