"""The command's JSON, as dictionaries."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, Unpack

from . import _native, _options
from ._field import Field, Path, chosen, native, pair
from ._native import Error
from ._options import Connectivity, Labels, Options

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

Report: TypeAlias = dict[str, Any]

PER_AXIS = frozenset(["at", "centroid", "max", "min", "normal", "section"])
"""The keys whose lists have an entry for each axis."""


def _in_index_order(members: Report) -> Report:
    for key in PER_AXIS.intersection(members):
        if isinstance(members[key], list):
            members[key].reverse()
    return members


def _parsed(text: str) -> Report:
    report: Report = json.loads(text, object_hook=_in_index_order)
    return report


def stats(
    cells: Field | ArrayLike,
    *,
    intensity: Path | ArrayLike | None = None,
    morphometry: bool = False,
    connectivity: Connectivity | None = None,
    empty: bool = False,
    **options: Unpack[Options],
) -> Report:
    """The size, place and compactness of each label, as the rows of `"labels"`.

    intensity: add the mean, sd, min, max and sum of this image's values in each label.
    morphometry: add each label's diameter, second moments and Euler number.
    connectivity: which cells join, for the Euler number.
    empty: add a row for each segment that has a name and no cell.
    """
    if connectivity is not None and not morphometry:
        raise Error("connectivity has no effect without morphometry")
    image: bytes | Path | None
    if intensity is None or isinstance(intensity, str | os.PathLike):
        image = intensity
    else:
        from . import _arrays

        image = _arrays.saved(intensity)
    joins = str(connectivity or "face") if morphometry else None
    whole = native(cells, options)
    choice = _options.choice(options)
    beside = None if image is None else (image, whole)
    return _parsed(_native.stats(_native.select(whole, choice), joins, bool(empty), beside, choice))


def contacts(cells: Field | ArrayLike, **options: Unpack[Options]) -> Report:
    """Which labels touch, and over what area, as the rows of `"contacts"`."""
    return _parsed(_native.contacts(chosen(cells, options)))


def compare(
    reference: Field | ArrayLike,
    prediction: Field | ArrayLike,
    *,
    distances: bool = False,
    convention: Literal["deepmind", "medpy", "monai"] | None = None,
    tolerance: float | Mapping[Any, float] | None = None,
    penalty: float | None = None,
    union: Mapping[str, Labels] | None = None,
    ignore: Labels | None = None,
    ignore_geometry: bool = False,
    by_name: bool = False,
    empty: bool = False,
    **options: Unpack[Options],
) -> Report:
    """Dice and IoU of each label of either, as the rows of `"labels"`.

    distances: add hd, hd95, assd, masd and nsd, as the tool of `convention` measures them.
    tolerance: that of nsd, for all labels, or for each, such as `{None: 2, "liver": 5}`.
    penalty: the distances of a label that only one side has.
    union: sets of labels to score as one, such as `{"whole": [1, 2, 3]}`.
    ignore: take the cells where the reference has these labels for background in both.
    ignore_geometry: take the cells by index, even if the grids differ.
    by_name: first renumber the prediction, so that equal names have equal labels.
    empty: add a row for each segment that has a name, and no cell on either side.
    """
    if not distances and (convention, tolerance, penalty) != (None, None, None):
        raise Error("convention, tolerance and penalty have no effect without distances")
    tolerances = (
        tolerance if isinstance(tolerance, Mapping) else {None: 1 if tolerance is None else tolerance}
    )
    given = {
        "distances": (convention or "deepmind") if distances else None,
        "tolerances": [
            (_options.labels("tolerance", labels), _options.real("tolerance", value, 0))
            for labels, value in tolerances.items()
        ],
        "penalty": _options.distance("penalty", penalty),
        "unions": [(name, _options.labels("union", labels)) for name, labels in dict(union or {}).items()],
        "empty": bool(empty),
    }
    sides = pair(reference, prediction, options, ignore_geometry, by_name, ignore)
    return _parsed(_native.compare(sides, given))


def match(
    reference: Field | ArrayLike,
    prediction: Field | ArrayLike,
    *,
    iou: float | Iterable[float] = 0.5,
    ignore: Labels | None = None,
    ignore_geometry: bool = False,
    **options: Unpack[Options],
) -> Report:
    """Pairs the labels as instances at each least `iou`, and counts hits and misses in `"scores"`.

    A field with separate sections gives `{"sections": [..]}`, with a report for each. See `compare` for the
    other arguments.
    """
    thresholds = [_options.real("iou", value) for value in _options.several(iou)]
    sides = pair(reference, prediction, options, ignore_geometry, ignore=ignore)
    lines = _native.matches(sides, thresholds).splitlines()
    reports = [_parsed(line) for line in lines]
    return reports[0] if reports and "section" not in reports[0] else {"sections": reports}


def boundary(
    cells: Field | ArrayLike,
    *,
    connectivity: Connectivity | None = None,
    group: Literal["region", "label"] = "region",
    simplify: float | None = None,
    space: Literal["index", "ras", "lps", "map"] = "index",
    **options: Unpack[Options],
) -> Report:
    """The exact outlines of a 2-D field as GeoJSON, whose positions are x, y; of any other, its elements.

    connectivity, group: what makes one feature.
    simplify: drop corners, moving no outline more than so many cells; neighbours still meet.
    space: the coordinates of the positions.
    """
    if group not in ("region", "label"):
        raise Error(f"group is region or label, not {group!r}")
    if group == "label" and connectivity is not None:
        raise Error('connectivity has no effect with group="label"')
    field = chosen(cells, options)
    if field.joined_axes() != 2 and (connectivity, group, simplify, space) == (None, "region", None, "index"):
        return _parsed(_native.boundary(field, None))
    polygons = {
        "connectivity": None if group == "label" else str(connectivity or "face"),
        "simplify": _options.distance("simplify", simplify),
        "space": space,
    }
    return _parsed(_native.boundary(field, polygons))
