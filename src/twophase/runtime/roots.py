"""The `solve` step of a kernel."""

import numpy as np

from .arrays import Block, varies
from .equation import equation_of
from .search import Residual, changes_sign, narrow_one, part_ends
from .state import BaseState
from .tape import apply, calls_behind, recording


def find_root(state: BaseState, residual: Residual, first: Block, last: Block, scan: int) -> Block:
    """The root in the first of `scan` parts of the bracket over which the sign changes; NaN if there is none."""
    first, last = (end if varies(end) else np.float64(end) for end in (first, last))
    if not state._varies():
        return _at_one_point(residual, first, last, scan)
    with recording() as tape:
        unknown = tape.input(("unknown", tape.depth))
        tape.depth += 1
        result = residual(unknown)
        tape.depth -= 1
    # A residual that turns out not to depend on the unknown still has to be a function of it.
    depends = any(arg is unknown for node in calls_behind([result]) for arg in node.args) or result is unknown
    equation, given = equation_of(unknown, result if depends else 0 * unknown + result, scan)
    arguments = [first, last, *(tape.arrays.get(node.place, node) for node in given)]
    return apply(equation, *arguments) if any(map(varies, arguments)) else equation(*arguments, None)[0]


def _at_one_point(residual: Residual, first: Block, last: Block, scan: int) -> Block:
    ends = part_ends(first, last, np.arange(scan + 1), scan)
    values = np.broadcast_to(residual(ends), ends.shape)
    for part in changes_sign(values[:-1], values[1:]).nonzero()[0]:
        return np.float64(narrow_one(residual, *ends[part : part + 2], *values[part : part + 2]))
    return np.float64(np.nan)
