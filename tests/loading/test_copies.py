"""The libraries without halfspace-run: copied as plain files, and listed by ldconfig."""
import shutil
import sys
import unittest

from probing import SYSTEM, ProbeTest
from scratch import BUILD_DIR


class Copies(ProbeTest):
    def copy_without_links(self):
        shutil.copytree(BUILD_DIR / "lib", self.folder / "lib",
                        ignore=shutil.ignore_patterns("*.a", "include"))
        return self.folder / "lib/halfspace"

    def test_copied_names_share_one_context(self):
        folder = self.copy_without_links()
        self.build_probe()
        paths = [*folder.glob("lib*GL.so*"), *folder.glob("drop-in/lib/lib*GL.so*"),
                 folder / "libhalfspace.so.1", f"deep:{folder}/libOSMesa.so.6"]
        for api, first in [("egl", "libEGL.so.1"), ("osmesa", "libOSMesa.so")]:
            for path in paths:
                self.assert_halfspace("./probe", api, folder / first, path)
        self.build_probe("-lOpenGL", "-lGL")
        self.assert_halfspace("./probe", "egl", "libEGL.so.1", "libGL.so.1", "libOpenGL.so.0",
                              answers=2, LD_LIBRARY_PATH=str(folder))

    def test_copied_names_of_glut_share_their_windows(self):
        folder = self.copy_without_links() / "headless"
        script = """import ctypes as c, sys
one, other = map(c.CDLL, sys.argv[1:])
one.glutInit(c.byref(c.c_int(0)), None)
print(one.glutCreateWindow(b""), other.glutGetWindow())"""
        result = self.command(sys.executable, "-c", script, folder / "libglut.so.3",
                              folder / "libglut.so")
        self.assertEqual(result.stdout, "1 1\n")

    def test_one_name_copied_alone_still_works(self):
        shutil.copy(BUILD_DIR / "lib/halfspace/libOSMesa.so.8", self.folder)
        self.build_probe()
        self.assert_halfspace("./probe", "osmesa", "./libOSMesa.so.8")

    def test_copied_vendor_shares_its_context(self):
        folder = self.copy_without_links()
        manifest = self.folder / "lib/halfspace.json"
        manifest.write_text(manifest.read_text().replace(str(BUILD_DIR), str(self.folder)))
        self.build_probe()
        self.assert_halfspace("./probe", "egl", SYSTEM / "libEGL.so.1", SYSTEM / "libOpenGL.so.0",
                              folder / "libGL.so.1", answers=2,
                              __EGL_VENDOR_LIBRARY_FILENAMES=str(manifest))

    def test_ldconfig_lists_the_vendors_and_no_name_of_opengl(self):
        prefix = self.folder / "usr/local"
        self.command("cmake", "--install", BUILD_DIR, "--prefix", prefix)
        listing = self.command("/sbin/ldconfig", "-v", "-n", "-X", prefix / "lib").stdout
        self.assertEqual({line.split()[0] for line in listing.splitlines() if " -> " in line},
                         {"libGLX_halfspace.so.0", "libEGL_halfspace.so.0"})


if __name__ == "__main__":
    unittest.main()
