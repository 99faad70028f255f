"""The grid of an array's chunks, and a graph of tasks over it."""

import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any, TypeAlias

import dask.array as da
import numpy as np
from dask.base import get_scheduler, tokenize
from dask.highlevelgraph import HighLevelGraph
from numpy.typing import NDArray

from .. import _arrays, _native, _options
from .._field import Field, wrapped

Index: TypeAlias = tuple[int, ...]
Key: TypeAlias = tuple[str | int, ...]
Column: TypeAlias = NDArray[np.int64]
Faces: TypeAlias = dict[tuple[int, int], Field]
"""For each axis and each way along it, -1 or 1, the outermost cells of a chunk."""

BRANCHES = 8
"""How many results a task of a tree merges."""


class Graph:
    """Tasks that start from the chunks of an array."""

    def __init__(self, array: da.Array, *arguments: object) -> None:
        if not isinstance(array, da.Array):
            raise TypeError(f"expected a Dask array, not {type(array).__name__}")
        if any(math.isnan(side) for side in array.shape):
            raise _native.Error("the sizes of the chunks are not known; call compute_chunk_sizes() first")
        _arrays.check(array.dtype, array.shape)
        if array.size >= 2**63:
            raise _native.Error("the array has 2^63 cells or more")
        self.array: Any = array.rechunk([tuple(side for side in sides if side) for sides in array.chunks])
        self.indices: list[Index] = list(np.ndindex(self.array.numblocks))
        self._starts = [np.cumsum((0, *sides)).tolist() for sides in self.array.chunks]
        self._token = tokenize(self.array, *arguments)
        self._tasks: dict[Any, Any] = {}

    def chunk(self, index: Index) -> Key:
        return (self.array.name, *index)

    def origin(self, index: Index) -> Index:
        return tuple(starts[place] for starts, place in zip(self._starts, index, strict=True))

    def earlier_neighbours(self, index: Index, rank: int) -> list[tuple[Index, Index]]:
        """The offset and the index of each earlier chunk that is one step away on up to `rank` axes."""
        moved = ((offset, tuple(np.add(index, offset).tolist())) for offset in offsets(len(index), rank))
        return [(offset, other) for offset, other in moved if other < index and self._has(other)]

    def _has(self, index: Index) -> bool:
        return all(0 <= place < count for place, count in zip(index, self.array.numblocks, strict=True))

    def add(
        self, step: str, index: Index, work: Callable[..., Any], *inputs: Key | list[Key], **known: Any
    ) -> Key:
        """Adds a task that gets the results of other tasks, and then what is known already."""
        key: Key = (f"vlist-{step}-{self._token}", *index)
        self._tasks[key] = (partial(work, **known), *inputs)
        return key

    def reduce(self, step: str, merge: Callable[..., Any], keys: list[Key], **known: Any) -> Key:
        """Adds a tree of tasks that each merge a list of results."""
        for level in itertools.count():
            groups = (keys[start : start + BRANCHES] for start in range(0, len(keys), BRANCHES))
            keys = [
                self.add(step, (level, place), merge, group, **known) for place, group in enumerate(groups)
            ]
            if len(keys) == 1:
                break
        return keys[0]

    def _whole(self, name: str) -> Any:
        return HighLevelGraph.from_collections(name, self._tasks, dependencies=[self.array])

    def as_array(self, key: Key, dtype: np.dtype[Any]) -> Any:
        """The array whose chunks are the results of the step that this task is of."""
        name = str(key[0])
        return da.Array(self._whole(name), name, self.array.chunks, dtype)

    def compute(self, keys: list[Key]) -> Any:
        """The results of some tasks of one step."""
        schedule: Any = get_scheduler(collections=[self.array])
        return schedule(dict(self._whole(str(keys[0][0]))), keys)


def offsets(axes: int, rank: int) -> Iterator[Index]:
    """The offsets of -1, 0 and 1 that are not 0 on more than `rank` axes."""
    return (
        offset for offset in itertools.product((-1, 0, 1), repeat=axes) if np.count_nonzero(offset) <= rank
    )


def encoded(cells: object) -> _native.Field:
    """The field of a chunk. Dask spreads the chunks over the cores, so each gets one."""
    return _arrays.encode(cells, _options.limits({"threads": 1}))


def faces_of(cells: NDArray[Any]) -> Faces:
    sides = itertools.product(range(cells.ndim), (-1, 1))
    return {(axis, way): wrapped(encoded(cells[outermost(axis, way)])) for axis, way in sides}


def outermost(axis: int, way: int) -> tuple[slice, ...]:
    return (*[slice(None)] * axis, slice(1) if way < 0 else slice(-1, None))


def toward(faces: Faces, offset: Sequence[int]) -> NDArray[Any]:
    """The cells of a chunk that touch its neighbour at an offset: a face, an edge or a corner."""
    (axis, way), *others = [(axis, way) for axis, way in enumerate(offset) if way]
    cells = np.asarray(faces[axis, way])
    for axis, way in others:
        cells = cells[outermost(axis, way)]
    return cells


def look_up(keys: Column, values: Column, wanted: Column, default: Column | int) -> Column:
    """The value of each wanted key among some that rise, or else its default."""
    if len(keys) == 0:
        return np.broadcast_to(default, wanted.shape).astype(np.int64)
    places = np.searchsorted(keys, wanted).clip(max=len(keys) - 1)
    return np.where(keys[places] == wanted, values[places], default)
