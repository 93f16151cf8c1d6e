"""Remakes the manual's walk through one call, the animated demo and the sample announcement."""

import argparse
import io
from collections.abc import Iterator
from datetime import timedelta
from fractions import Fraction
from pathlib import Path
from tempfile import TemporaryDirectory

import av
import av.filter

from api.cli import announce
from api.demo import Demo, demo_settings
from api.demo.player import SkippingClock
from api.http.server import claim_port, serving
from asr.audio import decode
from assistant.access.identity import Role
from assistant.assembly import open_centre
from assistant.reports.review.mp3 import to_mp3
from assistant.settings import ServerSettings
from benchmarks.browser import LAPTOP, blank_page, chromium, sign_in
from benchmarks.screenshots import SETTLE_MS

DOCS = Path(__file__).parents[1] / "docs"

# Seconds into the demo.
FRAMES = (0, 24, 29, 43, 52, 58, 73, 96, 103, 128)
STILLS = {29: "call-dispatched.png", 73: "call-question.png", 128: "call-mayday.png"}
THE_MAYDAY = 103

SECONDS_A_FRAME = 2
ANIMATION = (1024, 576)
DISPATCH = """{"type": "FDWL", "box": "22-14", "address": "135 N. Main St", "time": "14:05",
"units": ["Engine 22", "Ladder 3"], "dispatcher": "691"}"""


def pictures_of_the_demo() -> Iterator[tuple[int, bytes]]:
    clock = SkippingClock()
    with (
        TemporaryDirectory() as data,
        claim_port(ServerSettings(port=0)) as port,
        open_centre(demo_settings(Path(data)), clock=clock) as centre,
        serving(centre, port) as url,
        chromium() as browser,
    ):
        demo = centre.add_worker(Demo(centre))
        page, began = sign_in(blank_page(browser, LAPTOP), centre, url, Role.DISPATCHER), clock()
        for step in (step for step in demo.steps if step.second <= FRAMES[-1]):
            clock.skip_to(began + timedelta(seconds=step.second))
            demo.play(step)
            demo.settle()
            if step.second in FRAMES:
                page.wait_for_timeout(SETTLE_MS)
                yield int(step.second), page.screenshot(animations="disabled")
            if step.second == THE_MAYDAY:
                page.keyboard.press("Shift+Enter")


def animate(pictures: list[bytes], file: Path) -> None:
    """One palette serves every frame, so that each stores only what has changed."""
    width, height = ANIMATION
    tick, graph = Fraction(SECONDS_A_FRAME), av.filter.Graph()
    source = graph.add("buffer", f"video_size={width}x{height}:pix_fmt=rgb24:time_base={tick}")
    split, palette = graph.add("split"), graph.add("palettegen", "max_colors=128")
    paint, sink = graph.add("paletteuse", "dither=none"), graph.add("buffersink")
    source.link_to(split)
    split.link_to(paint, 0, 0)
    split.link_to(palette, 1, 0)
    palette.link_to(paint, 0, 1)
    paint.link_to(sink)
    graph.configure()

    for number, picture in enumerate(pictures):
        with av.open(io.BytesIO(picture), "r") as still:
            frame = next(still.decode(video=0))
        frame = frame.reformat(width, height, "rgb24", interpolation="AREA")
        frame.pts, frame.time_base = number, tick
        graph.vpush(frame)
    graph.vpush(None)

    with av.open(str(file), "w", options={"final_delay": str(SECONDS_A_FRAME * 200)}) as gif:
        stream = gif.add_stream("gif", rate=1)
        assert isinstance(stream, av.VideoStream)
        stream.width, stream.height, stream.pix_fmt = width, height, "pal8"
        for _ in pictures:
            gif.mux(stream.encode(graph.vpull()))
        gif.mux(stream.encode(None))


def record_a_dispatch(file: Path) -> None:
    with TemporaryDirectory() as folder:
        spoken = Path(folder) / "dispatch.wav"
        announce.run("bucks", "dispatch", DISPATCH, spoken)
        file.write_bytes(to_mp3(decode(spoken)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, nargs="?", default=DOCS)
    folder = parser.parse_args().folder
    images, audio = folder / "images", folder / "audio"
    for each in (images, audio):
        each.mkdir(parents=True, exist_ok=True)

    pictures = dict(pictures_of_the_demo())
    for second, name in STILLS.items():
        (images / name).write_bytes(pictures[second])
    animate(list(pictures.values()), images / "demo.gif")
    record_a_dispatch(audio / "dispatch.mp3")


if __name__ == "__main__":
    main()
