# SPDX-License-Identifier: GPL-2.0-or-later
"""The `hg` command: Mercurial itself, told what a page cannot do."""

import importlib.util
import os
import re
import sys

from . import children, old_python, python

MISSING = """hg: Mercurial was not found when this playground was built.
To add it, install Mercurial 6.3.2 or set MERCURIAL_SOURCE to a copy of its source, then run 'npm run build'."""
DECLARATION = re.compile(rb"""^@command\(\s*b?['"]([^'"]+)""", re.MULTILINE)


def is_installed():
    return importlib.util.find_spec('mercurial') is not None


def _refusal(what):
    def refuse(*args, **options):
        from mercurial import error

        raise error.Abort(
            b'%s not available in the playground' % what,
            hint=b'it has no network; clone, pull and push work between folders',
        )

    return refuse


def _commands_declared_in(path):
    """For the hint that a disabled extension has a command. Mercurial's own way parses them all, which takes seconds."""
    with open(path, 'rb') as file:
        return {name: (None, [], b'') for name in DECLARATION.findall(file.read())}


def install():
    from mercurial import extensions, httppeer, server, sshpeer, statichttprepo, ui
    from mercurial.utils import procutil

    httppeer.instance = statichttprepo.instance = _refusal(b'remote repositories are')
    sshpeer.instance = _refusal(b'ssh is')
    server.createservice = server.runservice = _refusal(b'servers are')
    # The terminal scrolls, and the shell's pagers only copy their input.
    ui.ui._runpager = lambda self, command, env=None: False

    extensions._disabledcmdtable = _commands_declared_in

    find_file = procutil.findexe

    def findexe(command):
        folders = os.environb.get(b'PATH', b'').split(b':')
        paths = (os.path.join(folder, command) for folder in folders)
        return find_file(command) or next(filter(children.is_program, paths), None)

    procutil.findexe = findexe
    # This imports and compiles what reading the configuration needs.
    ui.ui.load()


def adopt_process():
    """Redo what Mercurial's modules read from the process as they were imported."""
    from mercurial import commands, encoding, posix, util

    environ = os.environb
    encoding.encoding = environ.get(b'HGENCODING') or b'UTF-8'
    encoding.encodingmode = environ.get(b'HGENCODINGMODE', b'strict')
    encoding._wide = 'WFA' if environ.get(b'HGENCODINGAMBIGUOUS') == b'wide' else 'WF'
    defaults = {b'encoding': encoding.encoding, b'encodingmode': encoding.encodingmode}
    commands.globalopts[:] = [
        (short, name, defaults.get(name, default), *rest) for short, name, default, *rest in commands.globalopts
    ]
    posix.umask = util.umask = os.umask(0)
    os.umask(posix.umask)


def main(name, args):
    if not is_installed():
        print(MISSING, file=sys.stderr)
        sys.exit(127)
    from mercurial import dispatch, pycompat
    from mercurial.utils import procutil

    sys.argv = ['/usr/bin/hg', *args]
    pycompat.sysargv = [os.fsencode(word) for word in sys.argv]
    sys.modules['__main__'].__file__ = sys.argv[0]
    python.extend_path(python.path_from_environment())
    old_python.compile_as_before()
    if sys.stdout.isatty():
        procutil.stdout = procutil.make_line_buffered(procutil.stdout)
    dispatch.run()
