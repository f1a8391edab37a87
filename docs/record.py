#!/usr/bin/env python3
"""Remakes assets/screen.png and assets/demo.gif by running the real explorer.

It needs Unix, cargo, the DejaVu Sans Mono font, and `pip install pillow pyte`.
"""

import fcntl
import os
import pty
import select
import struct
import subprocess
import termios
import time
from dataclasses import dataclass
from pathlib import Path

import pyte
from PIL import Image, ImageColor, ImageDraw, ImageFont

ROOT = Path(__file__).resolve().parent.parent
COLUMNS, ROWS = 96, 24
FONT_SIZE, CELL_WIDTH, CELL_HEIGHT, MARGIN = 20, 12, 23, 12
SHADES = {"░": 0.25, "▒": 0.55, "█": 1.0}
FRAME_SECONDS = 0.04


@dataclass(frozen=True)
class Palette:
    text: str
    background: str


@dataclass(frozen=True)
class Shot:
    """Keys to press, and how long to film afterwards."""

    keys: str
    milliseconds: int


DARK = Palette("#e4e4e4", "#16161a")
DEMO = [Shot("", 2000), Shot(" ", 11000)]
STILL = [Shot("", 1000)]
Cells = list[list[pyte.screens.Char]]


@dataclass
class Frame:
    cells: Cells
    milliseconds: int


def render(screen: Cells, palette: Palette) -> Image.Image:
    regular = ImageFont.truetype("DejaVuSansMono.ttf", FONT_SIZE)
    bold = ImageFont.truetype("DejaVuSansMono-Bold.ttf", FONT_SIZE)
    size = (COLUMNS * CELL_WIDTH + 2 * MARGIN, ROWS * CELL_HEIGHT + 2 * MARGIN)
    image = Image.new("RGB", size, palette.background)
    draw = ImageDraw.Draw(image, "RGBA")
    for row in range(ROWS):
        for column in range(COLUMNS):
            cell = screen[row][column]
            ink = palette.text if cell.fg == "default" else f"#{cell.fg}"
            left, top = MARGIN + column * CELL_WIDTH, MARGIN + row * CELL_HEIGHT
            box = (left, top, left + CELL_WIDTH - 1, top + CELL_HEIGHT - 1)
            ground = palette.background if cell.bg == "default" else f"#{cell.bg}"
            if cell.reverse:
                ink, ground = ground, ink
            draw.rectangle(box, ground)
            if cell.data in SHADES:
                draw.rectangle(box, (*ImageColor.getrgb(ink), round(255 * SHADES[cell.data])))
            else:
                # The bold face has no box-drawing characters.
                font = bold if cell.bold and not "─" <= cell.data <= "╿" else regular
                draw.text((left, top), cell.data, ink, font)
            if cell.underscore:
                draw.line((left, box[3] - 1, box[2], box[3] - 1), ink)
    return image


def record(program: Path, shots: list[Shot]) -> list[Frame]:
    ours, theirs = pty.openpty()
    fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", ROWS, COLUMNS, 0, 0))
    explorer = subprocess.Popen(
        [program, "--theme", "dark"], stdin=theirs, stdout=theirs, env={"TERM": "xterm-256color"}, start_new_session=True
    )
    screen = pyte.Screen(COLUMNS, ROWS)
    stream = pyte.ByteStream(screen)
    frames: list[Frame] = []
    try:
        select.select([ours], [], [], 5)
        for shot in shots:
            os.write(ours, shot.keys.encode())
            end = time.monotonic() + shot.milliseconds / 1000
            while (start := time.monotonic()) < end:
                time.sleep(FRAME_SECONDS)
                while select.select([ours], [], [], 0)[0]:
                    stream.feed(os.read(ours, 1 << 16))
                cells = [[screen.buffer[row][column] for column in range(COLUMNS)] for row in range(ROWS)]
                if not frames or frames[-1].cells != cells:
                    frames.append(Frame(cells, 0))
                frames[-1].milliseconds += round(1000 * (time.monotonic() - start))
    finally:
        explorer.terminate()
        explorer.wait()
    return frames


def main() -> None:
    subprocess.run(["cargo", "build", "--release"], cwd=ROOT, check=True)
    program = ROOT / "target/release/apery"
    still = render(record(program, STILL)[-1].cells, DARK).quantize(128)
    still.save(ROOT / "assets/screen.png", optimize=True)
    frames = record(program, DEMO)
    first, *rest = [render(frame.cells, DARK).quantize(64) for frame in frames]
    durations = [frame.milliseconds for frame in frames]
    first.save(ROOT / "assets/demo.gif", save_all=True, append_images=rest, duration=durations, loop=0)


if __name__ == "__main__":
    main()
