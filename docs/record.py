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
from dataclasses import dataclass
from pathlib import Path

import pyte
from PIL import Image, ImageColor, ImageDraw, ImageFont

ROOT = Path(__file__).resolve().parent.parent
COLUMNS, ROWS = 100, 26
FONT_SIZE, CELL_WIDTH, CELL_HEIGHT, MARGIN = 20, 12, 23, 12
SHADES = {"░": 0.25, "▒": 0.55, "█": 1.0}
SETTLE_SECONDS = 0.25


@dataclass(frozen=True)
class Palette:
    text: str
    background: str


@dataclass(frozen=True)
class Shot:
    """Keys to press, and how long the screen that they lead to stays up."""

    keys: str
    milliseconds: int


DARK = Palette("#e4e4e4", "#16161a")
RIGHT = "\x1b[C"
DEMO = [
    Shot("", 2500),
    *[Shot(RIGHT, 1500)] * 3,
    *[Shot(RIGHT, 450)] * 5,
    Shot(RIGHT, 3000),
    Shot("e\x15", 500),
    *[Shot(keys, 350) for keys in ["5", " 8", " 9"]],
    Shot("\r", 1200),
    Shot("S", 2500),
    Shot("c", 3000),
    Shot("a", 3000),
    Shot("x", 2500),
]
PICTURED_SHOT = 9


def render(screen: pyte.Screen, palette: Palette) -> Image.Image:
    regular = ImageFont.truetype("DejaVuSansMono.ttf", FONT_SIZE)
    bold = ImageFont.truetype("DejaVuSansMono-Bold.ttf", FONT_SIZE)
    size = (screen.columns * CELL_WIDTH + 2 * MARGIN, screen.lines * CELL_HEIGHT + 2 * MARGIN)
    image = Image.new("RGB", size, palette.background)
    draw = ImageDraw.Draw(image, "RGBA")
    for row in range(screen.lines):
        for column in range(screen.columns):
            cell = screen.buffer[row][column]
            ink = palette.text if cell.fg == "default" else f"#{cell.fg}"
            left, top = MARGIN + column * CELL_WIDTH, MARGIN + row * CELL_HEIGHT
            box = (left, top, left + CELL_WIDTH - 1, top + CELL_HEIGHT - 1)
            if cell.reverse:
                draw.rectangle(box, ink)
                ink = palette.background
            if cell.data in SHADES:
                draw.rectangle(box, (*ImageColor.getrgb(ink), round(255 * SHADES[cell.data])))
            else:
                # The bold face has no box-drawing characters.
                font = bold if cell.bold and not "─" <= cell.data <= "╿" else regular
                draw.text((left, top), cell.data, ink, font)
            if cell.underscore:
                draw.line((left, box[3] - 1, box[2], box[3] - 1), ink)
    return image


def record(program: Path, shots: list[Shot]) -> list[Image.Image]:
    ours, theirs = pty.openpty()
    fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", ROWS, COLUMNS, 0, 0))
    explorer = subprocess.Popen(
        [program], stdin=theirs, stdout=theirs, env={"TERM": "xterm-256color"}, start_new_session=True
    )
    screen = pyte.Screen(COLUMNS, ROWS)
    stream = pyte.ByteStream(screen)
    frames = []
    try:
        for shot in shots:
            os.write(ours, shot.keys.encode())
            while select.select([ours], [], [], SETTLE_SECONDS)[0]:
                stream.feed(os.read(ours, 1 << 16))
            frames.append(render(screen, DARK))
    finally:
        explorer.terminate()
        explorer.wait()
    return frames


def main() -> None:
    subprocess.run(["cargo", "build", "--release"], cwd=ROOT, check=True)
    frames = [frame.quantize(128) for frame in record(ROOT / "target/release/apery", DEMO)]
    frames[PICTURED_SHOT].save(ROOT / "assets/screen.png", optimize=True)
    durations = [shot.milliseconds for shot in DEMO]
    frames[0].save(ROOT / "assets/demo.gif", save_all=True, append_images=frames[1:], duration=durations, loop=0)


if __name__ == "__main__":
    main()
