"""scripts/install-packages asks for the names that a release has. Mocks stand in for apt."""
import os
import unittest

from scratch import SOURCE_DIR, ScratchTest

# apt knows no package before its first update, and afterwards all but those in $LACKING.
MOCKS = {
    "sudo": 'exec "$@"',
    "dpkg-query": '[[ " $ABSENT " == *" ${!#} "* ]] || echo -n "installed "',
    "apt-cache": '[[ -e updated && " $LACKING " != *" ${!#} "* ]] && echo "  Candidate: 1.0"',
    "apt-get": 'if [[ ${!#} == update ]]; then touch updated; else echo "$@" >installed; fi',
}


class SystemPackages(ScratchTest):
    def installed(self, absent, lacking=""):
        for name, script in MOCKS.items():
            (self.folder / name).write_text(f"#!/bin/bash\n{script}\n")
            (self.folder / name).chmod(0o755)
        (self.folder / "installed").write_text("")
        self.command(SOURCE_DIR / "scripts/install-packages", "build", "test", "ci", ABSENT=absent,
                     LACKING=lacking, PATH=f"{self.folder}:{os.environ['PATH']}")
        return (self.folder / "installed").read_text().partition("-recommends")[2].split()

    def test_release_with_the_newer_names_gets_them(self):
        self.assertEqual(self.installed("libglut-dev freeglut3-dev libclang-rt-dev"),
                         ["libglut-dev", "libclang-rt-dev"])

    def test_ubuntu_22_04_gets_its_own_names(self):
        self.assertEqual(self.installed("make libglut-dev freeglut3-dev libclang-rt-dev",
                                        lacking="libglut-dev libclang-rt-dev"),
                         ["make", "freeglut3-dev"])

    def test_either_name_is_enough(self):
        self.assertEqual(self.installed("libglut-dev pkgconf"), [])


if __name__ == "__main__":
    unittest.main()
