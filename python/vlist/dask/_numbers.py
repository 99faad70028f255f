"""Which components are kept, and the numbers that one machine would give them.

A component belongs to the chunk of its first cell. Its number is one more than the count of those that start
before it, so the chunks send only how many start in each of their rows.
"""

from typing import NamedTuple

import numpy as np

from ._graph import Column, look_up
from ._joins import Forest, Labelled, Pieces


class Verdict(NamedTuple):
    """For each piece of a chunk."""

    components: Pieces
    """The first cell, label and size of its component."""
    is_kept: np.ndarray
    is_first: np.ndarray
    """Its component is kept, and starts in it."""


def judge(chunk: Labelled, forest: Forest, min_size: int) -> Verdict:
    firsts, labels, sizes = chunk.pieces
    roots = look_up(forest.members, forest.roots, firsts, firsts)
    totals = look_up(forest.members, forest.sizes, firsts, sizes)
    is_kept = totals >= min_size
    return Verdict(Pieces(roots, labels, totals), is_kept, is_kept & (roots == firsts))


def largest_of_chunk(chunk: Labelled, forest: Forest, min_size: int, count: int, per_label: bool) -> Pieces:
    verdict = judge(chunk, forest, min_size)
    return largest_of([verdict.components.rows(verdict.is_first)], count, per_label)


def largest_of(tables: list[Pieces], count: int, per_label: bool) -> Pieces:
    """So many of the largest components, or of each label; on a tie, the earlier."""
    table = Pieces(*map(np.concatenate, zip(*tables, strict=True)))
    groups = table.labels * per_label
    order = np.lexsort((table.firsts, -table.sizes, groups))
    standings = np.arange(len(order)) - np.searchsorted(groups[order], groups[order])
    winners = table.rows(order[standings < count])
    return winners.rows(np.argsort(winners.firsts))


class Starts(NamedTuple):
    """The components that start in a chunk. A row of a chunk is known by the place of its first cell."""

    rows: Column
    counts: Column
    shared: Column
    """The first cells of those that reach other chunks."""
    shared_rows: Column
    shared_places: Column
    """How many start before each of them in its row."""


def rows_of(firsts: Column, width: int, left: int) -> tuple[Column, Column]:
    """For cells that rise, the row of each, and how many come before it in that row."""
    rows = firsts - firsts % width + left
    return rows, np.arange(len(rows)) - np.searchsorted(rows, rows)


def count_starts(chunk: Labelled, forest: Forest, min_size: int, width: int, left: int) -> Starts:
    firsts = chunk.pieces.firsts[judge(chunk, forest, min_size).is_first]
    rows, places = rows_of(firsts, width, left)
    is_shared = look_up(forest.members, forest.roots, firsts, -1) >= 0
    return Starts(*np.unique(rows, return_counts=True), firsts[is_shared], rows[is_shared], places[is_shared])


class Shared(NamedTuple):
    """The components that reach over a seam, rising, each with how many start before it."""

    firsts: Column
    earlier: Column
    totals: Column
    """How many components start in each layer of chunks."""


class Layer(NamedTuple):
    """For each row in a layer of chunks, rising, how many components of the layer start before it."""

    rows: Column
    earlier: Column
    shared: Shared


def count_layer(chunks: list[Starts]) -> Layer:
    rows, counts, firsts, shared_rows, places = map(np.concatenate, zip(*chunks, strict=True))
    order = np.argsort(rows)
    rows, earlier = rows[order], np.cumsum(counts[order]) - counts[order]
    order = np.argsort(firsts)
    before_shared = look_up(rows, earlier, shared_rows, 0) + places
    return Layer(rows, earlier, Shared(firsts[order], before_shared[order], counts.sum(keepdims=True)))


def shared_of(layer: Layer) -> Shared:
    return layer.shared


def chain(layers: list[Shared]) -> Shared:
    """The same for layers that follow each other."""
    bases = np.cumsum([0, *(layer.totals.sum() for layer in layers[:-1])])
    moved = [layer._replace(earlier=layer.earlier + base) for layer, base in zip(layers, bases, strict=True)]
    return Shared(*map(np.concatenate, zip(*moved, strict=True)))


def numbers_of(verdict: Verdict, layer: Layer, shared: Shared, place: int, width: int, left: int) -> Column:
    """The number of each piece of a chunk in the layer at this place, or 0."""
    roots = verdict.components.firsts
    numbers = look_up(shared.firsts, shared.earlier, roots, -1) + 1
    rows, places = rows_of(roots[verdict.is_first], width, left)
    numbers[verdict.is_first] = (
        shared.totals[:place].sum() + look_up(layer.rows, layer.earlier, rows, 0) + places + 1
    )
    return numbers
