"""Replays recorded calls on block after block, in a few aligned buffers that stay in the processor's cache.

That halves the time of plain NumPy code, which allocates at every operation.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from .fours import in_fours
from .schedule import scheduled
from .tape import Traced


class Plan:
    """The calls from some inputs to some results, as one function of registers. It never changes, so threads share it.

    The registers are the arrays of the inputs and of the results, a list for each `watched` input or result, and
    then functions, numbers and buffers. A watched value's extremes are taken while it is in the cache.
    """

    def __init__(self, inputs: Sequence[Traced], results: Sequence[Any], watched: Sequence[Any] = ()) -> None:
        arrays = len(inputs) + len(results)
        self.lists = slice(arrays, arrays + len(watched))
        self.registers: list[Any] = [None] * self.lists.stop
        self.buffers: dict[int, type] = {}
        self._where = {node.place: index for index, node in enumerate(inputs)}
        self._free: dict[type, list[int]] = {}
        self._lines: list[str] = []
        outs = {node.place: index for index, node in enumerate(results, len(inputs)) if type(node) is Traced}
        unwatched: dict[int | None, list[tuple[Any, int]]] = {}
        for index, value in enumerate(watched, arrays):
            unwatched.setdefault(getattr(value, "place", None), []).append((value, index))
        calls = scheduled(inputs, results)
        self._quicker = in_fours(calls)
        last_use = {arg.place: node for node in calls for arg in node.args if type(arg) is Traced}
        for node in calls:
            used = list(dict.fromkeys(arg.place for arg in node.args if type(arg) is Traced))
            self._call(node, outs.get(node.place), [self._where[place] for place in used if last_use[place] is node])
            # An input is looked at after its first use, which hides the wait for memory behind arithmetic.
            for place in (*used, node.place):
                self._watch(unwatched.pop(place, []))
        self._watch([pair for pairs in unwatched.values() for pair in pairs])
        for index, result in enumerate(results, len(inputs)):
            if (source := self._name(result)) != f"r{index}":
                self._lines.append(f"r{index}[...] = {source}")
        self.function = _compiled(len(self.registers), "\n    ".join(self._lines or ["pass"]))

    def _call(self, node: Traced, out: int | None, spent: list[int]) -> None:
        function, args = self._quicker.get(node.place, node.function), ", ".join(map(self._name, node.args))
        in_place = type(function) is np.ufunc  # only a ufunc is sure to be safe on its own input
        if in_place:
            self._release(spent)
        self._where[node.place] = out = self._buffer(node.dtype) if out is None else out
        if not in_place:
            self._release(spent)
        self._lines.append(f"{self._name(function)}({args}, r{out})")

    def _watch(self, pairs: list[tuple[Any, int]]) -> None:
        for value, index in pairs:
            name = self._name(value if type(value) is Traced else np.asarray(value))
            self._lines.append(f"r{index} += {name}.item({name}.argmin()), {name}.item({name}.argmax())")

    def _name(self, value: Any) -> str:
        if type(value) is Traced:
            return f"r{self._where[value.place]}"
        self.registers.append(value)
        return f"r{len(self.registers) - 1}"

    def _buffer(self, dtype: type) -> int:
        if free := self._free.setdefault(dtype, []):
            return free.pop()
        self.buffers[len(self.registers)] = dtype
        self.registers.append(None)
        return len(self.registers) - 1

    def _release(self, registers: list[int]) -> None:
        for index in registers:
            if index in self.buffers:
                self._free[self.buffers[index]].append(index)


@lru_cache(maxsize=256)
def _compiled(count: int, body: str) -> Callable[..., None]:
    """Straight-line code is quicker than a loop over instructions. The text holds nothing but registers' numbers."""
    names: dict[str, Any] = {}
    exec(f"def run({', '.join(f'r{index}' for index in range(count))}):\n    {body}", names)
    return names["run"]


class Replay:
    """A plan with buffers of its own, for up to `size` points at a time."""

    def __init__(self, plan: Plan, size: int) -> None:
        self._plan, self._capacity, self._size = plan, size, 0
        self._buffers = {index: _aligned(size, np.dtype(dtype)) for index, dtype in plan.buffers.items()}
        self._registers = plan.registers.copy()

    def run(self, arrays: Sequence[Any], size: int) -> None:
        """`arrays` has the inputs, then an array for each result."""
        registers = self._registers
        if size != self._size:
            self._size = size
            for index, buffer in self._buffers.items():
                registers[index] = buffer[:size]
        registers[: len(arrays)] = arrays
        self._plan.function(*registers)

    def run_in_strips(self, arrays: Sequence[np.ndarray], size: int) -> list[tuple[float, float]]:
        """Like `run`, for any number of points. Returns the extremes of the watched values; NaN if any value is."""
        lists = self._plan.lists
        found = self._registers[lists] = [[] for _ in self._registers[lists]]
        for start in range(0, size, self._capacity):
            strip = slice(start, min(start + self._capacity, size))
            self.run([array[strip] for array in arrays], strip.stop - start)
        table = np.array(found, float)
        return list(zip(table.min(1).tolist(), table.max(1).tolist(), strict=True)) if found else []


def _aligned(size: int, dtype: np.dtype) -> np.ndarray:
    """An array that starts on a cache line; vector stores across two lines take twice as long."""
    raw = np.empty(size * dtype.itemsize + 64, np.uint8)
    start = -raw.__array_interface__["data"][0] % 64
    return raw[start : start + size * dtype.itemsize].view(dtype)
