"""Connected components of a Dask array.

Each chunk is labelled where it lies. The pieces that meet at seams are joined in a tree, the components are
counted or ranked, and each chunk then gets the values of its own pieces.
"""

import math
from typing import Any

import dask.array as da
import numpy as np
from numpy.typing import NDArray

from .. import _arrays, _native, _operations
from .._options import Connectivity
from . import _joins, _numbers
from ._graph import Column, Each, Graph, Index, Key, Part, checked, look_up, separate_axes
from ._joins import Labelled
from ._numbers import Ranking


def components(
    array: da.Array,
    *,
    connectivity: Connectivity = "face",
    min_size: int = 0,
    largest: int | None = None,
    per_label: bool = False,
    keep_labels: bool = False,
    each: Each = None,
) -> da.Array:
    """A lazy array with the same chunks, equal voxel for voxel to `vlist.components` of the whole.

    The numbers have 32 bits, or 64 if the array has 2³² voxels or more. `keep_labels` keeps the type.
    """
    whole = checked(array)
    # One cell has the task check the options before any chunk is read.
    _operations.components([0], min_size=min_size, largest=largest, per_label=per_label)
    separate = separate_axes(each, array.ndim)
    joined = [axis for axis in range(array.ndim) if axis not in separate]
    long = [axis for axis in joined if array.shape[axis] > 1] or joined[-1:]
    rank = _rank(str(connectivity), len(joined), len(long))

    # With the separate axes first, the sections come one after the other in scan order.
    order = [axis for axis in separate if array.shape[axis] > 1] + long
    thin = [axis for axis in range(array.ndim) if axis not in order]
    compact = whole.transpose(thin + order)[(0,) * len(thin)]
    sections = len(order) - len(long)
    graph = Graph(
        compact, "components", rank, sections, min_size, largest, per_label, keep_labels, separate=sections
    )
    ranking = (
        None if largest is None else Ranking(largest, bool(per_label), math.prod(compact.shape[sections:]))
    )
    numbers = np.dtype(np.uint32 if array.size < 2**32 else np.uint64)
    dtype = array.dtype.newbyteorder("=") if keep_labels else numbers
    key = _paint(
        graph, *_label_and_join(graph, rank, sections), int(min_size), ranking, bool(keep_labels), dtype
    )
    result: da.Array = graph.as_array(key, dtype)[(None,) * len(thin)].transpose(
        np.argsort(thin + order).tolist()
    )
    result = result.rechunk(array.chunks)
    return result


def _rank(connectivity: str, axes: int, long_axes: int) -> int:
    """The most of the long axes on which two neighbours differ."""
    try:
        return min(_native.rank(connectivity, axes), long_axes)
    except _native.Error:
        return _native.rank(connectivity, long_axes)


def _label_and_join(graph: Graph, rank: int, separate: int) -> tuple[dict[Index, Key], Key]:
    """The task that labels each chunk, and the one that has all joins."""
    neighbours_of_cell = sum(
        math.comb(graph.array.ndim - separate, axes) * 2**axes for axes in range(1, rank + 1)
    )
    whole = {"connectivity": str(neighbours_of_cell), "separate": separate, "shape": graph.array.shape}
    chunks, rims, joins = {}, {}, []
    for index in graph.indices:
        chunks[index] = graph.add(
            "label", index, _joins.label, graph.chunk(index), origin=graph.origin(index), **whole
        )
        rims[index] = graph.add("rim", index, _joins.rim_of, chunks[index], seams=graph.seams)
        neighbours = dict(graph.earlier_neighbours(index, rank))
        others = [rims[other] for other in neighbours.values()]
        known = {"places": list(neighbours), "rank": rank, "separate": separate}
        joins.append(graph.add("join", index, _joins.join, rims[index], others, **known))
    return chunks, graph.add("forest", (), _joins.totalled, graph.reduce("merge", _joins.merge, joins))


def _paint(
    graph: Graph,
    chunks: dict[Index, Key],
    forest: Key,
    min_size: int,
    ranking: Ranking | None,
    keep_labels: bool,
    dtype: np.dtype[Any],
) -> Key:
    """One of the tasks that give the chunks of the result."""

    def for_each(step: str, work: Any, *tables: dict[Index, Key], **known: Any) -> dict[Index, Key]:
        inputs = {index: [table[index] for table in (chunks, *tables)] for index in chunks}
        return {index: graph.add(step, index, work, *keys, **known) for index, keys in inputs.items()}

    def for_members(roots: Key) -> dict[Index, Key]:
        return graph.hand_out("values", graph.add("members", (), _numbers.with_members, roots, forest))

    joins = graph.hand_out("joins", forest)
    if ranking is not None:
        best = for_each("best", ranking.of_chunk, joins, min_size=min_size)
        winners = graph.reduce("winners", ranking.of_tables, list(best.values()))
        roots = graph.add("roots", (), _numbers.values_of_winners, winners, keep_labels=keep_labels)
        painted = for_each("components", _paint_values, for_members(roots), dtype=dtype)
    elif keep_labels:
        painted = for_each("components", _paint_labels, joins, min_size=min_size, dtype=dtype)
    else:
        before = _numbers.count_before(
            graph, for_each("starts", _numbers.count_starts, joins, min_size=min_size)
        )
        shared = for_each("shared", _numbers.shared_numbers, joins, before, min_size=min_size)
        roots = graph.reduce("roots", _numbers.gathered, list(shared.values()))
        painted = for_each(
            "components", _paint_numbers, joins, before, for_members(roots), min_size=min_size, dtype=dtype
        )
    return painted[graph.indices[0]]


def _painted(chunk: Labelled, values: Column, dtype: np.dtype[Any]) -> NDArray[Any]:
    return _arrays.decode(
        _native.look_up(chunk.numbers._native, np.ascontiguousarray(values, np.int64)), dtype
    )


def _paint_labels(chunk: Labelled, joins: Part, min_size: int, dtype: np.dtype[Any]) -> NDArray[Any]:
    return _painted(chunk, chunk.pieces.labels * _numbers.judge(chunk, joins, min_size).is_kept, dtype)


def _paint_values(chunk: Labelled, given: Part, dtype: np.dtype[Any]) -> NDArray[Any]:
    firsts, values = given.columns
    return _painted(chunk, look_up(firsts, values, chunk.pieces.firsts, 0), dtype)


def _paint_numbers(
    chunk: Labelled, joins: Part, before: Column, given: Part, min_size: int, dtype: np.dtype[Any]
) -> NDArray[Any]:
    own = _numbers.numbers_of_firsts(chunk, _numbers.judge(chunk, joins, min_size), before)
    return _painted(
        chunk,
        look_up(*_numbers.gathered([own, _numbers.Values(*given.columns)]), chunk.pieces.firsts, 0),
        dtype,
    )
