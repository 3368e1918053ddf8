"""Searches for roots, on many points at once or on one: first a scan of the bracket, then its narrowing.

SciPy's solvers would cost every evaluation half a second of import.
"""

import math
from collections.abc import Callable

import numpy as np

from .arrays import Block, where

MAX_STEPS = 200
TOLERANCE = 1e-14
SECANT_STEPS = 10
_NUDGE = 1e-10  # secant points lie this far to alternate sides of the estimate, so that two never coincide

Residual = Callable[..., Block]
# Gives the residual for only the points with these indices (None is all), so that finished points cost nothing.
Restrict = Callable[[np.ndarray | None], Residual]


def subset(values: np.ndarray, live: np.ndarray | None) -> np.ndarray:
    return values if live is None else values.take(live)


def part_ends(first: Block, last: Block, part: Block, parts: int) -> Block:
    """Where a part of the bracket ends; part 0 ends where the bracket begins."""
    return np.where(part == parts, last, first + (last - first) * part / parts)


def changes_sign(left: Block, right: Block) -> Block:
    return ((left <= 0) & (right >= 0)) | ((left >= 0) & (right <= 0))


def scan(restrict: Restrict, size: int, start: int, parts: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The first part after `start` over which the residual changes sign, and the residual at its ends or else NaN."""
    part_of, (at_left, at_right) = np.full(size, parts), np.full((2, size), np.nan)
    live, waiting = np.arange(size), np.ones(size, bool)
    residual = restrict(None)
    left = residual(start)
    for part in range(start + 1, parts + 1):
        right = residual(part)
        (found,) = (waiting & changes_sign(left, right)).nonzero()
        if found.size:
            places = live[found]
            part_of[places], at_left[places], at_right[places] = part, left[found], right[found]
            waiting[found] = False
            if (keep := _survivors(waiting)) is not None:
                live, waiting, right = live[keep], waiting[keep], right[keep]
                if not live.size:
                    break
                residual = restrict(live)
        left = right
    return part_of, at_left, at_right


def _survivors(active: np.ndarray) -> np.ndarray | None:
    """The indices of the active points, once so many have finished that dropping them pays."""
    return active.nonzero()[0] if np.count_nonzero(active) <= 0.6 * active.size else None


def narrow(restrict: Restrict, a: np.ndarray, b: np.ndarray, fa: np.ndarray, fb: np.ndarray) -> np.ndarray:
    """The root between a and b. Secant steps are cheap and settle most points; a surer method takes the rest."""
    root = _secant(restrict, a, b, fa, fb)
    (rest,) = (~((root - a) * (root - b) <= 0) | (fa == 0) | (fb == 0)).nonzero()
    root[rest] = np.where(fa[rest] == 0, a[rest], np.where(fb[rest] == 0, b[rest], np.nan))
    rest = rest[np.isnan(root[rest]) & ~np.isnan(fa[rest])]
    if rest.size:
        _chandrupatla(restrict, root, rest, a, b, fa, fb)
    return root


def _settled(point: Block, apart: Block, step: Block) -> Block:
    """Whether the last two points were close and closing in. The error after the step is about `step * apart`."""
    apart, step = abs(apart / point), abs(step / point)
    return (step <= 3 * _NUDGE) & (step <= apart) & (apart <= 1e-6)


def _secant(restrict: Restrict, a: Block, b: Block, fa: Block, fb: Block) -> np.ndarray:
    """NaN where it does not settle. It may settle outside the bracket."""
    root, live = np.full(a.size, np.nan), np.arange(a.size)
    active, residual = np.ones(a.size, bool), restrict(None)
    for count in range(SECANT_STEPS):
        apart = b - a
        step = fb * apart / (fb - fa)
        estimate = b - step
        if count > 1:
            (done,) = (active & _settled(b, apart, step)).nonzero()
            root[live[done]], active[done] = estimate[done], False
        active &= ~np.isnan(estimate)
        if (keep := _survivors(active)) is not None:
            live, active, b, fb, estimate = (each[keep] for each in (live, active, b, fb, estimate))
            if not live.size:
                break
            residual = restrict(live)
        a, fa, b = b, fb, estimate * (1 + _NUDGE * (-1) ** count)
        fb = residual(b)
    return root


def _chandrupatla(restrict: Restrict, root: np.ndarray, live: np.ndarray, *bracket: np.ndarray) -> None:
    """Fills in the roots at `live`, by inverse quadratic interpolation where it is safe, bisection elsewhere."""
    a, b, fa, fb = (each[live] for each in bracket)
    active, floor = np.ones(live.size, bool), 1e-30 * np.abs(b - a)
    # The first step is the chord's, kept off the ends.
    t = np.clip(np.nan_to_num(fa / (fa - fb), nan=0.5), 0.02, 0.98)
    residual = restrict(live)
    for _ in range(MAX_STEPS):
        if not live.size:
            break
        new = a + t * (b - a)
        f_new = residual(new)
        same = (f_new > 0) == (fa > 0)
        c, fc = where(same, a, b), where(same, fa, fb)
        a, b, fa, fb = new, where(same, b, a), f_new, where(same, fb, fa)
        xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
        quadratic = fa / (fb - fc) * (fc / (fb - fa) - (c - a) / (b - a) * fb / (fc - fa))
        t = where((phi**2 < xi) & ((1 - phi) ** 2 < 1 - xi), quadratic, 0.5)
        least = (TOLERANCE * np.abs(a) + floor) / np.abs(b - a)
        t = np.minimum(np.maximum(t, least), 1 - least)
        active &= ~np.isnan(fa)
        done = np.flatnonzero(active & ((least > 0.5) | (fa == 0)))
        root[live[done]] = a[done]
        active[done] = False
        if (keep := _survivors(active)) is not None:
            live, active, a, b, fa, fb, t, floor = (v[keep] for v in (live, active, a, b, fa, fb, t, floor))
            residual = restrict(live)


def one_root(residual: Callable[[float], float], first: float, last: float, scan: int) -> float:
    """The same search for one point."""
    a, fa = first, residual(first)
    for part in range(1, scan + 1):
        b = last if part == scan else first + (last - first) * part / scan
        fb = residual(b)
        if fa <= 0 <= fb or fb <= 0 <= fa:
            return narrow_one(residual, a, b, fa, fb)
        a, fa = b, fb
    return math.nan


def narrow_one(residual: Callable[[float], float], a: float, b: float, fa: float, fb: float) -> float:
    if fa == 0 or fb == 0:
        return a if fa == 0 else b
    before, f_before, point, f_point = a, fa, b, fb
    for count in range(SECANT_STEPS):
        if f_point == f_before or point == 0:
            break
        step = f_point * (point - before) / (f_point - f_before)
        if not (point - step - a) * (point - step - b) <= 0:
            break
        if count > 1 and _settled(point, point - before, step):
            return point - step
        before, f_before, point = point, f_point, (point - step) * (1 + _NUDGE * (-1) ** count)
        f_point = residual(point)
    for _ in range(MAX_STEPS):
        middle = (a + b) / 2
        f_middle = residual(middle)
        if math.isnan(f_middle):
            return math.nan
        if f_middle == 0 or abs(b - a) <= TOLERANCE * abs(middle):
            break
        a, b = (middle, b) if (f_middle > 0) == (fa > 0) else (a, middle)
    return middle
