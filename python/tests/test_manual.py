"""The Python examples of the manual and of the docstrings."""

import doctest
import re

import pytest
from conftest import ROOT

import vlist

PAGES = [page for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")] if "```pycon" in page.read_text()]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_examples_of_a_page_work(page):
    session = "\n".join(re.findall(r"```pycon\n(.*?)```", page.read_text(), re.DOTALL))
    test = doctest.DocTestParser().get_doctest(session, {}, page.name, str(page), 0)
    assert doctest.DocTestRunner().run(test) == (0, len(test.examples))


def test_the_docstrings_work():
    failed, tried = doctest.testmod(vlist)
    assert tried > 0 and failed == 0
