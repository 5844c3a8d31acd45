"""CFLAGS that would change arithmetic leave the library's code as it is."""
import json
import platform
import shlex
import shutil
import unittest

from scratch import SOURCE_DIR, ScratchTest

HASTY = "-Ofast -ffast-math -funsafe-math-optimizations -ffinite-math-only -ffp-contract=fast -flto"


class Flags(ScratchTest):
    def assembly(self, compiler, flags):
        shutil.rmtree(self.folder / "build", ignore_errors=True)
        self.command("cmake", "-S", SOURCE_DIR, "-B", "build", "-DHALFSPACE_TESTS=OFF",
                     CC=compiler, CFLAGS=flags)
        commands = json.loads((self.folder / "build/compile_commands.json").read_text())
        words = shlex.split(next(command["command"] for command in commands
                                 if command["file"].endswith("/exact_math.c")))
        words[words.index("-o") + 1] = "-"
        words[words.index("-c")] = "-S"
        return self.command(*words).stdout

    def test_gcc_gives_the_same_code(self):
        x87 = " -mfpmath=387" * (platform.machine() == "x86_64")
        self.assertEqual(self.assembly("gcc", f"{HASTY} -fsingle-precision-constant{x87}"),
                         self.assembly("gcc", ""))

    @unittest.skipUnless(shutil.which("clang"), "needs clang")
    def test_clang_gives_the_same_code(self):
        self.assertEqual(self.assembly("clang", HASTY), self.assembly("clang", ""))


if __name__ == "__main__":
    unittest.main()
