"""What the tests of loading share. probe.c describes the program that they run."""
import subprocess
from pathlib import Path

from scratch import BUILD_DIR, ScratchTest

LAUNCHER = BUILD_DIR / "bin/halfspace-run"
SYSTEM = Path(subprocess.check_output(["cc", "-print-file-name=libGL.so.1"], text=True).strip()
              ).parent.resolve()
OLD_RUN_PATH = f"-Wl,--disable-new-dtags,-rpath,{SYSTEM}"


class ProbeTest(ScratchTest):
    def build_probe(self, *options):
        self.command("cc", Path(__file__).parent / "probe.c", "-o", "probe", "-Wl,--no-as-needed",
                     *options, "-ldl")

    def compile(self, source, output, *options):
        (self.folder / "source.c").write_text(source)
        self.command("cc", "source.c", "-o", output, "-Wl,--no-as-needed", *options)

    def assert_halfspace(self, *words, answers=1, **variables):
        result = self.command(*words, **variables)
        self.assertRegex(result.stdout, rf"\A(Halfspace.*\n){{{answers}}}\Z")
        self.assertEqual(result.stderr, "")
