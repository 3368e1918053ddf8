"""One call of a generated function, beside the same call in fluids."""

import inspect
import timeit
from functools import partial

import fluids
from common import METHODS, geometric_mean, seconds, states, their_call

from twophase.generated import friction

CALLS = 60
POINTS = 50


def main() -> None:
    arrays = states(POINTS)
    points = [{name: float(values[place]) for name, values in arrays.items()} for place in range(POINTS)]
    print(f"{'ns a call':24}{'twophase':>10}{'fluids':>10}{'ratio':>8}")
    ratios = []
    for method, peer in METHODS.items():
        ours = getattr(friction, peer.record)
        names = [name for name in inspect.signature(ours).parameters if name in arrays]
        calls = [their_call(method, point) for point in points]
        rivals = (
            (ours, [{name: point[name] for name in names} for point in points]),
            (getattr(fluids, calls[0][0]), [arguments for _, arguments in calls]),
        )
        timers = []
        for function, rows in rivals:
            # Written out with keywords and literal numbers, as a program would call them.
            text = "\n".join(f"f({', '.join(f'{key}={value!r}' for key, value in row.items())})" for row in rows)
            timers.append(partial(timeit.Timer(text, globals={"f": function}).timeit, CALLS))
        mine, theirs = (time * 1e9 / (CALLS * POINTS) for time in seconds(*timers, rounds=25))
        ratios.append(theirs / mine)
        print(f"{method:24}{mine:10.0f}{theirs:10.0f}{ratios[-1]:8.2f}")
    quicker = sum(ratio >= 1 for ratio in ratios)
    print(
        f"scalar call: {geometric_mean(ratios):.2f} x fluids (geometric mean); no slower in {quicker} of {len(ratios)}"
    )


if __name__ == "__main__":
    main()
