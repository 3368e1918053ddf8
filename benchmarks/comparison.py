"""tp.compare over all friction records, beside tp.evaluate on each in turn."""

import numpy as np
from common import seconds, states

import twophase as tp
from twophase.catalogue import catalogue
from twophase.generator.neutral import Program


def needs_a_search(id: str) -> bool:
    program = Program(catalogue().library)
    program.add(id)
    return any(function.has_loop for function in program.functions.values())


def given_properties(count: int) -> dict:
    return states(count) | {"q": 2e4, "h_lg": 1.7e5, "k_l": 0.08, "k_g": 0.014, "cp_l": 1450, "cp_g": 1060}


def named_fluid(count: int) -> dict:
    flow = {name: values for name, values in states(count).items() if name in ("G", "x", "D")}
    return flow | {"fluid": "R134a", "T_sat": np.random.default_rng(2).uniform(250, 340, count), "q": 2e4}


def quality_sweep(count: int) -> dict:
    return {"fluid": "R134a", "T_sat": 303.15, "G": 300, "x": np.linspace(0.01, 0.99, count), "D": 1e-3, "q": 2e4}


def ratio(ids: list[str], state: dict) -> float:
    state = {name: np.asarray(values).item() if np.size(values) == 1 else values for name, values in state.items()}
    together, apart = seconds(
        lambda: tp.compare(ids=ids, **state),
        lambda: [tp.evaluate(id, **state) for id in ids],
        rounds=7 if np.size(state["x"]) > 1000 else 40,
    )
    return apart / together


def main() -> None:
    ids = [entry.id for entry in catalogue().family("friction")]
    # An implicit record spends its time on its own equation, which other records do not share.
    explicit = [id for id in ids if not needs_a_search(id)]
    print(f"{'compare, times as fast as one by one, at points':56}{1:8}{1000:8}{200_000:8}")
    for title, chosen, state in (
        (f"all {len(ids)} friction records, a named fluid", ids, named_fluid),
        ("the same, only x varies", ids, quality_sweep),
        (f"all {len(ids)}, given properties", ids, given_properties),
        (f"the {len(explicit)} explicit ones, given properties", explicit, given_properties),
    ):
        print(f"{title:56}" + "".join(f"{ratio(chosen, state(count)):8.2f}" for count in (1, 1000, 200_000)))


if __name__ == "__main__":
    main()
