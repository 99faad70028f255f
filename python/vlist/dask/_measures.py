"""The report and the field of a Dask array."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import dask.array as da
import numpy as np
from numpy.typing import NDArray

from .. import _native, _reports
from .._calls import Report
from .._field import Field, wrapped
from ._graph import (
    Column,
    Each,
    Faces,
    Graph,
    Index,
    Key,
    checked,
    compute,
    encoded,
    faces_of,
    separate_axes,
    toward,
)

Reals = NDArray[np.float64]


def field(array: da.Array, spacing: float | Sequence[float] | None = None) -> Field:
    """The `Field` of an array. Each chunk is encoded where it lies, and the caller puts them together."""
    graph = Graph(array, "field")
    keys = [graph.add("field", index, _field_of, graph.chunk(index)) for index in graph.indices]
    origins = [graph.origin(index)[::-1] for index in graph.indices]
    tiles = [tile._native for tile in compute([(graph, key) for key in keys])]
    return Field(wrapped(_native.mosaic(list(zip(tiles, origins, strict=True)), array.shape[::-1])), spacing)


def _field_of(cells: object) -> Field:
    return wrapped(encoded(cells))


class Sums(NamedTuple):
    """A table of labels. The columns after `surfaces` have an entry for each axis."""

    labels: Column
    cells: Column
    faces: Reals
    surfaces: Reals
    moments: Reals
    mins: Column
    maxs: Column


def stats(array: da.Array, *, spacing: float | Sequence[float] | None = None, each: Each = None) -> Report:
    """The report of `vlist.stats`. Each chunk is measured where it lies, and the sums are added in a tree."""
    array = checked(array)
    separate = separate_axes(each, array.ndim)
    joined = [axis for axis in range(array.ndim) if axis not in separate]
    # A field of one cell checks the spacing before any chunk is read.
    all_steps = Field(np.ones([1] * array.ndim, bool), spacing).spacing
    of_axes = dict(zip(range(array.ndim - 1, -1, -1), reversed(all_steps or ()), strict=False))
    steps = tuple(of_axes[axis] for axis in joined if axis in of_axes) or None
    sections = list(np.ndindex(*(array.shape[axis] for axis in separate)))
    totals = compute([_sums(array.transpose(separate + joined)[at], steps) for at in sections])
    rows = []
    for at, total in zip(sections, totals, strict=True):
        for values in zip(*total, strict=True):
            row = _row(Sums(*values), steps)
            centroid = dict(zip(separate + joined, [*at, *row["centroid"]], strict=True))
            if of_axes:
                row["world_centroid"] = [
                    *(centroid[axis] * step for axis, step in of_axes.items()),
                    0.0,
                    0.0,
                ][:3]
            rows.append(row | {"section": list(at)} if separate else row)
    return {"unit": "cell" if all_steps is None else None, "labels": rows}


def _sums(array: da.Array, steps: tuple[float, ...] | None) -> tuple[Graph, Key]:
    graph = Graph(array, "stats", steps)
    padded = np.array([1.0] * (array.ndim - len(steps or ())) + list(steps or ()))
    chunks = {
        index: graph.add(
            "measure",
            index,
            _measure,
            graph.chunk(index),
            origin=graph.origin(index),
            steps=steps,
            seams=graph.seams,
        )
        for index in graph.indices
    }
    sums = []
    for index, chunk in chunks.items():
        neighbours = dict(graph.earlier_neighbours(index, 1))
        others = [chunks[other] for other in neighbours.values()]
        sums.append(
            graph.add("seams", index, _without_seams, chunk, others, places=list(neighbours), steps=padded)
        )
    return graph, graph.reduce("sums", _add, sums)


def _measure(
    cells: NDArray[Any], origin: Index, steps: tuple[float, ...] | None, seams: list[int]
) -> tuple[Sums, Faces]:
    def columns(of: _native.Field, *keys: str) -> list[Any]:
        rows = _reports.stats(wrapped(of))["labels"]
        return [[row[key] for row in rows] for key in keys]

    def per_axis(column: Any, dtype: type) -> Any:
        return np.array(column, dtype).reshape(-1, len(origin)) + origin

    chunk = encoded(cells)
    labels, sizes, faces, centroids, mins, maxs = columns(
        chunk, "label", "cells", "surface", "centroid", "min", "max"
    )
    (surfaces,) = (
        [faces]
        if steps is None
        else columns(chunk.with_spacing([*steps[::-1], 1.0, 1.0][: min(cells.ndim, 3)]), "surface")
    )
    counts = np.array(sizes, np.int64)
    moments = per_axis(centroids, np.float64) * counts[:, None]
    sums = Sums(
        np.array(labels, np.int64),
        counts,
        np.array(faces),
        np.array(surfaces),
        moments,
        per_axis(mins, np.int64),
        per_axis(maxs, np.int64),
    )
    return sums, faces_of(cells, seams)


def _without_seams(
    own: tuple[Sums, Faces], others: list[tuple[Sums, Faces]], places: list[Index], steps: Reals
) -> Sums:
    """A chunk's sums, less the faces that it and its earlier neighbours each counted at their seam."""
    sums, faces = own
    sums = sums._replace(faces=sums.faces.astype(float), surfaces=sums.surfaces.astype(float))
    for (_, their_faces), offset in zip(others, places, strict=True):
        ours = toward(faces, offset)
        is_inner = (ours == toward(their_faces, np.negative(offset).tolist())) & (ours != 0)
        counts = 2 * np.bincount(
            np.searchsorted(sums.labels, ours[is_inner].astype(np.int64)), minlength=len(sums.labels)
        )
        sums.faces[:] -= counts
        sums.surfaces[:] -= counts * steps[np.equal(offset, 0)].prod()
    return sums


def _add(tables: list[Sums]) -> Sums:
    columns = [np.concatenate(column) for column in zip(*tables, strict=True)]
    order = np.argsort(columns[0], kind="stable")
    labels, starts = np.unique(columns[0][order], return_index=True)
    rules: list[Any] = [np.add, np.add, np.add, np.add, np.minimum, np.maximum]
    return Sums(
        labels,
        *(rule.reduceat(column[order], starts) for rule, column in zip(rules, columns[1:], strict=True)),
    )


def _row(sums: Any, steps: tuple[float, ...] | None) -> Report:
    cells, axes = int(sums.cells), len(sums.mins)
    centroid = (sums.moments / cells).tolist()
    shared_faces = cells - float(sums.faces) / (2 * axes)
    return {
        "label": int(sums.labels),
        "cells": cells,
        "volume": cells * float(np.prod(steps or 1)),
        "surface": float(sums.surfaces),
        "min": sums.mins.tolist(),
        "max": sums.maxs.tolist(),
        "centroid": centroid,
        "world_centroid": None,
        "compactness": min(shared_faces / (cells - cells ** (1 - 1 / axes)), 1.0) if cells > 1 else 1.0,
        "name": None,
        "ml": cells * float(np.prod(steps)) / 1000 if steps and len(steps) == axes == 3 else None,
    }
