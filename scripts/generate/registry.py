"""Reads the Khronos registry: functions, constants, types and the sections that hold them."""

import re
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element


@dataclass(frozen=True)
class Parameter:
    type: str
    name: str
    length: str = ""  # of what a pointer points to: a number, an argument, or COMPSIZE(...)
    group: str = ""  # the registry's name for the set of constants that it takes

    @property
    def is_pointer(self) -> bool:
        return "*" in self.type

    @property
    def is_output(self) -> bool:
        return self.is_pointer and not self.type.startswith("const")

    @property
    def element_type(self) -> str:
        return self.type.removeprefix("const ").removesuffix("*").strip()

    @property
    def declaration(self) -> str:
        return declare(self.type, self.name)


@dataclass(frozen=True)
class Function:
    name: str
    result: str
    parameters: tuple[Parameter, ...]
    alias_of: str = ""

    @property
    def signature(self) -> str:
        return ", ".join(parameter.declaration for parameter in self.parameters) or "void"


@dataclass(frozen=True)
class Constant:
    name: str
    text: str
    groups: tuple[str, ...]
    is_enum: bool  # rather than a bit of a mask or a special number


@dataclass(frozen=True)
class Section:
    """What one version or extension adds."""

    name: str
    types: tuple[str, ...]
    constants: tuple[str, ...]
    functions: tuple[str, ...]
    condition: str = ""  # a macro that must be defined before its functions can be declared


def declare(type_name: str, name: str) -> str:
    return type_name + name if type_name.endswith("*") else f"{type_name} {name}"


def text_of(element: Element) -> str:
    return "".join(element.itertext())


def read_declaration(element: Element) -> Parameter:
    name = element.findtext("name", "")
    before, _, after = text_of(element).rpartition(name)
    type_name = " ".join(before.split()) + (" *" if after.strip() else "")
    return Parameter(type_name, name, element.get("len", ""), element.get("group", ""))


def read_function(element: Element) -> Function:
    (prototype,) = map(read_declaration, element.findall("proto"))
    aliases = [alias.attrib["name"] for alias in element.findall("alias")]
    parameters = tuple(map(read_declaration, element.findall("param")))
    return Function(prototype.name, prototype.type, parameters, "".join(aliases))


def read_constants(root: Element) -> dict[str, Constant]:
    constants = {}
    for block in root.findall("enums"):
        is_enum = block.get("type") != "bitmask" and block.get("group") != "SpecialNumbers"
        for element in block.findall("enum"):
            if element.get("api", "gl") == "gl":
                name = element.attrib["name"]
                text = element.attrib["value"] + element.get("type", "")
                groups = tuple(element.get("group", "").split(","))
                constants[name] = Constant(name, text, groups, is_enum)
    return constants


def read_section(element: Element) -> Section:
    def names(tag: str) -> tuple[str, ...]:
        return tuple(
            item.attrib["name"]
            for block in element.findall("require")
            if block.get("api", "gl") == "gl"
            for item in block.findall(tag)
        )

    name, condition = element.attrib["name"], element.get("protect", "")
    return Section(name, names("type"), names("enum"), names("command"), condition)


class Registry:
    def __init__(self, path: Path, api: str = "gl") -> None:
        root = ElementTree.parse(path).getroot()
        self.functions = {
            function.name: function
            for function in map(read_function, root.findall("commands/command"))
        }
        self.constants = read_constants(root)
        self.types = {
            element.get("name") or element.findtext("name", ""): text_of(element)
            for element in root.findall("types/type")
        }
        self.versions = list(map(read_section, root.findall(f"feature[@api='{api}']")))
        self.extensions = [
            read_section(element)
            for element in root.findall("extensions/extension")
            if api in element.attrib["supported"].split("|")
        ]
        self.sections = {section.name: section for section in self.versions + self.extensions}

    def types_in(self, declaration: str) -> list[str]:
        """The registry's types that a piece of C mentions."""
        words = re.findall(r"(?:struct )?\w+", declaration)
        return [word for word in words if word in self.types]
