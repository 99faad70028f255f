"""The functions that measure and score. Each runs the task of the command that has its name."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, Unpack

from . import _calls, _native, _options
from ._calls import Report, describe
from ._field import Source
from ._native import Error
from ._options import Connectivity, Labels, Options

if TYPE_CHECKING:
    from numpy.typing import ArrayLike, NDArray

To: TypeAlias = Literal["json", "columns"]
"""The command's JSON as a dictionary, or its CSV as a dictionary of arrays for `pandas.DataFrame`."""


def info(cells: Source, *, to: To = "json", **options: Unpack[Options]) -> Report:
    """The shape, size, axes, spacing, names and digest of the labels as a whole."""
    return describe(info, cells, locals(), per_axis=["axes", "shape", "spacing"])


def stats(
    cells: Source,
    *,
    intensity: Source | None = None,
    morphometry: bool = False,
    connectivity: Connectivity | None = None,
    empty: bool = False,
    to: To = "json",
    **options: Unpack[Options],
) -> Report:
    """The size, place and compactness of each label, as the rows of `"labels"`.

    intensity: add the mean, sd, min, max and sum of this image's values in each label, except masked values.
    morphometry: add each label's form: its smooth surface, solidity, axes, diameter and more.
    connectivity: which voxels join, for the Euler number.
    empty: add a row for each segment that has a name and no voxel.
    """
    return describe(stats, cells, locals())


def contacts(cells: Source, *, to: To = "json", **options: Unpack[Options]) -> Report:
    """Which labels touch, and over what area, as the rows of `"contacts"`."""
    return describe(contacts, cells, locals())


def probe(cells: Source, points: ArrayLike, **options: Unpack[Options]) -> NDArray[Any]:
    """The label at each point. The last axis of `points` has an index for each axis; outside is 0."""
    import numpy

    made = _calls.call(probe, [cells], locals())
    indices = numpy.atleast_1d(points)
    if indices.size and indices.dtype.kind not in "iu":
        raise TypeError(f"points are whole numbers, not {indices.dtype}")
    if (
        indices.size
        and not _options.COORDINATES[0]
        <= int(indices.min())
        <= int(indices.max())
        <= _options.COORDINATES[-1]
    ):
        raise Error("the indices of points must fit 32 bits")
    rows = indices.reshape(-1, indices.shape[-1])[:, ::-1].tolist() if indices.size else []
    return _native.probe(made, rows).reshape(indices.shape[:-1] if indices.size else 0)


def compare(
    reference: Source,
    prediction: Source,
    *,
    distances: bool = False,
    convention: Literal["deepmind", "medpy", "monai"] | None = None,
    tolerance: float | Mapping[Any, float] | None = None,
    penalty: float | None = None,
    union: Mapping[str, Labels] | None = None,
    lesions: bool = False,
    lesion_gap: int | None = None,
    lesion_min: int | str | None = None,
    ignore: Labels | None = None,
    ignore_geometry: bool = False,
    by_name: bool = False,
    empty: bool = False,
    to: To = "json",
    **options: Unpack[Options],
) -> Report:
    """Dice and IoU of each label that either input has, as the rows of `"labels"`.

    distances: add hd, hd95, assd, masd and nsd, as the tool of `convention` measures them.
    tolerance: how near counts as a hit in nsd, for all labels or each, as in `{None: 2, "liver": 5}`.
    penalty: the distance to report for a label that only one side has.
    union: sets of labels to score as one, such as `{"whole": [1, 2, 3]}`.
    lesions: also score lesion by lesion, as BraTS 2023 does.
    lesion_gap: parts of the reference that meet after so many dilations are one lesion.
    lesion_min: leave out the lesions of at most this size, such as `"50mm3"`.
    ignore: treat the voxels where the reference has these labels as background in both.
    ignore_geometry: compare the voxels by index, even if the grids differ.
    by_name: pair labels by their names, not their numbers.
    empty: add a row for each segment that has a name, and no voxel on either side.
    """
    made = _calls.call(compare, [reference, prediction], {**locals(), "tolerance": None, "union": None})
    by_labels = (
        tolerance if isinstance(tolerance, Mapping) else {} if tolerance is None else {None: tolerance}
    )
    tolerances = [
        (_options.labels("tolerance", labels), _options.real("tolerance", value, 0))
        for labels, value in by_labels.items()
    ]
    unions = [(name, _options.labels("union", labels) or "") for name, labels in dict(union or {}).items()]
    return _calls.report(_native.compare(made, tolerances, unions))


def match(
    reference: Source,
    prediction: Source,
    *,
    iou: float | Iterable[float] = 0.5,
    table: bool = False,
    ignore: Labels | None = None,
    ignore_geometry: bool = False,
    by_name: bool = False,
    to: To = "json",
    **options: Unpack[Options],
) -> Any:
    """Pairs the labels one to one as instances, and counts hits and misses in `"scores"`.

    iou: the least IoU of a pair. Each of several gets its own scores.
    table: also give a report of the pairs at the first threshold, and of what is unpaired.

    Channels, or `each`, give `{"sections": [..]}`, with a report for each section. See `compare` for the
    other arguments.
    """
    made = _calls.call(match, [reference, prediction], {**locals(), "table": False})
    scores, pairs = _native.matches(made, bool(table))
    return _of_sections(scores) if pairs is None else (_of_sections(scores), _of_sections(pairs))


def _of_sections(lines: bytes | Report) -> Report:
    if not isinstance(lines, bytes):
        return _calls.report(lines)
    reports = [_calls.report(line) for line in lines.splitlines()]
    return reports[0] if reports and "section" not in reports[0] else {"sections": reports}
