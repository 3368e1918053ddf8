"""Runs kernels once on stand-ins, to record their NumPy calls. Each distinct call is recorded once."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

import numpy as np

Function = Callable[..., Any]  # takes its arguments, and then an array to write into or None

ON_INPUTS, ON_UNKNOWN = 1, 2  # bits of `Traced.depends`

COMPARISONS = {np.less, np.less_equal, np.greater, np.greater_equal, np.equal, np.not_equal}
_CONDITIONS = {*COMPARISONS, np.bitwise_and, np.bitwise_or, np.invert, np.logical_not, np.isnan}
_NEUTRAL: dict[np.ufunc, int] = {
    np.add: 0,
    np.subtract: 0,
    np.multiply: 1,
    np.divide: 1,
    np.bitwise_and: 1,
    np.bitwise_or: 0,
}
_COMMUTING = {np.add, np.multiply, np.maximum, np.minimum, np.bitwise_and, np.bitwise_or}


def _operator(ufunc: np.ufunc, reflected: bool = False) -> Callable[..., Any]:
    if reflected:
        return lambda self, other: self.tape.call(ufunc, other, self)
    return lambda self, *other: self.tape.call(ufunc, self, *other)


class Traced:
    """A stand-in for an array: an input if it has no function, else the result of one call."""

    __slots__ = ("args", "depends", "dtype", "function", "place", "tape")

    def __init__(self, tape: Tape, function: Function | None, args: tuple[Any, ...], dtype: type) -> None:
        self.tape, self.function, self.args, self.dtype = tape, function, args, dtype
        self.depends = 0
        for arg in args:
            self.depends |= arg.depends if type(arg) is Traced else 0
        self.place = tape.length
        tape.length += 1

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *args: Any, **settings: Any) -> Any:
        return self.tape.call(ufunc, *args) if method == "__call__" and not settings else NotImplemented

    __add__ = __radd__ = _operator(np.add)
    __mul__ = __rmul__ = _operator(np.multiply)
    __and__ = __rand__ = _operator(np.bitwise_and)
    __or__ = __ror__ = _operator(np.bitwise_or)
    __sub__, __rsub__ = _operator(np.subtract), _operator(np.subtract, True)
    __truediv__, __rtruediv__ = _operator(np.divide), _operator(np.divide, True)
    __pow__, __rpow__ = _operator(np.power), _operator(np.power, True)
    __neg__, __invert__ = _operator(np.negative), _operator(np.invert)
    __lt__, __le__, __eq__ = _operator(np.less), _operator(np.less_equal), _operator(np.equal)
    __gt__, __ge__, __ne__ = _operator(np.greater), _operator(np.greater_equal), _operator(np.not_equal)


class Tape:
    def __init__(self) -> None:
        self.length = 0
        self.depth = 0  # how many equations are being recorded, one inside the other
        self.arrays: dict[int, np.ndarray] = {}  # real ones that met a stand-in, by the place of their own
        self._inputs: dict[object, Traced] = {}
        self._recorded: dict[tuple[Any, ...], Traced] = {}

    def input(self, key: object, dtype: type = float, is_unknown: bool = False) -> Traced:
        if key not in self._inputs:
            self._inputs[key] = Traced(self, None, (), dtype)
            self._inputs[key].depends = ON_UNKNOWN if is_unknown else ON_INPUTS
        return self._inputs[key]

    def call(self, ufunc: np.ufunc, *args: Any) -> Any:
        """Records a ufunc, in its quickest form."""
        args = tuple(map(self._argument, args))
        first, last = args[0], args[-1]
        if ufunc in _COMMUTING and (type(first) is not Traced or type(last) is Traced and last.place < first.place):
            args = first, last = last, first
        if ufunc is np.multiply and first is last:
            return np.square(first)
        if type(last) is not Traced:
            number = last.item()
            if _NEUTRAL.get(ufunc) == number:
                return first
            if ufunc is np.power and number and number in range(-32, 33):
                return _whole_power(first, int(number))
            if ufunc is np.power and math.isfinite(number) and number % 1:
                return np.exp2(number * np.log2(first))
            if ufunc in (np.maximum, np.minimum) and not math.isnan(number):
                return self.record(clip, (first, *((last, np.inf) if ufunc is np.maximum else (-np.inf, last))))
        elif ufunc is np.bitwise_or and (implied := _implied(first, last) or _implied(last, first)):
            return implied
        if ufunc is np.sin:  # NumPy has a vector tangent, but no such sine
            tangent = np.tan(0.5 * first)
            return 2.0 * tangent / (1.0 + np.square(tangent))
        return self._node(_WRAPPED.get(ufunc, ufunc), args, bool if ufunc in _CONDITIONS else float)

    def record(self, function: Function, args: Sequence[Any], dtype: type = float) -> Traced:
        return self._node(function, tuple(map(self._argument, args)), dtype)

    def _node(self, function: Function, args: tuple[Any, ...], dtype: type) -> Traced:
        key = (function, *[arg.place if type(arg) is Traced else arg.tobytes() for arg in args])
        if key not in self._recorded:
            self._recorded[key] = Traced(self, function, args, dtype)
        return self._recorded[key]

    def _argument(self, value: Any) -> Any:
        """A stand-in, or a number as an array of no dimensions."""
        if type(value) is Traced:
            return value
        value = np.asarray(value)
        if not value.ndim:
            return value
        node = self.input(("array", id(value)), value.dtype.type)
        self.arrays[node.place] = value
        return node


_CURRENT: ContextVar[Tape | None] = ContextVar("tape", default=None)


@contextmanager
def recording() -> Iterator[Tape]:
    """The tape that this thread is recording on, or a new one."""
    tape = _CURRENT.get() or Tape()
    token = _CURRENT.set(tape)
    try:
        yield tape
    finally:
        _CURRENT.reset(token)


def _implied(strong: Traced, weak: Traced) -> Traced | None:
    """`weak`, if it plainly holds wherever `strong` does: as `a` after `a and b`, or `Re < 2e4` after `Re < 2e3`."""
    if strong.function is np.bitwise_and:
        return weak if any(arg is weak for arg in strong.args) else None
    if strong.function is weak.function and weak.function in (np.less, np.less_equal):
        (value, low), (other, high) = strong.args, weak.args
        return weak if value is other and type(low) is type(high) is np.ndarray and low <= high else None
    return None


def _whole_power(base: Any, power: int) -> Any:
    """By multiplication: np.power is slow, and a hundred times slower for a negative base."""
    if power < 0:
        return 1.0 / _whole_power(base, -power)
    if power == 1:
        return base
    even = np.square(_whole_power(base, power // 2))
    return even * base if power % 2 else even


def clip(values: Any, low: Any, high: Any, out: Any) -> Any:
    """Three times as fast as np.maximum with a number."""
    return values.clip(low, high, out)


def maximum(a: Any, b: Any, out: Any) -> Any:
    return np.maximum(a, b, out=out)


def minimum(a: Any, b: Any, out: Any) -> Any:
    return np.minimum(a, b, out=out)


_WRAPPED: dict[np.ufunc, Function] = {np.maximum: maximum, np.minimum: minimum}  # they take `out` only by name


def apply(function: Function, *args: Any, dtype: type = float) -> Any:
    """`function(*args)` now, or its stand-in if any argument is one."""
    for arg in args:
        if type(arg) is Traced:
            return arg.tape.record(function, args, dtype)
    return function(*args, None)


def calls_behind(results: Iterable[Any], known: Iterable[Traced] = ()) -> list[Traced]:
    """The calls that lead from the inputs and the known values to the results, in the order of recording."""
    found: dict[int, Traced] = {}
    given = {node.place for node in known}
    waiting = list(results)
    while waiting:
        node = waiting.pop()
        if type(node) is Traced and node.function and node.place not in found and node.place not in given:
            found[node.place] = node
            waiting += node.args
    return [found[place] for place in sorted(found)]
