"""Writes the fuzzer's steps: for each command, a call with any values and honest pointers."""

import re

from c_code import function_definition, indent, source_file
from command_files import Topic
from entry_points import takes_parameter_values
from registry import Function, Parameter, Registry, Section, declare

VERSIONS = [f"GL_VERSION_1_{minor}" for minor in range(6)]
BOUNDED = "take_bounded(LARGEST_SIZE)"

# The first row that matches "function.parameter type" says how a number is taken.
NUMBERS = [
    (r"glPixelStore.\.param ", "take_bounded(LARGEST_STORE_VALUE)"),
    (r"glEvalMesh.\.[ij]", "take_bounded(8) % 16"),
    (r"glMap..\..?order", "take_bounded(8)"),
    (r"stride |Draw\w+\.(draw)?count |DebugMessage\w+\.length ", BOUNDED),
    (r"\.(level|border|[xyz]offset|layer|samples) ", "take_mostly_zero()"),
    (r"\.params? GLint", "take_int_parameter()"),
    (r"\.params? ", "take_parameter()"),
    (r" GL(float|double|clamp[fd])", "take_real()"),
    (r" GLbitfield", "take_bits()"),
    (r" GLboolean", "take_byte() % 3"),
    (r" GLDEBUGPROC", "take_byte() & 1 ? read_debug_message : NULL"),
    (r"\.mask GLuint| GLu?byte", "take_byte()"),
    (r" GLuint", "take_name()"),
    (r" GLsizei", "take_size()"),
    (r"", "take_int()"),
]

# Likewise, the buffer binding that makes a pointer an offset.
BINDINGS = [
    (r"(Pointer(EXT)?|InterleavedArrays)\.pointer const", "GL_ARRAY_BUFFER_BINDING"),
    (r"\.indices const", "GL_ELEMENT_ARRAY_BUFFER_BINDING"),
    (r"Buffer|Debug|Label|CallLists|gl(Get)?Map", "0"),
    (r" const", "GL_PIXEL_UNPACK_BUFFER_BINDING"),
    (r"", "GL_PIXEL_PACK_BUFFER_BINDING"),
]

# Arrays with an element for each of `drawcount` draws, and how an element is taken.
DRAW_ARRAYS = {
    "first": "take_int()",
    "count": BOUNDED,
    "indices": "take_source(GL_ELEMENT_ARRAY_BUFFER_BINDING)",
}


def look_up(rows: list[tuple[str, str]], function: Function, parameter: Parameter) -> str:
    key = f"{function.name}.{parameter.name} {parameter.type}"
    return next(value for pattern, value in rows if re.search(pattern, key))


def supported_enums(registry: Registry, extensions: list[Section]) -> dict[str, list[int]]:
    """The enums of OpenGL 1.5 and the advertised extensions by group, and all of them as Any."""
    sections = [registry.sections[name] for name in VERSIONS] + extensions
    values = {int(registry.constants[name].text, 0) for each in sections for name in each.constants}
    groups = {"Any": values}
    for constant in registry.constants.values():
        value = int(constant.text.rstrip("ul"), 0)
        for group in filter(None, constant.groups) if value in values else ():
            groups.setdefault(group, set()).add(value)
    return {group: sorted(members) for group, members in groups.items()}


class StepWriter:
    def __init__(self, enums: dict[str, list[int]]) -> None:
        self.enums = enums
        self.used_groups = {"Any"}

    def number(self, function: Function, parameter: Parameter) -> str:
        if parameter.type != "GLenum" and parameter.name != "internalformat":
            return look_up(NUMBERS, function, parameter)
        if parameter.group not in self.enums:
            return "TAKE_ENUM(enums_Any)"
        self.used_groups.add(parameter.group)
        # The registry's groups lack some members.
        return f"take_byte() < 224 ? TAKE_ONE_OF(enums_{parameter.group}) : TAKE_ENUM(enums_Any)"

    def pointer(self, function: Function, pointer: Parameter) -> list[str]:
        count = exact_count(function, pointer)
        name = pointer.name
        if not count:
            memory = "take_destination" if pointer.is_output else "take_source"
            value = f"{memory}({look_up(BINDINGS, function, pointer)})"
            for size in function.parameters:
                if not size.is_pointer and self.number(function, size) == "take_size()":
                    value = f"{size.name} > LARGEST_SIZE ? NULL : {value}"
            return [f"{pointer.declaration} = {value};"]
        element = "const void *" if name == "indices" else pointer.element_type
        lines = [f"{declare(element, '*' + name)} = exact_memory({count}, sizeof *{name});"]
        if pointer.is_output:
            return lines
        value = self.number(function, Parameter(element, name))
        if count == "drawcount":
            value = DRAW_ARRAYS[name]
        return [*lines, f"for (int i = 0; {name} && i < {count}; i++)", f"    {name}[i] = {value};"]

    def step(self, function: Function) -> list[str]:
        numbers = [each for each in function.parameters if not each.is_pointer]
        body = [f"{each.declaration} = {self.number(function, each)};" for each in numbers]
        for parameter in function.parameters:
            body += self.pointer(function, parameter) if parameter.is_pointer else []
        body.append(f"{function.name}({', '.join(each.name for each in function.parameters)});")
        return function_definition(f"static void step_{function.name}(void)", body)


def exact_count(function: Function, pointer: Parameter) -> str:
    """The number of elements that a pointer needs; empty for images, text and the like."""
    if function.name.startswith("glMultiDraw"):
        return "drawcount"
    if pointer.element_type in ("void", "GLchar") or "EdgeFlagPointer" in function.name:
        return ""
    if pointer.length.isdigit() or pointer.length in ("n", "count"):
        return pointer.length
    if takes_parameter_values(pointer):
        return "16" if pointer.is_output else "4"
    return ""


def fuzz_files(registry: Registry, topics: list[Topic], sections: list[Section]) -> dict[str, str]:
    writer = StepWriter(supported_enums(registry, sections))
    lines = []
    for topic in topics:
        functions = [command.function for command in topic.commands]
        lines += [line for function in functions for line in writer.step(function)]
        lines += [f"static Step *const {topic.name}_steps[] = {{"]
        lines += [*indent(f"step_{function.name}," for function in functions), "};", ""]
    lines += ["const StepGroup command_groups[] = {"]
    lines += indent(f"{{{topic.name}_steps, COUNT({topic.name}_steps)}}," for topic in topics)
    lines += ["};", "", f"const size_t command_group_count = {len(topics)};"]
    tables = [
        f"static const GLenum enums_{group}[] = {{{', '.join(map(hex, writer.enums[group]))}}};"
        for group in sorted(writer.used_groups)
    ]
    text = source_file("A fuzzing step for each command.", ["calls.h"], [*tables, "", *lines])
    return {"fuzz/generated/commands.c": text}
