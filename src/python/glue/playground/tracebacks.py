# SPDX-License-Identifier: GPL-2.0-or-later
"""Tracebacks as `python` itself would print them: without the frames of this package."""

import os
import sys
import types

_FOLDER = os.path.dirname(__file__) + '/'


def _without_glue(entry):
    kept = []
    while entry:
        if not entry.tb_frame.f_code.co_filename.startswith(_FOLDER):
            kept.append(entry)
        entry = entry.tb_next
    for old in reversed(kept):
        entry = types.TracebackType(entry, old.tb_frame, old.tb_lasti, old.tb_lineno)
    return entry


def report(error):
    pending, seen = [error], set()
    while pending:
        link = pending.pop()
        if link is not None and id(link) not in seen:
            seen.add(id(link))
            link.__traceback__ = _without_glue(link.__traceback__)
            pending += [link.__cause__, link.__context__]
    sys.excepthook(type(error), error, error.__traceback__)
