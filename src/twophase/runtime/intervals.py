"""Bounds on a recorded result, from bounds on what it is made of."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from .arrays import LookUp, blend
from .tape import Traced, clip, maximum, minimum

# Each rises or falls throughout with each argument, so its extremes lie at the corners.
_MONOTONE = {np.add, np.subtract, np.multiply, np.divide, np.negative, maximum, minimum, clip}
_MONOTONE |= {np.exp, np.exp2, np.log, np.log2, np.log10, np.sqrt, np.tanh, np.arctan}


def bounds_after(calls: Iterable[Traced], bounds: dict[int, np.ndarray]) -> dict[int, np.ndarray]:
    """Adds the bounds of each call, by its place. They are two rows, the lower and the upper; NaN is unknown."""
    for node in calls:
        args = [bounds[arg.place] if type(arg) is Traced else arg for arg in node.args]
        corners = _corners(node.function, args)
        bounds[node.place] = np.array([np.minimum.reduce(corners), np.maximum.reduce(corners)])
    return bounds


def _corners(function: Any, args: list[np.ndarray]) -> np.ndarray:
    """Rows of values, between which the function's values lie."""
    if function is np.square:
        function, args = np.multiply, args * 2
    if function is blend:
        return np.concatenate(np.broadcast_arrays(*map(np.atleast_2d, args[1:])))
    if type(function) is LookUp:
        return function.table[:, None]
    if function not in _MONOTONE:
        return np.full((1, 1), np.nan)
    if function is np.divide and args[1].ndim:
        args[1] = np.where(args[1][0] * args[1][1] > 0, args[1], np.nan)
    values = function(args[0][:, None] if args[0].ndim else args[0], *args[1:], None)
    return values.reshape(-1, values.shape[-1])
