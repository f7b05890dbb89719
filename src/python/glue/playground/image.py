# SPDX-License-Identifier: GPL-2.0-or-later
"""Compiling and packing the library, and preparing the memory that every process starts from."""

import gc
import importlib
import importlib.util
import os
import py_compile
import sys

from . import children, hg, old_python, process, unix

LIBRARY = os.path.dirname(os.__file__)
# Imported ahead of time. Anything else is read from the library by each process that needs it.
STANDARD_MODULES = """
    argparse ast collections contextlib copy csv dataclasses datetime difflib doctest encodings.ascii encodings.idna
    encodings.latin_1 encodings.unicode_escape functools glob hashlib itertools json logging pathlib pprint random re
    pkgutil shlex shutil string subprocess tempfile textwrap traceback typing unittest _strptime
""".split()
MERCURIAL_MODULES = """
    dispatch hg localrepo commands debugcommands strip shelve crecord simplemerge dagparser filemerge bundlerepo
    templatefuncs templatekw upgrade verify minirst hbisect archival pure.parsers pure.bdiff pure.mpatch pure.base85
""".split()
# Mercurial tries its C modules first, unless told otherwise.
BUILD_ENVIRONMENT = {'HGMODULEPOLICY': 'py'}


def _import_everything():
    sys.executable = '/usr/bin/python3'
    os.environ.update(BUILD_ENVIRONMENT)
    for part in (unix, children, old_python):
        part.install()
    for name in STANDARD_MODULES:
        importlib.import_module(name)
    if hg.is_installed():
        # Mercurial imports ctypes everywhere, and uses it only on Windows.
        for name in ('ctypes', 'ctypes.util'):
            unix.add_module(name)
        for name in MERCURIAL_MODULES:
            importlib.import_module(f'mercurial.{name}')
        del sys.modules['ctypes'], sys.modules['ctypes.util']
        hg.install()
    return process.main


def _imported_sources():
    return {getattr(module, '__file__', None) for module in list(sys.modules.values())}


def compile_sources(paths):
    """Write the bytecode of these files of the library under /bytecode."""
    old_python.compile_as_before()
    for path in paths:
        source = f'{LIBRARY}/{path}'
        target = '/bytecode' + importlib.util.cache_from_source(source).removeprefix(LIBRARY)
        py_compile.compile(source, target, quiet=2, invalidation_mode=py_compile.PycInvalidationMode.UNCHECKED_HASH)


def pack(parts, preset):
    """Join /part0, /part1 and so on into the xz file /packed."""
    import lzma
    from pathlib import Path

    plain = b''.join(Path(f'/part{n}').read_bytes() for n in range(parts))
    # The window spans the whole library, and neither text nor bytecode has an alignment to make use of.
    settings = dict(id=lzma.FILTER_LZMA2, preset=preset, dict_size=2**25, pb=0, lc=4)
    Path('/packed').write_bytes(lzma.compress(plain, filters=[settings]))


def prepare():
    """Leave `main` ready to be called, and list in /imported the sources whose bytecode is no longer needed."""
    sys.modules['__main__'].main = _import_everything()
    with open('/imported', 'w') as listing:
        listing.write('\n'.join(filter(None, _imported_sources())))
    os.environ.clear()
    sys.path_importer_cache.clear()
    # Collections then leave the image's objects alone, which is most of what they would spend time on.
    gc.collect()
    gc.freeze()
