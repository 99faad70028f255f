"""From a field to a field, or from an array to an array."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, TypeVar, Unpack

from . import _native, _options
from ._field import Field, chosen, wrapped
from ._native import Error
from ._options import Connectivity, Labels, Options

if TYPE_CHECKING:
    from numpy.typing import NDArray

Cells = TypeVar("Cells", Field, "NDArray[Any]")
Radius: TypeAlias = float | Sequence[float] | str
Element: TypeAlias = Literal["box", "diamond", "ball"] | None


def _like(given: Cells, result: _native.Field) -> Cells:
    if isinstance(given, Field):
        return wrapped(result)
    from . import _arrays

    return _arrays.decode(result)


def filters(min_size: int, largest: int | None, per_label: bool) -> tuple[int, int | None, bool]:
    if per_label and largest is None:
        raise Error("per_label has no effect without largest")
    return _options.count("min_size", min_size), _options.optional_count("largest", largest), bool(per_label)


def components(
    cells: Cells,
    *,
    connectivity: Connectivity = "face",
    grid: Literal["square", "triangular"] = "square",
    min_size: int = 0,
    largest: int | None = None,
    per_label: bool = False,
    keep_labels: bool = False,
    **options: Unpack[Options],
) -> Cells:
    """Numbers the connected regions of equal label 1, 2, .. in the order of their first cells.

    connectivity: which cells join: "face", "full", or a number of neighbours, such as 26.
    grid: "triangular" gives each cell of a picture six neighbours.
    min_size: drop the regions of fewer cells.
    largest: then keep only so many of the largest; with `per_label`, of each label.
    keep_labels: give the regions their old labels instead of numbers.
    """
    if grid not in ("square", "triangular"):
        raise Error(f"grid is square or triangular, not {grid!r}")
    if grid == "triangular" and connectivity not in ("face", 6):
        raise Error("the triangular grid has 6 neighbours; leave out connectivity")
    min_size, largest, per_label = filters(min_size, largest, per_label)
    given = {
        "connectivity": str(connectivity),
        "is_triangular": grid == "triangular",
        "min_size": min_size,
        "largest": largest,
        "per_label": per_label,
        "keep_labels": bool(keep_labels),
    }
    return _like(cells, _native.components(chosen(cells, options), given))


def fill(cells: Cells, *, max_size: int | None = None, **options: Unpack[Options]) -> Cells:
    """Fills each hole of at most `max_size` cells that has one label all around it."""
    return _like(cells, _native.fill(chosen(cells, options), _options.optional_count("max_size", max_size)))


def _morphology(name: str, cells: Cells, radius: Radius, element: Element, options: Options) -> Cells:
    radii = (
        radius.split(",")
        if isinstance(radius, str)
        else [repr(_options.real("radius", part)) for part in _options.several(radius)]
    )
    if isinstance(radius, str):
        # The unit stands after the last radius, which is about to become the first.
        unit = radii[-1].lstrip("0123456789.+- ")
        radii = [part.removesuffix(unit) + unit for part in radii]
    return _like(cells, _native.morphology(name, chosen(cells, options), ",".join(radii[::-1]), element))


def dilate(cells: Cells, radius: Radius = 1, *, element: Element = None, **options: Unpack[Options]) -> Cells:
    """Gives each background cell in reach the nearest label, or on a tie the lower.

    radius: in cells, for all axes or for each; or in the world, such as "2.5mm".
    element: the shape of the neighbourhood; by default a box, but a ball for a radius in the world.
    """
    return _morphology("dilate", cells, radius, element, options)


def erode(cells: Cells, radius: Radius = 1, *, element: Element = None, **options: Unpack[Options]) -> Cells:
    """Keeps the cells whose whole neighbourhood has their label. See `dilate` for the arguments."""
    return _morphology("erode", cells, radius, element, options)


def open(cells: Cells, radius: Radius = 1, *, element: Element = None, **options: Unpack[Options]) -> Cells:
    """Removes the thin parts of each label. See `dilate` for the arguments."""
    return _morphology("open", cells, radius, element, options)


def close(cells: Cells, radius: Radius = 1, *, element: Element = None, **options: Unpack[Options]) -> Cells:
    """Bridges the narrow gaps of each label. See `dilate` for the arguments."""
    return _morphology("close", cells, radius, element, options)


def relabel(
    cells: Cells,
    map: Mapping[Any, Labels] | None = None,
    *,
    compact: bool = False,
    **options: Unpack[Options],
) -> Cells:
    """Changes some labels all at once, and keeps the rest.

    map: old labels and their new ones, such as `{1: 5, range(10, 20): 2, "cyst": "liver"}`.
    compact: number the labels 1, 2, .. in rising order instead.
    """
    if (map is None) != bool(compact):
        raise Error("relabel takes either map or compact")
    if map is None:
        return _like(cells, _native.compact(chosen(cells, options)))
    changes = [
        (_options.labels("map", old) or "", _options.labels("map", new) or "")
        for old, new in dict(map).items()
    ]
    return _like(cells, _native.relabel(chosen(cells, options), changes))
