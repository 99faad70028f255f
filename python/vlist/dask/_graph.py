"""The grid of an array's chunks, and a graph of tasks over it."""

import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple, TypeAlias

import dask.array as da
import numpy as np
from dask.base import get_scheduler, tokenize
from dask.highlevelgraph import HighLevelGraph
from numpy.typing import NDArray

from .. import _arrays, _native, _options
from .._field import Field, wrapped

Index: TypeAlias = tuple[int, ...]
Key: TypeAlias = tuple[str | int, ...]
Each: TypeAlias = _options.Axis | Sequence[_options.Axis] | None
Column: TypeAlias = NDArray[np.int64]
Faces: TypeAlias = dict[tuple[int, int], Field]
"""For each axis and each way along it, -1 or 1, the outermost cells of a chunk."""

BRANCHES = 8
"""How many results a task of a tree merges."""


def checked(array: da.Array) -> Any:
    """The same array with no empty chunks, if it can hold labels."""
    if not isinstance(array, da.Array):
        raise TypeError(f"expected a Dask array, not {type(array).__name__}")
    if any(math.isnan(side) for side in array.shape):
        raise _native.Error("the sizes of the chunks are not known; call compute_chunk_sizes() first")
    _arrays.check(array.dtype, array.shape)
    if array.size >= 2**63:
        raise _native.Error("the array has 2^63 voxels or more")
    return array.rechunk([tuple(side for side in sides if side) for sides in array.chunks])


def separate_axes(each: Each, axes: int) -> list[int]:
    """The indices of some axes, rising. A Dask array does not say which is time or channel."""
    names = [
        _options.axis("each", axis, lambda: axes) for axis in _options.several([] if each is None else each)
    ]
    known = list(_options.AXIS_NAMES[:axes])
    if not set(names) < set(known):
        raise _native.Error(f"each takes some, but not all, of the indices of {axes} axes; not {each!r}")
    return sorted({axes - 1 - known.index(name) for name in names})


class Graph:
    """Tasks that start from the chunks of an array."""

    def __init__(self, array: da.Array, *arguments: object, separate: int = 0) -> None:
        """No cells are neighbours along the first `separate` axes."""
        self.array: Any = checked(array)
        self.seams = [axis for axis in range(separate, array.ndim) if self.array.numblocks[axis] > 1]
        """The axes along which chunks meet."""
        self.indices: list[Index] = list(np.ndindex(self.array.numblocks))
        self.starts = [np.cumsum((0, *sides)).tolist() for sides in self.array.chunks]
        self._token = tokenize(self.array, *arguments)
        self._tasks: dict[Any, Any] = {}
        self.beside: list[Any] = []
        """Other arrays whose chunks the tasks read."""

    def chunk(self, index: Index) -> Key:
        return (self.array.name, *index)

    def origin(self, index: Index) -> Index:
        return tuple(starts[place] for starts, place in zip(self.starts, index, strict=True))

    def earlier_neighbours(self, index: Index, rank: int) -> list[tuple[Index, Index]]:
        """The offset and the index of each earlier chunk that is one step away on up to `rank` axes."""
        steps = offsets(len(index), self.seams, rank)
        moved = ((offset, tuple(np.add(index, offset).tolist())) for offset in steps)
        return [(offset, other) for offset, other in moved if other < index and self._has(other)]

    def _has(self, index: Index) -> bool:
        return all(0 <= place < count for place, count in zip(index, self.array.numblocks, strict=True))

    def add(
        self, step: str, index: Index, work: Callable[..., Any], /, *inputs: Key | list[Key], **known: Any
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

    def hand_out(self, step: str, table: Key) -> dict[Index, Key]:
        """Adds a tree of tasks that give each chunk its rows of a table, whose first column has cells."""
        known = {"starts": self.starts, "shape": self.array.shape}
        waiting = [(self.add(f"{step}-owners", (), _with_owners, table, **known), 0, len(self.indices))]
        parts = {}
        while waiting:
            whole, low, high = waiting.pop()
            if high - low == 1:
                parts[self.indices[low]] = whole
                continue
            size = math.ceil((high - low) / BRANCHES)
            for start in range(low, high, size):
                end = min(start + size, high)
                waiting.append((self.add(step, (start, end), _part, whole, low=start, high=end), start, end))
        return parts

    def _whole(self, name: str) -> Any:
        return HighLevelGraph.from_collections(name, self._tasks, dependencies=[self.array, *self.beside])

    def as_array(self, key: Key, dtype: np.dtype[Any]) -> Any:
        """The array whose chunks are the results of the step that this task is of."""
        name = str(key[0])
        return da.Array(self._whole(name), name, self.array.chunks, dtype)


def compute(wanted: Sequence[tuple[Graph, Key]]) -> Any:
    """The results of some tasks, each of which comes with its graph."""
    tasks: dict[Any, Any] = {}
    for graph, key in dict(wanted).items():
        tasks.update(graph._whole(str(key[0])))
    schedule: Any = get_scheduler(collections=[wanted[0][0].array])
    return schedule(tasks, [key for _, key in wanted])


class Part(NamedTuple):
    """Some rows of a table, each with the place of its chunk in the scan order of all chunks."""

    owners: Column
    columns: list[Column]


def _with_owners(table: Sequence[Column], starts: list[list[int]], shape: Index) -> Part:
    cells = np.unravel_index(table[0], shape)
    places = [np.searchsorted(ends[1:], at, side="right") for ends, at in zip(starts, cells, strict=True)]
    return Part(np.asarray(np.ravel_multi_index(places, [len(ends) - 1 for ends in starts])), list(table))


def _part(whole: Part, low: int, high: int) -> Part:
    chosen = (low <= whole.owners) & (whole.owners < high)
    return Part(whole.owners[chosen], [column[chosen] for column in whole.columns])


def offsets(axes: int, along: Sequence[int], rank: int) -> Iterator[Index]:
    """The offsets of -1, 0 and 1 along some axes that are not 0 on more than `rank` of them."""
    steps = [(-1, 0, 1) if axis in along else (0,) for axis in range(axes)]
    return (offset for offset in itertools.product(*steps) if np.count_nonzero(offset) <= rank)


def encoded(cells: object) -> _native.Field:
    """The field of a chunk. Dask spreads the chunks over the cores, so each gets one."""
    return _arrays.encode(cells, _options.limits({"threads": 1}))


def faces_of(cells: NDArray[Any], seams: Sequence[int]) -> Faces:
    sides = itertools.product(seams, (-1, 1))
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
