"""The examples of the docstrings and of the manual."""

import doctest
import importlib
import pkgutil
from pathlib import Path

import wpb


def test_docstring_examples():
    names = [f"wpb.{module.name}" for module in pkgutil.iter_modules(wpb.__path__)]
    modules = [wpb, *map(importlib.import_module, names)]
    results = [doctest.testmod(module, extraglobs={"wpb": wpb}) for module in modules]
    assert sum(result.attempted for result in results) > 20
    assert sum(result.failed for result in results) == 0


def test_the_manuals_examples():
    page = Path(__file__).resolve().parents[2] / "docs/python.md"
    result = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert result.attempted > 10 and result.failed == 0
