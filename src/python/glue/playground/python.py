# SPDX-License-Identifier: GPL-2.0-or-later
"""The `python` command line."""

import code
import os
import platform
import runpy
import sys
import warnings

from . import tracebacks

USAGE = 'usage: {} [option] ... [-c cmd | -m mod | file | -] [arg] ...'
HELP = """Options:
-c cmd : run the text cmd
-m mod : run the module mod as a script
-i     : give a prompt after the script has run
-q     : leave out the prompt's banner
-u     : do not buffer stdout and stderr
-W arg : add a warning filter
-E, -I : ignore PYTHONPATH; -I also leaves the script's folder off sys.path, as -P does
-B, -s : write no bytecode and skip the user's site-packages, which is always so here
-V     : print the version
-h     : print this help"""
LACKING = 'bdORStvxX'


def _refuse(name, message):
    print(message, USAGE.format(name), "Try `python -h' for more information.", sep='\n', file=sys.stderr)
    sys.exit(2)


def _parse(name, args):
    """The options as (letter, value) pairs, and the words after them. -c and -m end the options."""
    options, rest = [], list(args)
    while rest and rest[0].startswith('-') and rest[0] != '-':
        word = rest.pop(0)
        if word == '--':
            break
        letters = {'--version': 'V', '--help': 'h'}.get(word, word[1:])
        while letters:
            letter, letters, value = letters[0], letters[1:], None
            if letter in LACKING:
                _refuse(name, f'{name}: -{letter} is not available in the playground')
            if letter not in 'cmWiquEIPBsVh?':
                _refuse(name, f'unknown option {word}' if letter == '-' else f'Unknown option: -{letter}')
            if letter in 'cmW':
                if not letters and not rest:
                    _refuse(name, f'Argument expected for the -{letter} option')
                value, letters = letters or rest.pop(0), ''
            options.append((letter, value))
            if letter in 'cm':
                return options, rest
    return options, rest


def extend_path(folders):
    """Put folders first on sys.path. Their modules win over those that the image has already imported."""
    sys.path[:0] = folders
    for folder in filter(os.path.isdir, [folder or '.' for folder in folders]):
        for entry in os.listdir(folder):
            name = entry.removesuffix('.py')
            is_module = entry != name or os.path.isfile(f'{folder}/{entry}/__init__.py')
            if is_module and getattr(getattr(sys.modules.get(name), '__spec__', None), 'has_location', False):
                for loaded in [key for key in sys.modules if key.partition('.')[0] == name]:
                    del sys.modules[loaded]


def path_from_environment():
    return [os.path.abspath(folder) for folder in os.environ.get('PYTHONPATH', '').split(':') if folder]


def _run_source(source, filename):
    exec(compile(source, filename, 'exec', dont_inherit=True), vars(sys.modules['__main__']))


def _run_file(name, path):
    path = os.path.join(os.getcwd(), path)
    if os.path.isdir(path):
        sys.path[0] = path
        return runpy._run_module_as_main('__main__', alter_argv=False)
    try:
        with open(path, 'rb') as file:
            source = file.read()
    except OSError as error:
        print(f"{name}: can't open file {path!r}: {OSError(error.errno, error.strerror)}", file=sys.stderr)
        sys.exit(2)
    sys.modules['__main__'].__file__ = path
    _run_source(source, path)


class _Prompt(code.InteractiveConsole):
    def raw_input(self, prompt=''):
        sys.stdout.flush()
        print(prompt, end='', file=sys.stderr, flush=True)
        return input()

    def showtraceback(self):
        error = sys.exception()
        error.__traceback__ = error.__traceback__.tb_next
        tracebacks.report(error)


def _interact(quiet):
    banner = f'Python {sys.version} on {sys.platform}\nType "help", "copyright", "credits" or "license" for more information.'
    _Prompt(vars(sys.modules['__main__']), '<stdin>').interact('' if quiet else banner, exitmsg='')


def _choose_program(name, given, rest):
    """Set sys.argv. Give the folder that goes on sys.path, and what to run; nothing for a prompt."""
    if 'c' in given:
        sys.argv = ['-c', *rest]
        return '', lambda: _run_source(given['c'], '<string>')
    if 'm' in given:
        sys.argv = ['-m', *rest]
        return os.getcwd(), lambda: runpy._run_module_as_main(given['m'])
    sys.argv = rest or ['']
    if rest and rest[0] != '-':
        return os.path.dirname(os.path.realpath(rest[0])), lambda: _run_file(name, rest[0])
    if 'i' in given or sys.stdin.isatty():
        return '', None
    return '', lambda: _run_source(sys.stdin.buffer.read(), '<stdin>')


def main(name, args):
    options, rest = _parse(name, args)
    given = dict(options)
    if given.keys() & {'h', '?'}:
        return print(USAGE.format(name), HELP, sep='\n')
    if 'V' in given:
        return print('Python', platform.python_version())
    if 'u' in given or os.environ.get('PYTHONUNBUFFERED'):
        sys.stdout = type(sys.stdout)(sys.stdout.buffer.raw, 'utf-8', sys.stdout.errors, write_through=True)
    sys.warnoptions += [value for letter, value in options if letter == 'W']
    warnings._processoptions(sys.warnoptions)
    folder, program = _choose_program(name, given, rest)
    extend_path([] if given.keys() & {'E', 'I'} else path_from_environment())
    extend_path([] if given.keys() & {'P', 'I'} else [folder])
    try:
        if program:
            program()
    except Exception as error:
        if 'i' not in given:
            raise
        tracebacks.report(error)
    if 'i' in given or not program:
        _interact(quiet='q' in given or program is not None)
