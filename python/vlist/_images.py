"""The images of nibabel and SimpleITK. They are known by their attributes, so neither package is needed."""

import sys
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _arrays, _native
from ._native import Error

NIFTI_UNITS = {"meter": "m", "mm": "mm", "micron": "um"}


class Place(NamedTuple):
    """Where an array lies, as far as that is known. Both have x first."""

    affine: Any = None
    spacing: list[float] | None = None
    unit: str | None = None

    def given_to(self, field: _native.Field) -> _native.Field:
        if self.affine is not None:
            field = field.with_matrix(rows_of(self.affine))
        if self.spacing is not None:
            field = field.with_spacing(self.spacing)
        return field if self.unit is None else field.with_unit(self.unit)


def rows_of(affine: Any) -> list[list[float]]:
    matrix = np.asarray(affine, float)
    if matrix.shape != (4, 4) or not np.allclose(matrix[3], [0, 0, 0, 1]):
        raise Error("affine must be 4 by 4, with 0, 0, 0, 1 for its last row")
    rows: list[list[float]] = matrix[:3].tolist()
    return rows


def is_nibabel(image: object) -> bool:
    return hasattr(image, "dataobj") and hasattr(image, "affine")


def is_itk(image: object) -> bool:
    return hasattr(image, "GetDirection") and hasattr(image, "GetPixelID")


def cells_of(image: Any) -> NDArray[Any]:
    """The array of an image, with x last, or of anything else that makes one."""
    if is_itk(image):
        image = sys.modules["SimpleITK"].GetArrayViewFromImage(image)
    cells: NDArray[Any] = np.asanyarray(image.dataobj).T if is_nibabel(image) else np.asanyarray(image)
    return cells


def shape_of(image: Any) -> tuple[int, ...]:
    """That of its array, which nibabel need not read for it."""
    return tuple(image.shape[::-1]) if is_nibabel(image) else cells_of(image).shape


def place_of(image: Any) -> Place:
    if is_nibabel(image) and image.affine is not None:
        unit = image.header.get_xyzt_units()[0] if hasattr(image.header, "get_xyzt_units") else "mm"
        return Place(image.affine, unit=NIFTI_UNITS.get(unit))
    if not is_itk(image):
        return Place()
    if image.GetNumberOfComponentsPerPixel() > 1:
        raise Error(
            "this SimpleITK image has several components in each pixel; pass its path, or one of them"
        )
    axes = image.GetDimension()
    directions = np.reshape(image.GetDirection(), (axes, axes))[:3, :3]
    spacing, origin = list(image.GetSpacing()[:3]), image.GetOrigin()[:3]
    # A flat picture, as from a PNG, lies in no scanner.
    if axes == 2 and not any(origin) and np.array_equal(directions, np.eye(2)):
        return Place(spacing=None if spacing == [1, 1] else spacing)
    affine = np.eye(4)
    affine[: len(spacing), : len(spacing)] = directions * spacing
    affine[: len(spacing), 3] = origin
    return Place(np.diag([-1, -1, 1, 1]) @ affine, unit="mm")


def field_of(image: Any, limits: Mapping[str, object]) -> _native.Field:
    """The field of an image or of an array."""
    cells = cells_of(image)
    is_nifti = is_nibabel(image) and hasattr(image, "to_bytes") and hasattr(image.header, "extensions")
    if is_nifti and (image.header.extensions or cells.ndim > 3):
        # Only the reader of NIfTI knows what those say of names and of axes.
        stored = cells.astype(np.uint8) if cells.dtype == bool else cells
        copy = type(image)(stored.T, image.affine, image.header, dtype=stored.dtype)
        return _native.from_bytes(copy.to_bytes(), limits)
    return place_of(image).given_to(_arrays.encode(cells, limits))
