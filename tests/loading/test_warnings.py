"""Where Halfspace cannot be used, halfspace-run names what is, and changes nothing else."""
import os
import shutil
import signal
import subprocess
import unittest

from probing import LAUNCHER, SYSTEM, ProbeTest
from scratch import BUILD_DIR

OWN_OPENGL = """const char *glGetString(int name) { return "another"; }
                int main(void) { return *glGetString(0) == 'a' ? 7 : 0; }"""
NOBODY = 65534


class Warnings(ProbeTest):
    def assert_warns(self, words, pattern, status=0):
        self.assertRegex(self.command(LAUNCHER, *words, status=status).stderr,
                         rf"\Ahalfspace-run: \S*{pattern}.* instead of Halfspace\n\Z")

    def test_library_with_mesa_inside(self):
        mesa = (SYSTEM / "libOSMesa.so.8").read_bytes()
        (self.folder / "renderer.so").write_bytes(mesa.replace(b"libOSMesa.so", b"libRender.so"))
        self.build_probe()
        self.assert_warns(["./probe", "osmesa", "./renderer.so"], "renderer.so")

    def test_library_with_the_older_hash_table(self):
        self.compile(OWN_OPENGL, "libown.so", "-shared", "-fPIC", "-Wl,--hash-style=sysv")
        self.assert_warns(["env", "LD_PRELOAD=./libown.so", "true"], "libown.so")

    def test_opengl_linked_into_the_program(self):
        for options in ([], ["-static"], ["-static-pie"], ["-s", "-rdynamic"]):
            with self.subTest(options):
                self.compile(OWN_OPENGL, "own", *options)
                self.assert_warns(["./own"], "own has an OpenGL of its own", status=7)

    def test_opengl_linked_into_a_child(self):
        for options in ([], ["-static"]):
            self.compile(OWN_OPENGL, "own", *options)
            self.assert_warns(["sh", "-c", "./own; exit 3"], "own has an OpenGL of its", status=3)
            self.assert_warns(["env", f"PATH=/none:{self.folder}", "own"], "own has an", status=7)

    def test_stripped_program_that_holds_mesa(self):
        self.compile("int main(void) { return 0; }", "stripped", "-s")
        with open(self.folder / "stripped", "ab") as program:
            program.write((SYSTEM / "libOSMesa.so.8").read_bytes())
        self.assert_warns(["./stripped"], "stripped has Mesa linked into it")

    def test_set_user_id_program(self):
        if os.getuid() != 0 or os.statvfs(self.folder).f_flag & os.ST_NOSUID:
            self.skipTest("needs root, and a folder that allows set-user-ID")
        self.compile("#include <sys/auxv.h>\nint main(void) { return getauxval(AT_SECURE); }",
                     "privileged", "-lGL")
        os.chown(self.folder / "privileged", NOBODY, NOBODY)
        os.chmod(self.folder / "privileged", 0o4755)
        if subprocess.run(self.folder / "privileged").returncode == 0:
            self.skipTest("this process may not gain privileges")
        for words in (["./privileged"], ["sh", "-c", "./privileged"]):
            self.assert_warns(words, "privileged is set-user-ID.*libGL.so.1", status=1)

    def test_program_for_another_processor(self):
        self.build_probe("-lGL")
        with open(self.folder / "probe", "r+b") as program:
            program.seek(18)  # e_machine
            program.write(b"\xff\x7f")
        result = subprocess.run([LAUNCHER, self.folder / "probe"], capture_output=True,
                                cwd=self.folder, errors="replace")
        self.assertIn("another processor, so it uses the system's libGL.so.1", result.stderr)

    def test_programs_that_are_fine_get_no_warning(self):
        self.compile("int main(void) { return 0; }", "plain", "-static")
        self.compile("void glGetString(int); int main(void) { glGetString(0); }", "ours",
                     BUILD_DIR / "lib/halfspace/libhalfspace.a", "-pthread", "-lm", "-ldl")
        for program in ("./plain", "./ours"):
            self.assertEqual(self.command(LAUNCHER, program).stderr, "")

    def test_tracer_that_passes_calls_on_gets_no_warning(self):
        self.compile("""void *dlsym(void *, const char *);
            void *glGetString(int name) {
                return ((void *(*)(int))dlsym((void *)-1, "glGetString"))(name);
            }""", "tracer.so", "-shared", "-fPIC")
        self.build_probe("-lEGL", "-lGL")
        self.assert_halfspace(LAUNCHER, "./probe", "egl", LD_PRELOAD="./tracer.so")

    def test_damaged_section_table_is_no_obstacle(self):
        shutil.copy(shutil.which("true"), self.folder / "damaged")
        with open(self.folder / "damaged", "r+b") as program:
            program.seek(40)  # e_shoff
            program.write(b"\xf8" + b"\xff" * 7)
        self.assertEqual(self.command(LAUNCHER, "./damaged").stderr, "")

    def test_program_keeps_its_process_input_and_signal(self):
        with subprocess.Popen([LAUNCHER, "sh", "-c", "read a; echo $$ $a; kill -USR1 $$"],
                              stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as process:
            self.assertEqual(process.communicate("word\n")[0], f"{process.pid} word\n")
        self.assertEqual(process.returncode, -signal.SIGUSR1)


if __name__ == "__main__":
    unittest.main()
