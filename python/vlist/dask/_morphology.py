"""Morphology of a Dask array. Each chunk gets a rim of its neighbours, as wide as the work reaches."""

from collections.abc import Callable, Sequence
from typing import Any, TypedDict, Unpack

import dask.array as da
import numpy as np

from .. import _native, _operations, _options, _reports
from .._field import wrapped
from .._operations import Element, Radius
from ._graph import Each, checked, encoded, separate_axes

FARTHEST = 2**29
"""Twice this, and a cell, is still the side of a frame."""


class Keywords(TypedDict, total=False):
    element: Element
    spacing: float | Sequence[float] | None
    each: Each


def dilate(array: da.Array, radius: Radius = 1, **options: Unpack[Keywords]) -> da.Array:
    """A lazy array with the same chunks, equal to `vlist.dilate` of the whole."""
    return _overlapping(_operations.dilate, 1, array, radius, options)


def erode(array: da.Array, radius: Radius = 1, **options: Unpack[Keywords]) -> da.Array:
    """A lazy array with the same chunks, equal to `vlist.erode` of the whole."""
    return _overlapping(_operations.erode, 1, array, radius, options)


def open(array: da.Array, radius: Radius = 1, **options: Unpack[Keywords]) -> da.Array:
    """A lazy array with the same chunks, equal to `vlist.open` of the whole."""
    return _overlapping(_operations.open, 2, array, radius, options)


def close(array: da.Array, radius: Radius = 1, **options: Unpack[Keywords]) -> da.Array:
    """A lazy array with the same chunks, equal to `vlist.close` of the whole."""
    return _overlapping(_operations.close, 2, array, radius, options)


def smooth(array: da.Array, radius: Radius = 1, **options: Unpack[Keywords]) -> da.Array:
    """A lazy array with the same chunks, equal to `vlist.smooth` of the whole."""
    return _overlapping(_operations.smooth, 1, array, radius, options)


def _overlapping(
    work: Callable[..., Any], passes: int, array: da.Array, radius: Radius, given: Keywords
) -> da.Array:
    _options.check_keywords(given, Keywords)
    whole = checked(array)
    options = {**given, "radius": radius, "each": separate_axes(given.get("each"), array.ndim), "threads": 1}
    depths = [passes * reach for reach in _reach(array.shape, options)]
    # A rim cannot be wider than its array, and a single chunk needs none.
    whole = whole.rechunk({axis: -1 for axis, depth in enumerate(depths) if depth >= array.shape[axis]})
    depth = {axis: depths[axis] * (count > 1) for axis, count in enumerate(whole.numblocks)}
    dtype = array.dtype.newbyteorder("=")
    meta = np.empty((0,) * array.ndim, dtype)
    chunks = whole.map_overlap(_of_chunk, depth, "none", meta=meta, work=work, options=options)
    result: da.Array = chunks.rechunk(array.chunks)
    return result


def _reach(shape: Sequence[int], options: dict[str, Any]) -> list[int]:
    """How far a single cell grows along each axis. That also checks the options before any chunk is read."""
    centre = [min(side, FARTHEST) for side in shape]
    cell = encoded(np.ones([1] * len(shape), bool))
    field = _native.mosaic([(cell, centre[::-1])], [2 * at + 1 for at in centre[::-1]])
    grown = _reports.info(_operations.dilate(wrapped(field), **options))
    return [at - low for at, low in zip(centre, grown["min"], strict=True)]


def _of_chunk(cells: Any, work: Callable[..., Any], options: dict[str, Any]) -> Any:
    return work(cells, **options).astype(cells.dtype.newbyteorder("="), copy=False)
