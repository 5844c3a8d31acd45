"""The benchmark's own arithmetic, and its scenes' pictures against llvmpipe's. Nothing is timed."""
import contextlib
import io
import os
import pathlib
import subprocess
import tempfile
import unittest
import unittest.mock
import xml.etree.ElementTree

from PIL import Image

from runner.chart import REAL_PROGRAMS, Chart
from runner.picture import picture_error
from runner.session import Folders, Session, ratio_of
from runner.sides import LLVMPIPE, BenchError, Side
from runner.speed import mean_ratio
from runner.threads import estimated_gain, serial_share

BUILD = os.environ["BUILD_DIR"]
RUN = pathlib.Path(__file__).parents[2] / "bench/run"


def run_bench(*arguments):
    return subprocess.run([RUN, "--build", BUILD, "--launcher", f"'{BUILD}/bin/halfspace-run'",
                           *arguments], capture_output=True, text=True)


class Arithmetic(unittest.TestCase):
    def test_picture_error_counts_drawn_blocks_alone(self):
        with tempfile.TemporaryDirectory() as scratch:
            paths = [pathlib.Path(scratch, name) for name in ("a.png", "b.png")]
            picture = Image.new("RGB", (64, 64))
            picture.paste((100, 100, 100), (8, 8, 16, 16))
            picture.save(paths[0])
            picture.paste((100, 112, 100), (8, 8, 12, 12))
            picture.paste((100, 100, 113), (12, 12, 16, 16))
            picture.save(paths[1])
            self.assertEqual(picture_error(*paths), 0.25)

    def test_serial_share_inverts_amdahls_law(self):
        self.assertAlmostEqual(serial_share(estimated_gain(0.2, 2), 2), 0.2)
        self.assertEqual(serial_share(1.8, 1.8), 0)
        self.assertAlmostEqual(estimated_gain(0.2, 16), 4)

    def test_bars_are_in_proportion_and_names_stay_text(self):
        chart = xml.etree.ElementTree.fromstring(Chart({"title": {"a<b": 2, "c": 8}}).svg())
        short, long = (float(bar.get("width")) for bar in chart.findall("{*}rect")[1:])
        self.assertAlmostEqual(long / short, 4)
        self.assertIn("a<b", [text.text for text in chart.findall("{*}text")])

    def test_the_chart_leads_with_real_programs(self):
        chart = Chart()
        for title in ("Scenes", "Cliffs", REAL_PROGRAMS):
            chart.add(title, "name", 2)
        texts = xml.etree.ElementTree.fromstring(chart.svg()).findall("{*}text[@font-weight]")
        self.assertEqual([text.text for text in texts], [REAL_PROGRAMS, "Scenes", "Cliffs"])

    def test_a_ratio_is_against_the_faster_mesa(self):
        self.assertEqual([ratio_of([12, 8, 2]), ratio_of([8, 12, 2]), ratio_of([8, 2])], [4, 4, 4])

    def test_the_overdraw_scenes_count_once(self):
        self.assertAlmostEqual(mean_ratio({"gouraud": 8, "nearest": 16, "bilinear": 32, "a": 4}), 8)


class Peers(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = pathlib.Path(scratch.name)
        folders = Folders(pathlib.Path(BUILD), *[self.folder] * 4)
        self.session = Session(folders, [], "Halfspace", 0, 1, [], [])

    def test_without_micromamba_debians_mesa_stands_alone_and_the_report_says_so(self):
        with unittest.mock.patch.dict(os.environ, PATH=str(self.folder)):
            with contextlib.redirect_stdout(io.StringIO()) as report:
                self.assertEqual(self.session.peers, [LLVMPIPE])
        self.assertRegex(report.getvalue(), "Debian's Mesa alone.*micromamba.*https://")

    def test_scenes_draw_through_egl_and_one_mesa_is_not_taken_for_another(self):
        def through_egl(version):
            return Side("EGL", LLVMPIPE.prefix, "llvmpipe", version, self.folder)

        self.assertGreater(self.session.draw(through_egl("Mesa"), "thumbnail").peak_megabytes, 0)
        with self.assertRaisesRegex(BenchError, "expected the renderer llvmpipe Mesa 1.0, got"):
            self.session.draw(through_egl("Mesa 1.0"), "thumbnail")


class Command(unittest.TestCase):
    def test_each_scene_shows_the_picture_of_llvmpipe(self):
        result = run_bench("pictures")
        self.assertEqual(result.returncode, 0, result.stdout + result.stderr)

    def test_another_renderer_is_not_taken_for_ours(self):
        result = run_bench("pictures", "--only", "thumbnail", "--launcher", "env")
        self.assertIn("expected the renderer Halfspace, got llvmpipe", result.stderr)
        self.assertEqual(result.returncode, 2)


unittest.main()
