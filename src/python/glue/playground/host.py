# SPDX-License-Identifier: GPL-2.0-or-later
"""Requests to the playground; src/python/system/requests.ts answers them."""

import json
import os


def request(kind, **details):
    with open('/dev/playground', 'r+b', buffering=0) as device:
        device.write(json.dumps({'kind': kind, **details}).encode())
        return json.loads(os.fsdecode(device.readall()))


def run(argv, env=None, cwd='.', descriptors=(0, 1, 2)):
    """Run a program of the shell to its end, and give its exit code."""
    variables = os.environ if env is None else env
    return request(
        'run',
        argv=[os.fsdecode(word) for word in argv],
        env={os.fsdecode(name): os.fsdecode(value) for name, value in variables.items()},
        cwd=os.path.abspath(os.fsdecode(cwd)),
        descriptors=descriptors,
    )
