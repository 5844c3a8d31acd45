"""--mouse and --menus."""
import unittest

from headless import HeadlessTest
from scratch import BUILD_DIR

LAUNCHER = BUILD_DIR / "bin/halfspace-run"
SCENES = BUILD_DIR / "tests/glut/glut_scenes"
MENUS = "window 1, right button:\n  Pale/Red\n  Deep/Red\n  Black\\; [b]\n"


class Scripts(HeadlessTest):
    def reds(self, *arguments):
        return [frame.getpixel((0, 0))[0] for frame in self.run_program(*arguments)[0]]

    def assert_refused(self, script, reason, status):
        errors = self.command(LAUNCHER, "--mouse", script, SCENES, "still", status=status).stderr
        self.assertIn(f'--mouse "{script.split("; ")[-1]}": {reason}', errors)

    def test_one_step_is_played_after_each_frame(self):
        script = "--mouse", "click 2,3; wait 2", "--mouse", "menu Deep/Red"
        self.assertEqual(self.reds("--frames", 5, *script, SCENES), [0, 6, 6, 6, 200])
        self.assertEqual(self.reds(*script, SCENES, "still"), [0, 6, 200])

    def test_menus_are_listed_as_a_script_names_them(self):
        for scene in "still", "animated":
            self.assertEqual(self.command(LAUNCHER, "--menus", SCENES, scene).stdout, MENUS)
        self.assertEqual(self.run_program("--frames", 3, "--menus", SCENES)[1], MENUS)
        self.assertEqual(self.run_program("--menus", SCENES, "single")[1], "no window has a menu\n")
        script = "\n".join("menu" + line for line in MENUS.splitlines()[1:])
        self.assertEqual(self.reds("--mouse", script, SCENES, "still"), [0, 100, 200, 0])

    def test_a_malformed_step_is_named_before_the_program_runs(self):
        for script, reason in [
                ("click 1,1; clicks", "expected move, down"), ("move", "expected move X,Y"),
                ("click 1", "expected click"), ("click 1,2,3", "expected click"),
                ("move 1,99999999999", "expected move"), ("drag 1,1", "expected drag"),
                ("drag 1,1 2,2 0", "expected drag"), ("wheel 1,1", "expected wheel"),
                ("menu", "expected menu"), ("menu " + "x" * 2000, "expected menu"),
                ("wait -1", "expected wait"), ("right+move 1,1", "a button goes with"),
                ("left+right+click", "expected move, down"), ("up", "the button is not down"),
                ("down; click", "the button is down already")]:
            with self.subTest(script[:30]):
                self.assert_refused(script, reason, status=2)

    def test_a_step_that_cannot_be_played_is_a_failure(self):
        for script, reason in [("menu Blue", "no menu has"), ("menu Pale", "no menu has"),
                               ("left+menu Pale/Red", "no menu has"), ("menu Red", "several"),
                               ("click 6,0", "the pointer is outside"),
                               ("right+click 1,1", "the button opens a menu")]:
            with self.subTest(script):
                self.assert_refused(script, reason, status=1)

    def test_steps_that_are_left_over_are_reported(self):
        result = self.command(LAUNCHER, "--frames", 2, "--mouse", "wait; click 1,1", SCENES)
        self.assertIn('ended after frame 2, before "click 1,1" was played', result.stderr)

    def test_a_program_without_glut_cannot_be_scripted(self):
        subject = BUILD_DIR / "tests/launcher/launcher_subject", "count"
        result = self.command(LAUNCHER, "--mouse", "click", *subject, status=1)
        self.assertIn("need a program that uses Halfspace's GLUT", result.stderr)
        result = self.command(LAUNCHER, "--frames", 1, "--keys", "a", *subject)
        self.assertIn("--keys is ignored", result.stderr)


if __name__ == "__main__":
    unittest.main()
