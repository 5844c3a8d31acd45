"""Under halfspace-run, every way of finding OpenGL leads to Halfspace and to one context."""
import shutil
import unittest

from probing import LAUNCHER, OLD_RUN_PATH, SYSTEM, ProbeTest

GL_NAMES = ["libGL.so.1", "libOpenGL.so.0", "libOSMesa.so.8", "libGLESv2.so.2", "libGLESv1_CM.so.1"]


class Finding(ProbeTest):
    def test_run_path_that_outranks_the_library_path(self):
        self.build_probe(OLD_RUN_PATH, "-lEGL", "-lGL")
        self.assert_halfspace(LAUNCHER, "./probe", "egl")
        self.assert_halfspace("xvfb-run", "-a", "-s", "-extension GLX", LAUNCHER, "./probe", "glx")
        self.build_probe(OLD_RUN_PATH, "-lOSMesa")
        self.assert_halfspace(LAUNCHER, "./probe", "osmesa")

    def test_run_path_to_freeglut_still_gets_the_headless_glut(self):
        self.compile("""#include <GL/glut.h>
            int puts(const char *);
            int main(int count, char **words) {
                glutInit(&count, words), glutCreateWindow("");
                puts((const char *)glGetString(GL_RENDERER));
            }""", "window", OLD_RUN_PATH, "-lglut", "-lGL")
        self.assert_halfspace(LAUNCHER, "./window")

    def test_script_that_puts_the_system_first(self):
        self.build_probe("-lEGL", "-lGL")
        self.assert_halfspace(LAUNCHER, "sh", "-c",
                              f"LD_LIBRARY_PATH={SYSTEM}:$LD_LIBRARY_PATH ./probe egl")

    def test_environment_with_its_own_libopengl_and_no_libegl(self):
        for name in ("libOpenGL.so.0", "libGLdispatch.so.0"):
            shutil.copy(SYSTEM / name, self.folder)
        self.build_probe("-Wl,--disable-new-dtags,-rpath,$ORIGIN", "-lOpenGL")
        self.assert_halfspace(LAUNCHER, "./probe", "egl", "libEGL.so.1", "libOpenGL.so.0")

    def test_opengl_es_linked_first(self):
        for name in ("GLESv2", "GLESv1_CM"):
            self.build_probe(f"-l{name}", "-lEGL", "-lGL")
            self.assert_halfspace(LAUNCHER, "./probe", "egl")

    def test_full_paths_share_one_context(self):
        self.build_probe()
        paths = [SYSTEM / name for name in GL_NAMES]
        paths += [path.resolve() for path in paths] + [f"deep:{path}" for path in paths]
        for api, first in [("egl", "libEGL.so.1"), ("egl", SYSTEM / "libEGL.so.1"),
                           ("osmesa", f"deep:{SYSTEM}/libOSMesa.so")]:
            self.assert_halfspace(LAUNCHER, "./probe", api, first, *paths, answers=len(paths))

    def test_copy_that_a_wheel_has_renamed(self):
        shutil.copy(SYSTEM / "libOpenGL.so.0", self.folder / "libOpenGL-9a0a6024.so.0.0.0")
        self.build_probe()
        self.assert_halfspace(LAUNCHER, "./probe", "egl", "libEGL.so.1",
                              "./libOpenGL-9a0a6024.so.0.0.0")

    def test_preloaded_system_library(self):
        self.build_probe("-lEGL")
        self.assert_halfspace(LAUNCHER, "env", f"LD_PRELOAD={SYSTEM}/libGL.so.1", "./probe", "egl")

    def test_system_library_under_another_name(self):
        (self.folder / "renderer.so").symlink_to(SYSTEM / "libOSMesa.so.8")
        self.build_probe()
        self.assert_halfspace(LAUNCHER, "./probe", "osmesa", "./renderer.so", "libGL.so.1")

    def test_without_the_audit_module_glvnd_takes_halfspace_as_its_vendor(self):
        self.build_probe(OLD_RUN_PATH, "-lEGL", "-lGLX", "-lGL")
        for api in ("egl", "glx"):
            self.assert_halfspace("xvfb-run", "-a", LAUNCHER, "env", "LD_AUDIT=", "./probe", api)

    def test_libraries_with_like_names_are_left_alone(self):
        for name in ("libGLU.so.1", "libGL-helper.so", "libGL.so.1.helper"):
            self.compile("int answer(void) { return 7; }", name, "-shared")
            self.compile("int answer(void); int main(void) { return answer(); }", "ask",
                         f"./{name}")
            self.command(LAUNCHER, "./ask", status=7)

    def test_library_with_much_static_thread_local_storage_still_loads(self):
        for size in (2600, 800000):
            self.compile(f"__thread char block[{size}]; int first(void) {{ return *block; }}",
                         "libblock.so", "-shared", "-fPIC", "-ftls-model=initial-exec")
            self.build_probe("./libblock.so", OLD_RUN_PATH, "-lEGL", "-lGL")
            self.assert_halfspace(LAUNCHER, "./probe", "egl")

    def test_allocator_is_not_called_before_the_program_starts(self):
        self.compile("""#include <stddef.h>
            void *__libc_calloc(size_t, size_t);
            static int calls;
            void *calloc(size_t count, size_t size) { return calls++, __libc_calloc(count, size); }
            int main(void) { return calls; }""", "counting")
        self.command(LAUNCHER, "./counting")

    def test_program_with_address_sanitizer_still_starts(self):
        self.build_probe("-fsanitize=address", OLD_RUN_PATH, "-lOSMesa")
        self.assert_halfspace(LAUNCHER, "./probe", "osmesa", ASAN_OPTIONS="detect_leaks=0")


if __name__ == "__main__":
    unittest.main()
