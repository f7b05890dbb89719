# SPDX-License-Identifier: GPL-2.0-or-later
"""Makes CPython and Mercurial behave as programs of the playground's shell."""
