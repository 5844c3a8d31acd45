"""GLX and Xlib on the display that the headless GLUT reports."""
import unittest

from scratch import BUILD_DIR, SOURCE_DIR, ScratchTest

ANSWERS = {"screen": "1920", "glx": "14", "string": "1", "vendor": "Halfspace", "epoxy": "10",
           "xlib": "00", "drawable": "20,0", "context": "10", "released": "1", "restored": "1",
           "stale": "0"}


class Glx(ScratchTest):
    def check_client(self, wrapper, advance):
        self.command("cc", SOURCE_DIR / "tests/glut/glx_client.c", "-o", "client", "-lglut",
                     "-lepoxy", "-lX11")
        result = self.command(*wrapper, BUILD_DIR / "bin/halfspace-run", "--png", "out.png",
                              "./client")
        self.assertEqual(dict(line.split("=") for line in result.stdout.split()),
                         {**ANSWERS, "advance": str(advance)})
        _, _, right, bottom = self.picture("out.png").getbbox()
        self.assertLessEqual(right, advance)
        self.assertEqual(bottom, 16 - 4)

    def test_without_a_server_a_built_in_font_stands_in(self):
        self.check_client([], advance=8)

    def test_a_font_from_the_programs_own_connection_is_used(self):
        self.check_client(["xvfb-run", "-a"], advance=6)


if __name__ == "__main__":
    unittest.main()
