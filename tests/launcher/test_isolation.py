"""Programs that run as another user, or in namespaces of their own."""
import os
import shutil
import subprocess
import unittest
from pathlib import Path

from launching import SUBJECT, LauncherTest
from scratch import BUILD_DIR

NOBODY = ["setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"]
OWN_NETWORK = ["unshare", "--map-root-user", "--net"]
MANY = 1000


def works(wrapper):
    return subprocess.run([*wrapper, "true"], capture_output=True).returncode == 0


class Isolation(LauncherTest):
    def launch_in(self, wrapper, status=0):
        """The program is copied, since the build tree may be closed to other users."""
        if not works(wrapper):
            self.skipTest(f"{wrapper[0]} is not permitted here")
        os.chmod(self.folder, 0o755)
        shutil.copy(SUBJECT, self.folder)
        shutil.copy(BUILD_DIR / "lib/halfspace/libhalfspace.so.1", self.folder)
        return self.launch("--frames", 3, "--png", "out.png", *wrapper, "env", "LD_LIBRARY_PATH=.",
                           f"./{SUBJECT.name}", "count", MANY, 9, status=status)

    def test_frames_come_from_another_user(self):
        self.launch_in(NOBODY)
        self.assert_frame("out.png", 3)

    def test_frames_come_from_another_network(self):
        self.launch_in(OWN_NETWORK)
        self.assert_frame("out.png", 3)

    def test_frames_come_from_another_user_in_another_network(self):
        self.launch_in(["unshare", "--net", *NOBODY])
        self.assert_frame("out.png", 3)

    def test_another_user_without_the_password_is_not_watched(self):
        result = self.launch_in([*NOBODY, "env", "HALFSPACE_PASSWORD=wrong"], status=9)
        self.assertIn("no frame drawn", result.stderr)

    def test_program_that_cannot_reach_the_launcher_still_ends_and_says_so(self):
        result = self.launch_in(["env", f"HALFSPACE_SOCKET={self.folder.name}"], status=1)
        self.assertIn("halfspace-run cannot be reached", result.stderr)

    def test_socket_leaves_no_file_behind(self):
        result = self.launch("--frames", 1, "sh", "-c", 'test -S $HALFSPACE_SOCKET && '
                             'echo $HALFSPACE_SOCKET', status=1)
        self.assertRegex(result.stdout, "^/tmp/")
        self.assertFalse(Path(result.stdout.strip()).exists())


if __name__ == "__main__":
    unittest.main()
