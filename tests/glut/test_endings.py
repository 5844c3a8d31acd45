"""When the headless GLUT ends a program, and with what status."""
import unittest

from scratch import BUILD_DIR, ScratchTest

JOBS = BUILD_DIR / "tests/glut/glut_jobs"
SCENES = BUILD_DIR / "tests/glut/glut_scenes"


class Endings(ScratchTest):
    def launch(self, *words, status=0, patience="1"):
        return self.command(BUILD_DIR / "bin/halfspace-run", *words, status=status,
                            HALFSPACE_PATIENCE=patience)

    def test_a_program_that_draws_offscreen_or_waits_for_time_is_not_ended(self):
        for job in "offscreen", "back", "clock", "timer":
            self.assertEqual(self.launch(JOBS, job).stdout, "done\n", job)

    def test_cutting_work_short_is_a_failure(self):
        for words in [JOBS, "sleep"], ["--png", "out.png", JOBS, "compute"]:
            self.assertIn("nothing was drawn", self.launch(*words, status=1).stderr)
        self.assertEqual(self.launch(JOBS, "sleep", patience="0").stdout, "done\n")

    def test_a_picture_that_stands_still_is_no_failure(self):
        self.launch("--frames", 5, "--png", "%d.png", JOBS, "sleep")
        result = self.launch("--frames", 5, "--expect", "%d.png", JOBS, "sleep")
        self.assertIn("nothing more to draw after frame 1 of 5", result.stderr)
        self.assertEqual(self.launch("--frames", 5, "--png", "a.png", SCENES, "still").stderr, "")

    def test_standing_still_does_not_excuse_an_unchecked_golden_file(self):
        self.launch("--frames", 3, "--png", "%d.png", SCENES)
        result = self.launch("--frames", 3, "--expect", "%d.png", SCENES, "still", status=1)
        self.assertIn("2.png was not checked", result.stderr)


if __name__ == "__main__":
    unittest.main()
