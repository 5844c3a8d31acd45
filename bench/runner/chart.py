"""A bar chart of speed ratios, as SVG."""
import dataclasses
import html
import math

WIDTH, LEFT, RIGHT, ROW = 720, 130, 60, 18
REAL_PROGRAMS = "Real programs"
TWO_PROCESSES = "MuJoCo, two processes with one thread each"


@dataclasses.dataclass
class Chart:
    groups: dict[str, dict[str, float]] = dataclasses.field(default_factory=dict)

    def add(self, title: str, name: str, ratio: float) -> None:
        self.groups.setdefault(title, {})[name] = ratio

    def svg(self) -> str:
        largest = max((r for ratios in self.groups.values() for r in ratios.values()), default=1)
        scale = (WIDTH - LEFT - RIGHT) / math.ceil(largest)
        parts = []
        y = 0
        for title in sorted(self.groups, key=lambda t: (t != REAL_PROGRAMS, t != TWO_PROCESSES)):
            ratios = self.groups[title]
            y += 2 * ROW
            top = y + 6
            parts.append(f'<text x="{LEFT}" y="{y}" font-weight="bold">{html.escape(title)}</text>')
            for name, ratio in ratios.items():
                y += ROW
                parts += [
                    f'<text x="{LEFT - 8}" y="{y + 2}" text-anchor="end">'
                    f'{html.escape(name)}</text>',
                    f'<rect x="{LEFT}" y="{y - 9}" width="{ratio * scale:.1f}" height="13" '
                    'fill="#2a6fb0"/>',
                    f'<text x="{LEFT + max(ratio, 1) * scale + 6:.1f}" y="{y + 2}">'
                    f'{ratio:.1f}x</text>']
            parts.append(f'<path d="M{LEFT + scale:.1f} {top}V{y + 7}" stroke="#e07b00" '
                         'stroke-width="2"/>')
        parts.append(f'<text x="{LEFT + scale:.1f}" y="{y + ROW + 4}" text-anchor="middle" '
                     'fill="#a85c00">llvmpipe</text>')
        return "\n".join([
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{y + 2 * ROW}" '
            'font-family="sans-serif" font-size="12">',
            "<title>Frames per second as a multiple of the faster llvmpipe's</title>",
            '<rect width="100%" height="100%" fill="white"/>', *parts, "</svg>\n"])
