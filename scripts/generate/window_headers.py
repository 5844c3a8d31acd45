"""Writes GL/glxext.h, EGL/egl.h and EGL/eglext.h, for C89 and C++ alike."""

import re
from dataclasses import dataclass

from headers import CREDIT, Declarations
from registry import Registry, Section, declare

# GL/glx.h declares these, and the registry only names those of X11 and OpenGL.
GLX_CORE_TYPES = """GLXContext GLXContextID GLXDrawable GLXFBConfig GLXFBConfigID GLXPbuffer
GLXPixmap GLXWindow __GLXextFuncPtr GLXPbufferClobberEvent GLXBufferSwapComplete GLXEvent"""


@dataclass(frozen=True)
class Style:
    """How one header declares functions."""

    prototypes_if: str
    linkage: str = ""
    convention: str = ""


class WindowDeclarations(Declarations):
    def types_for(self, code: str) -> list[str]:
        lines = []
        for name in self.registry.types_in(code.replace("struct ", "")):
            if self.take_new((name,)) and (text := self.registry.types[name]):
                lines += [*self.types_for(text), re.sub(r" */\*.*?\*/", "", text)]
        return lines

    def styled_section(self, section: Section, style: Style) -> list[str]:
        pointers, prototypes = [], []
        for name in self.take_new(section.functions):
            function = self.registry.functions[name]
            pointer = declare(function.result, f"({style.convention}*PFN{name.upper()}PROC)")
            pointers.append(f"typedef {pointer}({function.signature});")
            start = declare(function.result, style.convention + name)
            prototypes.append(f"{style.linkage}{start}({function.signature});")
        body = self.types_for(" ".join([*section.types, *prototypes]))
        for name in self.take_new(section.constants):
            text = self.registry.constants[name].text
            body += [*self.types_for(text), f"#define {name} {text}"]
        if prototypes:
            body += [*pointers, style.prototypes_if, *prototypes, "#endif"]
        if section.condition:
            body = [f"#ifdef {section.condition}", *body, "#endif"]
        return ["", f"#ifndef {section.name}", f"#define {section.name} 1", *body, "#endif"]

    def sections(self, sections: list[Section], style: Style) -> list[str]:
        return [line for section in sections for line in self.styled_section(section, style)]


def header(summary: str, guard: str, before: list[str], body: list[str]) -> str:
    lines = [f"/* {summary} */", CREDIT, f"#ifndef {guard}", f"#define {guard} 1", "", *before]
    lines += ["", "#ifdef __cplusplus", 'extern "C" {', "#endif", *body, ""]
    return "\n".join([*lines, "#ifdef __cplusplus", "}", "#endif", "", "#endif", ""])


def extensions_in_order(registry: Registry) -> list[Section]:
    """Khronos puts its own extensions first, which decides the section of a shared name."""
    return sorted(
        registry.extensions,
        key=lambda section: (not re.search("_(ARB|KHR)_", section.name), section.name),
    )


def glx_headers(registry: Registry) -> dict[str, str]:
    declarations = WindowDeclarations(registry)
    declarations.take_new(tuple(GLX_CORE_TYPES.split()))
    for version in registry.versions:
        declarations.take_new(version.constants + version.functions)
    # A type that another extension needs must not be declared under a condition.
    extensions = sorted(extensions_in_order(registry), key=lambda section: section.condition)
    style = Style("#ifdef GLX_GLXEXT_PROTOTYPES")
    return {
        "include/GL/glxext.h": header(
            "The extensions of GLX, after GL/glx.h. glXQueryExtensionsString says which work.",
            "__glx_glxext_h_",
            ["#include <stdint.h>", "", "#define GLX_GLXEXT_VERSION 20220530"],
            declarations.sections(extensions, style),
        )
    }


def egl_headers(registry: Registry) -> dict[str, str]:
    declarations = WindowDeclarations(registry)
    platform = "#include <EGL/eglplatform.h>"
    core = Style("#if EGL_EGL_PROTOTYPES", "EGLAPI ", "EGLAPIENTRY ")
    later = Style("#ifdef EGL_EGLEXT_PROTOTYPES", core.linkage, core.convention)
    return {
        "include/EGL/egl.h": header(
            "EGL 1.0 to 1.5.",
            "__egl_h_",
            [platform, "", "#ifndef EGL_EGL_PROTOTYPES", "#define EGL_EGL_PROTOTYPES 1", "#endif"],
            declarations.sections(registry.versions, core),
        ),
        "include/EGL/eglext.h": header(
            "The extensions of EGL, after EGL/egl.h. eglQueryString says which work.",
            "__eglext_h_",
            [platform, "", "#define EGL_EGLEXT_VERSION 20211210"],
            declarations.sections(extensions_in_order(registry), later),
        ),
    }
