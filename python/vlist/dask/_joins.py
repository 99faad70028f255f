"""The pieces of each chunk, and which of them are joined across seams.

A piece is a component of one chunk. It is known by the place of its first cell in the scan order of the
whole array. So the least of a component's pieces, its root, has the component's own first cell.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .. import _arrays, _native
from .._field import Field, wrapped
from ._graph import Column, Faces, Index, encoded, faces_of, offsets, toward


class Pieces(NamedTuple):
    """A table, in rising order of the first cells."""

    firsts: Column
    labels: Column
    sizes: Column

    def rows(self, chosen: np.ndarray) -> "Pieces":
        return Pieces(*(column[chosen] for column in self))


@dataclass
class Labelled:
    """A chunk in which a cell has the number of its piece, from 1. It stays where the chunk was."""

    numbers: Field
    pieces: Pieces
    origin: Index
    whole: Index
    """The shape of the array."""

    def rows_of(self, firsts: Column) -> Column:
        """The place of each cell's row in the scan order of the chunk's rows."""
        cells = np.unravel_index(firsts, self.whole)
        own = [at - start for at, start in zip(cells, self.origin, strict=True)]
        return np.asarray(np.ravel_multi_index(own, self.numbers.shape)) // self.numbers.shape[-1]

    def __sizeof__(self) -> int:
        return self.numbers.__sizeof__() + sum(column.nbytes for column in self.pieces)


class Rim(NamedTuple):
    """The faces of a labelled chunk, and the numbers and the table of the pieces in them."""

    faces: Faces
    numbers: Column
    pieces: Pieces


class Forest(NamedTuple):
    """The pieces that are joined to any other, rising, each with its size and with its root so far."""

    members: Column
    sizes: Column
    roots: Column


def label(cells: object, connectivity: str, separate: int, origin: Index, shape: Index) -> Labelled:
    strides = np.cumprod((1, *shape[:0:-1]), dtype=np.int64)
    numbers, (labels, sizes, firsts) = _native.pieces(
        encoded(cells), connectivity, separate, strides.tolist()
    )
    return Labelled(wrapped(numbers), Pieces(firsts + strides @ origin[::-1], labels, sizes), origin, shape)


def rim_of(chunk: Labelled, seams: list[int]) -> Rim:
    faces = faces_of(_arrays.decode(chunk.numbers._native), seams)
    is_on_rim = np.zeros(len(chunk.pieces.firsts) + 1, bool)
    for face in faces.values():
        is_on_rim[np.asarray(face).astype(np.intp)] = True
    return Rim(faces, np.flatnonzero(is_on_rim[1:]) + 1, chunk.pieces.rows(is_on_rim[1:]))


def join(own: Rim, neighbours: list[Rim], places: list[Index], rank: int, separate: int) -> Forest:
    """The joins between a chunk and its neighbours, which lie at these offsets."""
    sides: list[list[Pieces]] = [[own.pieces.rows(own.numbers < 0)] for _ in range(2)]
    for other, offset in zip(neighbours, places, strict=True):
        ours, theirs = _touching(
            toward(own.faces, offset),
            toward(other.faces, np.negative(offset).tolist()),
            offset,
            rank,
            separate,
        )
        a = own.pieces.rows(np.searchsorted(own.numbers, ours))
        b = other.pieces.rows(np.searchsorted(other.numbers, theirs))
        sides[0].append(a.rows(a.labels == b.labels))
        sides[1].append(b.rows(a.labels == b.labels))
    a, b = (Pieces(*map(np.concatenate, zip(*side, strict=True))) for side in sides)
    return merge([Forest(a.firsts, a.sizes, b.firsts), Forest(b.firsts, b.sizes, b.firsts)])


def _touching(
    ours: np.ndarray, theirs: np.ndarray, offset: Index, rank: int, separate: int
) -> tuple[Column, Column]:
    """The distinct pairs of numbers whose cells are neighbours across a seam."""
    base = int(theirs.max()) + 1
    pairs = []
    along = [axis for axis in range(separate, ours.ndim) if ours.shape[axis] > 1]
    for shift in offsets(ours.ndim, along, rank - int(np.count_nonzero(offset))):
        a, b = _shifted(ours, shift), _shifted(theirs, np.negative(shift).tolist())
        coded = (a.astype(np.int64) * base + b.astype(np.int64))[(a != 0) & (b != 0)]
        # Most pairs repeat the one before, and are dropped more quickly than they are sorted.
        pairs.append(coded[np.diff(coded, prepend=0) != 0])
    return np.divmod(np.unique(np.concatenate(pairs)), base)


def _shifted(cells: np.ndarray, shift: Index) -> np.ndarray:
    """The cells that have another so far back."""
    sides = zip(shift, cells.shape, strict=True)
    return cells[tuple(slice(max(step, 0), side + min(step, 0)) for step, side in sides)]


def merge(forests: list[Forest]) -> Forest:
    """One forest of several. Each round hangs roots under the least that they are joined to."""
    listed, sizes, partners = map(np.concatenate, zip(*forests, strict=True))
    members, first_rows, a = np.unique(listed, return_index=True, return_inverse=True)
    b = np.searchsorted(members, partners)
    parents = np.arange(len(members))
    while (is_apart := parents[a] != parents[b]).any():
        a, b = parents[a[is_apart]], parents[b[is_apart]]
        np.minimum.at(parents, np.maximum(a, b), np.minimum(a, b))
        while (parents[parents] != parents).any():
            parents = parents[parents]
    return Forest(members, sizes[first_rows], members[parents])


def totalled(forest: Forest) -> Forest:
    """The same forest, in which each member has the size of its whole component."""
    places = np.searchsorted(forest.members, forest.roots)
    totals = np.zeros_like(forest.sizes)
    np.add.at(totals, places, forest.sizes)
    return forest._replace(sizes=totals[places])
