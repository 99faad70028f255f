"""Scores of one Dask array against another.

Without distances, a score depends only on how many cells have each pair of labels. The chunks count those, a
tree adds them up, and one machine scores two small fields that have the same counts.
"""

import json
from collections.abc import Iterable, Mapping
from typing import Any, TypedDict, Unpack

import dask.array as da
import numpy as np
from numpy.typing import NDArray

from .. import _arrays, _native, _options, _reports, _warnings
from .._calls import Report
from .._field import Field, wrapped
from .._options import Labels
from ._graph import Column, Each, Graph, Index, checked, compute, separate_axes

ROW = 2**30
"""The cells in a row of those small fields."""


class Keywords(TypedDict, total=False):
    each: Each
    label: Labels
    without: Labels
    binary: bool
    ignore: Labels | None
    to: _reports.To


def compare(
    reference: da.Array,
    prediction: da.Array,
    *,
    union: Mapping[str, Labels] | None = None,
    **options: Unpack[Keywords],
) -> Report:
    """The report of `vlist.compare`, without distances. The two may have any chunks."""
    fields, keywords = _alike(reference, prediction, options)
    return _reports.compare(*fields, union=union, **keywords)


def match(
    reference: da.Array,
    prediction: da.Array,
    *,
    iou: float | Iterable[float] = 0.5,
    table: bool = False,
    **options: Unpack[Keywords],
) -> Any:
    """The report of `vlist.match`. The two may have any chunks."""
    fields, keywords = _alike(reference, prediction, options)
    # The regions of those fields are not the arrays'.
    with _warnings.leaving_out("a single label in several regions"):
        return _reports.match(*fields, iou=iou, table=table, **keywords)


def _alike(
    reference: da.Array, prediction: da.Array, options: Keywords
) -> tuple[tuple[Field, Field], dict[str, Any]]:
    """Two fields with the same overlaps, with their separate axes first, and the keywords for those."""
    _options.check_keywords(options, Keywords)
    a, b = checked(reference), checked(prediction)
    if a.shape != b.shape:
        raise _native.Error(f"the grids differ in shape: {a.shape} against {b.shape}")
    separate = separate_axes(options.get("each"), a.ndim)
    order = separate + [axis for axis in range(a.ndim) if axis not in separate]
    others = b.rechunk(a.chunks).transpose(order)
    graph = Graph(a.transpose(order), "overlaps", others, len(separate))
    graph.beside.append(others)
    counts = [
        graph.add(
            "count",
            index,
            _count,
            graph.chunk(index),
            (others.name, *index),
            origin=graph.origin(index)[: len(separate)],
        )
        for index in graph.indices
    ]
    (table,) = compute([(graph, graph.reduce("add", _add, counts))])
    sections = [a.shape[axis] for axis in separate]
    fields = _field_of(table, sections, -3), _field_of(table, sections, -2)
    return fields, {**options, "each": list(range(len(separate)))}


def _count(a: NDArray[Any], b: NDArray[Any], origin: Index) -> Column:
    """A row for each section and pair of labels: the section, the two labels, and the number of cells."""
    tables = []
    for at in np.ndindex(a.shape[: len(origin)]):
        ours, theirs = (_arrays.integers(_arrays.plain(side[at])).reshape(-1) for side in (a, b))
        starts = np.flatnonzero(np.r_[True, (ours[1:] != ours[:-1]) | (theirs[1:] != theirs[:-1])])
        if max(ours.max(), theirs.max()) >= 2**63:
            raise _native.Error("an array holds a value of 2^63 or more")
        section = [np.full(len(starts), start + place) for start, place in zip(origin, at, strict=True)]
        columns = [*section, ours[starts], theirs[starts], np.diff(starts, append=len(ours))]
        tables.append(np.stack([column.astype(np.int64) for column in columns], 1))
    return _add(tables)


def _add(tables: list[Column]) -> Column:
    table = np.concatenate(tables)
    table = table[np.lexsort(table[:, :-1].T[::-1])]
    starts = np.flatnonzero(np.r_[True, (table[1:, :-1] != table[:-1, :-1]).any(1)])
    return np.column_stack([table[starts, :-1], np.add.reduceat(table[:, -1], starts)])


def _field_of(table: Column, sections: list[int], column: int) -> Field:
    """The labels in one column. Each row of the table gets some whole rows of cells, and part of another."""
    boxes, y = [], 0
    for row in table.tolist():
        low, high = row[-4::-1], [at + 1 for at in row[-4::-1]]
        whole, rest = divmod(row[-1], ROW)
        for width, height in ((ROW, whole), (rest, 1)):
            if width and height and row[column]:
                boxes.append({"min": [0, y, *low], "max": [width, y + height, *high], "label": row[column]})
            y += height
    text = json.dumps({"shape": [ROW, y, *sections[::-1]], "boxes": boxes})
    return wrapped(_native.from_bytes(text.encode(), _options.limits({})))
