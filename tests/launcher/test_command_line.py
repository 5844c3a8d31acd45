"""Options, the program's environment and exit statuses."""
import re
import shutil
import unittest

from launching import LAUNCHER, SUBJECT, LauncherTest
from scratch import BUILD_DIR, SOURCE_DIR

LIBRARIES = f"{BUILD_DIR.resolve()}/lib/halfspace"


class CommandLine(LauncherTest):
    def variable(self, name, *options, **variables):
        return self.launch(*options, "printenv", name, **variables).stdout[:-1]

    def test_mistakes_are_named(self):
        for words, message in [
                ("--colour true", "unknown option --colour"), ("-x true", "unknown option -x"),
                ("--png", "--png needs a value"), ("--png= true", "file name is empty"),
                ("--stats", "no program to run"), ("--view normals true", "--view normals"),
                ("--difference d.png true", "goes with --expect"),
                (r"--keys a\q true", r"unknown escape at \q"), (r"--keys \x00 true", "escape"),
                *((f"--frames {value} true", f"--frames {value}:")
                  for value in ("0", "-3", "5-4", "0-9", "1-", "2x", "1.5", "4294967297")),
                *((f"--size {value} true", f"--size {value}:")
                  for value in ("640", "0x9", "9x16385", "9x9x9")),
                *((f"--pixel {value} true", f"--pixel {value}:") for value in ("1", "-1,2", "1,"))]:
            with self.subTest(words):
                self.assert_fails(words.split(), message, status=2)

    def test_program_that_cannot_start(self):
        (self.folder / "text").write_text("")
        for options in ([], ["--png", "out.png"]):
            result = self.launch(*options, "./no %s program", status=127)
            self.assertEqual(result.stderr, "halfspace-run: program not found: ./no %s program\n")
            self.assert_fails([*options, "./text"], "cannot run ./text: Permission denied", 126)

    def test_status_is_the_programs(self):
        self.launch("sh", "-c", "exit 7", status=7)
        self.launch("--png", "out.png", SUBJECT, "count", 2, 9, status=9)
        self.assert_frame("out.png", 2)

    def test_options_after_the_program_are_its_own(self):
        self.assertEqual(self.launch("echo", "--png", "--help").stdout, "--png --help\n")

    def test_glut_is_headless_without_a_display_or_on_request(self):
        windowed, headless = LIBRARIES, f"{LIBRARIES}/headless:{LIBRARIES}"
        path = "LD_LIBRARY_PATH"
        self.assertEqual(self.variable(path), headless)
        self.assertEqual(self.variable(path, DISPLAY=""), headless)
        self.assertEqual(self.variable(path, DISPLAY="unused"), windowed)
        self.assertEqual(self.variable(path, "--stats", DISPLAY="unused", status=1), windowed)
        self.assertEqual(self.variable(path, LD_LIBRARY_PATH="/own"), headless + ":/own")
        for option, status in [("--headless", 0), ("--size=3x3", 0), ("--keys=a", 0),
                               ("--frames=1", 1), ("--png=out.png", 1)]:
            self.assertEqual(self.variable(path, option, DISPLAY="unused", status=status), headless)

    def test_size_and_keys_reach_glut(self):
        self.assertEqual(self.variable("HALFSPACE_SIZE", "--size", "640X480"), "640x480")
        self.assertEqual(self.variable("HALFSPACE_KEYS", "--keys", r"a \e[A\t\x41\\n%s"),
                         "a \033[A\tA\\n%s")

    def test_launcher_without_its_library_does_not_fall_back(self):
        shutil.copy(LAUNCHER, self.folder)
        result = self.command("./halfspace-run", "true", status=126)
        self.assertIn("cannot read Halfspace's library", result.stderr)

    def test_bad_variable_gets_one_warning_and_the_default(self):
        for name, value in [("HALFSPACE_THREADS", "many"), ("HALFSPACE_THREADS", "-1"),
                            ("HALFSPACE_ISA", "mmx"), ("HALFSPACE_FAST_PATHS", "%s")]:
            with self.subTest(name):
                result = self.launch("--png", "out.png", SUBJECT, "osmesa", 3, **{name: value})
                self.assertEqual(result.stderr.count(f"ignoring {name}={value}"), 1)
                self.assert_frame("out.png", 3)

    def complete(self, line):
        script = ('source "$1"; shift; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _halfspace_run;'
                  'echo "${COMPREPLY[@]}"')
        return self.command("bash", "-c", script, "bash",
                            SOURCE_DIR / "packaging/halfspace-run.bash",
                            "halfspace-run", *line.split(" ")).stdout.split()

    def test_completion(self):
        self.assertEqual(self.complete("--frames 3 --pi"), ["--pixel"])
        self.assertEqual(self.complete("--view w"), ["wireframe"])
        self.assertEqual(self.complete("--view = o"), ["overdraw"])
        self.assertEqual(self.complete("--mouse cl"), ["click"])
        self.assertIn("printenv", self.complete("--png a.png printen"))
        self.assertEqual(self.complete("program --pi"), [])

    def test_every_option_is_in_the_manuals_and_the_completion(self):
        options = set(re.findall(r"--[a-z]+", self.launch("--help").stdout))
        self.assertEqual(set(self.complete("--")), options)
        for page in ("packaging/halfspace-run.1", "docs/reference.md"):
            text = (SOURCE_DIR / page).read_text().replace("\\-", "-")
            self.assertEqual({option for option in options if option not in text}, set(), page)


if __name__ == "__main__":
    unittest.main()
