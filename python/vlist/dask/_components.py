"""Connected components of a Dask array.

Each chunk is labelled where it lies. The pieces that meet at seams are joined in a tree, the components are
counted or ranked, and each chunk then gives its own pieces their numbers.
"""

from typing import Any

import dask.array as da
import numpy as np
from numpy.typing import NDArray

from .. import _arrays, _native
from .._operations import filters
from .._options import Connectivity
from . import _joins, _numbers
from ._graph import Column, Graph, Index, Key, look_up
from ._joins import Forest, Labelled, Pieces


def components(
    array: da.Array,
    *,
    connectivity: Connectivity = "face",
    min_size: int = 0,
    largest: int | None = None,
    per_label: bool = False,
    keep_labels: bool = False,
) -> da.Array:
    """A lazy array with the same chunks, equal cell for cell to `vlist.components` of the whole.

    The numbers have 32 bits, or 64 if the array has 2³² cells or more. Labels that are kept keep their type.
    """
    min_size, largest, per_label = filters(min_size, largest, per_label)
    graph = Graph(array, "components", connectivity, min_size, largest, per_label, bool(keep_labels))
    chunks, forest = _label_and_join(graph, str(connectivity))
    numbers = np.dtype(np.uint32 if array.size < 2**32 else np.uint64)
    dtype = array.dtype.newbyteorder("=") if keep_labels else numbers
    common = {"min_size": min_size, "dtype": dtype}

    if largest is not None:
        rule = {"count": largest, "per_label": per_label}
        best = [
            graph.add("best", index, _numbers.largest_of_chunk, chunk, forest, min_size=min_size, **rule)
            for index, chunk in chunks.items()
        ]
        winners = graph.reduce("winners", _numbers.largest_of, best, **rule)
        for index, chunk in chunks.items():
            key = graph.add(
                "components",
                index,
                _paint_winners,
                chunk,
                forest,
                winners,
                keep_labels=keep_labels,
                dtype=dtype,
            )
    elif keep_labels:
        for index, chunk in chunks.items():
            key = graph.add("components", index, _paint_labels, chunk, forest, **common)
    else:
        layers, shared = _count(graph, chunks, forest, min_size)
        for index, chunk in chunks.items():
            where = {"place": index[0], **_row_of(graph, index)}
            key = graph.add(
                "components",
                index,
                _paint_numbers,
                chunk,
                forest,
                layers[index[0]],
                shared,
                **common,
                **where,
            )
    result: da.Array = graph.as_array(key, dtype).rechunk(array.chunks)
    return result


def _label_and_join(graph: Graph, connectivity: str) -> tuple[dict[Index, Key], Key]:
    """The task that labels each chunk, and the one that has all joins."""
    rank = _native.rank(connectivity, graph.array.ndim)
    whole = {"connectivity": connectivity, "shape": graph.array.shape}
    chunks, rims, joins = {}, {}, []
    for index in graph.indices:
        chunks[index] = graph.add(
            "label", index, _joins.label, graph.chunk(index), origin=graph.origin(index), **whole
        )
        rims[index] = graph.add("rim", index, _joins.rim_of, chunks[index])
        neighbours = dict(graph.earlier_neighbours(index, rank))
        others = [rims[other] for other in neighbours.values()]
        joins.append(
            graph.add("join", index, _joins.join, rims[index], others, places=list(neighbours), rank=rank)
        )
    return chunks, graph.add("forest", (), _joins.totalled, graph.reduce("merge", _joins.merge, joins))


def _row_of(graph: Graph, index: Index) -> dict[str, int]:
    return {"width": graph.array.shape[-1], "left": graph.origin(index)[-1]}


def _count(graph: Graph, chunks: dict[Index, Key], forest: Key, min_size: int) -> tuple[list[Key], Key]:
    """The task that counts each layer of chunks, and the one that numbers what reaches over a seam."""
    starts: list[list[Key]] = [[] for _ in graph.array.chunks[0]]
    for index, chunk in chunks.items():
        row = _row_of(graph, index)
        starts[index[0]].append(
            graph.add("starts", index, _numbers.count_starts, chunk, forest, min_size=min_size, **row)
        )
    layers = [graph.add("layer", (place,), _numbers.count_layer, keys) for place, keys in enumerate(starts)]
    shared = [graph.add("shared", (place,), _numbers.shared_of, layer) for place, layer in enumerate(layers)]
    return layers, graph.reduce("chain", _numbers.chain, shared)


def _painted(chunk: Labelled, values: Column, dtype: np.dtype[Any]) -> NDArray[Any]:
    return _arrays.decode(
        _native.look_up(chunk.numbers._native, np.ascontiguousarray(values, np.int64)), dtype
    )


def _paint_labels(chunk: Labelled, forest: Forest, min_size: int, dtype: np.dtype[Any]) -> NDArray[Any]:
    return _painted(chunk, chunk.pieces.labels * _numbers.judge(chunk, forest, min_size).is_kept, dtype)


def _paint_winners(
    chunk: Labelled, forest: Forest, winners: Pieces, keep_labels: bool, dtype: np.dtype[Any]
) -> NDArray[Any]:
    values = winners.labels if keep_labels else np.arange(1, len(winners.firsts) + 1)
    return _painted(
        chunk, look_up(winners.firsts, values, _numbers.judge(chunk, forest, 0).components.firsts, 0), dtype
    )


def _paint_numbers(
    chunk: Labelled,
    forest: Forest,
    layer: _numbers.Layer,
    shared: _numbers.Shared,
    min_size: int,
    dtype: np.dtype[Any],
    **where: int,
) -> NDArray[Any]:
    return _painted(
        chunk, _numbers.numbers_of(_numbers.judge(chunk, forest, min_size), layer, shared, **where), dtype
    )
