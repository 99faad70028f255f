"""Fields, and the files that they come from.

NumPy is imported only when an array is at hand, so that the command starts quickly.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, Unpack

from . import _native, _options
from ._options import Choice, Labels, Options

if TYPE_CHECKING:
    from numpy.typing import ArrayLike, DTypeLike, NDArray

Path: TypeAlias = str | os.PathLike[str]


class Field:
    """Labels on a grid, held as their boundaries, with their names and their place in the world.

    `numpy.asarray(field)` gives the cells. `a | b` is the union, in which the first label counts; `a & b`
    and `a - b` keep the labels of `a`; `a ^ b` has the cells of just one. The second field is aligned onto
    the first. A pickle is as small as a `.vl` file. A field never changes.
    """

    __slots__ = ("_native",)
    _native: _native.Field

    def __init__(self, array: ArrayLike, spacing: float | Sequence[float] | None = None) -> None:
        """The field of an array of booleans or integers, in any memory order; 0 is background."""
        self._native = native(array, {"spacing": spacing})

    @property
    def shape(self) -> tuple[int, ...]:
        """That of its array. Polygons that were read with no frame reach from 0 to their far end."""
        return tuple(self._native.shape()[::-1])

    @property
    def spacing(self) -> tuple[float, ...] | None:
        """The step along each axis of space, which are the last ones, if it is known."""
        spacing = self._native.spacing()
        return None if spacing is None else tuple(spacing[::-1])

    @property
    def digest(self) -> str:
        """A hash of the cells alone, as `vlist info` reports it."""
        return self._native.digest()

    def write(
        self, path: Path, *, to: str | None = None, dtype: DTypeLike | None = None, volume: bool = False
    ) -> None:
        """Writes the format that the extension names, or `to`. The file appears whole or not at all.

        dtype: the type of the samples, in place of the source's or the narrowest that fits.
        volume: give a 2-D field a third axis of length 1.
        """
        sample_type = None
        if dtype is not None:
            from . import _arrays

            sample_type = _arrays.sample_type_of(dtype)
        _native.write(self._native, path, to, sample_type, bool(volume))

    def __array__(self, dtype: DTypeLike | None = None, copy: bool | None = None) -> NDArray[Any]:
        from . import _arrays

        if copy is False:
            raise ValueError("a field has no array to share")
        cells = _arrays.decode(self._native)
        return cells if dtype is None else cells.astype(dtype, copy=False)

    def __or__(self, other: Field) -> Field:
        return self._combined("|", other)

    def __and__(self, other: Field) -> Field:
        return self._combined("&", other)

    def __sub__(self, other: Field) -> Field:
        return self._combined("-", other)

    def __xor__(self, other: Field) -> Field:
        return self._combined("^", other)

    def _combined(self, operator: str, other: Field) -> Field:
        return wrapped(_native.combine(operator, pair(self, other, {})))

    def __reduce__(self) -> tuple[Callable[..., Field], tuple[bytes, int, int]]:
        return _unpickled, (_native.to_bytes(self._native), *self._native.given_limits())

    def __sizeof__(self) -> int:
        return self._native.size()

    def __repr__(self) -> str:
        try:
            return f"<vlist.Field of shape {self.shape}>"
        except _native.Error:
            return "<vlist.Field with no end>"


def _unpickled(stored: bytes, max_cells: int, max_vertices: int) -> Field:
    """Pickles name this function, so it keeps its name and its arguments."""
    limits = _options.limits({"max_cells": max_cells, "max_vertices": max_vertices})
    return wrapped(_native.from_bytes(stored, limits))


def wrapped(field: _native.Field) -> Field:
    made = Field.__new__(Field)
    made._native = field
    return made


def native(cells: object, options: Mapping[str, Any]) -> _native.Field:
    """A field or an array, with the spacing and the limits of the options."""
    _options.check_keywords(options, Options)
    if isinstance(cells, Field):
        field = cells._native.with_limits(_options.limits(options))
    else:
        from . import _arrays

        field = _arrays.encode(cells, _options.limits(options))
    if options.get("spacing") is not None:
        field = field.with_spacing(_options.steps(options["spacing"], len(field.shape())))
    return field


def chosen(cells: object, options: Mapping[str, Any]) -> _native.Field:
    """A field or an array, with all options applied."""
    return _native.select(native(cells, options), _options.choice(options))


def pair(
    first: object,
    second: object,
    options: Mapping[str, Any],
    ignore_geometry: bool = False,
    by_name: bool = False,
    ignore: Labels | None = None,
) -> dict[str, object]:
    """The two fields or arrays of one operation, and how they are brought together."""
    return {
        "fields": [native(first, options), native(second, options)],
        "choice": _options.choice(options),
        "ignore_geometry": bool(ignore_geometry),
        "by_name": bool(by_name),
        "ignore": _options.labels("ignore", ignore),
    }


def read(
    path: Path,
    *,
    level: int = 0,
    channel: Literal["red", "green", "blue", "alpha", "index", "id"] | None = None,
    round: bool = False,
    threshold: float | None = None,
    names: Path | Mapping[int, str] | None = None,
    like: Path | Field | None = None,
    shape: Sequence[int] | None = None,
    overlap: Literal["first", "last", "smallest", "layers"] | None = None,
    label_from: str | None = None,
    image: str | int | None = None,
    series_number: int | None = None,
    min_score: float | None = None,
    nuclei: bool = False,
    coordinates: Literal["map", "index"] | None = None,
    **options: Unpack[Choice],
) -> Field:
    """Reads a file or a Zarr store in any of the command's formats. What it warns of is a `UserWarning`.

    level: the level of an OME-Zarr pyramid.
    channel: read one stored channel of a picture.
    round, threshold: take the nearest whole numbers, or make a mask of the values from this one on.
    names: names for the labels, or a file of them.
    like, shape: the grid for polygons and contours. `like` may be a folder of DICOM slices.
    series_number: the one to take of a folder that has several, if the file refers to none of them.
    overlap, label_from, image, min_score, nuclei, coordinates: how annotations are read.
    options: those of `Options`, but for `spacing` and `each`.
    """
    _options.check_keywords(options, Choice)
    if like is not None and shape is not None:
        raise _native.Error("like and shape each give a frame; leave one out")
    sides = None if shape is None else [_options.count("shape", side, 1, 2**31 - 1) for side in shape][::-1]
    reading = {
        "level": _options.count("level", level),
        "channel": channel,
        "round": bool(round),
        "threshold": None if threshold is None else _options.real("threshold", threshold),
        "names": list(names.items()) if isinstance(names, Mapping) else names,
        "like": like._native if isinstance(like, Field) else like,
        "shape": sides,
        "series_number": series_number,
        "overlap": overlap,
        "label_from": label_from,
        "image": None if image is None else str(image),
        "min_score": None if min_score is None else _options.real("min_score", min_score),
        "nuclei": bool(nuclei),
        "coordinates": coordinates,
    }
    return wrapped(_native.read(path, reading, _options.choice(options), _options.limits(options)))
