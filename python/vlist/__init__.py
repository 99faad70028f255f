"""Exact, fast work on masks and label volumes.

Each function takes a NumPy array of whole numbers, a path, an image of nibabel or SimpleITK, or a `Field`,
which is a segmentation held as the boundaries of its labels. The keywords are the options of the `vlist`
command. A parameter named `cells` is the segmentation to work on.

Every tuple with an entry for each axis is in the order of an array's indices, so x is last. Of nibabel,
pass the image itself, or the `.T` of its array.

>>> import vlist
>>> vlist.components([[1, 0, 1], [1, 0, 0]])
array([[1, 0, 2],
       [1, 0, 0]])
"""

from ._field import Field, read
from ._native import VERSION as __version__
from ._native import Error
from ._operations import (
    add,
    centerline,
    close,
    components,
    crop,
    diff,
    dilate,
    erode,
    fill,
    grow,
    intersect,
    open,
    relabel,
    resample,
    select,
    sieve,
    skeleton,
    smooth,
    split,
    stitch,
    transform,
    union,
    vote,
    xor,
)
from ._options import Options
from ._outlines import boundary, boxes, chaincode, mesh, mpp, render
from ._reports import compare, contacts, info, match, probe, stats

__all__ = [
    "Error",
    "Field",
    "Options",
    "__version__",
    "add",
    "boundary",
    "boxes",
    "centerline",
    "chaincode",
    "close",
    "compare",
    "components",
    "contacts",
    "crop",
    "diff",
    "dilate",
    "erode",
    "fill",
    "grow",
    "info",
    "intersect",
    "match",
    "mesh",
    "mpp",
    "open",
    "probe",
    "read",
    "relabel",
    "render",
    "resample",
    "select",
    "sieve",
    "skeleton",
    "smooth",
    "split",
    "stats",
    "stitch",
    "transform",
    "union",
    "vote",
    "xor",
]
