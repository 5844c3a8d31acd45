"""Golden files that a release made still match.

A folder named for a release holds what that release drew: the third frame of each demo, and a hash
of the first frame of each benchmark scene. `corrected` holds those that the changelog calls wrong.
"""
import hashlib
import unittest
from pathlib import Path

from scratch import BUILD_DIR, ScratchTest

HERE = Path(__file__).resolve().parent
LAUNCHER = BUILD_DIR / "bin/halfspace-run"


class ReleasedPictures(ScratchTest):
    def test_demos_match_their_golden_files(self):
        goldens = sorted(HERE.glob("*/*.png"))
        self.assertEqual(len(goldens), 8)
        for golden in goldens:
            with self.subTest(golden.stem):
                self.command(LAUNCHER, "--frames", 3, "--expect", golden,
                             BUILD_DIR / "demos" / golden.stem)

    def test_benchmark_scenes_keep_their_bits(self):
        lines = "".join(path.read_text() for path in HERE.glob("*/scenes.txt")).splitlines()
        self.assertEqual(len(lines), 37)
        for expected, scene in map(str.split, lines):
            with self.subTest(scene):
                self.command(LAUNCHER, BUILD_DIR / "bench/scenes", "-p", "frame.ppm", scene)
                digest = hashlib.sha256((self.folder / "frame.ppm").read_bytes()).hexdigest()
                self.assertEqual(digest[:16], expected)


if __name__ == "__main__":
    unittest.main()
