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


def smoothed_mesh(filters: Any, path: str) -> None:
    labels = cells(path)
    image = sys.modules["vtkmodules.vtkCommonDataModel"].vtkImageData(dimensions=labels.shape)
    image.GetPointData().SetScalars(sys.modules["vtkmodules.util.numpy_support"].numpy_to_vtk(labels.ravel("F")))
    sys.modules["vtkmodules.vtkCommonCore"].vtkSMPTools.SetBackend("STDThread")
    nets = filters.vtkSurfaceNets3D(number_of_iterations=20)
    nets.SetOutputMeshTypeToTriangles()
    greatest = int(labels.max())
    nets.GenerateValues(greatest, 1, greatest)
    writer = sys.modules["vtkmodules.vtkIOPLY"].vtkPLYWriter(file_name="peer.ply")
    writer.SetInputData(nets(image))
    writer.Write()


def vote(itk: Any, path: str) -> None:
    raters = [itk.ReadImage(name, itk.sitkUInt16) for name in (path, "guess.nii.gz", "guess.nii.gz")]
    itk.WriteImage(itk.LabelVoting(raters), "peer.nii.gz")


def centerline(morphology: Any, path: str) -> None:
    """The peer gets only the box around the mask."""
    mask = cells(path).T != 0
    (box,) = sys.modules["scipy.ndimage"].find_objects(mask.view("u1"))
    mask[box] = morphology.skeletonize(mask[box])
    save(mask.T)


def xor(klayout: Any, path: str) -> object:
    def layer(name: str) -> Any:
        boxes = json.loads(Path(name).read_text())["boxes"]
        return klayout.Region([klayout.Box(*box["min"], *box["max"]) for box in boxes])

    return (layer(path) ^ layer("moved.json")).count()


def make_wires(np: Any, path: str) -> None:
    """Two revisions of 10,000 upright wires of random lengths. In the second, every twentieth has moved up."""
    ends = np.sort(np.random.default_rng(1).integers(0, 1_000_000, (10_000, 2))).tolist()
    for name, shift in ((path, 0), ("moved.json", 500)):
        lifts = [shift if wire % 20 == 0 else 0 for wire in range(len(ends))]
        boxes = [
            {"min": [10 * wire, low + lift], "max": [10 * wire + 5, high + lift]}
            for wire, ((low, high), lift) in enumerate(zip(ends, lifts, strict=True))
        ]
        Path(name).write_text(json.dumps({"boxes": boxes}))


def sieve(features: Any, path: str) -> None:
    sys.modules["cv2"].imwrite("peer.png", features.sieve(ink(path), 50))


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


VTK_MODULES = ["vtkFiltersCore", "vtkCommonCore", "vtkCommonDataModel", "vtkIOPLY", "util.numpy_support"]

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
    "smoothed mesh": ([f"vtkmodules.{name}" for name in VTK_MODULES], smoothed_mesh),
    "vote of three": (["SimpleITK"], vote),
    "centerline": (["skimage.morphology", "scipy.ndimage"], centerline),
    "xor": (["klayout.db"], xor),
    "sieve": (["rasterio.features", "cv2"], sieve),
    "polygons": (["rasterio.features", "cv2"], polygons),
    "chaincode": (["cv2"], lambda cv2, path: cv2.findContours(ink(path), cv2.RETR_TREE, cv2.CHAIN_APPROX_NONE)),
    # These make inputs.
    "wires": (["numpy"], make_wires),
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
