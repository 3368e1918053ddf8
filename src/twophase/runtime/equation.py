"""A recorded equation, as a function that gives its root at every point of a block."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from .arrays import Block, varies
from .intervals import bounds_after
from .regroup import regrouped
from .replay import Plan, Replay
from .search import Residual, narrow, part_ends, scan, subset
from .tape import ON_INPUTS, ON_UNKNOWN, Tape, Traced, calls_behind


def equation_of(unknown: Traced, residual: Traced, parts: int) -> tuple[Equation, list[Traced]]:
    """The equation, and the values that it is to be given: those in the residual that do not depend on the unknown."""
    inside: dict[int, Traced] = {unknown.place: unknown}
    for node in calls_behind([residual]):
        if any(type(arg) is Traced and arg.place in inside for arg in node.args):
            inside[node.place] = node
    calls = [*inside.values()][1:]
    used = (arg for node in calls for arg in node.args)
    given = [*{arg.place: arg for arg in used if type(arg) is Traced and arg.place not in inside}.values()]
    numbers = {node.place: number for number, node in enumerate([unknown, *given, *calls])}

    def written(arg: Any) -> int | tuple[str, bytes]:
        return numbers[arg.place] if type(arg) is Traced else (arg.dtype.char, arg.tobytes())

    outline = tuple((node.function, tuple(map(written, node.args)), node.dtype) for node in calls)
    return _from_outline(outline, tuple(node.dtype for node in given), parts), given


@lru_cache(maxsize=64)
def _from_outline(calls: tuple[Any, ...], given: tuple[type, ...], parts: int) -> Equation:
    """Equal equations are one function: it is prepared once, and solved once for all the records that hold it."""
    tape = Tape()
    nodes = [tape.input(number, dtype) for number, dtype in enumerate((float, *given))]
    for function, args, dtype in calls:
        values = [nodes[arg] if type(arg) is int else np.frombuffer(arg[1], arg[0])[0] for arg in args]
        nodes.append(tape.record(function, values, dtype))
    return Equation(nodes[0], nodes[1 : len(given) + 1], nodes[-1], parts)


class Equation:
    """Called with the ends of the bracket, the given values, and an array to write into or None."""

    def __init__(self, unknown: Traced, given: list[Traced], residual: Traced, parts: int) -> None:
        self._parts = parts
        (self._unknown, *self._inputs), (self._residual,) = regrouped([unknown, *given], [residual], unknown)
        # The calls fall into three groups: on the given values alone, on the unknown alone, and on both.
        self._mixed = [node for node in calls_behind([self._residual]) if node.depends == ON_INPUTS | ON_UNKNOWN]
        used = [self._residual, *(arg for node in self._mixed for arg in node.args if type(arg) is Traced)]
        self._fixed, self._moving = (
            list({node.place: node for node in used if node.depends == kind}.values())
            for kind in (ON_INPUTS, ON_UNKNOWN)
        )
        self._whole = Plan([self._unknown, *self._fixed], [self._residual])
        self._on_grid = Plan([*self._moving, *self._fixed], [self._residual])

    def __call__(self, first: Block, last: Block, *arguments: Block) -> Block:
        *given, out = arguments
        size = max(map(np.size, (first, last, *given)))
        whole, on_grid = Replay(self._whole, size), Replay(self._on_grid, size)
        given = [each if varies(each) else np.full(size, each) for each in given]
        values = _evaluated(self._fixed, self._inputs, given)

        def restrict(live: np.ndarray | None, replay: Replay = whole) -> Residual:
            fewer = [subset(value, live) for value in values]
            count = size if live is None else live.size

            def residual(*moving: Block) -> np.ndarray:
                replay.run([*moving, *fewer, result := np.empty(count)], count)
                return result

            return residual

        if varies(first) or varies(last):
            first, last = np.broadcast_arrays(first, last)
            start = 0

            def place(part: Block, live: np.ndarray | None) -> Block:
                return part_ends(subset(first, live), subset(last, live), part, self._parts)

            def at_parts(live: np.ndarray | None) -> Residual:
                residual = restrict(live)
                return lambda part: residual(place(part, live))
        else:
            grid = part_ends(first, last, np.arange(self._parts + 1), self._parts)
            rows = _evaluated(self._moving, [self._unknown], [grid])
            start = self._without_a_root(rows, values)

            def place(part: Block, live: np.ndarray | None) -> Block:
                return grid[part]

            def at_parts(live: np.ndarray | None) -> Residual:
                residual = restrict(live, on_grid)
                return lambda part: residual(*[row[part, ...] for row in rows])

        part, f_left, f_right = scan(at_parts, size, start, self._parts)
        roots = narrow(restrict, place(part - 1, None), place(part, None), f_left, f_right)
        return np.positive(roots, out)

    def _without_a_root(self, rows: list[np.ndarray], values: list[np.ndarray]) -> int:
        """How many of the first parts hold no root at any point, judged by bounds on the residual."""
        if self._parts < 8:
            return 0
        bounds = {node.place: np.array([row, row], float) for node, row in zip(self._moving, rows, strict=True)}
        for node, value in zip(self._fixed, values, strict=True):
            bounds[node.place] = np.array([[np.fmin.reduce(value)], [np.fmax.reduce(value)]], float)
        low, high = bounds_after(self._mixed, bounds)[self._residual.place]
        same_sign = low > 0 if low[0] > 0 else high < 0
        return max(int(np.logical_and.accumulate(same_sign).sum()) - 1, 0)


def _evaluated(results: Sequence[Traced], inputs: Sequence[Traced], values: Sequence[Any]) -> list[np.ndarray]:
    known = {node.place: value for node, value in zip(inputs, values, strict=True)}
    for node in calls_behind(results):
        assert node.function
        args = [known[arg.place] if type(arg) is Traced else arg for arg in node.args]
        known[node.place] = node.function(*args, None)
    return [known[node.place] for node in results]
