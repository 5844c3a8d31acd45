"""scripts/check-layers, on small trees that are made for it."""
import json
import subprocess
import tempfile
import unittest
from pathlib import Path

CHECK = Path(__file__).resolve().parents[2] / "scripts/check-layers"


def include(*names):
    return "".join(f'#include "{name}"\n' for name in names)


class CheckLayers(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.root = Path(scratch.name)

    def check(self, files, *options):
        for name, text in files.items():
            (self.root / "src" / name).parent.mkdir(parents=True, exist_ok=True)
            (self.root / "src" / name).write_text(text)
        result = subprocess.run([CHECK, "--source", self.root / "src", *options], text=True,
                                stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        self.assertEqual(result.returncode, int(result.stdout != ""))
        return result.stdout

    def list_commands(self, *names):
        commands = [{"directory": str(self.root), "file": f"src/{name}",
                     "command": f"cc -Isrc -o {Path(name).stem}.o -c src/{name}"} for name in names]
        (self.root / "compile_commands.json").write_text(json.dumps(commands))
        return [command["command"].split() for command in commands]

    def check_build(self, *names):
        for command in self.list_commands(*names):
            subprocess.run(command, cwd=self.root, check=True)
        return self.check({}, "--build", self.root)

    def test_includes_may_go_down(self):
        self.assertEqual(self.check({"state/a.c": include("record/b.h", "GL/gl.h"),
                                     "record/b.h": include("base/c.h"), "base/c.h": ""}), "")

    def test_an_include_may_not_go_up_however_it_is_spelled(self):
        for line in (include("frame/b.h"), include("../frame/b.h"), " #  include <frame/b.h>\n"):
            self.assertEqual(self.check({"record/a.c": line, "frame/b.h": ""}),
                             "record/a.c includes frame/b.h, but frame is not below record\n")

    def test_geometry_may_include_neither_fragment_nor_raster(self):
        output = self.check({"geometry/a.c": include("fragment/b.h", "raster/c.h"),
                             "fragment/b.h": "", "raster/c.h": include("fragment/b.h")})
        self.assertEqual([line.split()[2] for line in output.splitlines()],
                         ["fragment/b.h,", "raster/c.h,"])

    def test_a_new_folder_must_be_given_a_place(self):
        self.assertEqual(self.check({"new/a.c": ""}), "new has no place in LAYERS\n")

    def test_modules_may_form_a_cycle_in_state_alone(self):
        def ring(folder):
            return {f"{folder}/{name}{suffix}": include(f"{following}.h") if suffix == ".c" else ""
                    for name, following in ("ab", "bc", "ca") for suffix in (".c", ".h")}

        self.assertEqual(self.check(ring("state")), "")
        self.assertEqual(self.check(ring("image")).split("\n    "),
                         ["a cycle:", "image/a.c includes image/b.h",
                          "image/b.c includes image/c.h", "image/c.c includes image/a.h\n"])

    def test_subfolders_may_not_form_a_cycle(self):
        self.assertIn("a cycle", self.check({
            "platform/x/a.c": include("platform/y/b.h"), "platform/y/b.h": "",
            "platform/y/c.c": include("platform/x/d.h"), "platform/x/d.h": ""}))

    def test_a_systems_source_belongs_with_the_header_above_it(self):
        self.assertEqual(self.check({"system/lock.h": include("system/posix/types.h"),
                                     "system/posix/types.h": "",
                                     "system/posix/lock.c": include("system/lock.h")}), "")

    def test_symbols_show_a_cycle_behind_a_shared_header(self):
        self.assertEqual(self.check({
            "raster/all.h": "void a(void), b(void);",
            "raster/a.c": include("all.h") + "void a(void) { b(); }",
            "raster/b.c": include("all.h") + "void b(void) { a(); }"}), "")
        self.assertEqual(self.check_build("raster/a.c", "raster/b.c"),
                         "a cycle:\n    raster/a.c uses b of raster/b.c\n"
                         "    raster/b.c uses a of raster/a.c\n")

    def test_symbols_show_a_call_upward_with_no_include(self):
        self.check({"record/a.c": "void b(void); void a(void) { b(); }",
                    "frame/b.c": "void b(void) {}"})
        self.assertEqual(self.check_build("record/a.c", "frame/b.c"),
                         "record/a.c uses b of frame/b.c, but frame is not below record\n")

    def test_nothing_to_check_is_a_failure(self):
        self.assertIn("has no C sources", self.check({}))
        self.list_commands("base/a.c")
        self.assertIn("build first", self.check({"base/a.c": ""}, "--build", self.root))


unittest.main()
