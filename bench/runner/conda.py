"""The programs that Debian lacks, as environments of conda-forge's packages."""
import pathlib
import shutil
import subprocess
import sys

HOW_TO_GET = ("micromamba is one file: https://mamba.readthedocs.io/en/latest/installation/"
              "micromamba-installation.html")


def provide(folder: pathlib.Path, packages: list[str], marker: str) -> str:
    """Installs the packages unless the folder has a file like `marker`.

    Returns why the environment cannot be had, or nothing if it is there.
    """
    if any(folder.glob(marker)):
        return ""
    if folder.is_dir() and any(folder.iterdir()):
        return f"{folder} has no {marker}"
    if not shutil.which("micromamba"):
        return f"micromamba, which installs it, is not on PATH. {HOW_TO_GET}"
    command = ["micromamba", "create", "--yes", "--quiet", "--prefix", str(folder),
               "--override-channels", "--channel", "conda-forge", *packages]
    if subprocess.run(command, stdout=sys.stderr).returncode or not any(folder.glob(marker)):
        return f"`{' '.join(command)}` failed"
    return ""
