"""The generator's output is current, and its check notices when it is not."""
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def run(root, *options):
    command = [root / "scripts/generate/run", *options]
    return subprocess.run(command, capture_output=True, text=True)


class Generator(unittest.TestCase):
    def copy_of_the_sources(self):
        root = Path(self.enterContext(tempfile.TemporaryDirectory()))
        for folder in ("scripts/generate", "include", "src/api", "src/state", "fuzz"):
            shutil.copytree(ROOT / folder, root / folder)
        (root / "docs").mkdir()
        shutil.copy(ROOT / "docs/extensions.md", root / "docs")
        return root

    def test_the_committed_output_is_current(self):
        result = run(ROOT, "--check")
        self.assertEqual((result.returncode, result.stderr), (0, ""))

    def test_the_check_names_an_edited_file(self):
        root = self.copy_of_the_sources()
        (root / "src/state/commands.h").write_text("")
        result = run(root, "--check")
        self.assertEqual(result.returncode, 1)
        self.assertRegex(result.stderr, r"\Asrc/state/commands.h is stale[^\n]*\n\Z")

    def test_an_extension_is_offered_from_its_version_and_always_in_the_manual(self):
        root = self.copy_of_the_sources()
        with (root / "scripts/generate/extensions.txt").open("a") as table:
            table.write("GL_ARB_later gl:2.1,es:2.0 Soon\nGL_ARB_earlier gl:1.1 Now\n")
        self.assertIn("docs/extensions.md is stale", run(root, "--check").stderr)
        self.assertEqual(run(root).returncode, 0)
        string = (root / "src/state/extensions.c").read_text()
        self.assertIn('"GL_ARB_earlier ";', string)
        self.assertNotIn("GL_ARB_later", string)
        self.assertIn("| `GL_ARB_later` | OpenGL 2.1, OpenGL ES 2.0 | Soon |",
                      (root / "docs/extensions.md").read_text())

    def test_a_mistake_in_a_command_file_is_explained(self):
        root = self.copy_of_the_sources()
        (root / "scripts/generate/commands/new.txt").write_text("glUseProgram unlsited\n")
        result = run(root)
        self.assertEqual(result.returncode, 1)
        self.assertIn("glUseProgram: unlsited is neither a flag nor an argument", result.stderr)


if __name__ == "__main__":
    unittest.main()
