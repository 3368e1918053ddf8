"""Records on large arrays: their kernels are recorded once, and the recording is replayed."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

import numpy as np

from .arrays import Block
from .blocks import BLOCK_SIZE, Inputs, Points, Span, new_state
from .entry import Entry
from .regroup import regrouped
from .replay import Plan, Replay
from .state import answer, symbol
from .tape import recording

# A first recording takes about as long as it then saves on two blocks.
REPLAY_FROM = 2 * BLOCK_SIZE
# The replay works through this many blocks before Python looks at the outcome, which has a price of its own.
_AT_ONCE = 8

Job = tuple[Entry, str | None]  # a record, and the friction law that replaces its own


def replayed(
    jobs: Sequence[Job], outs: Sequence[np.ndarray], inputs: Inputs, spans: Iterable[Span]
) -> Iterator[tuple[Points, Sequence[tuple[float, float] | None]]]:
    """Writes each job's values into its array. Yields the checked points, and the values' extremes where known."""
    derived = tuple(dict.fromkeys(span for span in spans if span[0][0] not in inputs.specs))
    fixed = tuple((name, value.hex()) for name, value in inputs.fixed.items())
    plan = _plan(tuple(inputs.entries.values()), tuple(jobs), tuple(inputs.varying), fixed, derived)
    replay = Replay(plan, BLOCK_SIZE)
    # An input that is not a plain array of floats is copied, piece by piece, and the copies must stay small.
    copied = sum(not _is_plain(flat) for flat in inputs.varying.values())
    piece = max(_AT_ONCE // (1 + copied), 1) * BLOCK_SIZE
    masks = np.empty((2 * len(derived), min(piece, inputs.size)), bool)
    count = len(inputs.varying)
    for points in inputs.unchecked_blocks(piece):
        values, rows = [out[points.where] for out in outs], list(masks[:, : points.size])
        extremes = replay.run_in_strips([*points.varying.values(), *values, *rows], points.size)
        found = [row if row[row.argmax()] else False for row in rows]
        tested = dict(zip(derived, zip(found[::2], found[1::2], strict=True), strict=True))
        points.learn(dict(zip(points.varying, extremes[:count], strict=True)), tested)
        points.check()
        if _mend_ends(jobs, values, points):
            yield points, [None] * len(jobs)
        else:
            yield points, extremes[count:]


def _is_plain(flat: Block) -> bool:
    return type(flat) is np.ndarray and flat.dtype == float and flat.flags.c_contiguous


def _mend_ends(jobs: Sequence[Job], values: Sequence[np.ndarray], points: Points) -> bool:
    """The recording is for two phases. Points with one are few as a rule, and are worked out again."""
    if "x" not in points.varying:
        return False
    low, high = points.extremes("x")
    if 0 < low <= high < 1:
        return False
    (ends,) = ((points.varying["x"] == 0) | (points.varying["x"] == 1)).nonzero()
    if ends.size:
        state = points.source.state({name: block[ends] for name, block in points.varying.items()})
        for (entry, law), out in zip(jobs, values, strict=True):
            out[ends] = answer(entry, state, law)
    return bool(ends.size)


@lru_cache(maxsize=128)
def _plan(
    entries: tuple[Entry, ...],
    jobs: tuple[Job, ...],
    varying: tuple[str, ...],
    fixed: tuple[tuple[str, str], ...],
    spans: tuple[Span, ...],
) -> Plan:
    """Kept, because a solver asks the same of new arrays at every iteration."""
    with recording() as tape:
        stand_ins = {name: tape.input(name) for name in varying}
        numbers = {name: np.float64.fromhex(text) for name, text in fixed}
        state = new_state({entry.id: entry for entry in entries}, numbers | stand_ins)
        if "x" in varying:
            state._assume_no_ends()
        results: list[Block] = [answer(entry, state, law) for entry, law in jobs]
        for (name, law), low, high in spans:
            value = symbol(name, state, law)
            results += [(low > -math.inf and value < low) | (high < math.inf and value > high), np.isnan(value)]
    inputs, results = regrouped([*stand_ins.values()], results)
    return Plan(inputs, results, [*inputs, *results[: len(jobs)]])
