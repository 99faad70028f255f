"""vlist on Dask arrays, with Dask's own graph and scheduler.

Each function gives what its namesake gives on one machine. A Dask array does not say which axis has
channels, so name that with `each`. No task holds more than a few chunks. Only the chunks' outermost voxels
and tables of numbers travel between tasks.
"""

from ._components import components
from ._measures import field, stats
from ._morphology import close, dilate, erode, open, smooth
from ._scores import compare, match
from ._stores import write

__all__ = [
    "close",
    "compare",
    "components",
    "dilate",
    "erode",
    "field",
    "match",
    "open",
    "smooth",
    "stats",
    "write",
]
