"""The Python examples of the manual and of the docstrings, and the generated reference."""

import doctest
import re
import runpy

import pytest
from conftest import ROOT

import vlist
import vlist.dask

PAGES = [
    page for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")] if "```pycon" in page.read_text("utf-8")
]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_examples_of_a_page_work(page):
    session = "\n".join(re.findall(r"```pycon\n(.*?)```", page.read_text("utf-8"), re.DOTALL))
    test = doctest.DocTestParser().get_doctest(session, {}, page.name, str(page), 0)
    assert doctest.DocTestRunner().run(test) == (0, len(test.examples))


def test_the_docstrings_work():
    failed, tried = doctest.testmod(vlist)
    assert tried > 0 and failed == 0


def test_the_reference_is_current_and_whole():
    kept = (ROOT / "docs/python-reference.md").read_text("utf-8")
    made = runpy.run_path(str(ROOT / "python/reference.py"))["page"]()
    assert kept == made, "docs/python-reference.md is stale; run python/reference.py"
    for package in (vlist, vlist.dask):
        for name in package.__all__:
            assert re.search(rf"(### |`){package.__name__}\.{name}\b", kept), name
