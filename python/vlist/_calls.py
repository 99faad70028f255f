"""From a function's arguments to a call of its task, and from the result back."""

from __future__ import annotations

import functools
import json
import os
import sys
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any, TypeAlias, cast

from . import _native, _options
from ._field import Field, Source, beside_fields, grid_of, reading, source_of, wrapped
from ._native import Error
from ._options import FieldOptions, Options, Reading

Report: TypeAlias = dict[str, Any]
"""The command's JSON, unless `to` asks for another form."""

Result: TypeAlias = Any
"""An array for an array or a SimpleITK image, and else a `Field`. `table=True` pairs it with a report."""

Function: TypeAlias = Callable[..., Any]

PER_AXIS = frozenset(["at", "centroid", "direction", "from", "max", "min", "normal", "section", "to"])
"""The keys of a report whose lists have an entry for each axis."""

SWITCHES = ("empty", "ignore_geometry", "by_name")
"""The keywords that are no options of a task, but say how its inputs are read."""


ALIKE_ON_ALL_AXES = frozenset(["close", "components", "dilate", "erode", "fill", "open", "smooth"])
"""The functions that give the transposed result for a transposed array, but for the numbers of components."""

KEYWORDS_WITHOUT_AXES = frozenset(["connectivity", "element", "keep_labels", "max_size", "min_size"])
"""The keywords that do not change that."""

TILE_CELLS = 1 << 18
"""An array of so many cells takes about as long as the start of a task."""

ONE_THREAD = _options.limits({"threads": 1})


def call(
    function: Function, given: Sequence[Source], arguments: Mapping[str, Any], known: Any = Options
) -> dict[str, Any]:
    """`arguments` are the `locals()` of the function. Its keywords count where they are not the default."""
    options = arguments["options"]
    _options.check_keywords(options, known)
    if not given:
        raise TypeError(f"{function.__name__} needs at least one input")
    defaults = function.__kwdefaults__ or {}
    are_measurements = options.get("threshold") is not None or options.get("round")
    if are_measurements and options.get("spacing") is None:
        sources: list[Any] = [samples_of(one) for one in given]
    elif are_measurements:
        raise Error("spacing cannot be used with threshold or round; make a mask first")
    else:
        sources = beside_fields(given, [source_of(_with_cells(one), options) for one in given])

    @functools.cache
    def dimensions() -> int:
        first = sources[0]
        return (first if isinstance(first, _native.Field) else grid_of(given[0])).dimensions()

    made: dict[str, Any] = _options.call(sources, options, dimensions)
    if not options.keys().isdisjoint(Reading.__annotations__):
        made["reading"] = reading(options)
    for keyword, value in _own_keywords(function, arguments).items():
        if keyword in SWITCHES:
            made[keyword] = bool(value)
        elif keyword == "ignore":
            made[keyword] = _options.labels(keyword, value)
        elif keyword == "to":
            other = "geojson" if function.__name__ == "mpp" else "columns"
            if value != other:
                raise Error(f"to is json or {other}, not {value!r}")
            made[keyword] = value
        elif keyword in FILES:
            made["files"][keyword] = FILES[keyword](value)
            made["keywords"].append((keyword, keyword))
        elif keyword == "where":
            made["keywords"] += [(keyword, test) for test in _options.several(value)]
        elif defaults[keyword] is False:
            made["keywords"] += [(keyword, keyword if keyword == "table" else None)] if value else []
        else:
            made["keywords"].append((keyword, _options.text(keyword, value, dimensions)))
    return made


def _own_keywords(function: Function, arguments: Mapping[str, Any]) -> dict[str, Any]:
    """Those that are not the default."""
    return {
        key: value
        for key, default in (function.__kwdefaults__ or {}).items()
        if (value := arguments[key]) is not default
        and value is not None
        and not (isinstance(value, str | int | float) and value == default)
    }


def _is_array(source: Source) -> bool:
    """Whether its result is one."""
    return not isinstance(source, Field | str | os.PathLike) and not hasattr(source, "dataobj")


def _with_cells(source: Source) -> Source:
    """A field has at least one cell, so background stands in for an array that has none."""
    if not _is_array(source):
        return source
    from . import _images

    cells = _images.cells_of(source)
    if cells.size == 0:
        import numpy

        return numpy.zeros([max(side, 1) for side in cells.shape], cells.dtype)
    return source if _images.is_itk(source) else cells


def samples_of(image: Source) -> object:
    """A source whose values may be any numbers."""
    if isinstance(image, Field | str | os.PathLike):
        return source_of(image, {})
    from . import _arrays, _images

    return _arrays.saved(_images.cells_of(_with_cells(image))), grid_of(_with_cells(image))


def _backdrop_of(image: Source) -> object:
    """Bytes whose last axis has three or four are a picture in colour, which travels as a PPM."""
    shape: Sequence[int] = getattr(image, "shape", ())
    if _is_array(image) and len(shape) == 3 and shape[2] in (3, 4) and getattr(image, "dtype", "") == "uint8":
        from . import _images

        pixels = _images.cells_of(image)
        return b"P6 %d %d 255 " % (shape[1], shape[0]) + pixels[..., :3].tobytes(), grid_of(pixels[..., 0])
    return samples_of(image)


FILES: dict[str, Callable[[Source], object]] = {
    "intensity": samples_of,
    "onto": grid_of,
    "over": _backdrop_of,
    "touching": lambda mask: source_of(_with_cells(mask), {}),
}
"""The keywords whose options name a file, and what stands for that."""


def change(
    function: Function, given: Sequence[Source], arguments: Mapping[str, Any], **positional: Any
) -> Result:
    """Runs a task that gives labels."""
    order = _better_order(function, given[0], arguments, positional) if len(given) == 1 else None
    if order is not None:
        given = [cast(Any, given[0]).transpose(order)]
    made = call(function, given, arguments, FieldOptions)
    made["keywords"] += [(key, _options.text(key, value, int)) for key, value in positional.items()]
    if order is None:
        return result(_native.change(function.__name__, made), given[0], arguments)
    back = [order.index(axis) for axis in range(len(order))]
    made["scan_order"] = [len(order) - 1 - axis for axis in reversed(back)]
    return result(_native.change(function.__name__, made), given[0], arguments).transpose(back)


def components_of_tile(function: Function, cells: Any, arguments: Mapping[str, Any]) -> Result | None:
    """The result of a plain call on a small array, whose work costs less than a task's thread and options.

    It is None for any other call, and for one that is wrong, so that the task explains why.
    """
    numpy = sys.modules.get("numpy")
    if numpy is None or type(cells) is not numpy.ndarray or not cells.flags.c_contiguous:
        return None
    is_plain = not arguments["options"] and _own_keywords(function, arguments).keys() <= {"connectivity"}
    is_tile = cells.ndim in (2, 3) and 0 < cells.size <= TILE_CELLS and cells.dtype.kind in "biu"
    if not is_plain or not is_tile:
        return None
    from . import _arrays

    encoder = _native.Encoder((*cells.shape[::-1], 1), ONE_THREAD)
    encoder.push(_arrays.integers(cells).ravel())
    numbered = encoder.finish(cells.dtype.kind == "b").components_of_section(str(arguments["connectivity"]))
    if numbered is None:
        return None
    numbers = numpy.zeros(cells.shape, _arrays.dtype_of(numbered.sample_type()))
    _native.paint(numbered, numbers.ravel())
    return numbers


def _better_order(
    function: Function, cells: Any, arguments: Mapping[str, Any], positional: Mapping[str, Any]
) -> list[int] | None:
    """The order in memory of a plain array's axes, if it is not their own and the call treats all alike."""
    if getattr(cells, "ndim", 0) not in (2, 3) or function.__name__ not in ALIKE_ON_ALL_AXES:
        return None
    import numpy

    from . import _arrays

    if type(cells) is not numpy.ndarray or cells.flags.c_contiguous or arguments["options"]:
        return None
    keywords = _own_keywords(function, arguments).keys()
    if keywords <= KEYWORDS_WITHOUT_AXES and all(isinstance(value, int) for value in positional.values()):
        return _arrays.order_in_memory(cells)
    return None


def result(
    changed: tuple[_native.Field, bytes | Report | None], first: Source, arguments: Mapping[str, Any]
) -> Result:
    field, table = changed
    dtype = arguments["options"].get("dtype")
    labels: Any = None
    if dtype is not None or _is_array(first):
        from . import _arrays, _images

        field = field if dtype is None else _arrays.in_type(field, dtype)
        labels = _arrays.decode_like(field, _images.cells_of(first)) if _is_array(first) else None
    labels = wrapped(field) if labels is None else labels
    return labels if table is None else (labels, report(table))


def describe(
    function: Function, source: Source, arguments: Mapping[str, Any], per_axis: Collection[str] = ()
) -> Report:
    """Runs a task that gives JSON."""
    made = call(function, [source], arguments)
    return report(_native.describe(function.__name__, made), per_axis)


def report(native: bytes | Report, per_axis: Collection[str] = ()) -> Report:
    """Columns, or JSON with its lists in the order of indices. `per_axis` adds to the usual keys."""
    keys = PER_AXIS.union(per_axis)

    def in_index_order(members: Report) -> Report:
        for key in keys.intersection(members):
            if isinstance(members[key], list):
                members[key].reverse()
        return members

    if isinstance(native, bytes):
        parsed: Report = json.loads(native, object_hook=in_index_order)
        return parsed
    from . import _arrays

    def column(name: str, text: str) -> Any:
        values = json.loads(text)
        return _arrays.column([at and tuple(at[::-1]) for at in values] if name == "section" else values)

    return {name: column(name, own) if isinstance(own, str) else own for name, own in native.items()}
