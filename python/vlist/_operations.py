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
"""A number of voxels, one such number for each axis, or a length such as "2.5mm"."""

Size: TypeAlias = int | str
"""A number of voxels, or a size such as "50mm3", "2ml" or "30um2"."""

Element: TypeAlias = Literal["box", "diamond", "ball"] | None


def union(
    *inputs: Source,
    enumerate: bool = False,
    layers: bool = False,
    ignore_geometry: bool = False,
    by_name: bool = False,
    **options: Unpack[FieldOptions],
) -> Result:
    """Gives each voxel the first label among the inputs, which are aligned onto the first.

    enumerate: give the foreground of input N the label N, and its file's name.
    layers: put inputs that overlap on separate layers, so that each stays whole.
    ignore_geometry: combine the voxels by index, even if the grids differ.
    by_name: pair labels by their names, not their numbers. The later inputs are renumbered.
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
    """Gives each voxel the value that most inputs give it. See `union` for the other arguments.

    tie: the label for a tie; by default the tied value that the earliest input gives.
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
    """Spreads labels through a mask. In each round, a voxel takes the lowest label of its neighbours.

    rounds: stop after so many; by default it goes on until no label can spread.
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
    """Numbers the connected regions of equal label 1, 2, .. in the order of their first voxels.

    connectivity: which voxels join.
    grid: "triangular" gives each pixel of a picture six neighbours.
    min_size, max_size, off_border, touching, share, where, largest: the tests of `select`, for each region.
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

    min_size, max_size: keep those of at least, or at most, this size.
    off_border: keep those that do not reach the edge of the image.
    touching: keep those that overlap a label of this segmentation.
    share: with `touching`, the least share of their voxels that must overlap, from 0 to 1.
    where: tests of any numeric column of `stats`, such as "diameter<20".
    largest: then keep only so many of the largest.
    """
    return change(select, [cells], locals())


def sieve(cells: Source, min_size: Size, **options: Unpack[FieldOptions]) -> Result:
    """Gives each region below `min_size`, of background too, the label of its largest neighbour."""
    return change(sieve, [cells], locals(), min_size=min_size)


def split(cells: Source, *, depth: float | None = None, **options: Unpack[FieldOptions]) -> Result:
    """Cuts touching objects apart at their necks, and numbers the parts.

    depth: how far the radius of both sides must exceed the neck's; by default half the smallest spacing.
    """
    return change(split, [cells], locals())


def stitch(
    cells: Source,
    *,
    along: _options.Axis | None = None,
    iou: float | None = None,
    **options: Unpack[FieldOptions],
) -> Result:
    """Joins the instances of each slice to those of the one before, and numbers the results.

    along: the axis of the slices; by default the first that is no channel or layer.
    iou: the least IoU at which two instances are joined; by default 0.25.
    """
    return change(stitch, [cells], locals())


def fill(cells: Source, *, max_size: Size | None = None, **options: Unpack[FieldOptions]) -> Result:
    """Fills each hole of at most `max_size` that has one label all around it."""
    return change(fill, [cells], locals())


def dilate(
    cells: Source, radius: Radius = 1, *, element: Element = None, **options: Unpack[FieldOptions]
) -> Result:
    """Gives each background voxel in reach the nearest label, or on a tie the lower.

    element: the shape of the neighbourhood; by default a box, but a ball for a radius with a unit.
    """
    return change(dilate, [cells], locals(), radius=radius)


def erode(
    cells: Source, radius: Radius = 1, *, element: Element = None, **options: Unpack[FieldOptions]
) -> Result:
    """Keeps the voxels whose whole neighbourhood has their label. See `dilate` for the arguments."""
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
    """Gives each voxel the commonest value around it. See `dilate` for the arguments."""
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
    """The morphological skeleton. Most people want `centerline`.

    It keeps the centres of the largest boxes that fit the mask, each with the radius of its box plus 1.
    """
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
    """Moves the labels within the grid, or changes the grid under them. It takes one of these keywords.

    translate, flip: shift the labels by whole voxels, or mirror them. `clip=True` drops what leaves.
    rotate: turn them by so many degrees, `about` an axis; a positive angle about z takes x toward y.
    matrix: map them by n rows of n + 1 numbers, which have x first.
    scale: make the grid so many times finer.
    permute: reorder the grid's axes, as `numpy.transpose` does.
    orient: swap and reverse the axes until x, y and z point this way, such as "RAS".
    """
    return change(transform, [cells], locals())


def crop(cells: Source, *, margin: int = 0, **options: Unpack[FieldOptions]) -> Result:
    """Shrinks the grid to the labels, plus a margin in voxels. A `Field` keeps its place in the world."""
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

    onto: take the grid of this `Field`, image, file or folder of DICOM slices.
    spacing: resample to this spacing instead. An array has the spacing 1, unless it is made a `Field` first.
    method: "linear" gives a finer grid smooth boundaries, and "mode" a coarser one the commonest label.
    """
    return change(resample, [cells], locals())
