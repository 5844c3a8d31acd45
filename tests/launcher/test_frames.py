"""--frames, --png, --raw and progress."""
import os
import pty
import signal
import subprocess
import unittest

from launching import ENDLESS, LAUNCHER, SUBJECT, LauncherTest, numbered_frame


class Frames(LauncherTest):
    def test_last_frame_is_saved_and_ends_the_program(self):
        for mode in ("count", "osmesa"):
            result = self.launch("--frames", 30, "--png", "out.png", SUBJECT, mode, ENDLESS)
            self.assert_frame("out.png", 30)
            self.assertEqual((result.stdout, result.stderr), ("subject speaking\n", ""))

    def test_program_may_end_before_its_last_frame(self):
        result = self.launch("--frames", 30, "--png", "out.png", SUBJECT, "count", 4)
        self.assert_frame("out.png", 4)
        self.assertIn("ended after frame 4 of 30", result.stderr)

    def test_ending_early_is_a_failure_where_every_frame_is_wanted(self):
        for options in (["--png", "%d.png"], ["--raw"]):
            result = self.launch("--frames", "2-5", *options, SUBJECT, "count", 4, status=1,
                                 text=False)
            self.assertIn(b"ended after frame 4 of 5", result.stderr)

    def test_any_width_pads_the_number_with_zeros(self):
        self.launch("--png", "%3d-%.2d-%010d-%%3d-my%20drawing.png", SUBJECT, "count", 2)
        self.assertEqual(self.files(), [f"00{n}-0{n}-000000000{n}-%3d-my%20drawing.png"
                                        for n in (1, 2)])

    def test_png_has_standard_output_to_itself(self):
        self.launch("--png", "out.png", SUBJECT, "count", 3)
        for name in ("-", "/dev/stdout"):
            result = self.launch("--png", name, SUBJECT, "count", 3, text=False)
            self.assertEqual(result.stdout, (self.folder / "out.png").read_bytes())
        self.assertEqual(self.files(), ["out.png"])
        self.assert_fails(["--png", "-", "--raw", SUBJECT, "count"], "only one of")
        result = self.command("sh", "-c", '"$0" --png - "$1" count >/dev/full', LAUNCHER, SUBJECT,
                              status=1)
        self.assertIn("No space left on device", result.stderr)

    def test_program_may_close_its_descriptors_between_frames(self):
        self.launch("--frames", 40, "--png", "%d.png", SUBJECT, "close", ENDLESS)
        for number in range(1, 41):
            self.assert_frame(f"{number}.png", number)
        self.assertEqual((self.folder / "own.txt").read_bytes(), b"")

    def test_range_saves_numbered_files(self):
        self.launch("--frames", "9-11", "--png", "f%d-%03d.png", SUBJECT, "count", ENDLESS)
        self.assertEqual(self.files(), ["f10-010.png", "f11-011.png", "f9-009.png"])
        for number in (9, 10, 11):
            self.assert_frame(f"f{number}-{number:03}.png", number)

    def test_frames_before_the_range_are_not_drawn(self):
        for frames, row in [("5", [0, 255, 255, 255, 255, 255, 0, 0]),
                            ("4-5", [0, 0, 0, 0, 255, 255, 0, 0])]:
            self.launch("--frames", frames, "--png", "out.png", SUBJECT, "trail", 7)
            self.assertEqual(list(self.picture("out.png").tobytes()[:24:3]), row)

    def test_names_stay_text(self):
        self.launch("--png", "café 100% %s%n %%d.png", SUBJECT, "count", 2)
        self.assertEqual(self.files(), ["café 100% %s%n %d.png"])

    def test_missing_frames_are_a_failure(self):
        self.assert_fails(["--png", "out.png", SUBJECT, "count", 0], "no frame drawn")
        self.assert_fails(["--frames", "5-9", "--png", "out.png", SUBJECT, "count", 4],
                          "ended after frame 4")
        self.assertEqual(self.files(), [])

    def test_unwritable_file_is_found_before_the_program_runs(self):
        result = self.launch("--png", "missing/out.png", SUBJECT, "count", status=1)
        self.assertIn("cannot write missing/out.png: No such file or directory", result.stderr)
        self.assertEqual(result.stdout, "")

    def test_failed_write_stops_the_program(self):
        (self.folder / "2.png").mkdir()
        self.assert_fails(["--png", "%d.png", SUBJECT, "count", ENDLESS], "2.png: Is a directory")
        self.assert_fails(["--png", "/dev/full", SUBJECT, "count"], "No space left on device")

    def test_failed_write_leaves_the_earlier_file_whole(self):
        self.launch("--png", "out.png", SUBJECT, "count", 1)
        result = self.command("prlimit", "--fsize=20", LAUNCHER, "--png", "out.png", SUBJECT,
                              "count", 2, status=1)
        self.assertIn("cannot write out.png: File too large", result.stderr)
        self.assert_frame("out.png", 1)
        self.assertEqual(self.files(), ["out.png"])

    def test_crash_is_reported_and_its_last_frame_saved(self):
        self.assert_fails(["--png", "out.png", SUBJECT, "crash", 5], "ended by a signal", 137)
        self.assert_frame("out.png", 2)

    def test_only_the_first_process_with_a_frame_is_watched(self):
        self.launch("--png", "out.png", SUBJECT, "fork", 3)
        self.assert_frame("out.png", 3)
        script = 'mkdir elsewhere; cd elsewhere; "$0" count 0; "$0" count 4; "$0" count 6'
        self.launch("--png", "out.png", "sh", "-c", script, SUBJECT)
        self.assert_frame("out.png", 4)

    def test_raw_frames_have_standard_output_to_themselves(self):
        result = self.launch("--raw", "--frames", "2-4", SUBJECT, "count", ENDLESS, text=False)
        self.assertEqual(result.stdout, b"".join(map(numbered_frame, (2, 3, 4))))
        self.assertIn(b"subject speaking", result.stderr)
        self.assertIn(b"-pixel_format rgb24 -video_size 8x4", result.stderr)

    def test_raw_frames_keep_one_size(self):
        result = self.launch("--raw", SUBJECT, "grow", 2, status=1, text=False)
        self.assertIn(b"frame 2 is 10x4 after 9x4", result.stderr)

    def test_closed_pipe_stops_the_program(self):
        result = self.command("bash", "-o", "pipefail", "-c", '"$@" | head -c 1 >/dev/null', "bash",
                              LAUNCHER, "--raw", SUBJECT, "count", ENDLESS, status=1)
        self.assertIn("Broken pipe", result.stderr)

    def test_terminal_shows_progress_and_interruption_saves_the_last_frame(self):
        terminal, device = pty.openpty()
        self.addCleanup(os.close, terminal)
        command = [LAUNCHER, f"--frames={ENDLESS}", "--png=out.png", SUBJECT, "count", str(ENDLESS)]
        with subprocess.Popen(command, cwd=self.folder, stdout=subprocess.DEVNULL,
                              stderr=device) as launcher:
            os.close(device)
            shown = os.read(terminal, 100)
            launcher.terminate()
        self.assertRegex(shown.decode(), rf"frame \d+ of {ENDLESS}, \d+ s left")
        self.assertEqual(launcher.returncode, 128 + signal.SIGTERM)
        self.assertEqual(self.picture("out.png").getpixel((0, 0)), (0, 255, 0))


if __name__ == "__main__":
    unittest.main()
