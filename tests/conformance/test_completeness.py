"""Fails where an advertised function or state variable has no conformance test.

The functions are those that the Khronos registry lists for the version and the extensions that a
context reports; the suite must call each as it runs. The state variables are the constants
that its queries accept.
"""
import collections
import ctypes
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

from registry import Registry, declare

BUILD = Path(os.environ["BUILD_DIR"])
HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
SUITE = ROOT / "conformance"
REGISTRY = Registry(Path("/usr/share/khronos-api/gl.xml"))

# Each query, with the arguments that come before the state variable's name.
QUERIES = """
glGetDoublev
glGetPointerv
glGetLightfv GL_LIGHT0
glGetMaterialfv GL_FRONT
glGetTexEnvfv GL_TEXTURE_ENV
glGetTexEnvfv GL_TEXTURE_FILTER_CONTROL
glGetTexEnvfv GL_POINT_SPRITE
glGetTexGenfv GL_S
glGetTexParameterfv GL_TEXTURE_2D
glGetTexLevelParameterfv GL_TEXTURE_2D GL_ZERO
glGetMapfv GL_MAP1_VERTEX_3
glGetColorTableParameterfv GL_COLOR_TABLE
glGetConvolutionParameterfv GL_CONVOLUTION_2D
glGetHistogramParameterfv GL_HISTOGRAM
glGetMinmaxParameterfv GL_MINMAX
glGetQueryiv GL_SAMPLES_PASSED
glGetBufferParameteriv GL_ARRAY_BUFFER
glGetBufferPointerv GL_ARRAY_BUFFER
glGetRenderbufferParameteriv GL_RENDERBUFFER
glGetFramebufferAttachmentParameteriv GL_FRAMEBUFFER GL_COLOR_ATTACHMENT0
"""


def value_of(name):
    return int(REGISTRY.constants[name].text.rstrip("ul"), 0)


def make_context():
    """Its bindings let every query succeed."""
    gl = ctypes.CDLL(str(BUILD / "lib/halfspace/libOSMesa.so.8"))
    gl.OSMesaCreateContext.restype = gl.OSMesaGetProcAddress.restype = ctypes.c_void_p
    gl.glGetString.restype = ctypes.c_char_p
    gl.pixel = ctypes.create_string_buffer(4)
    context = ctypes.c_void_p(gl.OSMesaCreateContext(value_of("GL_RGBA"), None))
    gl.OSMesaMakeCurrent(context, gl.pixel, value_of("GL_UNSIGNED_BYTE"), 1, 1)
    gl.glBindBuffer(value_of("GL_ARRAY_BUFFER"), 1)
    gl.glBindTexture(value_of("GL_TEXTURE_2D"), 1)
    gl.glBindRenderbufferEXT(value_of("GL_RENDERBUFFER"), 1)
    gl.glBindFramebufferEXT(value_of("GL_FRAMEBUFFER"), 1)
    gl.glFramebufferTexture2D(*map(value_of, ["GL_FRAMEBUFFER", "GL_COLOR_ATTACHMENT0",
                                              "GL_TEXTURE_2D"]), 1, 0)
    return gl


def advertised_functions(gl):
    """Lists of the names that share an address."""
    version = gl.glGetString(value_of("GL_VERSION")).decode()[:3].replace(".", "_")
    sections = [section for section in REGISTRY.versions if section.name[-3:] <= version]
    extensions = gl.glGetString(value_of("GL_EXTENSIONS")).decode().split()
    sections += [section for section in REGISTRY.extensions if section.name in extensions]
    names = collections.defaultdict(set)
    for name in (name for section in sections for name in section.functions):
        names[gl.OSMesaGetProcAddress(name.encode())].add(name)
    return names.values()


def state_variables(gl, query, *arguments):
    """Lists of the names that share a value."""
    names = collections.defaultdict(list)
    for name, constant in REGISTRY.constants.items():
        if constant.is_enum and 0 < value_of(name) < 0x10000:
            names[value_of(name)].append(name)
    result = ctypes.create_string_buffer(4096)
    leading = [value_of(argument) for argument in arguments]
    for value, synonyms in names.items():
        getattr(gl, query)(*leading, value, result)
        if gl.glGetError() == 0:
            yield synonyms


def constants_in_tests():
    """With empty GL headers, the preprocessor pastes names together but leaves them as names."""
    with tempfile.TemporaryDirectory() as scratch:
        Path(scratch, "GL").mkdir()
        for header in ("gl.h", "glext.h", "osmesa.h"):
            Path(scratch, "GL", header).touch()
        code = subprocess.check_output(["cc", "-E", "-P", "-I", scratch, "-I", SUITE,
                                        *SUITE.glob("?_*/*.c")], text=True)
    return set(re.findall(r"GL_\w+", code))


def wrapper(function, number):
    arguments = ", ".join(parameter.name for parameter in function.parameters)
    call = f"((__typeof__(&{function.name}))note_call({number}))({arguments});"
    return (f"{declare(function.result, function.name)}({function.signature})"
            f"{{ {'' if function.result == 'void' else 'return '}{call} }}\n")


def build_call_log(names, folder):
    """Builds call_log.c, with a wrapper for each name."""
    functions = [REGISTRY.functions[name] for name in names]
    (folder / "wrappers.c").write_text(
        "".join(wrapper(function, number) for number, function in enumerate(functions))
        + f"const Wrapper wrappers[] = {{{''.join(f'WRAPPER({name}),' for name in names)} {{0}}}};")
    subprocess.run(["cc", "-shared", "-fPIC", "-D_GNU_SOURCE", "-I", ROOT / "include",
                    "-include", HERE / "call_log.h", folder / "wrappers.c", HERE / "call_log.c",
                    "-o", folder / "call_log.so"], check=True)
    return folder / "call_log.so"


def functions_called(names, *filters):
    """Those of the names that the chosen tests call."""
    with tempfile.TemporaryDirectory() as scratch:
        log = Path(scratch, "calls")
        log.write_bytes(bytes(len(names)))
        environment = dict(os.environ, CALL_LOG=log, CK_VERBOSITY="normal",
                           LD_PRELOAD=build_call_log(names, Path(scratch)))
        run = subprocess.run([BUILD / "conformance/conformance", "--renderer", "Halfspace",
                              *filters], env=environment, capture_output=True, text=True)
        if run.returncode:
            raise AssertionError(run.stdout + run.stderr)
        return {name for name, was_called in zip(names, log.read_bytes()) if was_called}


def untested(groups, tested):
    return sorted(min(group, key=len) for group in groups if tested.isdisjoint(group))


class Completeness(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        self.gl = make_context()

    def test_the_suite_calls_every_advertised_function(self):
        functions = advertised_functions(self.gl)
        self.assertGreater(len(functions), 450)
        # Appendix A is left out: its seeded scenes say nothing of what a function should do.
        chapters = [f"{folder.name}/" for folder in SUITE.glob("[0-9]_*")]
        called = functions_called(sorted(set().union(*functions)), *chapters)
        self.assertEqual(untested(functions, called), [])

    def test_a_function_that_is_named_but_not_called_does_not_count(self):
        names = ["glAccum", "glPolygonOffsetEXT", "glPushAttrib"]
        self.assertEqual(functions_called(names, "offset_bias_is_polygon_state"), set(names[1:]))

    def test_every_state_variable_has_a_test(self):
        tested = constants_in_tests()
        for query in QUERIES.strip().splitlines():
            with self.subTest(query):
                variables = list(state_variables(self.gl, *query.split()))
                self.assertTrue(variables)
                self.assertEqual(untested(variables, tested), [])


unittest.main()
