"""Typed look-ups in the states of a station."""

from collections.abc import Mapping
from typing import TypeAlias, TypeVar

from jop.protocol.states import State, TrainState, train_id

States: TypeAlias = Mapping[str, State]

_State = TypeVar("_State")


def state_of(states: States, element: str, kind: type[_State]) -> _State:
    state = states[element]
    assert isinstance(state, kind)
    return state


def train_of(states: States, number: str) -> TrainState | None:
    state = states.get(train_id(number))
    return state if isinstance(state, TrainState) else None
