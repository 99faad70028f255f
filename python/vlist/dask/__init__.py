"""vlist on Dask arrays, with Dask's own graph and scheduler.

No task holds more than one chunk's cells. Between tasks travel only the chunks' outermost cells, as
fields, and tables of numbers.
"""

from ._components import components
from ._measures import field, stats

__all__ = ["components", "field", "stats"]
