# SPDX-License-Identifier: GPL-2.0-or-later
"""The parts of Unix that Pyodide's CPython leaves out."""

import collections
import errno
import gc
import os
import socket
import sys
import time
import types

from . import host

USER = 'learner'
USER_ID = 1000
# The C library numbers its errors as WASI does. Messages show the numbers that people know and search for.
LINUX_ERRORS = {
    getattr(errno, name): number
    for name, number in dict(
        EPERM=1, ENOENT=2, ESRCH=3, EINTR=4, EIO=5, EBADF=9, EACCES=13, EBUSY=16, EEXIST=17, ENOTDIR=20, EISDIR=21,
        EINVAL=22, EMFILE=24, ENOTTY=25, EFBIG=27, ENOSPC=28, ESPIPE=29, EROFS=30, EPIPE=32, ENAMETOOLONG=36,
        ENOSYS=38, ENOTEMPTY=39, ELOOP=40, ENETUNREACH=101,
    ).items()
}
NO_NETWORK = 'the playground has no network'

Password = collections.namedtuple('struct_passwd', 'pw_name pw_passwd pw_uid pw_gid pw_gecos pw_dir pw_shell')
Group = collections.namedtuple('struct_group', 'gr_name gr_passwd gr_gid gr_mem')
# Filled in when the process starts.
process = types.SimpleNamespace(id=1, others=(), hostname='')


def add_module(name, **members):
    module = sys.modules[name] = types.ModuleType(name)
    vars(module).update(members)


def _finder(entry, field):
    def find(key):
        if key != getattr(entry, field):
            raise KeyError(f'not found: {key!r}')
        return entry

    return find


def _refusal(code, message=None):
    def refuse(*args, **options):
        raise OSError(code, message or os.strerror(code))

    return refuse


def _kill(process_id, number):
    if process_id == process.id and number:
        import signal

        signal.raise_signal(number)
    elif process_id not in process.others:
        raise OSError(errno.ESRCH, os.strerror(errno.ESRCH))
    elif number:
        raise OSError(errno.EPERM, os.strerror(errno.EPERM))


def _sleep(seconds):
    if seconds < 0:
        raise ValueError('sleep length must be non-negative')
    if seconds:
        host.run(['/usr/bin/sleep', f'{seconds:f}'])


def _describe_as_linux(error, describe=OSError.__str__):
    text = describe(error)
    if error.errno not in LINUX_ERRORS or error.strerror != os.strerror(error.errno):
        return text
    return text.replace(f'[Errno {error.errno}]', f'[Errno {LINUX_ERRORS[error.errno]}]', 1)


def install():
    # The interpreter unlocks this built-in type as it boots. Its real dictionary is kept elsewhere; assigning to the
    # attribute as well makes str() look there.
    gc.get_referents(vars(OSError))[0]['__str__'] = OSError.__str__ = _describe_as_linux
    user = Password(USER, 'x', USER_ID, USER_ID, '', f'/home/{USER}', '/bin/bash')
    group = Group(USER, 'x', USER_ID, [])
    add_module('pwd', getpwuid=_finder(user, 'pw_uid'), getpwnam=_finder(user, 'pw_name'), getpwall=lambda: [user])
    add_module('grp', getgrgid=_finder(group, 'gr_gid'), getgrnam=_finder(group, 'gr_name'), getgrall=lambda: [group])
    os.getpid = lambda: process.id
    os.kill = _kill
    os.link = _refusal(errno.EPERM)
    time.sleep = _sleep
    socket.gethostname = lambda: process.hostname
    socket.getfqdn = lambda name='': name or process.hostname
    for name in ('getaddrinfo', 'gethostbyname', 'gethostbyname_ex', 'gethostbyaddr', 'getnameinfo'):
        setattr(socket, name, _refusal(errno.ENETUNREACH, NO_NETWORK))
