import os

import dask
import dask.array as da
import distributed
import numpy as np
import pytest

import vlist
import vlist.dask

GRIDS = [
    ((50,), 7),
    ((20, 31), (1, 9)),
    ((12, 13, 14), (5, 4, 6)),
    ((6, 5, 7, 6), 3),
    ((9, 9), ((0, 8, 1), (9,))),
]
OPTIONS = [
    {},
    {"connectivity": "full", "min_size": 3},
    {"largest": 4},
    {"largest": 2, "per_label": True, "keep_labels": True},
    {"min_size": 4, "keep_labels": True},
]


@pytest.fixture(scope="module")
def client():
    local = {"host": "127.0.0.1", "dashboard_address": None}
    with (
        distributed.LocalCluster(n_workers=2, threads_per_worker=1, **local) as workers,
        distributed.Client(workers, set_as_default=False) as client,
    ):
        yield client


def noise(rng, shape):
    return rng.choice(np.int16([0, 0, 7, -3]), shape)


@pytest.mark.parametrize("shape, chunks", GRIDS)
@pytest.mark.parametrize("options", OPTIONS, ids=str)
def test_components_equal_those_of_one_machine(rng, shape, chunks, options):
    for array in (noise(rng, shape), noise(rng, shape) > 0, np.zeros(shape, int), np.ones(shape, int)):
        chunked = da.from_array(array, chunks)
        lazy = vlist.dask.components(chunked, **options)
        found = lazy.compute()
        assert (lazy.chunks, lazy.dtype) == (chunked.chunks, found.dtype)
        assert np.array_equal(found, vlist.components(array, **options))


def test_eighteen_neighbours(rng):
    array = noise(rng, (12, 13, 14))
    found = vlist.dask.components(da.from_array(array, 4), connectivity=18)
    assert np.array_equal(found.compute(), vlist.components(array, connectivity=18))


@pytest.mark.parametrize("shape, chunks", GRIDS)
@pytest.mark.parametrize("has_spacing", [False, True])
def test_measures_equal_those_of_one_machine(rng, shape, chunks, has_spacing):
    array = noise(rng, shape)
    array[:5] = 0
    spacing = (0.5, 2, 3)[-len(shape) :] if has_spacing else None
    chunked = da.from_array(array, chunks)
    found, expected = vlist.dask.stats(chunked, spacing=spacing), vlist.stats(array, spacing=spacing)
    assert found["unit"] == expected["unit"]
    for ours, theirs in zip(found["labels"], expected["labels"], strict=True):
        assert ours == {key: pytest.approx(value) for key, value in theirs.items()}
    field = vlist.dask.field(chunked, spacing)
    assert (field.digest, field.spacing) == (vlist.Field(array).digest, spacing)
    assert vlist.dask.stats(chunked * 0)["labels"] == []


def test_bad_arguments_raise_before_any_work():
    chunked = da.ones((4, 4), dtype=int, chunks=2)
    for wrong in (chunked * 1j, chunked[chunked[:, 0] > 0]):
        with pytest.raises(vlist.Error):
            vlist.dask.components(wrong)
    with pytest.raises(vlist.Error, match="connectivity"):
        vlist.dask.components(chunked, connectivity=6)
    with pytest.raises(TypeError):
        vlist.dask.stats(np.ones(3, int))


def test_workers_give_the_same_and_one_may_be_lost(client, rng):
    array = noise(rng, (30, 30, 30))
    marker = os.path.abspath("lost")

    def dying_once(block, block_id=None):
        if block_id == (1, 2, 1) and not os.path.exists(marker):
            open(marker, "w").close()
            os._exit(1)
        return block

    chunked = da.from_array(array, 10)
    with dask.config.set(scheduler=client):
        # It dies as it takes a result, so that the labelled chunks which it holds are lost with it.
        lazy = vlist.dask.components(chunked).map_blocks(dying_once, dtype=np.uint32)
        assert not os.path.exists(marker)
        assert np.array_equal(lazy.compute(), vlist.components(array))
        assert os.path.exists(marker)
        assert vlist.dask.field(chunked).digest == vlist.Field(array).digest
        assert len(vlist.dask.stats(chunked)["labels"]) == 2


@pytest.mark.parametrize("each", [0, 1, (0, 3), "x"])
def test_each_section_stands_alone(rng, each):
    a, b = noise(rng, (3, 6, 1, 7)), noise(rng, (3, 6, 1, 7))
    ours, theirs = da.from_array(a, 2), da.from_array(b, 3)
    for options in OPTIONS:
        found = vlist.dask.components(ours, each=each, **options).compute()
        assert np.array_equal(found, vlist.components(a, each=each, **options))
    assert np.array_equal(vlist.dask.dilate(ours, each=each).compute(), vlist.dilate(a, each=each))
    assert vlist.dask.compare(ours, theirs, each=each) == vlist.compare(a, b, each=each)
    found, expected = (
        vlist.dask.stats(ours, each=each, spacing=(2, 3, 4)),
        vlist.stats(a, each=each, spacing=(2, 3, 4)),
    )
    for row, other in zip(found["labels"], expected["labels"], strict=True):
        assert row == {key: pytest.approx(value) for key, value in other.items()}


@pytest.mark.parametrize("name", ["dilate", "erode", "open", "close", "smooth"])
@pytest.mark.parametrize(
    "options", [{"radius": (1, 40, 0)}, {"radius": "3mm", "spacing": (1, 2, 3)}], ids=str
)
def test_morphology_equals_that_of_one_machine(rng, name, options):
    array = noise(rng, (5, 4, 4)).repeat(6, 0).repeat(4, 1).repeat(3, 2)
    lazy = getattr(vlist.dask, name)(da.from_array(array, (7, 2, 5)), **options)
    assert np.array_equal(lazy.compute(), getattr(vlist, name)(array, **options))


def test_scores_equal_those_of_one_machine(rng):
    a = vlist.components(noise(rng, (12, 13)).repeat(3, 0))
    b = np.roll(a, 1, 0)
    ours, theirs = da.from_array(a, 5), da.from_array(b, 7)
    options = {"union": {"some": "1-4"}, "ignore": 2}
    assert vlist.dask.compare(ours, theirs, **options) == vlist.compare(a, b, **options)
    for found, expected in zip(
        vlist.dask.match(ours, theirs, table=True), vlist.match(a, b, table=True), strict=True
    ):
        assert found == expected


def test_no_task_hears_from_more_chunks_as_they_grow():
    def most_inputs(side):
        graph = dict(vlist.dask.components(da.ones((1, 1, 2, side, side), dtype=int, chunks=2)).dask)
        return max(len(dask.core.get_dependencies(graph, key)) for key in graph)

    assert most_inputs(8) == most_inputs(24)


def test_a_written_store_equals_that_of_one_machine(rng):
    array = noise(rng, (3, 30, 26)).repeat(20, 1).repeat(11, 2)[:, 1:]
    field = vlist.Field(array, (4, 1, 1), unit="um", names={7: "cell"})
    field.write("image.zarr")
    for path in ("alone.zarr", "image.zarr/labels/cells"):
        vlist.dask.write(da.from_array(array[None], 100), path, like=field, names=field.names)
        assert all(
            vlist.read(path, level=level) == vlist.read("image.zarr", level=level) for level in range(3)
        )
    with pytest.raises(ZeroDivisionError):
        vlist.dask.write(
            da.from_array(array).map_blocks(lambda _: 1 // 0, meta=array[:0, :0, :0]), "failed.zarr"
        )
    assert sorted(os.listdir()) == ["alone.zarr", "fixtures", "image.zarr"]
