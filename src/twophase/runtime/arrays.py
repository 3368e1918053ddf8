"""Choices between cases, on a block of points or on its stand-in."""

from collections.abc import Callable
from itertools import accumulate
from operator import or_
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from .tape import Traced, apply

# A one-dimensional array, a stand-in for one, or a NumPy scalar where the value is the same at every point.
Block: TypeAlias = Any

_BYTE = np.dtype(np.uint8)


def varies(value: Block) -> bool:
    return isinstance(value, Traced) or getattr(value, "ndim", 0) > 0


def cases(*branches: tuple[Block, Callable[[], Block]], otherwise: Callable[[], Block]) -> Block:
    """The value of the first branch whose condition holds. A branch that no point takes is not computed."""
    mixed = []
    for condition, value in branches:
        if isinstance(condition, Traced):
            mixed.append((condition, value))
        elif (count := np.count_nonzero(condition)) == np.size(condition):
            otherwise = value
            break
        elif count:
            mixed.append((condition, value))
    result = otherwise()
    for condition, value in reversed(mixed):
        result = where(condition, value(), result)
    return result


def where(condition: Block, yes: Block, no: Block) -> Block:
    """np.where for numbers."""
    if not varies(condition):
        return yes if condition else no
    return apply(blend, condition, yes, no)


def blend(condition: Block, yes: Block, no: Block, out: Block) -> Block:
    """Masks bits where the condition is mixed: np.where branches at each point, which is then slow."""
    out = np.empty(np.shape(condition)) if out is None else out
    count, size = np.count_nonzero(condition), condition.size
    if min(count, size - count) * 200 <= size:
        mostly = 2 * count > size
        out[...] = yes if mostly else no
        if 0 < count < size:
            np.copyto(out, no if mostly else yes, where=~condition if mostly else condition)
        return out
    bits, no = out.view(np.int64), np.asarray(no, float).view(np.int64)
    np.bitwise_xor(np.asarray(yes, float).view(np.int64), no, bits)
    bits &= np.negative(condition.view(np.int8)).astype(np.int64)
    bits ^= no
    return out


def which(*conditions: Block) -> Block:
    """The first condition that holds, counted back from the end: 1 is the last, and 0 is none.

    That is how often "this one or an earlier one holds" is true.
    """
    any_yet = accumulate((each if varies(each) else np.bool_(each) for each in conditions), or_)
    return apply(case_of, *any_yet, dtype=np.intp)


def case_of(*arguments: Block) -> Block:
    *conditions, out = arguments
    if out is None:
        return count_true(conditions).astype(np.intp)
    out[...] = count_true(conditions)
    return out


def count_true(conditions: list[Block]) -> Block:
    count = conditions[0].view(_BYTE)
    for condition in conditions[1:]:
        count = count + condition.view(_BYTE)
    return count


def pick(case: Block, *values: Block) -> Block:
    """At each point, the value that goes with the first condition of `which` that holds, or else the last."""
    if not any(map(varies, values)):
        return apply(LookUp(values[::-1]), case)
    result = values[-1]
    for place, value in enumerate(values[-2::-1], 1):
        result = where(case == place, value, result)
    return result


class LookUp:
    """A table of numbers, as a function of the place. Equal tables are one function, and so are recorded once."""

    def __init__(self, values: ArrayLike) -> None:
        self.table = np.array(values, float)

    def __call__(self, case: Block, out: Block) -> Block:
        return self.table.take(case, None, out, "clip")

    def __hash__(self) -> int:
        return hash(self.table.tobytes())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, LookUp) and self.table.tobytes() == other.table.tobytes()
