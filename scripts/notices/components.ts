// What is shipped without passing through the bundler, or lies inside a WebAssembly file, and so must be named here.

import { MERCURIAL_VERSION } from '../python/mercurial-source.ts';

export interface Component {
  readonly name: string;
  /** An SPDX identifier. */
  readonly licence: string;
  readonly copyright: string;
  /** Where its source is, for a licence that asks to be told. */
  readonly source?: string;
}

const table = (rows: readonly (readonly [string, string, string, string?])[]): Component[] =>
  rows.map(([name, licence, copyright, source]) => ({ name, licence, copyright, source }));

const IN_ARCHIVE = "in the site's python/ folder, as NOTICE.txt there explains";

export const SITE_COMPONENTS: readonly Component[] = table([
  ["Vite's and Rolldown's helpers for loading modules", 'MIT', 'VoidZero Inc. and contributors'],
  ["Emscripten's runtime, in each WebAssembly file", 'MIT', 'the Emscripten authors'],
  ['musl, in each WebAssembly file', 'MIT', 'Rich Felker and contributors'],
  [`Mercurial ${MERCURIAL_VERSION}`, 'GPL-2.0-or-later', 'Olivia Mackall and others', IN_ARCHIVE],
  ['"playground", the Python package that runs Mercurial', 'GPL-2.0-or-later', 'the VCS Dojo maintainers', IN_ARCHIVE],
  ['attrs, in Mercurial', 'MIT', '2015 Hynek Schlawack'],
  ['zope.interface, in Mercurial', 'ZPL-2.1', 'Zope Foundation and Contributors'],
  ['Pyodide', 'MPL-2.0', 'the Pyodide contributors and Mozilla', 'https://github.com/pyodide/pyodide'],
  [
    'CPython and its standard library, with some modules left out',
    'Python-2.0.1',
    '2001 Python Software Foundation; 2000 BeOpen.com; 1995-2001 Corporation for National Research Initiatives; ' +
      '1991-1995 Stichting Mathematisch Centrum, Amsterdam',
    'https://www.python.org/; https://docs.python.org/3/license.html has the notices of the code that it incorporates',
  ],
  ['bzip2, in CPython', 'bzip2-1.0.6', 'Julian R Seward'],
  ['Expat, in CPython', 'MIT', 'Thai Open Source Software Center Ltd, Clark Cooper and the Expat maintainers'],
  ['HACL*, in CPython', 'MIT', 'INRIA, CMU, Microsoft Corporation and the HACL* contributors'],
  ['libffi, in CPython', 'MIT', 'Anthony Green, Red Hat, Inc. and others'],
  ['liblzma, in CPython', '0BSD', 'the XZ Utils authors'],
  ['libmpdec, in CPython', 'BSD-2-Clause', 'Stefan Krah'],
  ['SQLite, in CPython', 'blessing', 'disclaimed by its authors'],
  ['zlib, in CPython', 'Zlib', '1995-2024 Jean-loup Gailly and Mark Adler'],
  ['Zstandard, in CPython', 'BSD-3-Clause', 'Meta Platforms, Inc. and affiliates'],
]);

/** The command runs the same Python as the site. */
export const PACKAGE_COMPONENTS: readonly Component[] = [
  ...SITE_COMPONENTS,
  {
    name: 'PostgreSQL, in PGlite',
    licence: 'PostgreSQL',
    copyright: 'the PostgreSQL Global Development Group; 1994 The Regents of the University of California',
  },
];
