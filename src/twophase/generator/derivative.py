"""Derivatives of formula trees, for Newton steps."""

import math
from collections.abc import Mapping

from ..schema.parser import constant_value
from ..schema.tree import Cases, Expr, Name, Num, Op, op

ZERO, ONE, TWO = Num(0), Num(1), Num(2)


def derivative(node: Expr, known: Mapping[str, Expr]) -> Expr:
    """`known` holds the derivative of each step that depends on the unknown."""
    match node:
        case Name(scope="step"):
            return known.get(node.name, ZERO)
        case Cases():
            branches = tuple((when, derivative(then, known)) for when, then in node.branches)
            return Cases(branches, derivative(node.otherwise, known))
        case Op():
            slopes = [derivative(arg, known) for arg in node.args]
            return ZERO if all(slope == ZERO for slope in slopes) else _of_operation(node, slopes[0], slopes[-1])
    return ZERO


def _of_operation(node: Op, da: Expr, db: Expr) -> Expr:
    a, b = node.args[0], node.args[-1]
    match node.op:
        case "+":
            return _add(da, db)
        case "-":
            return _subtract(da, db)
        case "*":
            return _add(_times(da, b), _times(a, db))
        case "/":
            return op("/", _subtract(da, _times(node, db)), b)
        case "**":
            power = constant_value(b)
            lowered = op("-", b, ONE) if power is None else Num(power - 1)
            return _add(_times(_times(b, op("**", a, lowered)), da), _times(_times(node, op("ln", a)), db))
        case "min" | "max":
            # Each slope stands once, or nested calls would double the tree at every level.
            sign = _sign(op("-", a, b) if node.op == "max" else op("-", b, a))
            return op("/", _add(_times(op("+", ONE, sign), da), _times(op("-", ONE, sign), db)), TWO)
        case "ln":
            return op("/", da, a)
        case "log10":
            return op("/", _times(Num(1 / math.log(10)), da), a)
    root = op("sqrt", op("-", ONE, op("**", a, TWO)))
    outer: dict[str, Expr] = {
        "neg": Num(-1),
        "exp": node,
        "sqrt": op("/", Num(0.5), node),
        "abs": _sign(a),
        "sin": op("cos", a),
        "cos": op("neg", op("sin", a)),
        "tan": op("+", ONE, op("**", node, TWO)),
        "tanh": op("-", ONE, op("**", node, TWO)),
        "asin": op("/", ONE, root),
        "acos": op("/", Num(-1), root),
        "atan": op("/", ONE, op("+", ONE, op("**", a, TWO))),
    }
    return _times(outer[node.op], da) if node.op in outer else ZERO  # a condition has no slope


def _sign(a: Expr) -> Expr:
    return op("/", a, op("max", op("abs", a), Num(1e-300)))


def _add(a: Expr, b: Expr) -> Expr:
    return b if a == ZERO else a if b == ZERO else op("+", a, b)


def _subtract(a: Expr, b: Expr) -> Expr:
    return a if b == ZERO else op("neg", b) if a == ZERO else op("-", a, b)


def _times(a: Expr, b: Expr) -> Expr:
    if isinstance(a, Num) and a not in (ZERO, ONE) and isinstance(b, Op) and b.op == "/":
        return op("/", op("*", a, b.args[0]), b.args[1])
    return ZERO if ZERO in (a, b) else b if a == ONE else a if b == ONE else op("*", a, b)
