"""Runs a test's >>> statements, read from standard input. Each ends at a line that starts with the salt."""

import sys


def run(salt):
    scope = {}
    statement = ""
    for line in sys.stdin.readlines():
        if not line.startswith(salt):
            statement += line
            continue
        try:
            if any(text.strip()[:1] not in ("", "#") for text in statement.splitlines()):
                exec(compile(statement, "<heredoc>", "single"), scope)
        except Exception as error:
            print(repr(error))
        statement = ""
        sys.stderr.flush()
        print(line, end="", flush=True)


run(sys.argv[1])
