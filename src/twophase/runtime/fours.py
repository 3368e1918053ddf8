"""Looks up the constants of cases for four points at a time, in half the time that one at a time takes.

The cases of four neighbours, two bits each, make one index into a table of all 256 combinations. Sizes that are no
multiple of four keep one index a point.
"""

import numpy as np

from .arrays import Block, LookUp, case_of, count_true
from .tape import Function, Traced

_GATHER = np.array(0x01041040, np.uint32)  # a product with this has the low two bits of each byte in its top byte
_TOP = np.array(24, np.uint32)


def in_fours(calls: list[Traced]) -> dict[int, Function]:
    """Other functions for the calls, by place, that find a case among four at most or look something up by it."""
    cases = {node.place for node in calls if node.function is case_of and len(node.args) < 4}
    for node in calls:
        if type(node.function) is not LookUp:
            cases -= {arg.place for arg in node.args if type(arg) is Traced}
    functions: dict[int, Function] = dict.fromkeys(cases, _indices)
    for node in calls:
        if type(node.function) is LookUp and node.args[0].place in cases:
            functions[node.place] = _look_up(node.function.table)
    return functions


def _packed(cases: np.ndarray) -> np.ndarray:
    words = cases.view(np.uint32) * _GATHER
    words >>= _TOP
    return words


def _indices(*arguments: Block) -> None:
    *conditions, out = arguments
    cases = count_true(conditions)
    if out.size % 4:
        out[...] = cases
    else:
        out[: out.size // 4] = _packed(cases)


_COMBINATIONS = np.indices((4, 4, 4, 4), np.uint8).reshape(4, -1).T.copy()
_COMBINATIONS = _COMBINATIONS[_packed(_COMBINATIONS.ravel()).argsort()]


def _look_up(table: np.ndarray) -> Function:
    rows = table.take(_COMBINATIONS, mode="clip")

    def look_up(indices: np.ndarray, out: np.ndarray) -> None:
        if out.size % 4:
            table.take(indices, None, out, "clip")
        else:
            rows.take(indices[: out.size // 4], 0, out.reshape(-1, 4), "clip")

    return look_up
