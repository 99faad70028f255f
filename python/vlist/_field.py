"""Fields, and the files that they come from.

NumPy is imported only when an array is at hand, so that the command starts quickly.
"""

from __future__ import annotations

import contextlib
import importlib
import os
from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, Unpack

from . import _native, _options
from ._options import Choice, Path
from ._warnings import warn

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import ArrayLike, DTypeLike, NDArray

Source: TypeAlias = Any
"""A `Field`, a path, an array, or an image of nibabel or SimpleITK."""


class Field:
    """A segmentation, held as the boundaries of its labels, with their names and its place in the world.

    `numpy.asarray(field)` gives its voxels. The operators `|`, `&`, `-` and `^` are `union`, `intersect`,
    `diff` and `xor`. A `Field` never changes, and its pickle is as small as a `.vl` file. Two are equal if
    their voxels, shapes, positions and names are.
    """

    __slots__ = ("_native",)
    _native: _native.Field

    def __init__(
        self,
        array: Source,
        spacing: float | Sequence[float] | None = None,
        *,
        unit: Literal["m", "mm", "um", "nm"] | None = None,
        affine: ArrayLike | None = None,
        names: Mapping[int, str] | None = None,
        like: Source | None = None,
    ) -> None:
        """Takes an array of whole numbers, in any memory order; 0 is background.

        spacing: the step along each of the last three axes.
        unit: the unit of the spacing or the affine. Without one, they count as mm where a unit is needed.
        affine: the matrix from x-first indices to RAS, as in `Field(data.T, affine=image.affine)`.
        names: the name of each label.
        like: take the grid of this `Field`, image or file, which must have the same shape.
        """
        if like is not None and affine is not None:
            raise _native.Error("like and affine each give a place; leave one out")
        field = native(array, {})
        if like is not None:
            if field.system()[0] is not None:
                raise _native.Error("it has a place of its own; resample(.., onto=) puts it on another grid")
            field = field.on_grid_of(grid_of(like))
        if affine is not None:
            from . import _images

            field = field.with_matrix(_images.rows_of(affine))
        field = spaced(field, spacing)
        if unit is not None:
            field = field.with_unit(unit)
        self._native = field if names is None else field.with_names(list(names.items()))

    @property
    def shape(self) -> tuple[int, ...]:
        """The shape of its array. Polygons that were read with no grid reach from 0 to their far end."""
        return tuple(self._native.shape()[::-1])

    @property
    def spacing(self) -> tuple[float, ...] | None:
        """The step along each axis of space, which are the last ones, if it is known."""
        spacing = self._native.spacing()
        return None if spacing is None else tuple(spacing[::-1])

    @property
    def affine(self) -> NDArray[Any] | None:
        """The 4 by 4 matrix from a voxel's index, with x first, to its centre in the world, if known."""
        import numpy

        rows = self._native.matrix()
        return None if rows is None else numpy.array([*rows, [0, 0, 0, 1]])

    @property
    def unit(self) -> str | None:
        """The unit of the spacing and the affine, if it is known."""
        return self._native.unit()

    @property
    def names(self) -> dict[int, str]:
        """The name of each label. A label with different names on different layers is only in `info`."""
        named = self._native.names()
        names = {label: name for label, _, name in named}
        ambiguous = {label for label, _, name in named if names[label] != name}
        return {label: name for label, name in names.items() if label not in ambiguous}

    @property
    def dtype(self) -> np.dtype[Any]:
        """The data type of its array."""
        from . import _arrays

        return _arrays.dtype_of(self._native.sample_type())

    @property
    def digest(self) -> str:
        """A hash of the voxels alone, as `vlist info` reports it."""
        return self._native.digest()

    def write(
        self,
        path: Path,
        *,
        to: str | None = None,
        dtype: DTypeLike | None = None,
        volume: bool = False,
        series: Path | None = None,
        series_number: int | None = None,
        simplify: float | None = None,
        clip: bool = False,
    ) -> None:
        """Writes the format that the extension names, or `to`. The file appears whole or not at all.

        dtype: the data type to store, in place of the source's or the narrowest that fits.
        volume: give a 2-D image a third axis of length 1.
        series, series_number: for `.seg.dcm` and `.rt.dcm`, the folder of the scan, and which of its series.
        simplify: give an RTSTRUCT fewer points, moving no contour more than so many voxels.
        clip: drop the voxels beyond the grid, or for DICOM beyond the scan.
        """
        sample_type = None
        if dtype is not None:
            from . import _arrays

            sample_type = _arrays.sample_type_of(dtype)
        writing = {
            "to": to,
            "dtype": sample_type,
            "volume": bool(volume),
            "series": series,
            "series_number": series_number,
            "simplify": None if simplify is None else _options.real("simplify", simplify, 0),
            "clip": bool(clip),
        }
        _native.write(self._native, path, writing)

    def to_nibabel(self) -> Any:
        """The NIfTI image that `write` would give, in memory. It needs nibabel."""
        nibabel = importlib.import_module("nibabel")
        stored = _native.to_bytes(self._native, True)
        is_first_version = nibabel.Nifti1Header.may_contain_header(stored)
        return (nibabel.Nifti1Image if is_first_version else nibabel.Nifti2Image).from_bytes(stored)

    def __array__(self, dtype: DTypeLike | None = None, copy: bool | None = None) -> NDArray[Any]:
        from . import _arrays

        if copy is False:
            raise ValueError("a Field has no array to share")
        cells = _arrays.decode(self._native)
        return cells if dtype is None else cells.astype(dtype, copy=False)

    def __or__(self, other: Field) -> Field:
        return self._combined("union", other)

    def __and__(self, other: Field) -> Field:
        return self._combined("intersect", other)

    def __sub__(self, other: Field) -> Field:
        return self._combined("diff", other)

    def __xor__(self, other: Field) -> Field:
        return self._combined("xor", other)

    def _combined(self, task: str, other: Field) -> Field:
        sources = beside_fields([self, other], [self._native, source_of(other, {})])
        return wrapped(_native.change(task, _options.call(sources, {}, self._native.dimensions))[0])

    def _identity(self) -> tuple[object, ...]:
        field = self._native
        shape = tuple(field.shape()) if field.has_end() else None
        return self.digest, shape, field.matrix(), field.unit(), field.system(), set(field.names())

    def __eq__(self, other: object) -> bool:
        return self._identity() == other._identity() if isinstance(other, Field) else NotImplemented

    def __hash__(self) -> int:
        return hash(self.digest)

    def __reduce__(self) -> tuple[Callable[..., Field], tuple[bytes, int, int]]:
        return _unpickled, (_native.to_bytes(self._native, False), *self._native.given_limits())

    def __sizeof__(self) -> int:
        return self._native.size()

    def __repr__(self) -> str:
        if not self._native.has_end():
            return "<vlist.Field with no end>"
        parts = [f"shape {self.shape}", str(self.dtype)]
        if self.spacing is not None:
            steps = ", ".join(f"{step:g}" for step in self.spacing)
            parts.append(f"spacing ({steps}) {self.unit or ''}".rstrip())
        orientation = self._native.system()[0]
        parts += [orientation] if orientation else []
        parts += [f"{len(self.names)} named"] if self.names else []
        return f"<vlist.Field of {', '.join(parts)}>"


def _unpickled(stored: bytes, max_cells: int, max_vertices: int) -> Field:
    """Pickles name this function, so it keeps its name and its arguments."""
    limits = _options.limits({"max_cells": max_cells, "max_vertices": max_vertices})
    return wrapped(_native.from_bytes(stored, limits))


def wrapped(field: _native.Field) -> Field:
    made = Field.__new__(Field)
    made._native = field
    return made


def native(source: Source, options: Mapping[str, Any]) -> _native.Field:
    """Any source as a field, with the spacing and the limits of the options."""
    limits = _options.limits(options)
    if isinstance(source, Field):
        field = source._native.with_limits(limits)
    elif isinstance(source, str | os.PathLike):
        field = _native.read(source, reading(options), _options.choice({}, int), limits)
    else:
        from . import _images

        field = _images.field_of(source, limits)
    return spaced(field, options.get("spacing"))


def spaced(field: _native.Field, spacing: object) -> _native.Field:
    return field if spacing is None else field.with_spacing(_options.steps(spacing, field.dimensions()))


def source_of(source: Source, options: Mapping[str, Any]) -> _native.Field | Path:
    """The same, but a file is left to be read along with the work, so that its objects stay whole."""
    if isinstance(source, str | os.PathLike) and options.get("spacing") is None:
        return source
    return native(source, options)


def grid_of(source: Source) -> _native.Field:
    """A field on the grid of anything that has one, whose values need be no labels."""
    if isinstance(source, Field):
        return source._native
    if isinstance(source, str | os.PathLike):
        return _native.grid_of(source)
    from . import _images

    return _images.place_of(source).given_to(_native.Field.blank(_images.shape_of(source)[::-1]))


def beside_fields(given: Sequence[Source], sources: list[_native.Field | Path]) -> list[_native.Field | Path]:
    """The same sources, of which each bare array has the grid of the first other that has its shape."""

    def is_bare(thing: Source, source: _native.Field | Path) -> bool:
        return not isinstance(thing, Field) and isinstance(source, _native.Field) and source.matrix() is None

    are_bare = [is_bare(thing, source) for thing, source in zip(given, sources, strict=True)]
    if all(are_bare) or not any(are_bare):
        return sources
    grids = []
    for source in (source for source, bare in zip(sources, are_bare, strict=True) if not bare):
        # Polygons may have no grid.
        with contextlib.suppress(_native.Error):
            grids.append(source if isinstance(source, _native.Field) else _native.grid_of(source))

    def placed(field: Any) -> Any:
        fitting = [
            grid for grid in grids if grid.has_end() and grid.shape()[: field.dimensions()] == field.shape()
        ]
        if len({grid.system()[0] for grid in fitting} - {None}) > 1:
            warn("an array takes the first of grids that differ in orientation; Field(like=) says which")
        with contextlib.suppress(_native.Error):
            return field.on_grid_of(fitting[0]) if fitting else field
        return field

    return [placed(source) if bare else source for source, bare in zip(sources, are_bare, strict=True)]


def read(
    path: Path,
    *,
    level: int = 0,
    channel: Literal["red", "green", "blue", "alpha", "index", "id"] | None = None,
    round: bool = False,
    threshold: float | None = None,
    names: Path | Mapping[int, str] | None = None,
    like: Source | None = None,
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
    """Reads a file or a Zarr store in any of the command's formats.

    level: the level of an OME-Zarr pyramid.
    channel: read one stored channel of a picture.
    round, threshold: take the nearest whole numbers, or make a mask of the values from this one on.
    names: names for the labels, or a file of them.
    like, shape: the grid for polygons and contours. `like` may be a folder of DICOM slices.
    series_number: the series to take from a folder that has several, if the file refers to none of them.
    overlap: which of overlapping objects wins, or whether they go on layers.
    label_from: what gives an annotation its label: "class", "object", or a GeoJSON property.
    image: the image of a COCO file, by file name or id.
    min_score: drop the objects whose score is lower.
    nuclei: of QuPath's cells, read only the nuclei.
    coordinates: whether the positions in GeoJSON are on a map or are indices.
    options: the keywords of `Options`, except `spacing` and `each`.
    """
    given = locals()
    _options.check_keywords(options, Choice)
    choice = _options.choice(options, lambda: len(shape or grid_of(path if like is None else like).shape()))
    return wrapped(_native.read(path, reading(given), choice, _options.limits(options)))


def reading(options: Mapping[str, Any]) -> dict[str, object]:
    """The keywords of `read`, as the native part takes them."""
    own = {key: options.get(key) for key in _options.Reading.__annotations__}
    like, shape, names = own["like"], own["shape"], own["names"]
    if like is not None and shape is not None:
        raise _native.Error("like and shape each give a grid; leave one out")
    return own | {
        **{key: _options.real(key, own[key]) for key in ("threshold", "min_score") if own[key] is not None},
        "level": _options.count("level", own["level"] or 0),
        "round": bool(own["round"]),
        "nuclei": bool(own["nuclei"]),
        "names": list(names.items()) if isinstance(names, Mapping) else names,
        "like": like if like is None or isinstance(like, str | os.PathLike) else grid_of(like),
        "shape": None
        if shape is None
        else [_options.count("shape", side, 1, 2**31 - 1) for side in shape][::-1],
        "image": None if own["image"] is None else str(own["image"]),
    }
