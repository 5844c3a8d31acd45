"""A program's children stay on Halfspace, whatever environment it gives them."""
import sys
import unittest

from probing import LAUNCHER, ProbeTest
from scratch import BUILD_DIR


class Children(ProbeTest):
    def setUp(self):
        super().setUp()
        self.build_probe("-lEGL", "-lGL")

    def test_shell_tools_that_clear_the_environment(self):
        for words in (["env", "-i"], ["env", "-u", "LD_LIBRARY_PATH"], ["env", "-i", "env", "-i"],
                      ["bash", "-c", 'exec -c "$@"', "bash"], [LAUNCHER, "env", "-i"]):
            with self.subTest(words):
                self.assert_halfspace(LAUNCHER, *words, "./probe", "egl")

    def test_each_way_to_start_a_child(self):
        for call in ("subprocess.run(words, env={})", "os.execve(words[0], words, {})",
                     "os.posix_spawn(words[0], words, {}); os.wait()",
                     "os.posix_spawnp(words[0], words, {}); os.wait()",
                     "os.environ.clear(); os.execv(words[0], words)"):
            with self.subTest(call):
                self.assert_halfspace(LAUNCHER, sys.executable, "-c",
                                      f"import os, subprocess; words = ['./probe', 'egl']; {call}")

    def test_cleared_environment_gains_only_our_variables(self):
        lines = self.command(LAUNCHER, "env", "-i", "OWN=1", "HALFSPACE_THREADS=3", "env",
                             HALFSPACE_THREADS="2").stdout.split()
        self.assertEqual({line.split("=")[0] for line in lines if "HALFSPACE_" not in line},
                         {"OWN", "LD_AUDIT"})
        self.assertEqual([line for line in lines if "THREADS" in line], ["HALFSPACE_THREADS=3"])

    def test_frames_arrive_from_a_child_with_a_cleared_environment(self):
        self.command(LAUNCHER, "--frames", "2", "--size", "8x6", "--png", "out.png", "env", "-i",
                     BUILD_DIR / "demos/gears")
        self.assertEqual(self.picture("out.png").size, (8, 6))

    def test_child_can_be_taken_out_on_purpose(self):
        result = self.command(LAUNCHER, "env", "-i", "LD_AUDIT=", "./probe", "egl")
        self.assertIn("llvmpipe", result.stdout)


if __name__ == "__main__":
    unittest.main()
