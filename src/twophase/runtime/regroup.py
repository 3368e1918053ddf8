"""Copies recorded calls to a new tape, with their products regrouped into fewer and cheaper calls.

A chain of products and quotients becomes one number, one product above the line and one below. Nothing is
cancelled, so that a zero, an infinity or a NaN gives what it gave before; only the rounding differs. The one
exception is a division by the root of a quotient that is minus infinity or minus zero.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from itertools import groupby
from operator import attrgetter
from typing import Any, NamedTuple

import numpy as np

from .arrays import LookUp, blend
from .tape import COMPARISONS, Tape, Traced, calls_behind

_PRODUCTS = (np.multiply, np.divide, np.square)
_PLACE = attrgetter("place")
_ROUNDED = {np.log, np.log10, np.log2, np.exp, np.exp2, np.power, np.tan, np.cos}


class _Product(NamedTuple):
    number: Any
    above: tuple[Traced, ...] = ()
    below: tuple[Traced, ...] = ()

    def times(self, other: _Product) -> _Product:
        return _Product(self.number * other.number, self.above + other.above, self.below + other.below)

    def over(self, other: _Product) -> _Product:
        return _Product(self.number / other.number, self.above + other.below, self.below + other.above)


_ONE = _Product(np.float64(1))


def regrouped(inputs: Sequence[Traced], results: Sequence[Any], unknown: Traced | None = None) -> tuple[list, list]:
    """The inputs and the results on the new tape.

    If one input is an equation's unknown, factors that depend on it alone are multiplied together, and so are those
    that do not depend on it: a search then works out the first once for all points, and the second once for all steps.
    """
    copy = _Copy(inputs, results, unknown)
    return [copy.value(node) for node in inputs], [copy.value(result) for result in results]


class _Copy:
    def __init__(self, inputs: Sequence[Traced], results: Sequence[Any], unknown: Traced | None) -> None:
        self.tape = Tape()
        self.copies: dict[int, Any] = {
            node.place: self.tape.input(node.place, node.dtype, is_unknown=node is unknown) for node in inputs
        }
        calls = calls_behind(results, inputs)
        arguments = [arg for node in calls for arg in node.args]
        uses = Counter(arg.place for arg in (*arguments, *results) if type(arg) is Traced)
        divisors = _divisors(calls, uses)
        exact = _compared(calls, inputs)
        for node in calls:
            assert node.function
            copy: Any
            if node.function in _PRODUCTS and node.place not in exact:
                copy = self.factors_of(node)
                # A product stays open for the next to take apart, unless two would then work it out.
                is_scaled = len(copy.above) == 1 and not copy.below and uses[node.place] == 2
                copy = copy if uses[node.place] == 1 or is_scaled else self.multiplied(copy)
            elif node.function is np.sqrt and node.place in divisors - exact and self.product(node.args[0]).below:
                # A root that is only ever divided by, such as X, is better taken upside down.
                copy = _Product(_ONE.number, (), (np.sqrt(self.multiplied(_ONE.over(self.product(node.args[0])))),))
            elif node.function is blend and node.place not in exact and all(map(self.is_reciprocal, node.args[1:])):
                # Choosing among the divisors leaves one division instead of two, and it may join a later one.
                choices = [self.multiplied(_ONE.over(self.product(arg))) for arg in node.args[1:]]
                copy = _Product(_ONE.number, below=(self.tape.record(blend, [self.value(node.args[0]), *choices]),))
                copy = copy if uses[node.place] == 1 else self.multiplied(copy)
            else:
                copy = self.tape.record(node.function, [*map(self.value, node.args)], node.dtype)
            self.copies[node.place] = copy

    def factors_of(self, node: Traced) -> _Product:
        first, last = self.product(node.args[0]), self.product(node.args[-1])
        if getattr(node.args[0], "function", None) is np.log10 and type(node.args[-1]) is not Traced:
            # The quicker logarithm, as its factor is free here.
            first = _Product(np.log10(2), (np.log2(self.value(node.args[0].args[0])),))
        if node.function is np.square:
            if len(first.above + first.below) > 1:
                first = _Product(first.number, tuple(map(self.multiplied, _by_kind(first))))
            return first.times(first)
        return first.over(last) if node.function is np.divide else first.times(last)

    def is_reciprocal(self, old: Any) -> bool:
        product = self.product(old)
        return bool(product.below) and not product.above

    def product(self, old: Any) -> _Product:
        if type(old) is not Traced:
            return _Product(old[()])
        copy = self.copies[old.place]
        return copy if type(copy) is _Product else _Product(_ONE.number, (copy,))

    def value(self, old: Any) -> Any:
        if type(old) is not Traced:
            return old
        copy = self.copies[old.place]
        return self.multiplied(copy) if type(copy) is _Product else copy

    def multiplied(self, product: _Product) -> Any:
        number, above, below = product
        for index, factor in enumerate(above):
            if number != 1 and type(factor.function) is LookUp:
                scaled = self.tape.record(LookUp(number * factor.function.table), factor.args)
                number, above = _ONE.number, (*above[:index], scaled, *above[index + 1 :])
        result = None
        for part in _by_kind(_Product(number, above, below)):
            top, bottom = _chain(part.above), _chain(part.below)
            if top is None:
                result = (number if result is None else result) / bottom
            else:
                top = top * number if bottom is None else top * number / bottom
                result = top if result is None else result * top
            number = 1
        return result


def _by_kind(product: _Product) -> list[_Product]:
    """Its factors, without its number, sorted by what they depend on."""
    kinds = sorted({factor.depends for factor in (*product.above, *product.below)})
    return [
        _Product(_ONE.number, *(tuple(each for each in side if each.depends == kind) for side in product[1:]))
        for kind in kinds
    ]


def _chain(factors: Sequence[Traced]) -> Any:
    """Always in the same order, so that products which begin alike share their beginning."""
    result = None
    for _, alike in groupby(sorted(factors, key=_PLACE), _PLACE):
        factor, *others = alike
        power = factor ** (1 + len(others))
        result = power if result is None else result * power
    return result


def _divisors(calls: list[Traced], uses: Counter[int]) -> set[int]:
    """The values that are only ever divided by, or squared and then divided by."""
    found: Counter[int] = Counter()
    for node in reversed(calls):
        divides = node.function is np.divide or node.function is np.square and found[node.place] == uses[node.place]
        if divides and type(node.args[-1]) is Traced:
            found[node.args[-1].place] += 1
    return {place for place, count in found.items() if count == uses[place]}


def _compared(calls: list[Traced], inputs: Sequence[Traced]) -> set[int]:
    """Plain arithmetic that decides a case. It stays as written, as round inputs can land on Re = 2000 exactly."""
    rounded: set[int] = set()
    for node in calls:
        if node.function in _ROUNDED or any(type(arg) is Traced and arg.place in rounded for arg in node.args):
            rounded.add(node.place)
    tests = [node for node in calls if node.function in COMPARISONS]
    sides = [arg for node in tests for arg in node.args if type(arg) is Traced and arg.place not in rounded]
    return {node.place for node in calls_behind(sides, inputs)}
