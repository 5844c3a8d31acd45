"""Programs build with no Mesa package, on headers that agree with the system's."""
import re
import shlex
import unittest
from pathlib import Path

from scratch import BUILD_DIR, SOURCE_DIR, ScratchTest

OURS = SOURCE_DIR / "include"
DROP_IN = BUILD_DIR / "lib/halfspace/drop-in"
MESA_FOLDERS = {"GL", "EGL", "KHR", "GLES", "GLES2", "GLES3", "glvnd"}
PROTOTYPES = ["-DGL_GLEXT_PROTOTYPES", "-DGLX_GLXEXT_PROTOTYPES", "-DEGL_EGLEXT_PROTOTYPES"]
FAMILIES = {"GLU": ["GL/glu.h"], "GLX": ["GL/glx.h", "GL/glxext.h"],
            "EGL": ["EGL/egl.h", "EGL/eglext.h"], "KHRONOS": ["KHR/khrplatform.h"]}


def including(headers):
    return "".join(f"#include <{header}>\n" for header in headers)


class Headers(ScratchTest):
    def compile(self, source, *options):
        (self.folder / "source.c").write_text(source)
        return self.command("cc", *options, "source.c").stdout

    def without_mesa(self):
        """Options that search the compiler's usual folders, less what Mesa puts in them."""
        search = self.command("cc", "-E", "-v", "-x", "c", "/dev/null").stderr
        options = ["-nostdinc", f"-I{DROP_IN}/include"]
        for number, folder in enumerate(re.findall(r"^ (/\S+)$", search, re.M)):
            copy = self.folder / f"include{number}"
            copy.mkdir()
            for path in Path(folder).iterdir():
                if path.name not in MESA_FOLDERS:
                    (copy / path.name).symlink_to(path)
            options += ["-isystem", copy]
        return options

    def test_each_header_compiles_with_no_header_of_mesa(self):
        options = [*self.without_mesa(), "-fsyntax-only", "-Wall", "-Werror", *PROTOTYPES]
        together = ["GL/freeglut.h", "GL/osmesa.h", *sum(FAMILIES.values(), [])]
        for headers in (*FAMILIES.values(), together, ["GL/glx.h", "GL/glu.h"]):
            for language in (["-std=c89"], ["-std=c99", "-pedantic"]):
                self.compile(including(headers) + "int some;", *options, *language)
        self.compile(including(together), f"-I{OURS}", "-fsyntax-only", *PROTOTYPES, "-x", "c++")

    def test_constants_have_the_systems_values(self):
        for prefix, headers in FAMILIES.items():
            pattern = rf"^#define ({prefix}_\w+) +(-?\d\w*)$"
            system, ours = (
                {name: int(value.rstrip("ul"), 0) for name, value in re.findall(
                    pattern, self.compile(including(headers), "-E", "-dM", *options), re.M)}
                for options in ([], [f"-I{OURS}"]))
            shared = {name for name in system.keys() & ours.keys() if "EXT_VERSION" not in name}
            self.assertEqual([name for name in shared if system[name] != ours[name]], [])
            # The system's registry may be newer than ours; GLU no longer changes.
            self.assertGreaterEqual(len(shared), len(system) * (1 if prefix == "GLU" else 0.9))

    def test_glu_and_egl_have_the_systems_prototypes(self):
        for header, prefix in [("GL/glu.h", "glu"), ("EGL/egl.h", "egl")]:
            text = self.compile(including([header]), "-E", "-P")
            prototypes = re.findall(rf"^.*\b({prefix}[A-Z]\w+) ?\(.*\);$", text, re.M)
            lines = re.findall(rf"^.*\b{prefix}[A-Z]\w+ ?\(.*\);$", text, re.M)
            self.assertGreater(len(lines), 40)
            uses = "void use(void) {" + "".join(f"(void){name};" for name in prototypes) + "}\n"
            self.compile(including([header]) + uses + "\n".join(lines), f"-I{OURS}",
                         "-fsyntax-only", "-Werror")

    def test_glut_has_the_macros_of_version_3_7(self):
        self.compile("""#include <GL/glut.h>
            WINGDIAPI void APIENTRY glFlush(void);
            void CALLBACK begin(GLenum mode);
            void GLUTCALLBACK display(void);""", f"-I{OURS}", "-fsyntax-only")

    def test_glu_links_without_its_development_package(self):
        (self.folder / "source.c").write_text("""#include <GL/glu.h>
            int main(void) { return *gluGetString(GLU_VERSION); }""")
        for folder in (DROP_IN / "lib", BUILD_DIR / "lib/halfspace"):
            inputs = self.command("cc", f"-I{OURS}", "source.c", f"-L{folder}", "-lGLU", "-lGL",
                                  f"-Wl,-rpath,{folder}", "-Wl,--trace").stdout
            self.assertNotRegex(inputs, r"(?m)libGLU\.so$")
            self.command("./a.out", status=ord("1"))

    def test_build_trees_module_gives_an_absolute_run_path(self):
        (self.folder / "build").symlink_to(BUILD_DIR)
        flags = self.command("pkg-config", "--libs", "build/lib/pkgconfig/halfspace.pc").stdout
        self.assertIn(f"-Wl,-rpath,{BUILD_DIR}/lib/halfspace", shlex.split(flags))


if __name__ == "__main__":
    unittest.main()
