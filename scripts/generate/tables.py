"""Writes the tables of all function names and of the names of enums."""

from c_code import indent, source_file
from command_files import Topic
from registry import Registry, Section


def implemented_names(topics: list[Topic]) -> set[str]:
    return {
        name
        for topic in topics
        for command in topic.commands
        for name in (command.function.name, *command.aliases)
    }


def function_table(names: list[str], topics: list[Topic]) -> str:
    implemented = implemented_names(topics)
    lines = [f"{'IMPLEMENTED' if name in implemented else 'UNSUPPORTED'}({name})" for name in names]
    lines += ["", "const NamedFunction hs_gl_functions[] = {"]
    lines += indent(f"NAMED({name})," for name in names)
    lines += ["};", "", f"const size_t hs_gl_function_count = {len(names)};"]
    return source_file("Every gl* function, by name.", ["api/function_table.h"], lines)


def enum_table(registry: Registry, extensions: list[Section]) -> str:
    names: dict[int, str] = {}
    for section in registry.versions + extensions:
        for constant in (registry.constants[name] for name in section.constants):
            # The smallest values have several meanings each.
            if constant.is_enum and int(constant.text, 0) >= 0x100:
                names.setdefault(int(constant.text, 0), constant.name)
    lines = ["const NamedEnum hs_enum_names[] = {"]
    lines += indent(f'{{0x{value:04X}, "{name}"}},' for value, name in sorted(names.items()))
    lines += ["};", "", f"const size_t hs_enum_name_count = {len(names)};"]
    return source_file("The names of enums, for error messages.", ["state/enum_names.h"], lines)


def table_files(
    registry: Registry, names: list[str], topics: list[Topic], extensions: list[Section]
) -> dict[str, str]:
    return {
        "src/api/generated/function_table.c": function_table(names, topics),
        "src/state/enum_names.c": enum_table(registry, extensions),
    }
