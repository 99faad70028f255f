"""Which components are kept, and the numbers that one machine would give them.

A component belongs to the chunk of its first cell. Its number is one more than the count of those that start
before it. The chunks tell how many start in each of their rows. Those counts are summed along x from chunk to
chunk, the sums along y, and so on; and what lies before each row comes back down the same way. So no
message is larger than a face of a chunk.
"""

from typing import NamedTuple

import numpy as np

from ._graph import Column, Graph, Index, Key, Part, look_up
from ._joins import Forest, Labelled, Pieces


class Verdict(NamedTuple):
    """For each piece of a chunk."""

    components: Pieces
    """The first cell, label and size of its component."""
    is_kept: np.ndarray
    is_first: np.ndarray
    """Its component is kept, and starts in it."""
    is_joined: np.ndarray


def judge(chunk: Labelled, joins: Part, min_size: int) -> Verdict:
    firsts, labels, sizes = chunk.pieces
    forest = Forest(*joins.columns)
    roots = look_up(forest.members, forest.roots, firsts, -1)
    totals = look_up(forest.members, forest.sizes, firsts, sizes)
    is_joined, is_kept = roots >= 0, totals >= min_size
    roots = np.where(is_joined, roots, firsts)
    return Verdict(Pieces(roots, labels, totals), is_kept, is_kept & (roots == firsts), is_joined)


class Ranking(NamedTuple):
    """So many of the largest components of each section, or of each label in it; on a tie, the earlier."""

    largest: int
    per_label: bool
    section_cells: int

    def of_chunk(self, chunk: Labelled, joins: Part, min_size: int) -> Pieces:
        verdict = judge(chunk, joins, min_size)
        return self.of_tables([verdict.components.rows(verdict.is_first)])

    def of_tables(self, tables: list[Pieces]) -> Pieces:
        table = Pieces(*map(np.concatenate, zip(*tables, strict=True)))
        keys = np.stack([table.labels * self.per_label, table.firsts // self.section_cells], 1)
        groups = np.unique(keys, axis=0, return_inverse=True)[1].reshape(-1)
        order = np.lexsort((table.firsts, -table.sizes, groups))
        standings = np.arange(len(order)) - np.searchsorted(groups[order], groups[order])
        winners = table.rows(order[standings < self.largest])
        return winners.rows(np.argsort(winners.firsts))


class Values(NamedTuple):
    """Some pieces, rising, and the value that each gets."""

    firsts: Column
    values: Column


def values_of_winners(winners: Pieces, keep_labels: bool) -> Values:
    return Values(winners.firsts, winners.labels if keep_labels else np.arange(1, len(winners.firsts) + 1))


def gathered(tables: list[Values]) -> Values:
    firsts, values = map(np.concatenate, zip(*tables, strict=True))
    firsts, places = np.unique(firsts, return_index=True)
    return Values(firsts, values[places])


def with_members(roots: Values, forest: Forest) -> Values:
    """The same, and all pieces that are joined to these."""
    values = look_up(*roots, forest.roots, 0)
    return gathered([roots, Values(forest.members[values != 0], values[values != 0])])


def count_starts(chunk: Labelled, joins: Part, min_size: int) -> Column:
    """How many components start in each row, with a last axis of length 1."""
    rows = chunk.rows_of(chunk.pieces.firsts[judge(chunk, joins, min_size).is_first])
    counts = np.bincount(rows, minlength=np.prod(chunk.numbers.shape[:-1], dtype=int))
    return _narrow(counts.reshape((*chunk.numbers.shape[:-1], 1)))


def _narrow(counts: Column) -> Column:
    return counts.astype(np.min_scalar_type(counts.max()))


def count_before(graph: Graph, starts: dict[Index, Key]) -> dict[Index, Key]:
    """The tasks that tell, for each row of each chunk, how many components start before it.

    A block is the chunks whose indices start alike. It has a count for each place on those axes.
    """
    totals = dict(starts)
    running: dict[Index, Key] = {}
    for length in range(graph.array.ndim, 0, -1):
        for block in np.ndindex(graph.array.numblocks[:length]):
            earlier = [running[_previous(block)]] if block[-1] else []
            running[block] = graph.add("running", (length, *block), _running, totals[block], earlier)
            totals[block[:-1]] = running[block]
    before: dict[Index, Key] = {}
    for length in range(1, graph.array.ndim + 1):
        for block in np.ndindex(graph.array.numblocks[:length]):
            earlier = [running[_previous(block)]] if block[-1] else []
            outer = [before[block[:-1]], totals[block[:-1]]] if length > 1 else []
            before[block] = graph.add("before", (length, *block), _before, outer, earlier)
    return {index: before[index] for index in starts}


def _previous(block: Index) -> Index:
    return (*block[:-1], block[-1] - 1)


def _running(total: Column, earlier: list[Column]) -> Column:
    """The counts of a block and of those before it on its last axis, summed over that."""
    return _narrow(np.asarray(sum((counts.astype(np.int64) for counts in earlier), total.sum(-1, np.int64))))


def _before(outer: list[Column], earlier: list[Column]) -> Column:
    """How many start before a block, at each place on all its axes but the last."""
    counts = np.asarray(sum(counts.astype(np.int64) for counts in earlier))
    if outer:
        start, total = (counts.astype(np.int64) for counts in outer)
        counts = counts + start[..., None] + total.cumsum(-1) - total
    return _narrow(counts)


def numbers_of_firsts(chunk: Labelled, verdict: Verdict, before: Column) -> Values:
    """The numbers of the components that start in a chunk."""
    firsts = verdict.components.firsts[verdict.is_first]
    rows = chunk.rows_of(firsts)
    earlier_in_row = np.arange(len(rows)) - np.searchsorted(rows, rows)
    return Values(firsts, before.reshape(-1)[rows].astype(np.int64) + earlier_in_row + 1)


def shared_numbers(chunk: Labelled, joins: Part, before: Column, min_size: int) -> Values:
    """The same for those that reach other chunks."""
    verdict = judge(chunk, joins, min_size)
    is_shared = verdict.is_joined[verdict.is_first]
    return Values(*(column[is_shared] for column in numbers_of_firsts(chunk, verdict, before)))
