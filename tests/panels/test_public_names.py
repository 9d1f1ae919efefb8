"""What is public stays for ever, so a lesson's modules offer what its notebook uses, no more."""

import ast
import importlib

import pytest

from tests.workbook import NOTEBOOKS, code_cells


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_a_lesson_exports_what_its_notebook_uses(path):
    nodes = list(ast.walk(ast.parse("\n".join(code_cells(path)))))
    for package in ("panels", "exercises"):
        module = importlib.import_module(f"bachmann.{package}.{path.stem.partition('_')[2]}")
        used = {
            node.attr
            for node in nodes
            if isinstance(node, ast.Attribute) and getattr(node.value, "id", "") == package
        }
        assert set(module.__all__) == used
