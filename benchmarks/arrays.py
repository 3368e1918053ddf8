"""tp.evaluate on arrays, checks included, beside fluids.vectorized and fluids.numba."""

import sys
import tracemalloc
from collections.abc import Callable

import fluids.numba
import fluids.vectorized
import numba
import numpy as np
from common import METHODS, geometric_mean, seconds, states, their_call

import twophase as tp
from twophase.catalogue import catalogue

POINTS = 1_000_000
SLOW_POINTS = 20_000  # fluids.vectorized is a Python loop: its time a point does not depend on the count


def compiled_loop(name: str, count: int) -> Callable[..., np.ndarray]:
    """The fastest way to use fluids.numba on arrays: a compiled loop around its function."""
    names = [f"a{place}" for place in range(count)]
    scope = {"function": getattr(fluids.numba, name), "np": np}
    exec(
        f"def loop({', '.join(names)}):\n"
        "    out = np.empty(a0.size)\n"
        "    for i in range(a0.size):\n"
        f"        out[i] = function({', '.join(f'{name}[i]' for name in names)})\n"
        "    return out",
        scope,
    )
    return numba.njit(scope["loop"])


def measure(method: str, state: dict[str, np.ndarray]) -> list[float]:
    """Nanoseconds a point: ours under the law of fluids, ours as shipped, vectorized, numba."""
    peer = METHODS[method]
    ours = {name: state[name] for name in catalogue()[peer.record].inputs if name in state}
    name, theirs = their_call(method, state)
    arrays = [value + np.zeros(POINTS) for value in theirs.values()]
    loop = compiled_loop(name, len(arrays))
    loop(*(array[:10] for array in arrays))
    times = seconds(
        lambda: tp.evaluate(peer.record, friction_law=peer.friction_law, **ours),
        lambda: tp.evaluate(peer.record, **ours),
        lambda: getattr(fluids.vectorized, name)(*(array[:SLOW_POINTS] for array in arrays)),
        lambda: loop(*arrays),
        rounds=15,
    )
    return [time * 1e9 / count for time, count in zip(times, (POINTS, POINTS, SLOW_POINTS, POINTS), strict=True)]


def first_call(state: dict[str, np.ndarray]) -> float:
    """The time of a call whose recording cannot have been kept, over that of a repeated call."""
    aspects = iter(np.linspace(0.1, 0.9, 50))
    new, repeated = seconds(
        lambda: tp.evaluate("kim_mudawar_2012", aspect=next(aspects), **state),
        lambda: tp.evaluate("kim_mudawar_2012", aspect=1, **state),
        rounds=50,
    )
    return new / repeated


def memory(count: int) -> float:
    state = states(count)
    tracemalloc.start()
    result = tp.evaluate("kim_mudawar_2012", **state)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / result.nbytes


def main() -> None:
    state = states(POINTS)
    print(f"{'ns a point':24}{'same law':>10}{'own law':>10}{'vectorized':>12}{'numba':>8}")
    rows = {}
    for method in sys.argv[1:] or METHODS:
        rows[method] = measure(method, state)
        print("{:24}{:10.1f}{:10.1f}{:12.0f}{:8.1f}".format(method, *rows[method]), flush=True)
    for title, chosen in (("Kim-Mudawar", ["Kim_Mudawar"]), (f"geometric mean of {len(rows)} methods", list(rows))):
        for law, ours in (("the friction law of fluids", 0), ("each record's own law", 1)):
            if set(chosen) <= set(rows):
                slow, fast = (geometric_mean(rows[m][column] / rows[m][ours] for m in chosen) for column in (2, 3))
                print(f"{title}, {law}: {slow:.0f} x fluids.vectorized, {fast:.2f} x fluids.numba")
    print(f"a call that has to record first: {first_call(state):.2f} x the time")
    for count in (10**6, 10**7):
        print(f"peak memory at {count:.0e} points: {memory(count):.2f} x the output")


if __name__ == "__main__":
    main()
