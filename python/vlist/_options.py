"""Keywords, checked and put in the form that the native part takes: lists as text, and x first."""

import builtins
import math
import operator
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from numbers import Real
from typing import Any, Literal, TypeAlias, TypedDict

from ._native import Error

Labels: TypeAlias = int | str | Iterable[int | str]
"""A label, a name, the command's list such as `"1,10-19,liver"`, or several of these."""

Connectivity: TypeAlias = int | Literal["face", "full"]
"""A number is a count of neighbours, such as 26.

If it does not fit all axes, as for the shape (1, 1, z, y, x), the axes of length 1 are left out.
"""

Axis: TypeAlias = int | str
"""An index of an array's axes, or the command's name of one, such as `"z"` or `"time"`."""

Path: TypeAlias = str | os.PathLike[str]

AXIS_NAMES = "xyztuvws"
LARGEST_COUNT = 2**64 - 1
COORDINATES = range(-(2**31), 2**31)
OPEN_RANGE = (-(2**63), 2**63 - 1)


class Choice(TypedDict, total=False):
    """The keywords of `Options` that choose a part of the segmentation, or limit the work."""

    clip: bool
    region: Sequence[builtins.slice]
    slice: Mapping[Any, int]
    label: Labels
    without: Labels
    binary: bool
    invert: bool
    threads: int
    max_cells: int
    max_vertices: int


class Reading(TypedDict, total=False):
    """How each input is read. See `read`."""

    level: int
    channel: Literal["red", "green", "blue", "alpha", "index", "id"] | None
    round: bool
    threshold: float | None
    names: Path | Mapping[int, str] | None
    like: Any
    shape: Sequence[int] | None
    overlap: Literal["first", "last", "smallest", "layers"] | None
    label_from: str | None
    image: str | int | None
    series_number: int | None
    min_score: float | None
    nuclei: bool
    coordinates: Literal["map", "index"] | None


class Options(Choice, Reading, total=False):
    """The keywords that every function takes. Those of `read` apply first, and then these, in this order.

    spacing: the step along each of the last three axes, in place of the input's own.
    clip: drop the voxels outside the grid.
    region: keep only this box, in place, such as `numpy.s_[10:20, :, 5:]`.
    slice: take one section, such as `{"z": 40}`.
    each: work on each section along this axis by itself, such as 0, `"z"` or `"time"`.
    label, without: keep only these `Labels`, or drop them.
    binary: make every label 1.
    invert: make background 1, and every label 0.
    threads, max_cells, max_vertices: limits on threads, voxels and memory, which a resulting `Field` keeps.
    """

    spacing: float | Sequence[float] | None
    each: Axis | Sequence[Axis]


class Resampling(Choice, Reading, total=False):
    """The keywords of `FieldOptions` except `spacing`, which has another meaning in `resample`."""

    each: Axis | Sequence[Axis]
    dtype: Any


class FieldOptions(Options, total=False):
    """The keywords of `Options` and one more, for the functions that give a segmentation.

    dtype: the result's data type, in place of the input's or the narrowest that fits.
    """

    dtype: Any


def check_keywords(given: Iterable[str], known: Any) -> None:
    for keyword in set(given) - known.__optional_keys__:
        raise TypeError(f"unexpected keyword argument {keyword!r}")


def count(keyword: str, value: Any, least: int = 0, most: int = LARGEST_COUNT) -> int:
    if not hasattr(value, "__index__"):
        raise TypeError(f"{keyword} takes whole numbers, not {value!r}")
    if not least <= value <= most:
        raise Error(f"{keyword} must be from {least} to {most}, not {value}")
    return operator.index(value)


def optional_count(keyword: str, value: Any, least: int = 0) -> int | None:
    return None if value is None else count(keyword, value, least)


def real(keyword: str, value: Any, least: float = -math.inf) -> float:
    if not isinstance(value, Real):
        raise TypeError(f"{keyword} takes numbers, not {value!r}")
    if not math.isfinite(value) or float(value) < least:
        raise Error(f"{keyword} cannot be {value}")
    return float(value)


def several(value: Any) -> list[Any]:
    """The items of a sequence, or a single value as the only one."""
    return list(value) if isinstance(value, Iterable) and not isinstance(value, str) else [value]


def labels(keyword: str, value: Any) -> str | None:
    if value is None:
        return None
    if isinstance(value, range) and value.step == 1 and value:
        return f"{value[0]}-{value[-1]}"
    items = [item if isinstance(item, str) else count(keyword, item, *OPEN_RANGE) for item in several(value)]
    # Background is never chosen, so it stands for no label at all.
    return ",".join(map(str, items)) if items else "0"


def steps(spacing: Any, dimensions: int) -> list[float]:
    given = [real("spacing", step) for step in several(spacing)]
    return given[::-1] if isinstance(spacing, Iterable) else given * min(dimensions, 3)


def _coordinate(keyword: str, value: Any) -> int:
    return count(keyword, value, COORDINATES[0], COORDINATES[-1])


def _range(part: Any) -> tuple[int, int]:
    if not isinstance(part, slice) or part.step not in (None, 1):
        raise TypeError(f"region takes a slice with no step for each axis, not {part!r}")
    # To NumPy a bound below 0 counts from the end, and to the command it is a coordinate. So it is refused.
    start = OPEN_RANGE[0] if part.start is None else count("region", part.start, 0, COORDINATES[-1])
    stop = OPEN_RANGE[1] if part.stop is None else count("region", part.stop, 0, COORDINATES[-1])
    return start, max(start, stop)


def axis(keyword: str, value: Any, dimensions: Callable[[], int]) -> str:
    """The name of an axis. The number of axes is asked for only if it is needed."""
    if isinstance(value, str):
        return value
    axes = dimensions()
    return AXIS_NAMES[axes - 1 - count(keyword, value, -axes, axes - 1) % axes]


def choice(options: Mapping[str, Any], dimensions: Callable[[], int]) -> dict[str, object]:
    region, each = options.get("region"), options.get("each")
    slices = dict(options.get("slice") or {})
    return {
        "clip": bool(options.get("clip")),
        "region": None if region is None else [_range(part) for part in several(region)][::-1],
        "slices": [
            (axis("slice", name, dimensions), _coordinate("slice", at)) for name, at in slices.items()
        ],
        "each": [] if each is None else [axis("each", name, dimensions) for name in several(each)],
        "label": labels("label", options.get("label")),
        "without": labels("without", options.get("without")),
        "binary": bool(options.get("binary")),
        "invert": bool(options.get("invert")),
    }


def limits(options: Mapping[str, Any]) -> dict[str, object]:
    return {key: optional_count(key, options.get(key), 1) for key in ("threads", "max_cells", "max_vertices")}


SIZES = {"lesion_min", "max_size", "min_size"}
WHOLE = SIZES | {
    "largest",
    "lesion_gap",
    "rounds",
    "scale",
    "size",
    "slices",
    "smooth",
    "translate",
    "weights",
}
REAL = {
    "depth",
    "iou",
    "margin",
    "matrix",
    "opacity",
    "penalty",
    "radius",
    "rotate",
    "share",
    "simplify",
    "spacing",
    "view",
    "window",
}
AXES = {"about", "along", "flip", "permute"}
PER_AXIS = {"permute", "radius", "scale", "spacing", "translate"}


def text(keyword: str, value: Any, dimensions: Callable[[], int]) -> str:
    """The value of a function's own keyword, as the command has it."""
    if keyword in SIZES and isinstance(value, str):
        return value
    if keyword == "radius" and isinstance(value, str):
        # The unit stands after the last radius, which is about to become the first.
        radii = value.split(",")
        unit = radii[-1].lstrip("0123456789.+- ")
        return ",".join(part.removesuffix(unit) + unit for part in reversed(radii))
    items = [item for row in several(value) for item in several(row)]
    if keyword in WHOLE:
        items = [count(keyword, item, -LARGEST_COUNT) for item in items]
    elif keyword in REAL:
        items = [repr(real(keyword, item)).removesuffix(".0") for item in items]
    elif keyword in AXES:
        items = [
            axis(keyword, item, dimensions)
            for item in (value.split(",") if isinstance(value, str) else items)
        ]
    return ",".join(map(str, items[::-1] if keyword in PER_AXIS else items))


def call(
    sources: Sequence[object], options: Mapping[str, Any], dimensions: Callable[[], int]
) -> dict[str, object]:
    """A call of the native part, with none of a function's own keywords yet."""
    switches = dict.fromkeys(["empty", "ignore_geometry", "by_name"], False)
    values = dict.fromkeys(["to", "reading", "ignore", "scan_order"])
    chosen = {"choice": choice(options, dimensions), "limits": limits(options)}
    return {"sources": list(sources), "keywords": [], "files": {}, **chosen, **switches, **values}
