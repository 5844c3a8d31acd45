"""FetchContent from a git URL, by a project whose flags would change arithmetic."""
import platform
import subprocess
import sys
import unittest

from consuming import ConsumerTest
from scratch import BUILD_DIR, SOURCE_DIR

FLAGS = "-ffast-math -march=native" + " -mfpmath=387" * (platform.machine() == "x86_64")


class Fetching(ConsumerTest):
    def publish_sources(self):
        """Commits the working tree, changes and all, to a repository of its own."""
        repository = self.folder / "halfspace.git"
        self.command("git", "init", "--bare", "--initial-branch=main", repository)
        git = ["git", f"--git-dir={repository}", f"--work-tree={SOURCE_DIR}",
               "-c", "user.name=test", "-c", "user.email=test", "-c", "commit.gpgsign=false"]
        subprocess.run([*git, "add", "--all"], cwd=SOURCE_DIR, check=True)
        self.command(*git, "commit", "--message=Publish")
        return repository.as_uri()

    def assert_same_pixels(self, tree):
        for demo in ("gears", "clipping", "textures", "shadows"):
            words = ["--frames", "2", "--size", "320x240", BUILD_DIR / "demos" / demo]
            self.command(BUILD_DIR / "bin/halfspace-run", "--png", "golden.png", *words)
            for variables in ({}, {"HALFSPACE_ISA": "portable"}):
                self.command(tree / "bin/halfspace-run", "--expect", "golden.png", *words,
                             **variables)

    def assert_host_keeps_denormals(self, tree):
        script = "import ctypes, sys; ctypes.CDLL(sys.argv[1]); print(sys.float_info.min / 2 > 0)"
        result = self.command(tree / "bin/halfspace-run", sys.executable, "-c", script,
                              "libglut.so.3")
        self.assertEqual(result.stdout, "True\n")

    def test_fetched_library_draws_the_same_pixels_and_brings_no_tests(self):
        self.build("-DWAY=fetch", f"-DURL={self.publish_sources()}", f"-DCMAKE_C_FLAGS={FLAGS}",
                   "-DCMAKE_C_COMPILER=gcc")
        self.assert_same_pixels(self.folder / "build/_deps/halfspace-build")
        self.assert_host_keeps_denormals(self.folder / "build/_deps/halfspace-build")
        self.assert_all_targets_draw()
        built = {path.name for path in (self.folder / "build/_deps/halfspace-build").iterdir()}
        self.assertIn("src", built)
        self.assertEqual(built & {"tests", "conformance", "demos", "fuzz", "bench"}, set())


if __name__ == "__main__":
    unittest.main()
