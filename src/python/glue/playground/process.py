# SPDX-License-Identifier: GPL-2.0-or-later
"""The life of one process, which begins in the image that `image.py` prepared."""

import atexit
import contextlib
import gc
import io
import os
import random
import sys

from . import hg, host, python, tracebacks, unix

INTERRUPTED = 130


def _start():
    launch = host.request('launch')
    os.environ.update((name, value) for name, value in launch['env'] if name and '=' not in name)
    vars(unix.process).update(id=launch['id'], others=launch['others'], hostname=launch['hostname'])
    random.seed()
    sys.stdout.reconfigure(line_buffering=sys.stdout.isatty())
    if hg.is_installed():
        hg.adopt_process()
    return launch['name'], launch['args']


def _exit_code(program):
    try:
        program()
    except SystemExit as request:
        if request.code is None or isinstance(request.code, int):
            return request.code or 0
        print(request.code, file=sys.stderr)
        return 1
    except BaseException as error:
        _flush(sys.stdout)
        tracebacks.report(error)
        return INTERRUPTED if isinstance(error, KeyboardInterrupt) else 1
    return 0


def _flush(*files):
    for file in files:
        with contextlib.suppress(Exception):
            file.flush()


def main():
    namespace = vars(sys.modules['__main__'])
    del namespace['main']
    name, args = _start()
    code = _exit_code(lambda: (hg if name == 'hg' else python).main(name, args))
    atexit._run_exitfuncs()
    if name != 'hg':
        # As at a real exit, this closes the files that a script left open. Those in cycles are flushed first.
        _flush(*[item for item in gc.get_objects() if isinstance(item, io.IOBase)])
        for key in [key for key in namespace if key != '__builtins__']:
            namespace[key] = None
    _flush(sys.stdout, sys.stderr, sys.__stdout__, sys.__stderr__)
    host.request('exit', code=code & 255)
