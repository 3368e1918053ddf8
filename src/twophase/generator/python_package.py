"""The modules of twophase.generated."""

import re
from collections.abc import Iterable
from dataclasses import replace

from ..schema.correlation import Correlation
from ..schema.library import Library
from ..schema.vocabulary import vocabulary
from .describe import description
from .index import shared_needs
from .kernels import KernelPrinter, indent, kernel_source
from .neutral import Function, Program, is_optional
from .scalar_python import ScalarPrinter, guards, helper_name, with_short_calls_inlined

NOTICE = "# Generated from the records by `python -m twophase.generator`. Do not edit."
_IMPORTS = {
    "..runtime.arrays": ("Block", "cases", "pick", "which"),
    "..runtime.points": ("Answer", "Values", "as_float", "larger", "on_arrays", "smaller"),
    "..runtime.roots": ("find_root",),
    "..runtime.search": ("one_root",),
    "..runtime.state": ("BaseState", "shared", "shared_by_law"),
    ".shared": ("State",),
}


def shared_module() -> str:
    lines = ["class State(BaseState):", '    """A block of points. Each shared symbol is computed on first use."""']
    for name, step in vocabulary().shared.items():
        printer = KernelPrinter((step,))
        derived = vocabulary().file.derived[name]
        about = f"{derived.meaning}, {derived.unit}" if derived.unit else derived.meaning
        body = [f'"""{about}"""', *printer.body([step]), f"return {name}"]
        decorator = "@shared_by_law" if shared_needs(name)[1] else "@shared"
        lines += indent(["", decorator, f"def {name}(s) -> Block:", *indent(body)])
    return _module('"""The shared symbols of the vocabulary."""', [lines], skip="State")


def family_module(family: str, correlations: Iterable[Correlation], library: Library) -> str:
    program = Program(library)
    functions = [program.add(each.id) for each in correlations if each.record.status != "unusable"]
    functions = [with_short_calls_inlined(function, program.functions) for function in functions]
    parts = []
    for function in functions:
        parts += [_public(function), kernel_source(f"_{function.name}", function.correlation, library)]
    # The public functions leave their ends to the kernel, so only their own steps count.
    called = {name for function in functions for name in replace(function, at_zero=(), at_one=()).calls}
    for name, function in reversed(program.functions.items()):
        called |= set(function.calls) if name in called else set()
    parts += [_helper(function) for name, function in program.functions.items() if name in called]
    parts.append(["__all__: list[str] = [", *indent(f'"{function.name}",' for function in functions), "]"])
    head = (
        f'"""The {family.replace("_", " ")} records as functions of SI numbers or arrays.\n\n'
        "Each function works out a single point in plain Python, and hands the rest to the NumPy kernel below it.\n"
        'They refuse impossible input, but only `twophase.evaluate` warns about ranges.\n"""\n\n'
        "# The test on __class__ leaves only numbers on the single-point path, which mypy cannot see.\n"
        '# mypy: disable-error-code="arg-type, assignment, operator, return-value, type-var, misc"'
    )
    return _module(head, parts)


def _module(head: str, parts: list[list[str]], skip: str = "") -> str:
    body = "\n\n\n".join("\n".join(part) for part in parts)
    words = set(re.findall(r"\w+", re.sub(r'""".*?"""|#[^\n]*', "", body, flags=re.DOTALL))) - {skip}
    groups = [
        [line for word, line in (("math", "import math"), ("inf", "from math import inf")) if word in words],
        ["import numpy as np"] if "np" in words else [],
        [
            f"from {module} import {', '.join(used)}"
            for module, names in _IMPORTS.items()
            if (used := [name for name in names if name in words])
        ],
    ]
    imports = "\n\n".join("\n".join(group) for group in groups if group)
    return f"{NOTICE}\n{head}\n\n{imports}\n\n\n{body}\n" if imports else f"{NOTICE}\n{head}\n\n{body}\n"


def _public(function: Function) -> list[str]:
    parameters, correlation = function.parameters, function.correlation
    signature = [
        f"{name}: Values" + (f" = {None if spec.labels_of else spec.default!r}" if is_optional(spec) else "") + ","
        for name, spec in parameters.items()
    ]
    doc = "\n".join(description(function, 112)).replace("\\", "\\\\").replace('"', '\\"')
    body = f'"""{doc}\n"""'.split("\n")
    labelled = [name for name, spec in parameters.items() if spec.labels_of]
    if parameters and not labelled:
        printer = ScalarPrinter(function)
        tests = [
            line
            for name, spec in parameters.items()
            for line in guards(name, spec, parameters, open_ends=name == "x" and correlation.has_ends)
        ]
        answer = printer.result
        if correlation.labels and not correlation.labels.several:
            answer = f"{correlation.labels.names!r}[int({answer}) - 1]".replace("'", '"')
        if not (correlation.labels and correlation.labels.several):
            point = [*printer.body(function.steps), f"if math.isfinite({printer.result}):", f"    return {answer}"]
            body += ["try:", *indent([*tests, *point]), "except (ArithmeticError, TypeError, ValueError):", "    pass"]
    body.append(f'return on_arrays("{function.name}"{"".join(f", {name}={name}" for name in parameters)})')
    return [f"def {function.name}(", *indent(signature), ") -> Answer:", *indent(body)]


def _helper(function: Function) -> list[str]:
    parameters = ", ".join(f"{name}: float" for name in function.parameters)
    return [f"def {helper_name(function.name)}({parameters}) -> float:", *indent(ScalarPrinter(function).with_ends())]
