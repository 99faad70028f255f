"""Each command has a function with its options, its results and its warnings."""

import inspect
import json
import re
import subprocess
import sys
import warnings

import nibabel
import numpy as np
import pytest
import SimpleITK

import vlist

ORGANS = "fixtures/organs.nii.gz"
NO_FUNCTION = {"encode", "decode", "shape", "poly", "completions", "man"}
ABOUT_FILES = {"check", "summary", "map_file"}
OF_THE_PAGE = {"over"}


def command(*words):
    return subprocess.run([sys.executable, "-m", "vlist", *words], check=True, capture_output=True).stdout


@pytest.mark.parametrize(
    "name", sorted(set(re.findall(r"^  ([a-z]+)  ", command("-h").decode(), re.MULTILINE)) - NO_FUNCTION)
)
def test_a_command_and_its_options_have_python_forms(name):
    own = re.search(r"^Options:\n(.*?)^\S", command(name, "--help").decode(), re.MULTILINE | re.DOTALL)[1]
    flags = {flag.replace("-", "_") for flag in re.findall(r"^ +--([a-z-]+)", own, re.MULTILINE)}
    functions = [getattr(vlist, name), *([vlist.mesh] if name == "boundary" else [])]
    keywords = {key.rstrip("_") for function in functions for key in inspect.signature(function).parameters}
    assert flags - ABOUT_FILES - (OF_THE_PAGE if name == "compare" else set()) <= keywords


@pytest.mark.parametrize(
    "line, keywords",
    [
        ("resample --spacing 3,5,7", {"spacing": (7, 5, 3)}),
        ("resample --onto fixtures/field-of-view.nii.gz", {"onto": "fixtures/field-of-view.nii.gz"}),
        ("crop --margin 2 --label 2", {"margin": 2, "label": 2}),
        ("transform --translate 9,0,-3 --clip", {"translate": (-3, 0, 9), "clip": True}),
        ("transform --flip z", {"flip": 0}),
        ("transform --permute y,z,x", {"permute": (2, 0, 1)}),
        ("transform --rotate 30 --about x --clip", {"rotate": 30, "about": -1, "clip": True}),
        ("transform --scale 2,1,1", {"scale": (1, 1, 2)}),
        ("skeleton --each z", {"each": 0}),
        ("fill --slice y=20", {"slice": {1: 20}}),
    ],
)
def test_a_function_gives_the_field_of_its_command(line, keywords):
    name, *flags = line.split()
    command(name, ORGANS, *flags, "-o", "result.vl")
    assert getattr(vlist, name)(ORGANS, **keywords) == vlist.read("result.vl")


def test_set_operations_and_tables():
    a, b = np.array([[1, 1, 0, 0]]), np.array([[0, 2, 2, 0]])
    found = [function(a, b).tolist()[0] for function in (vlist.union, vlist.intersect, vlist.diff, vlist.xor)]
    assert found == [[1, 1, 2, 0], [0, 1, 0, 0], [1, 0, 0, 0], [1, 0, 2, 0]]
    assert vlist.add(a, b, weights=(1, -1)).tolist() == [[1, -1, -2, 0]]
    assert vlist.union(b, a, enumerate=True).tolist() == [[2, 1, 1, 0]]
    _, table = vlist.components(a + b, table=True, to="columns")
    assert (table["label"].tolist(), table["min_x"].tolist()) == ([1, 3, 2], [0, 1, 2])
    assert np.isnan(table["name"]).all()
    scores, pairs = vlist.match(a, a, table=True, to="columns")
    assert (scores["tp"].tolist(), pairs["iou"].tolist()) == ([1], [1])


def test_outlines_meshes_and_pictures():
    bar = np.pad(np.full((1, 2, 3), 7), 1)
    assert vlist.info(bar)["shape"] == [3, 4, 5]
    assert vlist.boxes(bar)["boxes"] == [{"min": [1, 1, 1], "max": [2, 3, 4], "label": 7}]
    assert vlist.probe(bar, [[1, 2, 3], [1, 3, 2], [-1, 0, 0]]).tolist() == [7, 0, 0]
    vertices, triangles = vlist.mesh(bar)[7]
    assert vertices.max(0).tolist() == [4, 3, 2] and np.linalg.det(
        vertices[triangles]
    ).sum() == pytest.approx(36)
    assert vlist.render(bar, size=(30, 20)).shape == (20, 30, 3)
    for name in ("chaincode", "mpp"):
        assert getattr(vlist, name)("fixtures/pear.pgm") == json.loads(command(name, "fixtures/pear.pgm"))
    assert vlist.mpp(bar[1], to="geojson")["features"][0]["properties"]["label"] == 7
    assert vlist.chaincode(bar[1] / 10, threshold=0.5) == vlist.chaincode(bar[1] > 0)


def test_checks_and_warnings_speak_of_keywords():
    with pytest.raises(vlist.Error, match="needs largest"):
        vlist.components([1], per_label=True)
    with pytest.raises(vlist.Error, match="flip cannot be used with rotate"):
        vlist.transform([1], flip=0, rotate=3)
    with pytest.raises(vlist.Error, match=r"(?s)\(3, 4\) against \(5, 6\).*ignore_geometry="):
        vlist.union(np.ones((3, 4), int), np.ones((5, 6), int))
    with pytest.warns(UserWarning, match="by_name=") as heard:
        vlist.Field([1], names={1: "liver"}) | vlist.Field([1], names={1: "spleen"})
    assert heard[0].filename == __file__


def test_images_keep_their_place():
    field, image = vlist.read(ORGANS), nibabel.load(ORGANS)
    assert (
        vlist.Field(image)
        == vlist.Field(SimpleITK.ReadImage(ORGANS))
        == vlist.Field(field.to_nibabel())
        == field
    )
    assert vlist.Field(image.get_fdata().T, affine=image.affine, unit="mm") == vlist.Field(
        np.asarray(field), like=ORGANS
    )
    assert len({field, vlist.read(ORGANS), vlist.Field(np.asarray(field))}) == 2
    assert isinstance(vlist.fill(SimpleITK.ReadImage(ORGANS)), np.ndarray)
    turned = nibabel.Nifti1Image(image.get_fdata()[::-1] / 4, image.slicer[::-1].affine)
    assert [row["intensity"]["mean"] for row in vlist.stats(field, intensity=turned)["labels"]][:2] == [
        0.25,
        0.5,
    ]
    guess = np.roll(field, 2, 0)
    assert vlist.compare(guess, field, distances=True)["labels"][0]["hd"] == 10


@pytest.mark.parametrize("order", [(0, 1, 2, 3), (3, 2, 1, 0), (0, 2, 3, 1)])
def test_a_result_is_laid_out_like_its_input(rng, order):
    array = rng.integers(0, 3, (3, 4, 5, 6)).astype(np.float32).transpose(order)
    found = vlist.components(array, dtype=np.int32)
    assert (found.dtype, found.strides) == (np.int32, array.strides)
    assert np.array_equal(found, vlist.components(array.astype(int, order="C")))


@pytest.mark.parametrize("order", [(1, 0), (2, 1, 0), (1, 2, 0), (2, 0, 1), (0, 2, 1)])
@pytest.mark.parametrize("keywords", [{}, {"min_size": 3}, {"keep_labels": True}, {"connectivity": "full"}])
def test_components_are_numbered_by_index_in_any_layout(rng, order, keywords):
    array = rng.integers(0, 4, (7, 8, 9)[: len(order)]).repeat(2, 0).transpose(order)
    assert np.array_equal(vlist.components(array, **keywords), vlist.components(array.copy("C"), **keywords))


@pytest.mark.parametrize("dtype", [bool, np.uint8, np.int16, ">u2", np.float32])
@pytest.mark.parametrize("shape", [(40, 50), (1, 9), (6, 7, 8), (1, 5, 5)])
def test_a_tile_has_the_components_of_any_other_call(rng, shape, dtype):
    tile = rng.integers(0, 3, shape).astype(dtype)
    for connectivity in ("face", "full", 8, *([18, 26] if len(shape) == 3 else [])):
        if connectivity != 8 or 1 in shape or len(shape) == 2:
            quick = vlist.components(tile, connectivity=connectivity)
            usual = vlist.components(tile, connectivity=connectivity, threads=1)
            assert quick.dtype == usual.dtype and np.array_equal(quick, usual)
    with pytest.raises(vlist.Error, match="7 is no connectivity"):
        vlist.components(tile, connectivity=7)


def test_odd_arrays():
    assert vlist.dilate(np.zeros((0, 3), bool)).shape == (0, 3)
    assert vlist.components(np.eye(3, dtype=int)[None], connectivity=8).max() == 1
    assert vlist.stats([1, 1], intensity=np.ma.masked_less([4, -1], 0))["labels"][0]["intensity"]["mean"] == 4
    for wrong in ([0.5], [np.nan], [1e19]):
        with pytest.raises(vlist.Error, match="no labels"):
            vlist.fill(wrong)
    with pytest.raises(vlist.Error, match="do not fit"):
        vlist.components([1, 0, 1], dtype=bool)


def test_functions_take_the_options_for_reading():
    names = vlist.stats(ORGANS, names="fixtures/organs.tsv", label="liver")["labels"]
    assert [row["name"] for row in names] == ["liver"]
    assert vlist.components([0.2, 0.9, 0.4, 0.6], threshold=0.5).tolist() == [0, 1, 0, 2]
    contours = "fixtures/dicom/organs-rt.dcm"
    layered = vlist.read(contours, like="fixtures/dicom/ct")
    flat = vlist.fill(contours, like="fixtures/dicom/ct", overlap="last")
    assert flat == vlist.fill(layered, overlap="last") and len(flat.shape) == len(layered.shape) - 1
    with warnings.catch_warnings(action="error"):
        vlist.intersect(layered, np.ones(flat.shape, bool))
    assert vlist.Field(layered.to_nibabel()).names == layered.names
    assert vlist.erode(layered.to_nibabel()).digest == vlist.erode(layered).digest


def test_a_place_is_not_overwritten_or_guessed():
    image = nibabel.load(ORGANS)
    with pytest.raises(vlist.Error, match="resample"):
        vlist.Field(image.slicer[::-1], like=image)
    with pytest.warns(UserWarning, match="orientation"):
        vlist.intersect(np.ones(image.shape[::-1], bool), image.slicer[::-1], image)


def test_cleaning():
    a = np.array([[2, 2, 3, 1, 1], [2, 2, 0, 1, 1]])
    assert vlist.select(a, min_size="8mm2", where=["min_x>0", "cells<9"], spacing=(1, 2)).max() == 1
    assert vlist.select(a, touching=a == 3).sum() == 3
    assert vlist.sieve(a, 2).tolist() == [[2, 2, 2, 1, 1]] * 2
    assert vlist.vote(a, a * 0, tie=9).max() == 9
    assert vlist.grow(a * (a == 3), a, rounds=1)[0].tolist() == [0, 3, 3, 3, 0]
    assert vlist.stitch(a, along=0).max() == vlist.split(a).max() == 3


def test_centrelines_forms_and_pictures_are_in_index_order():
    bar = np.zeros((7, 30), np.uint8)
    bar[1:6, 2:28] = 4
    lines, table = vlist.centerline(bar, prune=3, table=True)
    [branch] = table["branches"]
    assert lines[3].any() and branch["from"][0] == branch["to"][0] == 3
    assert vlist.stats(bar, morphometry=True)["labels"][0]["direction"] == [0, 1]
    photo = np.full((7, 30, 3), (10, 20, 30), np.uint8)
    for scan, colour in ((photo, [10, 20, 30]), (photo[..., 1] / 2, [10, 10, 10])):
        assert vlist.render(bar, over=scan, window=(0, 255))[20, 20].tolist() == colour
