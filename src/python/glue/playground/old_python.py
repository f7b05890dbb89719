# SPDX-License-Identifier: GPL-2.0-or-later
"""What Mercurial 6.3 uses and Python has since removed."""

import ast
import importlib.machinery
import importlib.util
import os
import sys
import types
import warnings

from .unix import add_module


def _load_source(name, path, package_folder=None):
    loader = importlib.machinery.SourceFileLoader(name, path)
    search = package_folder and [package_folder]
    spec = importlib.util.spec_from_file_location(name, path, loader=loader, submodule_search_locations=search)
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    try:
        loader.exec_module(module)
    except BaseException:
        del sys.modules[name]
        raise
    return module


def _find_package(name, folders):
    folder = os.path.join(folders[0], name)
    if not os.path.isfile(os.path.join(folder, '__init__.py')):
        raise ImportError(f'No module named {name!r}', name=name)
    return None, folder, None


def _load_package(name, file, folder, description):
    return _load_source(name, os.path.join(folder, '__init__.py'), folder)


def _with_constants(code, replacements):
    def replace(value):
        if isinstance(value, types.CodeType):
            return _with_constants(value, replacements)
        return replacements.get(value, value) if isinstance(value, str) else value

    return code.replace(co_consts=tuple(map(replace, code.co_consts)))


def _compile_keeping_indents(loader, source, path, *, _optimize=-1):
    """Python 3.13 began to dedent docstrings, and Mercurial lays out its help by their indentation."""
    tree = compile(source, path, 'exec', ast.PyCF_ONLY_AST, dont_inherit=True)
    docstrings = {}
    for node in ast.walk(tree):
        if isinstance(node, (ast.Module, ast.ClassDef, ast.FunctionDef)) and ast.get_docstring(node, clean=False):
            docstring, stand_in = node.body[0].value, f'\1docstring{len(docstrings)}'
            docstrings[stand_in], docstring.value = docstring.value, stand_in
    return _with_constants(compile(tree, path, 'exec', dont_inherit=True), docstrings)


def compile_as_before():
    importlib.machinery.SourceFileLoader.source_to_code = _compile_keeping_indents
    # Escapes such as '\.' drew no warning then.
    warnings.simplefilter('ignore', SyntaxWarning)


def install():
    add_module(
        'imp',
        load_source=_load_source,
        find_module=_find_package,
        load_module=_load_package,
        is_frozen=lambda name: False,
    )
