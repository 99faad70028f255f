"""Runs one job with another tool, and prints the seconds that it took after its imports.

Usage: peer_jobs.py JOB INPUT. Results go to the current folder.
"""

import importlib
import json
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import nibabel
import numpy

Job = Callable[[Any, str], object]


def cells(path: str) -> Any:
    image: Any = nibabel.load(path)
    stored = numpy.asanyarray(image.dataobj)
    return stored.astype("u4") if stored.dtype.kind == "f" else stored


def save(array: Any, name: str = "peer.nii.gz") -> None:
    array = array.view("u1") if array.dtype == bool else array
    make: Any = nibabel.Nifti1Image
    nibabel.save(make(array, numpy.eye(4), dtype=array.dtype), name)


def unsigned(array: Any) -> Any:
    return array.view(f"u{array.itemsize}")


def ink(path: str) -> Any:
    cv2 = importlib.import_module("cv2")
    return (cv2.imread(path, cv2.IMREAD_GRAYSCALE) == 0).view("u1")


def statistics(cc3d: Any, path: str) -> object:
    labels = unsigned(cells(path))
    # cc3d makes a row for every number up to the greatest label.
    if labels.max() >= 1 << 16:
        labels, _ = sys.modules["fastremap"].renumber(labels)
    return cc3d.statistics(labels)


def mesh(zmesh: Any, path: str) -> None:
    mesher = zmesh.Mesher((1, 1, 1))
    mesher.mesh(unsigned(cells(path)), close=True)
    Path("peer.ply").write_bytes(b"".join(mesher.get(label).to_ply() for label in mesher.ids()))


def polygons(features: Any, path: str) -> None:
    mask = ink(path)
    Path("peer.json").write_text(json.dumps(list(features.shapes(mask, mask, connectivity=8))))


def erode(edt: Any, path: str) -> None:
    labels = cells(path)
    save(labels * (edt.edtsq(labels, black_border=True, parallel=0) > 100))


def distances(surface_distance: Any, path: str) -> None:
    """Each label is cropped first, which spares the peer most of the volume."""
    truth, guess = cells(path), cells("guess.nii.gz")
    for label, box in enumerate(sys.modules["scipy.ndimage"].find_objects(guess), 1):
        if box is not None:
            found = surface_distance.compute_surface_distances(truth[box] == label, guess[box] == label, (1, 1, 1))
            surface_distance.compute_robust_hausdorff(found, 95)


def resample(itk: Any, path: str) -> None:
    image = itk.ReadImage(path)
    size = [round(side * step / 0.7) for side, step in zip(image.GetSize(), image.GetSpacing(), strict=True)]
    grid = (image.GetOrigin(), [0.7] * 3, image.GetDirection())
    itk.WriteImage(itk.Resample(image, size, itk.Transform(), itk.sitkNearestNeighbor, *grid), "peer.nii.gz")


def zarr_components(zarr: Any, _: str) -> None:
    numbers = sys.modules["cc3d"].connected_components(zarr.open("in.zarr/0")[...], connectivity=26)
    zarr.create_array("peer.zarr", data=numbers, chunks=(128,) * 3, overwrite=True)


# Each job has the modules that it needs, and gets the first of them.
JOBS: dict[str, tuple[list[str], Job]] = {
    "components": (["cc3d"], lambda cc3d, path: save(cc3d.connected_components(cells(path), connectivity=26))),
    "intersect": (["numpy"], lambda _, path: save(cells(path) * (cells(path) != 0))),
    "encode": (["crackle"], lambda crackle, path: crackle.save(unsigned(cells(path)), "peer.ckl.gz")),
    "decode": (["crackle"], lambda crackle, _: save(crackle.load("peer.ckl.gz"))),
    "stats": (["cc3d", "fastremap"], statistics),
    "dilate": (["fastmorph"], lambda fastmorph, path: save(fastmorph.dilate(cells(path), parallel=0))),
    "fill": (["fill_voids"], lambda fill_voids, path: save(fill_voids.fill(cells(path) != 0))),
    "contacts": (["cc3d"], lambda cc3d, path: cc3d.contacts(unsigned(cells(path)), connectivity=6)),
    "components in Zarr": (["zarr", "cc3d"], zarr_components),
    "erode by a ball": (["edt"], erode),
    "distances": (["surface_distance", "scipy.ndimage"], distances),
    "resample": (["SimpleITK"], resample),
    "mesh": (["zmesh"], mesh),
    "polygons": (["rasterio.features", "cv2"], polygons),
    "chaincode": (["cv2"], lambda cv2, path: cv2.findContours(ink(path), cv2.RETR_TREE, cv2.CHAIN_APPROX_NONE)),
    # This makes an input.
    "noise": (["numpy"], lambda np, _: save(np.random.default_rng(1).integers(0, 4, (200,) * 3, "u1"), "noise.nii.gz")),
}


def main() -> None:
    name, path = sys.argv[1:]
    modules, job = JOBS[name]
    first, *_ = [importlib.import_module(module) for module in modules]
    start = time.perf_counter()
    job(first, path)
    print(time.perf_counter() - start)


if __name__ == "__main__":
    main()
