"""What `vlist.dask.components` moves and holds as the chunks grow in number: python benches/dask_scaling.py TILE

TILE is a label volume as .npy. It is mirrored over and over, so that its labels go on across every seam, into arrays of 8, 64 and 512
chunks. Those are labelled by two worker processes, and summed.
"""

import importlib
import pickle
import resource
import sys
import time
from typing import Any

import numpy

da: Any = importlib.import_module("dask.array")
distributed: Any = importlib.import_module("distributed")
vlist: Any = importlib.import_module("vlist")
importlib.import_module("vlist.dask")

SIDE = 128


def chunk_of(tile: Any, block_id: tuple[int, ...]) -> Any:
    """Odd copies of the tile are mirrored."""
    counts = numpy.array(tile.shape) // SIDE
    copies, places = numpy.divmod(block_id, counts)
    places = numpy.where(copies % 2, counts - 1 - places, places)
    window = tuple(slice(place * SIDE, (place + 1) * SIDE) for place in places)
    return numpy.flip(numpy.array(tile[window]), tuple(numpy.flatnonzero(copies % 2)))


def use_of_worker(dask_worker: Any) -> tuple[int, int]:
    return dask_worker.transfer_outgoing_bytes_total, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024


def measure(path: str, count: int) -> str:
    def chunk(block_id: tuple[int, ...] = ()) -> Any:
        return chunk_of(numpy.load(path, mmap_mode="r"), block_id)

    dtype = numpy.load(path, mmap_mode="r").dtype
    array = da.map_blocks(chunk, chunks=((SIDE,) * count,) * 3, dtype=dtype, meta=numpy.empty((0, 0, 0), dtype))
    local = {"host": "127.0.0.1", "dashboard_address": None}
    with distributed.LocalCluster(n_workers=2, threads_per_worker=1, **local) as workers, distributed.Client(workers) as client:
        start = time.perf_counter()
        lazy = vlist.dask.components(array, connectivity=26)
        graph = dict(lazy.dask)
        own = [key for key in graph if key[0].startswith("vlist")]
        components, forest = client.get(dict(lazy.max().dask), [(lazy.max().name,), next(key for key in own if "forest" in key[0])])
        seconds = time.perf_counter() - start
        moved, peaks = zip(*client.run(use_of_worker).values(), strict=True)
    sizes = (f"{size / 1e6:.1f} MB" for size in (sum(moved), len(pickle.dumps(forest)), max(peaks)))
    return f"| {count**3} | {components:,} | {len(own):,} | {seconds:.1f} s | {' | '.join(sizes)} |"


if __name__ == "__main__":
    print("| Chunks | Components | Tasks | Time | Moved | Table of joins | A worker's peak |\n|---|---|---|---|---|---|---|")
    for chunks_along_axis in (2, 4, 8):
        print(measure(sys.argv[1], chunks_along_axis), flush=True)
