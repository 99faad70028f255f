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
from ._graph import Graph, Index, checked, compute

SPACE_AXES = 3


def write(
    array: da.Array, path: Path, *, like: Source | None = None, names: Mapping[int, str] | None = None
) -> None:
    """Computes the array into a store with its pyramid, which appears whole or not at all.

    The workers must share the file system of `path`. `IMAGE.zarr/labels/NAME` joins that image.

    like: take the grid of this field, image or file, which must have the same shape but for axes of length 1.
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
    all_picks = draft.levels[0][2]
    first = squeezed[tuple(slice(None) if len(picks) > 1 else None for picks in all_picks)]
    wanted, level, before = [], first, all_picks
    for folder, chunk, picks in draft.levels:
        # From the level before, a chunk needs only a few others.
        if not all(np.isin(own, theirs).all() for own, theirs in zip(picks, before, strict=True)):
            level, before = first, all_picks
        for axis, (own, theirs) in enumerate(zip(picks, before, strict=True)):
            level = level[(slice(None),) * axis + (_as_index(np.searchsorted(theirs, own)),)]
        level, before = level.rechunk(tuple(chunk)), picks
        graph = Graph(level, "write", folder)
        known = {"folder": Folder(folder), "sides": tuple(chunk)}
        wanted += [
            (graph, graph.add("put", index, _put, graph.chunk(index), index=index, **known))
            for index in graph.indices
        ]
    compute(wanted)


def _as_index(places: NDArray[Any]) -> Any:
    """Dask takes a slice far more cheaply than a list."""
    steps = set(np.diff(places).tolist()) or {1}
    step = min(steps)
    return slice(int(places[0]), int(places[-1]) + 1, step) if len(steps) == 1 and step > 0 else places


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
