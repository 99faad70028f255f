"""The functions that give outlines, meshes and pictures. Their positions have x first, as in GeoJSON."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Literal, TypeAlias, Unpack

from . import _calls, _native
from ._calls import Report, describe
from ._field import Source
from ._options import Connectivity, Options

if TYPE_CHECKING:
    from numpy.typing import NDArray

Grid: TypeAlias = Literal["square", "triangular"]
Group: TypeAlias = Literal["region", "label", "object"]
Space: TypeAlias = Literal["index", "ras", "lps", "map"]


def boundary(
    cells: Source,
    *,
    connectivity: Connectivity | None = None,
    group: Group = "region",
    class_: str | None = None,
    simplify: float | None = None,
    space: Space = "index",
    **options: Unpack[Options],
) -> Report:
    """The exact outlines of a 2-D image as GeoJSON; of any other, its points, edges and faces.

    connectivity, group: what makes one feature.
    class_: the class of the objects that have no name, with `group="object"`.
    simplify: drop corners, moving no outline more than so many pixels; neighbours still meet.
    space: the coordinates of the positions.
    """
    return describe(boundary, cells, locals())


def mesh(
    cells: Source, *, smooth: int = 0, space: Space | None = None, **options: Unpack[Options]
) -> dict[int, tuple[NDArray[Any], NDArray[Any]]]:
    """The vertices and the triangles of a closed mesh for each label of a 3-D segmentation.

    smooth: smooth the surface for so many rounds, such as 20, keeping its volume.
    space: the coordinates; by default "ras" for an oriented scan, and else voxel corners.
    """
    surfaces: dict[int, Any] = _native.describe(
        "mesh", {**_calls.call(mesh, [cells], locals()), "to": "mesh"}
    )
    return surfaces


def chaincode(
    cells: Source,
    *,
    directions: Literal[4, 6, 8] | None = None,
    grid: Grid | None = None,
    connectivity: Connectivity | None = None,
    resample: bool = False,
    **options: Unpack[Options],
) -> Report:
    """The chain code of every boundary curve of a 2-D image.

    directions: 4 runs along pixel edges, 8 through border pixels, and 6 on the triangular `grid`.
    connectivity: whether pixels that touch at a corner are joined.
    resample: before a `threshold`, average each sample of an odd row with the next, for the triangular grid.
    """
    return describe(chaincode, cells, locals())


def mpp(
    cells: Source,
    *,
    margin: float | None = None,
    equilateral: bool = False,
    to: Literal["json", "geojson"] = "json",
    space: Space | None = None,
    group: Group | None = None,
    class_: str | None = None,
    grid: Grid | None = None,
    connectivity: Connectivity | None = None,
    resample: bool = False,
    **options: Unpack[Options],
) -> Report:
    """The minimum-perimeter polygon of every boundary curve of a 2-D image.

    margin: stay this fraction of a step, 0 to 0.5, from pixel centres; by default 0, but 0.25 for GeoJSON.
    equilateral: set the rows of the triangular grid as on a true hexagonal one.
    to: "geojson" gives features, and takes `space`, `group` and `class_` as `boundary` does.

    See `chaincode` for the other arguments.
    """
    return describe(mpp, cells, locals())


def boxes(cells: Source, *, tree: bool = False, **options: Unpack[Options]) -> Report:
    """Disjoint boxes that make up the labels. They are in index order, so they do not read back as a file.

    tree: give the leaves of the region quadtree or octree.
    """
    return describe(boxes, cells, locals(), per_axis=["shape"])


def render(
    cells: Source,
    *,
    over: Source | None = None,
    slices: int | None = None,
    window: tuple[float, float] | None = None,
    opacity: float | None = None,
    style: Literal["shaded", "wireframe", "hidden-line"] | None = None,
    view: tuple[float, float] | None = None,
    size: tuple[int, int] | None = None,
    **options: Unpack[Options],
) -> NDArray[Any]:
    """A picture of a 2-D or 3-D segmentation, as an array of red, green and blue.

    over: draw the outlines over this scan, or over this array of red, green and blue.
    slices: show so many slices along z, in place of three through the middle of the labels.
    window: the scan's values that are black and white.
    opacity: also fill the labels, from 0 to 1.
    style, view: how a volume is drawn, and from which azimuth and elevation.
    size: the width and the height in pixels.
    """
    pixels: NDArray[Any] = _native.describe("render", _calls.call(render, [cells], locals()))
    return pixels
