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
    for wrong in (chunked / 2, chunked[chunked[:, 0] > 0]):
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
