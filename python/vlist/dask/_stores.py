"""A Dask array as an OME-Zarr label image.

The library drafts the store of an empty field on the same grid, and so decides its axes, levels and place.
The workers then fill in its chunks.
"""

import gzip
import os
from collections.abc import Mapping
from pathlib import Path as Folder
from typing import Any

import dask.array as da
import numpy as np
from numpy.typing import NDArray

from .. import _arrays, _native
from .._field import Field, Source, grid_of, wrapped
from .._options import Path
from ._graph import Graph, Index, checked, compute, encoded

SPACE_AXES = 3

SLACK = 1e-6
"""As in the library, a centre this close before a face lies after it."""


def write(
    array: da.Array, path: Path, *, like: Source | None = None, names: Mapping[int, str] | None = None
) -> None:
    """Computes the array into a store with its pyramid, which appears whole or not at all.

    The workers must share the file system of `path`. `IMAGE.zarr/labels/NAME` joins that image.

    like: take the grid of this `Field`, image or file. Its shape may differ only by axes of length 1.
    names: the name of each label.
    """
    cells = checked(array)
    if cells.dtype.kind == "f":
        raise _native.Error(f"a label image has integers, not {cells.dtype}; choose a type with astype")
    dtype = np.dtype(np.uint8) if cells.dtype == bool else cells.dtype.newbyteorder("<")
    grid = None if like is None else wrapped(grid_of(like))
    shape = cells.shape
    while len(shape) > SPACE_AXES and shape[0] == 1:
        shape = shape[1:]
    if grid is not None and _long(grid.shape) == _long(shape):
        shape = grid.shape
    blank = wrapped(_native.Field.blank(shape[::-1]).with_sample_type(_arrays.sample_type_of(dtype)))
    draft = _native.Draft(Field(blank, like=grid, names=names)._native, os.path.abspath(path))
    try:
        _fill(draft, cells.squeeze().transpose(draft.long_axes).astype(dtype))
        draft.commit()
    finally:
        draft.discard()


def _long(shape: tuple[int, ...]) -> list[int]:
    return [side for side in shape if side > 1]


def _fill(draft: _native.Draft, squeezed: Any) -> None:
    level = squeezed[tuple(slice(None) if side > 1 else None for side in draft.levels[0][2])]
    wanted = []
    for folder, chunk, shape, factors in draft.levels:
        level = (
            level.rechunk(tuple(chunk))
            if tuple(shape) == level.shape
            else _pooled(level, chunk, shape, factors)
        )
        graph = Graph(level, "write", folder)
        for index in graph.indices:
            known = {"folder": Folder(folder), "index": index, "sides": tuple(chunk)}
            wanted.append((graph, graph.add("put", index, _put, graph.chunk(index), **known)))
    compute(wanted)


def _pooled(before: Any, chunk: list[int], shape: list[int], factors: list[float]) -> Any:
    """The next level, each of whose chunks is made of the cells of the one before that it covers."""
    chunks = da.core.normalize_chunks(tuple(chunk), tuple(shape))
    parts = []
    for sides, factor, side in zip(chunks, factors, before.shape, strict=True):
        corners = np.cumsum((0, *sides)) * factor
        # An old cell belongs to the new one that holds its centre.
        cuts = np.ceil(corners[:-1] - 0.5 - SLACK).astype(int)
        parts.append((tuple(np.diff(cuts, append=side).tolist()), (corners[:-1] - cuts).tolist()))
    old_chunks, offsets = zip(*parts, strict=True)
    known = {"factors": factors, "offsets": offsets, "new_chunks": chunks}
    return before.rechunk(old_chunks).map_blocks(_pool, chunks=chunks, meta=before._meta, **known)


def _pool(
    cells: NDArray[Any], factors: list[float], offsets: Any, new_chunks: Any, block_id: Index = ()
) -> Any:
    steps = [(factor, own[place]) for factor, own, place in zip(factors, offsets, block_id, strict=True)]
    sides = [own[place] for own, place in zip(new_chunks, block_id, strict=True)]
    return _arrays.decode(_native.pooled(encoded(cells), steps[::-1], sides[::-1]), cells.dtype)


def _put(cells: NDArray[Any], folder: Folder, index: Index, sides: Index) -> None:
    """A chunk with no label needs no file. One at the edge is stored whole."""
    if not cells.any():
        return
    padded = np.pad(cells, [(0, side - own) for side, own in zip(sides, cells.shape, strict=True)])
    file = folder.joinpath(*map(str, index))
    if not folder.parent.is_dir():
        raise _native.Error(f"a worker cannot see {folder.parent}; all must share its file system")
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_bytes(gzip.compress(padded.tobytes(), 1, mtime=0))
