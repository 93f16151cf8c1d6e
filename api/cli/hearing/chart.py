"""Draws the share of statuses posted against the errors that come with it."""

from assistant.hearing.confidence import AUTO_THRESHOLD
from assistant.hearing.scoring import Point

WIDTH, HEIGHT = 640, 380
LEFT, RIGHT, TOP, BOTTOM = 70, 600, 50, 320
INK, GRID, LINE, CHOSEN = "#1f2937", "#e5e7eb", "#2563eb", "#c2410c"
LABEL_ROOM = 26  # Pixels. A threshold nearer than this to one already written goes unwritten.


def curve_svg(points: list[Point]) -> str:
    step = max(point.wrong for point in points) // 5 + 1
    most = 5 * step

    def x(share: float) -> int:
        return round(LEFT + share * (RIGHT - LEFT))

    def y(wrong: int) -> int:
        return round(BOTTOM - wrong / most * (BOTTOM - TOP))

    parts = [f'<rect width="{WIDTH}" height="{HEIGHT}" fill="white"/>']
    for n in range(6):
        parts += [
            f'<path d="M{LEFT} {y(n * step)}H{RIGHT}M{x(n / 5)} {TOP}V{BOTTOM}" stroke="{GRID}"/>',
            _text(LEFT - 16, y(n * step) + 4, str(n * step)),
            _text(x(n / 5), BOTTOM + 20, f"{n / 5:.0%}"),
        ]
    places = [(x(point.posted_share), y(point.wrong)) for point in points]
    path = " ".join(f"{across},{down}" for across, down in places)
    parts.append(f'<polyline points="{path}" fill="none" stroke="{LINE}" stroke-width="2"/>')
    written: list[tuple[int, int]] = []
    for point in sorted(points, key=lambda point: point.threshold != AUTO_THRESHOLD):
        across, down = x(point.posted_share), y(point.wrong)
        colour, radius = (CHOSEN, 6) if point.threshold == AUTO_THRESHOLD else (LINE, 3)
        parts.append(f'<circle cx="{across}" cy="{down}" r="{radius}" fill="{colour}"/>')
        if all(max(abs(across - a), abs(down - d)) > LABEL_ROOM for a, d in written):
            written.append((across, down))
            parts.append(_text(across - 16, down - 10, f"{point.threshold:g}", colour))
    title = f"What posts by itself at each threshold ({AUTO_THRESHOLD:g} is in use)"
    middle = (LEFT + RIGHT) // 2
    parts += [
        _text(middle, 26, title),
        _text(middle, HEIGHT - 16, "Statuses posted right, with no keystroke"),
        f'<g transform="rotate(-90)">{_text(-(TOP + BOTTOM) // 2, 24, "Posted wrong")}</g>',
    ]
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" role="img" '
            'font-family="sans-serif" font-size="13" text-anchor="middle">',
            f"<title>{title}</title>",
            *parts,
            "</svg>\n",
        ]
    )


def _text(across: int, down: int, words: str, colour: str = INK) -> str:
    return f'<text x="{across}" y="{down}" fill="{colour}">{words}</text>'
