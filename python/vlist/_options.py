"""Keywords, checked and put in the form that the native part takes: lists as text, and x first."""

import builtins
import math
import operator
from collections.abc import Iterable, Mapping, Sequence
from numbers import Real
from typing import Any, Literal, TypeAlias, TypedDict

from ._native import Error

Labels: TypeAlias = int | str | Iterable[int | str]
"""A label, a name, the command's list such as `"1,10-19,liver"`, or several of these."""

Connectivity: TypeAlias = int | Literal["face", "full"]

LARGEST_COUNT = 2**64 - 1
COORDINATES = range(-(2**31), 2**31)
OPEN_RANGE = (-(2**63), 2**63 - 1)


class Choice(TypedDict, total=False):
    """The part of a field to take, and bounds on the work. See `Options`."""

    clip: bool
    region: Sequence[builtins.slice]
    slice: Mapping[str, int]
    label: Labels
    without: Labels
    binary: bool
    invert: bool
    threads: int
    max_cells: int
    max_vertices: int


class Options(Choice, total=False):
    """The keywords that every function takes. They apply in this order.

    spacing: the step along each of the last three axes, in place of a field's own.
    clip: drop the cells outside the frame.
    region: keep only this box, in place, such as `numpy.s_[10:20, :, 5:]`.
    slice: take one section, such as `{"z": 40}`.
    each: work on each section along this axis by itself, such as `"z"` or `"time"`.
    label, without: keep only these labels, or drop them.
    binary: make every label 1.
    invert: make background 1, and every label 0.
    threads, max_cells, max_vertices: bounds on the work, which a resulting field keeps.
    """

    spacing: float | Sequence[float] | None
    each: str | Sequence[str]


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


def distance(keyword: str, value: Any) -> float | None:
    return None if value is None else real(keyword, value, 0)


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


def choice(options: Mapping[str, Any]) -> dict[str, object]:
    region = options.get("region")
    return {
        "clip": bool(options.get("clip")),
        "region": None if region is None else [_range(part) for part in several(region)][::-1],
        "slices": [(axis, _coordinate("slice", at)) for axis, at in dict(options.get("slice") or {}).items()],
        "each": several(options.get("each") or []),
        "label": labels("label", options.get("label")),
        "without": labels("without", options.get("without")),
        "binary": bool(options.get("binary")),
        "invert": bool(options.get("invert")),
    }


def limits(options: Mapping[str, Any]) -> dict[str, object]:
    return {key: optional_count(key, options.get(key), 1) for key in ("threads", "max_cells", "max_vertices")}
