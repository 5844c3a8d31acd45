"""The libraries that are compared, and how a program is run on each."""
import dataclasses
import pathlib

from . import conda

SOFTWARE = ["GALLIUM_DRIVER=llvmpipe", "LIBGL_ALWAYS_SOFTWARE=1"]


class BenchError(Exception):
    """Something that keeps a measurement from being made."""


@dataclasses.dataclass(frozen=True)
class Side:
    """A library with its settings."""
    name: str
    prefix: list[str]
    renderer: str
    version: str = ""  # text that GL_VERSION must hold
    libraries: pathlib.Path | None = None  # of a Mesa that is not the system's; it has no OSMesa

    @property
    def file_name(self) -> str:
        return self.version.replace(" ", "-") or self.renderer

    def having(self, name: str, *settings: str) -> "Side":
        return dataclasses.replace(self, name=name, prefix=["env", *settings, *self.prefix])

    def is_named_in(self, report: str) -> bool:
        return self.renderer in report and self.version in report

    def check(self, report: str) -> None:
        """The report has a program's GL_RENDERER and GL_VERSION."""
        if not self.is_named_in(report):
            expected = f"{self.renderer} {self.version}".strip()
            raise BenchError(f"expected the renderer {expected}, got {report}")


LLVMPIPE = Side("Debian's llvmpipe", ["env", *SOFTWARE], "llvmpipe")


def conda_mesa(folder: pathlib.Path) -> Side | None:
    """Mesa 26, as a vendor under GLVND's EGL and GLX. If it cannot be had, this says why."""
    marker = "lib/libgallium-*.so"
    if reason := conda.provide(folder, ["mesa-llvmpipe=26"], marker):
        print(f"Ratios are against Debian's Mesa alone. Mesa 26 is left out: {reason}\n")
        return None
    version = "Mesa " + max(folder.glob(marker)).stem.removeprefix("libgallium-")
    vendors = ":".join(map(str, folder.glob("share/glvnd/egl_vendor.d/*.json")))
    prefix = ["env", *SOFTWARE, f"LD_LIBRARY_PATH={folder}/lib", "__GLX_VENDOR_LIBRARY_NAME=mesa",
              f"__EGL_VENDOR_LIBRARY_FILENAMES={vendors}", "EGL_LOG_LEVEL=fatal"]
    return Side(version, prefix, "llvmpipe", version, folder / "lib")
