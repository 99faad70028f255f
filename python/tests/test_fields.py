import io
import json
import os
import pickle
import signal
import subprocess
import sys
import threading
import time
import tracemalloc

import numpy as np
import pytest
import zarr

import vlist

ORGANS = "fixtures/organs.nii.gz"
VIEWS = [
    np.asarray,
    np.asfortranarray,
    lambda a: a[::-1, ::2],
    lambda a: a.transpose(1, 2, 0),
    lambda a: a[0, 0],
]


def command(*arguments):
    return subprocess.run([sys.executable, "-m", "vlist", *arguments], capture_output=True, check=True).stdout


def cells_of(*arguments):
    return np.load(io.BytesIO(command(*arguments, "--to", "npy")))


@pytest.mark.parametrize("dtype", ["?", "u1", "i1", ">i2", "u4", "i8", "u8"])
@pytest.mark.parametrize("view", VIEWS)
def test_arrays_come_back_in_their_type(rng, dtype, view):
    array = view(rng.integers(0, 3, (4, 5, 70)).astype(dtype))
    back = np.asarray(vlist.Field(array))
    assert back.dtype == array.dtype.newbyteorder("=")
    assert np.array_equal(back, array)


@pytest.mark.parametrize("order", "CF")
def test_an_array_is_read_in_place(order):
    array = np.zeros((60, 500, 500), np.uint16, order)
    array[5:50, 9:300, 20:30] = 7
    tracemalloc.start()
    field = vlist.Field(array)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < array.nbytes / 100
    assert np.array_equal(field, array)


@pytest.mark.parametrize(
    "name, keywords, flags",
    [
        ("components", {"connectivity": 26, "min_size": 5}, "--connectivity 26 --min-size 5"),
        (
            "components",
            {"largest": 1, "per_label": True, "keep_labels": True},
            "--largest 1 --per-label --keep-labels",
        ),
        ("components", {"each": "z", "label": [2, 5]}, "--each z --label 2,5"),
        ("fill", {"binary": True}, "--binary"),
        ("dilate", {"radius": (0, 1, 3)}, "--radius 3,1,0"),
        ("dilate", {"radius": "5,4,9mm"}, "--radius 9,4,5mm"),
        ("erode", {"element": "diamond", "without": 1}, "--element diamond --without 1"),
        ("open", {"slice": {"z": 40}}, "--slice z=40"),
        ("close", {"region": np.s_[10:30, :, 5:]}, "--region 5:,:,10:30"),
        ("relabel", {"map": {1: 9, range(2, 5): 1}}, "--map 1=9,2-4=1"),
        ("relabel", {"compact": True, "label": "3,6"}, "--compact --label 3,6"),
    ],
)
def test_operations_are_the_commands(name, keywords, flags):
    field = vlist.read(ORGANS)
    expected = cells_of(name, ORGANS, *flags.split())
    assert np.array_equal(getattr(vlist, name)(field, **keywords), expected)
    of_array = getattr(vlist, name)(np.asarray(field), spacing=field.spacing, **keywords)
    assert isinstance(of_array, np.ndarray)
    assert np.array_equal(of_array, expected)


def test_reports_are_the_commands_in_index_order():
    organs = vlist.read(ORGANS)
    image = "fixtures/liver-probability.nii.gz"
    expected = json.loads(command("stats", ORGANS, "--morphometry", "--intensity", image))["labels"]
    for row in expected:
        row.update({key: row[key][::-1] for key in ("min", "max", "centroid", "direction")})
    assert vlist.stats(organs, morphometry=True, intensity=image)["labels"] == expected
    assert vlist.stats([[1, 1, 0]], intensity=[[0.5, 1.5, 9]])["labels"][0]["intensity"]["mean"] == 1

    vlist.dilate(organs).write("grown.nii")
    grown = vlist.read("grown.nii")
    scores = vlist.compare(organs, grown, distances=True, tolerance={None: 2, 1: 5}, union={"some": [1, 2]})
    flags = ["--distances", "--tolerance", "2,1=5", "--union", "some=1,2"]
    assert scores == json.loads(command("compare", ORGANS, "grown.nii", *flags))
    assert vlist.match(organs, grown, iou=[0.3, 0.6]) == json.loads(
        command("match", ORGANS, "grown.nii", "--iou", "0.3,0.6")
    )
    assert vlist.contacts(organs) == json.loads(command("contacts", ORGANS))
    assert vlist.boundary(organs, slice={"z": 20}) == json.loads(
        command("boundary", ORGANS, "--slice", "z=20")
    )
    assert vlist.boundary(np.ones((3, 2, 1), bool))["labels"][0]["elements"][0][-1] == {"at": [3, 2, 1]}


def test_fields_are_aligned_named_and_pickled():
    organs = vlist.read(ORGANS, names="fixtures/organs.tsv")
    seen = organs & vlist.read("fixtures/field-of-view.nii.gz")
    assert np.array_equal(seen, cells_of("intersect", ORGANS, "fixtures/field-of-view.nii.gz"))
    assert ((organs - seen) | seen).digest == organs.digest
    assert (organs ^ seen).digest == (organs - seen).digest
    back = pickle.loads(pickle.dumps(seen))
    assert (back.digest, back.spacing, back.shape) == (seen.digest, (5, 4, 4), (60, 52, 72))
    assert vlist.stats(back, label="liver", spacing=1)["labels"][0]["name"] == "liver"


def test_a_frozen_pickle_opens_whole():
    with open("fixtures/frozen/python/organs.pickle", "rb") as file:
        assert pickle.load(file) == vlist.read(ORGANS, names="fixtures/organs.tsv")


@pytest.mark.parametrize("to", ["zarr", "zarr2"])
def test_zarr_reads_what_is_written(rng, to):
    array = np.kron(rng.integers(0, 4, (3, 30, 2)), np.ones((1, 10, 70), int)).astype(np.int16)
    vlist.Field(array, spacing=(2, 1, 0.5)).write("a.zarr", to=to)
    group = zarr.open_group("a.zarr", mode="r")
    assert np.array_equal(group["0"][...], array)
    assert np.array_equal(group["1"][...], vlist.resample(array, spacing=2, method="mode"))
    assert vlist.read("a.zarr", level=1).spacing == (4, 2, 1)


def test_what_is_lost_is_a_warning():
    with pytest.warns(UserWarning, match="a.npy: .*spacing") as caught:
        vlist.read(ORGANS).write("a.npy")
    assert caught[0].filename == __file__


ONES = np.ones((2, 3), int)


@pytest.mark.parametrize(
    "wrong, kind, words",
    [
        (lambda: vlist.read("missing.nii"), FileNotFoundError, "missing.nii"),
        (lambda: vlist.Field(ONES).write("no/folder.png"), FileNotFoundError, "folder.png"),
        (lambda: vlist.Field(ONES).write("a.doc"), vlist.Error, "nii.gz"),
        (lambda: vlist.read("fixtures/liver-probability.nii.gz"), vlist.Error, "threshold="),
        (lambda: vlist.read("fixtures/dicom/organs-rt.dcm"), vlist.Error, "like must"),
        (lambda: vlist.Field(ONES / 2), vlist.Error, "float64"),
        (lambda: vlist.Field(ONES[:0]), vlist.Error, "shape"),
        (lambda: vlist.Field(np.uint64([2**63])), vlist.Error, "2\\^63"),
        (lambda: vlist.Field(ONES, spacing=(1, 2, 3)), vlist.Error, "spacing"),
        (lambda: vlist.Field(ONES) & vlist.Field(ONES.T), vlist.Error, "shape"),
        (lambda: vlist.components(ONES, min_size=-1), vlist.Error, "min_size"),
        (lambda: vlist.components(ONES, min_size=1.5), TypeError, "min_size"),
        (lambda: vlist.components(ONES, min_sise=1), TypeError, "min_sise"),
        (lambda: vlist.components(ONES, connectivity=26), vlist.Error, "connectivity"),
        (lambda: vlist.dilate(ONES, float("nan")), vlist.Error, "radius"),
        (lambda: vlist.dilate(ONES, element="egg"), vlist.Error, "element"),
        (lambda: vlist.compare(ONES, ONES, penalty=3), vlist.Error, "distances"),
        (lambda: vlist.match(ONES, ONES, iou=[]), vlist.Error, "iou"),
        (lambda: vlist.stats(ONES, label="liver"), vlist.Error, "liver"),
    ],
)
def test_errors_name_keywords(wrong, kind, words):
    with pytest.raises(kind, match=words) as caught:
        wrong()
    assert "--" not in str(caught.value)


def test_ctrl_c_ends_the_call_and_the_work():
    # Unstopped, closing each of these labels would take minutes.
    noise = vlist.Field(np.random.default_rng(1).integers(0, 50, (60, 300, 300), np.uint8))
    threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        vlist.close(noise, 40, element="ball")
    for _ in range(100):
        before = time.process_time()
        time.sleep(0.1)
        if time.process_time() - before < 0.02:
            break
    else:
        pytest.fail("the work goes on")
    assert vlist.stats(noise, label=1)["labels"][0]["cells"] > 0


def test_the_command_needs_no_numpy():
    check = "import sys, vlist.__main__; assert 'numpy' not in sys.modules"
    subprocess.run([sys.executable, "-c", check], check=True)


def test_dicom_is_written_for_a_scan(tmp_path):
    truth, scan = vlist.read("fixtures/dicom/truth.nii.gz"), "fixtures/dicom/ct"
    on_scan = vlist.resample(ORGANS, onto=scan)
    # Label 5 lies outside the scan, and a SEG's numbers have no gap.
    for name, expected in (("a.seg.dcm", vlist.relabel(on_scan, {6: 5})), ("a.rt.dcm", on_scan)):
        vlist.read(ORGANS).write(tmp_path / name, series=scan, clip=True)
        back = vlist.read(tmp_path / name, like=scan)
        assert back.digest == expected.digest
        with pytest.raises(vlist.Error, match="series="):
            truth.write(tmp_path / name)
    with pytest.warns(UserWarning, match="moves 3 to 1"):
        vlist.read("fixtures/dicom/truth.nii.gz", label=3).write(tmp_path / "b", to="seg", series=scan)
    assert vlist.stats(truth, intensity=scan)["labels"][0]["intensity"]["max"] == 0
    scores = vlist.compare(truth, truth, lesions=True, lesion_gap=1, lesion_min="50mm3")
    assert scores["labels"][0]["lesions"]["dice"] == 1
