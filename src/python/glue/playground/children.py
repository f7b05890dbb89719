# SPDX-License-Identifier: GPL-2.0-or-later
"""`subprocess` on the playground's shell. A child runs to its end as soon as all its input is known."""

import errno
import io
import os
import shutil
import subprocess

from . import host


def is_program(path):
    """Whether the shell has one of its own programs there; those are not files."""
    return host.request('is-program', path=os.fsdecode(path))


def _require_runnable(name, env, cwd):
    folders = [''] if '/' in name else os.get_exec_path(env)
    paths = [os.path.join(cwd, folder, name) for folder in folders]
    if any(shutil._access_check(path, os.X_OK) for path in paths):
        return
    code = errno.EACCES if any(map(os.path.exists, paths)) else errno.ENOENT
    raise OSError(code, os.strerror(code), name)


class _ChildInput(io.FileIO):
    """The parent's end of a child's standard input; closing it runs the child."""

    def __init__(self, descriptor, on_close):
        super().__init__(descriptor, 'wb')
        self._on_close = on_close

    def close(self):
        if not self.closed:
            super().close()
            self._on_close()


class Popen(subprocess.Popen):
    _pending = None

    def __init__(self, *args, **options):
        super().__init__(*args, **options)
        if self.stdin is None:
            self._finish()
            return
        pipe = io.BufferedWriter(_ChildInput(os.dup(self.stdin.fileno()), self._finish))
        self.stdin.close()
        self.stdin = io.TextIOWrapper(pipe, self.encoding, self.errors) if self.text_mode else pipe

    def _execute_child(
        self, args, executable, preexec_fn, close_fds, pass_fds, cwd, env, startupinfo, creationflags, shell, *rest
    ):
        stdin, _, _, stdout, _, stderr = ends = rest[:6]
        words = [args] if isinstance(args, (str, bytes, os.PathLike)) else list(args)
        argv = [executable or '/bin/sh', '-c', *words] if shell else [executable or words[0], *words[1:]]
        cwd = os.path.abspath(os.fsdecode(cwd or '.'))
        os.listdir(cwd)
        _require_runnable(os.fsdecode(argv[0]), env, cwd)
        given = enumerate((stdin, stdout, stderr))
        self._pending = argv, env, cwd, [os.dup(own if end == -1 else end) for own, end in given]
        self._close_pipe_fds(*ends)
        self.pid = os.getpid() + 1

    def _finish(self):
        if self._pending is None:
            return
        (*command, descriptors), self._pending = self._pending, None
        try:
            if self.stdin and not self.stdin.closed:
                self.stdin.flush()
            self.returncode = -2
            self.returncode = host.run(*command, descriptors)
        finally:
            for descriptor in descriptors:
                os.close(descriptor)

    def _wait(self, timeout):
        self._finish()
        return self.returncode

    def _internal_poll(self, _deadstate=None):
        return self._wait(None)

    def _communicate(self, input, endtime, orig_timeout):
        if self.stdin and not self.stdin.closed:
            self._stdin_write(input)
        return tuple(pipe and self._read_and_close(pipe) for pipe in (self.stdout, self.stderr))

    @staticmethod
    def _read_and_close(pipe):
        with pipe:
            return pipe.read()

    def send_signal(self, number):
        if self._pending:
            self._pending, self.returncode = None, -number


def system(command):
    return host.run(['/bin/sh', '-c', command]) << 8


def install():
    is_runnable_file = shutil._access_check
    shutil._access_check = lambda path, mode: is_program(path) or is_runnable_file(path, mode)
    subprocess._can_fork_exec = True
    subprocess.Popen = Popen
    os.system = system
