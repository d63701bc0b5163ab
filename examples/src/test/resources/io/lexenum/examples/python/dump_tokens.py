"""Prints what tokenize finds in each file of the standard library.

A file is "FILE encoding path" and then "KIND line column length" for each token, in code points
from 1. One that tokenize refuses is "REFUSED path".
"""

import keyword
import pathlib
import sys
import sysconfig
import tokenize


def describe(path):
    with tokenize.open(path) as source:
        lines = source.readlines()
        encoding = source.encoding.removesuffix("-sig")
    offsets = [0]
    for line in lines:
        offsets.append(offsets[-1] + len(line))
    rows = [f"FILE {encoding} {path}"]
    open_fstrings = []
    for token in tokenize.generate_tokens(iter(lines).__next__):
        kind, start = tokenize.tok_name[token.type], token.start
        if kind == "FSTRING_START":
            open_fstrings.append(start)
        elif kind == "FSTRING_END":
            kind, start = "STRING", open_fstrings.pop()
        if open_fstrings or kind in ("NL", "ENDMARKER"):
            continue
        if kind == "NAME" and keyword.iskeyword(token.string):
            kind = "KEYWORD"
        elif kind == "NAME" and not token.string.isidentifier():
            kind = "ERRORTOKEN"  # From 3.12 on, tokenize leaves this check to the compiler.
        if kind in ("INDENT", "DEDENT"):
            rows.append(kind)
        elif kind == "NEWLINE":
            rows.append(f"{kind} {start[0]} {start[1] + 1}")
        else:
            length = offsets[token.end[0] - 1] + token.end[1] - offsets[start[0] - 1] - start[1]
            rows.append(f"{kind} {start[0]} {start[1] + 1} {length}")
    return rows


sys.stdout.reconfigure(encoding="utf-8")
for file in sorted(pathlib.Path(sysconfig.get_path("stdlib")).rglob("*.py")):
    if not {"site-packages", "dist-packages"} & set(file.parts):
        try:
            print("\n".join(describe(file)))
        except (SyntaxError, UnicodeError, tokenize.TokenError):
            print("REFUSED", file)
        print()
