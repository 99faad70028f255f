"""The functions that give labels. Each runs the task of the command that has its name."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Literal, TypeAlias, Unpack

from . import _calls, _native, _options
from ._calls import Result, change, components_of_tile
from ._field import Source
from ._native import Error
from ._options import Connectivity, FieldOptions, Labels

Radius: TypeAlias = float | Sequence[float] | str
Size: TypeAlias = int | str
"""A number of cells, or a size such as "50mm3", "2ml" or "30um2"."""

Element: TypeAlias = Literal["box", "diamond", "ball"] | None


def union(
    *inputs: Source,
    enumerate: bool = False,
    layers: bool = False,
    ignore_geometry: bool = False,
    by_name: bool = False,
    **options: Unpack[FieldOptions],
) -> Result:
    """Gives each cell the first label among the inputs, which are aligned onto the first.

    enumerate: give the foreground of input N the label N, and its file's name.
    layers: keep those that overlap whole, on layers.
    ignore_geometry: take the cells by index, even if the grids differ.
    by_name: first renumber the later inputs, so that equal names have equal labels.
    """
    return change(union, inputs, locals())


def intersect(
    *inputs: Source, ignore_geometry: bool = False, by_name: bool = False, **options: Unpack[FieldOptions]
) -> Result:
    """Keeps the first input where all the others have a label. See `union` for the arguments."""
    return change(intersect, inputs, locals())


def diff(
    *inputs: Source, ignore_geometry: bool = False, by_name: bool = False, **options: Unpack[FieldOptions]
) -> Result:
    """Keeps the first input where all the others are background. See `union` for the arguments."""
    return change(diff, inputs, locals())


def xor(
    *inputs: Source, ignore_geometry: bool = False, by_name: bool = False, **options: Unpack[FieldOptions]
) -> Result:
    """Keeps the first label where an odd number of inputs have one. See `union` for the arguments."""
    return change(xor, inputs, locals())


def add(
    *inputs: Source,
    weights: Sequence[int] | None = None,
    ignore_geometry: bool = False,
    by_name: bool = False,
    **options: Unpack[FieldOptions],
) -> Result:
    """Adds the inputs' values, each times its weight, by default 1. See `union` for the other arguments."""
    return change(add, inputs, locals())


def vote(
    *inputs: Source,
    tie: int | str | None = None,
    staple: bool = False,
    ignore_geometry: bool = False,
    by_name: bool = False,
    **options: Unpack[FieldOptions],
) -> Result:
    """Gives each cell the value that most inputs give it. See `union` for the other arguments.

    tie: the label for a tie; by default the earliest input's among the values.
    staple: weigh each input by how reliable it proves for each label, as ITK's multi-label STAPLE does.
    """
    return change(vote, inputs, locals())


def grow(
    seeds: Source,
    mask: Source,
    *,
    rounds: int | None = None,
    connectivity: Connectivity = "face",
    ignore_geometry: bool = False,
    by_name: bool = False,
    **options: Unpack[FieldOptions],
) -> Result:
    """Spreads labels through a mask. In each round, a cell there takes the lowest label of its neighbours.

    rounds: stop after so many, and not only once no label can go on.
    """
    return change(grow, [seeds, mask], locals())


def components(
    cells: Source,
    *,
    connectivity: Connectivity = "face",
    grid: Literal["square", "triangular"] = "square",
    min_size: Size = 0,
    max_size: Size | None = None,
    off_border: bool = False,
    touching: Source | None = None,
    share: float | None = None,
    where: str | Sequence[str] | None = None,
    largest: int | None = None,
    per_label: bool = False,
    keep_labels: bool = False,
    table: bool = False,
    to: Literal["json", "columns"] = "json",
    **options: Unpack[FieldOptions],
) -> Result:
    """Numbers the connected regions of equal label 1, 2, .. in the order of their first cells.

    connectivity: which cells join: "face", "full", or a number of neighbours, such as 26.
    grid: "triangular" gives each cell of a picture six neighbours.
    min_size to largest: the tests of `select`, for each region.
    per_label: count the largest within each label.
    keep_labels: give the regions their old labels instead of numbers.
    table: also give each region's label, size, bounds and centroid, in the form of `to`.
    """
    numbered = components_of_tile(components, cells, locals())
    return change(components, [cells], locals()) if numbered is None else numbered


def select(
    cells: Source,
    *,
    min_size: Size | None = None,
    max_size: Size | None = None,
    off_border: bool = False,
    touching: Source | None = None,
    share: float | None = None,
    where: str | Sequence[str] | None = None,
    largest: int | None = None,
    **options: Unpack[FieldOptions],
) -> Result:
    """Keeps the labels that pass all tests, with their numbers and names.

    min_size, max_size: in cells, or such as "50mm3", "2ml" or "30um2".
    off_border: keep those that do not reach the edge of the frame.
    touching: keep those that have a cell, or at least the `share` of their cells, where this has a label.
    where: tests of any numeric column of `stats`, such as "diameter<20".
    largest: then keep only so many of the largest.
    """
    return change(select, [cells], locals())


def sieve(cells: Source, min_size: Size, **options: Unpack[FieldOptions]) -> Result:
    """Gives each smaller region, of background too, the label of its largest neighbour."""
    return change(sieve, [cells], locals(), min_size=min_size)


def split(cells: Source, *, depth: float | None = None, **options: Unpack[FieldOptions]) -> Result:
    """Cuts touching objects apart at their necks, and numbers the parts.

    depth: cut only where both sides are this much thicker in radius; by default half the least spacing.
    """
    return change(split, [cells], locals())


def stitch(
    cells: Source,
    *,
    along: _options.Axis | None = None,
    iou: float | None = None,
    **options: Unpack[FieldOptions],
) -> Result:
    """Joins the instances of each section to those of the one before, and numbers the results.

    along: the axis of the sections; by default the first that is no channel or layer.
    iou: the least of two instances that are joined; by default 0.25.
    """
    return change(stitch, [cells], locals())


def fill(cells: Source, *, max_size: Size | None = None, **options: Unpack[FieldOptions]) -> Result:
    """Fills each hole of at most `max_size` that has one label all around it."""
    return change(fill, [cells], locals())


def dilate(
    cells: Source, radius: Radius = 1, *, element: Element = None, **options: Unpack[FieldOptions]
) -> Result:
    """Gives each background cell in reach the nearest label, or on a tie the lower.

    radius: in cells, for all axes or for each; or in the world, such as "2.5mm".
    element: the shape of the neighbourhood; by default a box, but a ball for a radius in the world.
    """
    return change(dilate, [cells], locals(), radius=radius)


def erode(
    cells: Source, radius: Radius = 1, *, element: Element = None, **options: Unpack[FieldOptions]
) -> Result:
    """Keeps the cells whose whole neighbourhood has their label. See `dilate` for the arguments."""
    return change(erode, [cells], locals(), radius=radius)


def open(
    cells: Source, radius: Radius = 1, *, element: Element = None, **options: Unpack[FieldOptions]
) -> Result:
    """Removes the thin parts of each label. See `dilate` for the arguments."""
    return change(open, [cells], locals(), radius=radius)


def close(
    cells: Source, radius: Radius = 1, *, element: Element = None, **options: Unpack[FieldOptions]
) -> Result:
    """Bridges the narrow gaps of each label. See `dilate` for the arguments."""
    return change(close, [cells], locals(), radius=radius)


def smooth(
    cells: Source, radius: Radius = 1, *, element: Element = None, **options: Unpack[FieldOptions]
) -> Result:
    """Gives each cell the commonest value around it. See `dilate` for the arguments."""
    return change(smooth, [cells], locals(), radius=radius)


def centerline(
    cells: Source,
    *,
    prune: float | str | None = None,
    table: bool = False,
    to: Literal["json", "columns"] = "json",
    **options: Unpack[FieldOptions],
) -> Result:
    """Thins each label to curves along its middle, which keep its pieces and loops.

    prune: remove the side branches that are shorter: in voxels, or such as `"4mm"`.
    table: also give a report with each branch's length, radius and ends.
    """
    return change(centerline, [cells], locals())


def skeleton(cells: Source, **options: Unpack[FieldOptions]) -> Result:
    """The morphological skeleton: n + 1 in what appears after n erosions. Most people want `centerline`."""
    return change(skeleton, [cells], locals())


def relabel(
    cells: Source,
    map: Mapping[Any, Labels] | None = None,
    *,
    compact: bool = False,
    **options: Unpack[FieldOptions],
) -> Result:
    """Changes some labels all at once, and keeps the rest.

    map: old labels and their new ones, such as `{1: 5, range(10, 20): 2, "cyst": "liver"}`.
    compact: number the labels 1, 2, .. in rising order instead.
    """
    arguments = locals()
    if (map is None) != bool(compact):
        raise Error("relabel takes either map or compact")
    if map is None:
        return change(relabel, [cells], arguments)
    rules = [
        (_options.labels("map", old) or "", _options.labels("map", new) or "")
        for old, new in dict(map).items()
    ]
    made = _calls.call(relabel, [cells], arguments, FieldOptions)
    return _calls.result(_native.relabel(made, rules), cells, arguments)


def transform(
    cells: Source,
    *,
    translate: Sequence[int] | None = None,
    flip: _options.Axis | None = None,
    rotate: float | None = None,
    about: _options.Axis | None = None,
    matrix: Any = None,
    scale: int | Sequence[int] | None = None,
    permute: Sequence[_options.Axis] | None = None,
    orient: str | None = None,
    **options: Unpack[FieldOptions],
) -> Result:
    """Moves the content within its frame, or changes the grid under it. It takes one of these.

    translate, flip: shift the content by whole cells, or mirror it. `clip=True` drops what leaves the frame.
    rotate: turn it by so many degrees, `about` an axis; a positive angle about z takes x toward y.
    matrix: map it by n rows of n + 1 numbers, which have x first.
    scale: make the grid so many times finer.
    permute: reorder the grid's axes, as `numpy.transpose` does.
    orient: swap and reverse them until x, y and z point this way, such as "RAS".
    """
    return change(transform, [cells], locals())


def crop(cells: Source, *, margin: int = 0, **options: Unpack[FieldOptions]) -> Result:
    """Shrinks the frame to the content and a margin of so many cells. A field keeps its place."""
    return change(crop, [cells], locals())


def resample(
    cells: Source,
    *,
    onto: Source | None = None,
    spacing: float | Sequence[float] | None = None,
    method: Literal["nearest", "linear", "mode"] = "nearest",
    **options: Unpack[_options.Resampling],
) -> Result:
    """Puts labels on another grid. None are blended.

    onto: take the grid of this field, image, file or folder of DICOM slices.
    spacing: take this new one instead. An array has the spacing 1, unless it is made a `Field` first.
    method: "linear" gives a finer grid smooth boundaries, and "mode" a coarser one the commonest label.
    """
    return change(resample, [cells], locals())
