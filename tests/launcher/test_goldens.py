"""--expect, with golden files of every kind."""
import struct
import unittest
import zlib

from launching import LAUNCHER, SUBJECT, LauncherTest

GREY, RGB, PALETTE, GREY_ALPHA, RGBA = 0, 2, 3, 4, 6
DEPTHS = {GREY: (1, 2, 4, 8, 16), RGB: (8, 16), PALETTE: (1, 2, 4, 8), GREY_ALPHA: (8, 16),
          RGBA: (8, 16)}
# The first column and row of each pass, and its steps.
ADAM7 = [(0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2),
         (0, 1, 1, 2)]


def chunk(name, data):
    return struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))


def encode(sample, kind, depth, interlaced=False, extra=b"", size=(8, 4)):
    """A PNG file whose pixel at x, y has the channels sample(x, y). Pillow writes too few kinds."""
    rows = b""
    for left, top, across, down in ADAM7 if interlaced else [(0, 0, 1, 1)]:
        for y in range(top, size[1], down):
            bits = "".join(f"{value:0{depth}b}" for x in range(left, size[0], across)
                           for value in sample(x, y))
            bits += "0" * (-len(bits) % 8)
            rows += b"\0" + int(bits, 2).to_bytes(len(bits) // 8, "big")
    header = struct.pack(">IIBBBBB", *size, depth, kind, 0, 0, interlaced)
    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + extra
            + chunk(b"IDAT", zlib.compress(rows)) + chunk(b"IEND", b""))


def trail_file(kind, depth, interlaced):
    """The third frame of `subject trail`: black, with three white pixels."""
    def sample(x, y):
        is_white = y == 0 and 1 <= x <= 3
        if kind == PALETTE:
            return [not is_white]
        color = [is_white * (2 ** depth - 1)] * (3 if kind in (RGB, RGBA) else 1)
        return color + [x] * (kind in (GREY_ALPHA, RGBA))

    palette = chunk(b"PLTE", b"\xff\xff\xff\0\0\0") + chunk(b"tRNS", b"\x80")
    return encode(sample, kind, depth, interlaced, palette if kind == PALETTE else b"")


class Goldens(LauncherTest):
    def expect(self, data, *program, status=0):
        (self.folder / "golden.png").write_bytes(data)
        return self.launch("--expect", "golden.png", SUBJECT, *program, status=status).stderr

    def test_every_kind_of_png_is_read(self):
        for kind, depths in DEPTHS.items():
            for depth in depths:
                for interlaced in (False, True):
                    with self.subTest(kind=kind, depth=depth, interlaced=interlaced):
                        self.expect(trail_file(kind, depth, interlaced), "trail", 3)
        self.expect(trail_file(GREY, 1, True), "trail", 2, status=1)

    def test_sixteen_bits_are_rounded_and_gamma_is_ignored(self):
        def sample(x, y):
            return (200 * 257 - 128, 0, 0) if x or y else (0, 65535, 0)

        linear = chunk(b"gAMA", struct.pack(">I", 100000))
        self.expect(encode(sample, RGB, 16, extra=linear), "count", 200)

    def test_mismatch_is_counted_and_pictured(self):
        errors = self.expect(trail_file(RGB, 8, False), "trail", 5, status=1)
        self.assertIn("frame 5 differs from golden.png in 2 of 32 pixels, by up to 255 of 255, "
                      "first at 4,0", errors)
        difference = self.picture("golden-difference.png")
        self.assertEqual([difference.getpixel((x, 0)) for x in (3, 4, 5, 6)],
                         [(85, 85, 85), (255, 0, 0), (255, 0, 0), (0, 0, 0)])

    def test_numbered_goldens_check_every_frame(self):
        self.launch("--png", "g%d.png", SUBJECT, "count", 3)
        self.launch("--expect", "g%d.png", SUBJECT, "count", 3)
        (self.folder / "g2.png").write_bytes((self.folder / "g1.png").read_bytes())
        self.assert_fails(["--expect", "g%d.png", "--difference", "d%d.png", SUBJECT, "count", 3],
                          "frame 2 differs from g2.png in 31 of 32 pixels, by up to 1 of 255")
        self.assertEqual(self.files(), ["d2.png", "g1.png", "g2.png", "g3.png"])

    def test_golden_that_was_not_checked_is_a_failure(self):
        self.launch("--png", "g%d.png", SUBJECT, "count", 5)
        (self.folder / "g3.png").unlink()
        for options in (["--frames", 5], []):
            self.assert_fails([*options, "--expect", "g%d.png", SUBJECT, "count", 2],
                              "g4.png was not checked")
        self.assert_fails(["--frames", 3, "--expect", "g%d.png", SUBJECT, "count", 2],
                          "ended after frame 2 of 3")
        self.launch("--frames", 2, "--expect", "g%d.png", SUBJECT, "count", 5)

    def test_golden_may_come_through_a_pipe(self):
        self.launch("--png", "golden.png", SUBJECT, "count", 2)
        for line in ('cat golden.png | "$0" --expect - "$@"',
                     '"$0" --expect <(cat golden.png) "$@"'):
            self.command("bash", "-c", line, LAUNCHER, SUBJECT, "count", 2)
            self.command("bash", "-c", line, LAUNCHER, SUBJECT, "count", 3, status=1)
        self.assertEqual(self.files(), ["golden.png"])

    def test_difference_may_go_to_standard_output(self):
        self.launch("--png", "golden.png", SUBJECT, "count", 2)
        result = self.launch("--expect", "golden.png", "--difference", "-", SUBJECT, "count", 3,
                             status=1, text=False)
        (self.folder / "difference.png").write_bytes(result.stdout)
        self.assertEqual(self.picture("difference.png").getpixel((1, 0)), (255, 0, 0))

    def test_bad_goldens_are_explained(self):
        good = trail_file(RGB, 8, False)
        for data, message in [
                (b"", "it is empty"), (b"GIF89a and so on", "it is not a PNG file"),
                (b"version https://", "Git LFS pointer"), (good[:-20], "ends too soon"),
                (good.replace(b"\r\n", b"\n"), "line ends"),
                (good[:45] + b"\xff" + good[46:], "it is corrupt"),
                (encode(lambda x, y: [0], GREY, 1, size=(16385, 1)), "larger than any frame"),
                (encode(lambda x, y: [0], GREY, 8, size=(4, 8)),
                 "wrong size: it is 4x8, and frame 3 is 8x4")]:
            with self.subTest(message):
                self.assertIn(message, self.expect(data, "trail", 3, status=1))
        self.assert_fails(["--expect", ".", SUBJECT, "count"], "Is a directory")
        self.assert_fails(["--expect", "né %s.png", SUBJECT, "count"], "né %s.png is missing")

    def test_missing_golden_still_leaves_the_picture_to_make_it_from(self):
        self.assert_fails(["--expect", "golden.png", "--png", "out.png", SUBJECT, "count"],
                          "golden.png is missing")
        self.assert_frame("out.png", 1)

    def test_golden_is_never_replaced_by_the_frame_that_it_checks(self):
        self.launch("--png", "golden.png", SUBJECT, "count", 1)
        for name in ("golden.png", "./golden.png"):
            for option in ("--png", "--difference"):
                self.assert_fails(["--expect", "golden.png", option, name, SUBJECT, "count", 2],
                                  "would replace")
        self.assert_frame("golden.png", 1)


if __name__ == "__main__":
    unittest.main()
