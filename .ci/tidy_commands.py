"""Keeps one compile command for each source named on standard input, and prints those sources.

Usage: tidy_commands.py COMPILE_COMMANDS OUTPUT_FOLDER
"""
import json
import os
import sys
from pathlib import Path


def main() -> None:
    wanted = {os.path.realpath(name) for name in sys.stdin.read().splitlines()}
    commands = json.loads(Path(sys.argv[1]).read_text())
    # Of a kernel's commands, the one for AVX2 comes last and wins: that is what most users run.
    commands.sort(key=lambda command: "-mavx2" in command["command"]
                  and "-mavx512" not in command["command"])
    kept = {command["file"]: command for command in commands
            if os.path.realpath(command["file"]) in wanted}
    for command in kept.values():  # Clang does not know this option of gcc's.
        command["command"] = command["command"].replace("-mstringop-strategy=libcall", "")
    Path(sys.argv[2], "compile_commands.json").write_text(json.dumps(list(kept.values())))
    print("\n".join(sorted(kept, key=os.path.getsize, reverse=True)))


if __name__ == "__main__":
    main()
