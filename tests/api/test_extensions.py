"""Every command and enum that the registry gives an advertised extension is accepted."""
import ctypes
import os
import re
import unittest
from pathlib import Path

from registry import Registry

ROOT = Path(__file__).resolve().parents[2]
REGISTRY = Registry(Path("/usr/share/khronos-api/gl.xml"))
gl = ctypes.CDLL(os.path.join(os.environ["BUILD_DIR"], "lib/halfspace/libhalfspace.so.1"))
gl.halfspace_create_context.restype = ctypes.c_void_p
gl.glGetString.restype = ctypes.c_char_p
MEMORY = ctypes.create_string_buffer(1 << 13)

# Calls with a ? where an enum is tried, and a * for memory.
PROBES = """
glEnable ?
glGetDoublev ? *
glGetPointerv ? *
glHint ? NICEST
glMatrixMode ?
glActiveTexture ?
glProvokingVertex ?
glBlendEquation ?
glBlendFunc ? ONE
glStencilOp ? KEEP KEEP
glFogi FOG_COORD_SRC ?
glLightModeli LIGHT_MODEL_COLOR_CONTROL ?
glVertexPointer 2 ? 0 *
glTexGeni S TEXTURE_GEN_MODE ?
glTexEnvi TEXTURE_ENV TEXTURE_ENV_MODE ?
glTexEnvi TEXTURE_ENV COMBINE_RGB ?
glTexEnvi TEXTURE_ENV SRC0_RGB ?
glGetTexEnvfv TEXTURE_ENV ? *
glGetTexEnvfv ? TEXTURE_LOD_BIAS *
glGetTexEnvfv TEXTURE_FILTER_CONTROL ? *
glGetTexEnvfv POINT_SPRITE ? *
glTexParameteri TEXTURE_2D TEXTURE_WRAP_S ?
glTexParameteri TEXTURE_2D TEXTURE_COMPARE_MODE ?
glGetTexParameterfv TEXTURE_2D ? *
glGetTexLevelParameterfv ? 0 TEXTURE_WIDTH *
glGetTexLevelParameterfv TEXTURE_2D 0 ? *
glTexImage2D PROXY_TEXTURE_2D 0 ? 4 4 0 COLOR_INDEX BYTE *
glDrawPixels 0 0 ? BYTE *
glDrawPixels 0 0 RGBA ? *
glGetColorTableParameterfv ? COLOR_TABLE_WIDTH *
glGetColorTableParameterfv COLOR_TABLE ? *
glGetConvolutionParameterfv CONVOLUTION_2D ? *
glConvolutionParameteri CONVOLUTION_2D CONVOLUTION_BORDER_MODE ?
glGetHistogramParameterfv ? HISTOGRAM_WIDTH *
glGetHistogramParameterfv HISTOGRAM ? *
glGetMinmaxParameterfv MINMAX ? *
glGetQueryiv ? CURRENT_QUERY *
glGetQueryiv SAMPLES_PASSED ? *
glGetQueryObjectiv 1 ? *
glBindBuffer ? 1
glBufferData ARRAY_BUFFER 4 * ?
glMapBuffer ARRAY_BUFFER ?
glGetBufferParameteriv ARRAY_BUFFER ? *
glGetBufferPointerv ARRAY_BUFFER ? *
glCheckFramebufferStatus ?
glRenderbufferStorage ? RGBA 1 1
glRenderbufferStorage RENDERBUFFER ? 1 1
glGetRenderbufferParameteriv RENDERBUFFER ? *
glDrawBuffer ?
glGetFramebufferAttachmentParameteriv FRAMEBUFFER ? FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE *
glGetFramebufferAttachmentParameteriv FRAMEBUFFER COLOR_ATTACHMENT0 ? *
glDebugMessageControl ? DONT_CARE DONT_CARE 0 * 1
glDebugMessageControl DONT_CARE ? DONT_CARE 0 * 1
glDebugMessageControl DONT_CARE DONT_CARE ? 0 * 1
glObjectLabel ? 1 0 *
"""

# The registry lists these, but no command of this OpenGL takes them.
NOT_ARGUMENTS = re.compile(r"""GL_(
    # errors, and the answers to queries
    STACK_(OVER|UNDER)FLOW | T(ABL|EXTUR)E_TOO_LARGE | INVALID_FRAMEBUFFER_OPERATION | INDEX
    | FRAMEBUFFER_(COMPLETE|INCOMPLETE_\w+|UNSUPPORTED|DEFAULT|UNDEFINED) | UNSIGNED_NORMALIZED
    # units beyond GL_MAX_TEXTURE_UNITS
    | TEXTURE([89]|\d\d)
    # kinds of object that can have labels in later versions
    | SHADER | PROGRAM | PROGRAM_PIPELINE | SAMPLER
    # arrays that only ARB_vertex_program and ARB_vertex_blend have
    | (VERTEX_ATTRIB|WEIGHT)_ARRAY_BUFFER_BINDING
)(_ARB|_EXT)?""", re.VERBOSE)


def constant(name):
    return int(REGISTRY.constants[name].text, 0)


def call(line, tried=0):
    name, *words = line.split()
    getattr(gl, name)(*(MEMORY if word == "*" else tried if word == "?" else int(word)
                        if word.isdigit() else constant("GL_" + word) for word in words))
    return gl.glGetError()


class Extensions(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        context = ctypes.c_void_p(gl.halfspace_create_context(4, 4, 0, None))
        gl.halfspace_make_current(context)
        self.addCleanup(gl.halfspace_destroy_context, context)
        self.names = gl.glGetString(constant("GL_EXTENSIONS")).decode().split()
        self.sections = [each for each in REGISTRY.extensions if each.name in self.names]

    def test_the_manual_lists_exactly_the_advertised_extensions(self):
        page = (ROOT / "docs/extensions.md").read_text()
        self.assertEqual(re.findall(r"^\| `(GL_\w+)`", page, re.MULTILINE), sorted(self.names))

    def test_every_command_is_implemented(self):
        def is_refused(name):
            gl[name](*[MEMORY if parameter.is_pointer else None
                       for parameter in REGISTRY.functions[name].parameters])
            log = ctypes.create_string_buffer(1 << 13)
            gl.glGetDebugMessageLog(8, len(log), None, None, None, None, None, log)
            gl.glEnable(constant("GL_DEBUG_OUTPUT"))
            return b"nor an advertised extension" in log.raw

        gl.glEnable(constant("GL_DEBUG_OUTPUT"))
        names = [name for section in self.sections for name in section.functions]
        self.assertEqual([name for name in names + ["glCreateProgram"] if is_refused(name)],
                         ["glCreateProgram"])

    def test_every_enum_is_taken_by_some_command(self):
        for line in ["glBindBuffer ARRAY_BUFFER 1", "glBeginQuery SAMPLES_PASSED 1",
                     "glEndQuery SAMPLES_PASSED", "glBindRenderbufferEXT RENDERBUFFER 1",
                     "glBindFramebufferEXT FRAMEBUFFER 1", "glBindTexture TEXTURE_2D 1",
                     "glFramebufferTexture2D FRAMEBUFFER COLOR_ATTACHMENT0 TEXTURE_2D 1 0"]:
            self.assertEqual(call(line), 0, line)
        # A probe accepts an enum if it answers otherwise than it does to nonsense.
        refusals = {probe: call(probe, 0x7777) for probe in PROBES.strip().splitlines()}
        self.assertEqual([probe for probe, error in refusals.items() if not error], [])
        names = {name for section in self.sections for name in section.constants
                 if REGISTRY.constants[name].is_enum and not NOT_ARGUMENTS.fullmatch(name)}
        self.assertGreater(len(names), 500)
        refused = [name for name in sorted(names) if all(
            call(probe, constant(name)) == refusal for probe, refusal in refusals.items())]
        self.assertEqual(refused, [])


if __name__ == "__main__":
    unittest.main()
