"""What a program has printed survives its end at the last frame."""
import sys
import unittest

from launching import LauncherTest
from scratch import BUILD_DIR, SOURCE_DIR

PYTHON = """
import ctypes
log = open("log.txt", "w")
def speak():
    print("frame")
    log.write("frame\\n")
"""
OFFSCREEN = """
gl = ctypes.CDLL("libGL.so.1")
gl.halfspace_create_context.restype = ctypes.c_void_p
context = ctypes.c_void_p(gl.halfspace_create_context(4, 4, 4, None))
while True:
    speak()
    gl.halfspace_swap_buffers(context)
"""
GLUT = """
glut = ctypes.CDLL("libglut.so.3")
@ctypes.CFUNCTYPE(None)
def display():
    speak()
    glut.glutPostRedisplay()
    glut.glutSwapBuffers()
glut.glutInitDisplayMode(2)
glut.glutCreateWindow(b"")
glut.glutDisplayFunc(display)
glut.glutMainLoop()
"""
CPP = """
#include <GL/halfspace.h>
#include <cstdio>
#include <iostream>
int main() {
    std::ios::sync_with_stdio(false);
    FILE *log = fopen("log.txt", "w");
    for (auto context = halfspace_create_context(4, 4, HALFSPACE_DOUBLE_BUFFER, 0);;) {
        std::cout << "frame\\n";
        fputs("frame\\n", log);
        halfspace_swap_buffers(context);
    }
}
"""
FORTRAN = """
use iso_c_binding
interface
  type(c_ptr) function create(w, h, flags, share) bind(c, name="halfspace_create_context")
    import
    integer(c_int), value :: w, h, flags
    type(c_ptr), value :: share
  end function
  subroutine swap(context) bind(c, name="halfspace_swap_buffers")
    import
    type(c_ptr), value :: context
  end subroutine
end interface
type(c_ptr) :: context
context = create(4, 4, 4, c_null_ptr)
open(10, file="log.txt")
do
  write(*, "(a)") "frame"
  write(10, "(a)") "frame"
  call swap(context)
end do
end
"""


class HostOutput(LauncherTest):
    def assert_kept(self, *program):
        result = self.launch("--frames", 3, *program, PYTHONUNBUFFERED="")
        self.assertEqual((result.stdout, result.stderr), ("frame\n" * 3, ""))
        self.assertEqual((self.folder / "log.txt").read_text(), "frame\n" * 3)

    def build(self, compiler, name, source):
        (self.folder / name).write_text(source)
        self.command(compiler, name, f"-I{SOURCE_DIR}/include", f"-L{BUILD_DIR}/lib/halfspace",
                     "-lhalfspace")
        return "./a.out"

    def test_python_keeps_its_output(self):
        self.assert_kept(sys.executable, "-c", PYTHON + OFFSCREEN)

    def test_python_keeps_its_output_under_glut(self):
        self.assert_kept(sys.executable, "-c", PYTHON + GLUT)

    def test_cpp_and_stdio_keep_their_output(self):
        self.assert_kept(self.build("c++", "main.cpp", CPP))

    def test_fortran_keeps_its_output(self):
        self.assert_kept(self.build("gfortran", "main.f90", FORTRAN))


if __name__ == "__main__":
    unittest.main()
