"""The report and the field of a Dask array."""

import json
from collections.abc import Sequence
from typing import Any, NamedTuple

import dask.array as da
import numpy as np
from numpy.typing import NDArray

from .. import _native, _options
from .._field import Field, wrapped
from .._reports import Report
from ._graph import Column, Faces, Graph, Index, encoded, faces_of, toward

Reals = NDArray[np.float64]


def field(array: da.Array, spacing: float | Sequence[float] | None = None) -> Field:
    """The `Field` of an array. Each chunk is encoded where it lies, and the caller puts them together."""
    graph = Graph(array, "field")
    keys = [graph.add("field", index, _field_of, graph.chunk(index)) for index in graph.indices]
    origins = [graph.origin(index)[::-1] for index in graph.indices]
    tiles = [tile._native for tile in graph.compute(keys)]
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


def stats(array: da.Array, *, spacing: float | Sequence[float] | None = None) -> Report:
    """The report of `vlist.stats`. Each chunk is measured where it lies, and the sums are added in a tree."""
    graph = Graph(array, "stats", spacing)
    # A field of one cell checks the spacing before any chunk is read.
    steps = Field(np.ones([1] * array.ndim, bool), spacing).spacing
    padded = np.array([1.0] * (array.ndim - len(steps or ())) + list(steps or ()))
    chunks = {
        index: graph.add(
            "measure", index, _measure, graph.chunk(index), origin=graph.origin(index), steps=steps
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
    (total,) = graph.compute([graph.reduce("sums", _add, sums)])
    rows = [_row(Sums(*values), steps) for values in zip(*total, strict=True)]
    return {"unit": "cell" if steps is None else None, "labels": rows}


def _measure(cells: NDArray[Any], origin: Index, steps: tuple[float, ...] | None) -> tuple[Sums, Faces]:
    def columns(of: _native.Field, *keys: str) -> list[Any]:
        rows = json.loads(_native.stats(of, None, False, None, _options.choice({})))["labels"]
        return [[row[key] for row in rows] for key in keys]

    def per_axis(column: Any, dtype: type) -> Any:
        return np.array(column, dtype).reshape(-1, len(origin))[:, ::-1] + origin

    chunk = encoded(cells)
    labels, sizes, faces, centroids, mins, maxs = columns(
        chunk, "label", "cells", "surface", "centroid", "min", "max"
    )
    (surfaces,) = [faces] if steps is None else columns(chunk.with_spacing(steps[::-1]), "surface")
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
    return sums, faces_of(cells)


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
    world = (
        None if steps is None else [*np.multiply(centroid[-len(steps) :], steps)[::-1].tolist(), 0.0, 0.0][:3]
    )
    shared_faces = cells - float(sums.faces) / (2 * axes)
    return {
        "label": int(sums.labels),
        "cells": cells,
        "volume": cells * float(np.prod(steps or 1)),
        "surface": float(sums.surfaces),
        "min": sums.mins.tolist(),
        "max": sums.maxs.tolist(),
        "centroid": centroid,
        "world_centroid": world,
        "compactness": min(shared_faces / (cells - cells ** (1 - 1 / axes)), 1.0) if cells > 1 else 1.0,
        "name": None,
    }
