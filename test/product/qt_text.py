#!/usr/bin/python3
"""Draws lines with Qt, or prints the seconds that it takes to lay out those of a file:

    qt_text.py PNG FAMILY TEXT [FAMILY TEXT]...
    qt_text.py FAMILY FILE
"""
import sys
import time
from pathlib import Path

from PyQt6.QtGui import QFont, QGuiApplication, QImage, QPainter, QTextLayout


def time_layout(family, path):
    font = QFont(family, 12)
    layouts = [QTextLayout(line, font) for line in Path(path).read_text("utf-8").splitlines()]
    start = None
    for layout in layouts:
        layout.beginLayout()
        layout.createLine()
        layout.endLayout()
        # The first line loads the font.
        start = start or time.perf_counter()
    print(time.perf_counter() - start)


def draw(path, *lines):
    picture = QImage(700, 90 + 45 * len(lines), QImage.Format.Format_RGB32)
    picture.fill(0xFFFFFF)
    painter = QPainter(picture)
    for row, (family, text) in enumerate(zip(lines[::2], lines[1::2]), 1):
        painter.setFont(QFont(family, 32))
        painter.drawText(10, 80 * row, text)
    painter.end()
    if not picture.save(path):
        sys.exit(f"cannot write {path}")


application = QGuiApplication(["qt_text", "-platform", "offscreen"])
(time_layout if len(sys.argv) == 3 else draw)(*sys.argv[1:])
