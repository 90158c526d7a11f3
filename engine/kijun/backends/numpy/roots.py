"""The steps of `language.roots`, taken for many equations at once."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from kijun.backends.numpy.values import DOUBT, NAN, Array, Stops
from kijun.language.roots import COARSE, EXACT, HALVINGS, JUMP, NONE, SEVERAL, SHRINKS, STEPS, is_zero
from kijun.language.tolerance import COMPARE, PARTS

Sides = Callable[[Array], tuple[Array, Array, Stops]]


class Roots:
    """`found` holds each root, or else `unsolved` says why not. The evaluator must decide those `in_doubt`.

    Where the sides can't be had, they and their gap are NaN.
    """

    def __init__(self, sides: Sides, low: Array, high: Array) -> None:
        self._sides, self.low, self.high = sides, low, high
        self.in_doubt, self.found = np.zeros(len(low), bool), np.full(len(low), NAN)
        self.count, jumps = np.zeros(len(low), np.intp), np.zeros(len(low), bool)
        self.first, self.last = np.where(COMPARE["<"](low, high), low, high), high
        brackets, self.nowhere = self.scan()
        while (active := (brackets >= 0).any(axis=0) & (self.count < 2)).any():
            end = (brackets >= 0).argmax(axis=0), np.arange(len(low))
            root = self.bisected(self.point(brackets[end]), self.point(end[0]), active)
            self.add(root, ~np.isnan(root))
            jumps, brackets[end] = jumps | (active & np.isnan(root)), -1
        self.found = np.where(is_zero(self.found, low, high), 0.0, self.found)
        self.unsolved = np.select([self.count > 1, jumps, self.count == 0], [SEVERAL, JUMP, NONE], -1)

    def add(self, root: Array, where: Array) -> None:
        self.found, self.count = np.where(where, root, self.found), self.count + where

    def point(self, index: Array) -> Array:
        inside = self.low + (self.high - self.low) * index / STEPS
        return np.where(index == 0, self.first, np.where(index == STEPS, self.last, inside))

    def sides(self, x: Array, active: Array) -> tuple[Array, Array]:
        left, right, stops = self._sides(x)
        if stops is not None:
            self.in_doubt |= active & (stops == DOUBT)
            active = active & (stops == 0)
        return np.where(active, left, NAN), right

    def gap(self, x: Array, active: Array) -> Array:
        left, right = self.sides(x, active)
        return np.where(abs(left - right) <= abs(right) / EXACT, 0.0, left - right)

    def scan(self) -> tuple[Array, Array]:
        """For each point where the gap changes sign, the point before it, else -1; and which have no gap anywhere."""
        size, is_range, is_wide = len(self.low), ~COMPARE[">"](self.low, self.high), COMPARE["<"](self.low, self.high)
        brackets, before, sign = np.full((STEPS + 1, size), -1, np.int16), np.full(size, -1), np.zeros(size)
        for index in range(STEPS + 1):
            gap = self.gap(x := self.point(index), active := is_wide if index else is_range)
            if index in (0, STEPS) and (lacking := active & np.isnan(gap)).any():
                x = np.where(lacking, x + (self.high - self.low) / (-PARTS if index else PARTS), x)
                self.first, self.last = (self.first, x) if index else (x, self.last)
                gap = self.gap(x, active)
            self.add(x, gap == 0)
            brackets[index] = np.where(sign * np.sign(gap) < 0, before, -1)
            before, sign = np.where(np.isnan(gap), before, index), np.where(np.isnan(gap), sign, np.sign(gap))
        return brackets, is_range & (before < 0)

    def bisected(self, a: Array, b: Array, active: Array) -> Array:
        """NaN at a jump, a pole, or a stretch where the sides can't be had."""
        at_a, at_b, root = self.gap(a, active), self.gap(b, active), np.full(len(a), NAN)
        coarse = abs(at_b - at_a)
        for count in range(HALVINGS):
            x = (a + b) / 2
            if not (halving := active & (x != a) & (x != b)).any():
                break
            gap = self.gap(x, halving)
            root, going = np.where(gap == 0, x, root), abs(gap) > 0
            active, is_a = active & (going | ~halving), (gap < 0) == (at_a < 0)
            a, at_a = np.where(going & is_a, (x, gap), (a, at_a))
            b, at_b = np.where(going & ~is_a, (x, gap), (b, at_b))
            coarse = abs(at_b - at_a) if count < COARSE else coarse
        closes = (abs(at_b - at_a) <= coarse / SHRINKS) | COMPARE["=="](*self.sides(a, active))
        return np.where(active & closes, a, root)
