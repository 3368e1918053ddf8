"""Orders recorded calls so that few values are alive at once, and those stay in the processor's cache."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from .tape import Traced, calls_behind


def scheduled(inputs: Sequence[Traced], results: Sequence[Any]) -> list[Traced]:
    """Depth first, the more demanding argument first; but a call that takes no new room goes as soon as it can."""
    calls = calls_behind(results, inputs)
    arguments = {node.place: [*{arg.place: arg for arg in node.args if type(arg) is Traced}.values()] for node in calls}
    demand: Counter[int] = Counter()
    users: dict[int, list[Traced]] = {}
    for node in calls:
        args = arguments[node.place]
        args.sort(key=lambda arg: -demand[arg.place])
        demand[node.place] = max(1, *(demand[arg.place] + rank for rank, arg in enumerate(args)))
        for arg in args:
            users.setdefault(arg.place, []).append(node)
    uses_left = {place: len(nodes) for place, nodes in users.items()}
    order: list[Traced] = []
    at_hand: set[int] = set()  # worked out, or an input that has been read

    def takes_no_room(node: Traced) -> bool:
        args = arguments[node.place]
        frees = node.dtype is bool or any(uses_left[arg.place] == 1 and arg.dtype is not bool for arg in args)
        return frees and all(arg.place in at_hand for arg in args)

    waiting = [node for node in reversed(results) if type(node) is Traced and node.place in arguments]
    while waiting:
        node = waiting.pop()
        if node.place in at_hand:
            continue
        args = arguments[node.place]
        if lacking := [arg for arg in args if arg.place in arguments and arg.place not in at_hand]:
            waiting += [node, *reversed(lacking)]
            continue
        order.append(node)
        for arg in args:
            uses_left[arg.place] -= 1
        changed = [each.place for each in (*args, node) if each.place not in at_hand or uses_left[each.place] == 1]
        at_hand.update(changed)
        waiting += filter(takes_no_room, (user for place in changed for user in users.get(place, ())))
    return order
