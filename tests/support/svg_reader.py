"""An SVG picture read back as a viewer would, and the geometry to judge it by."""

import re
import xml.etree.ElementTree as ET
from collections import defaultdict
from itertools import pairwise
from math import comb

NS = "{http://www.w3.org/2000/svg}"


class Picture:
    """Vertices, polylines and texts in the root's coordinates, with y down."""

    def __init__(self, text):
        self.root = ET.fromstring(text)
        self.vertices, self.texts, self.lines = [], [], defaultdict(list)
        self.anchors = []  # of the texts
        self.read(self.root, 0j, 1)
        self.at = {name: centre for name, centre, _, _ in self.vertices}

    def read(self, element, origin, scale):
        kind, *numbers = re.split(r"[( )]+", element.get("transform", "").rstrip(")"))
        origin += scale * complex(*map(float, numbers)) if kind == "translate" else 0
        scale *= float(numbers[0]) if kind == "scale" else 1

        def point(x, y):
            return origin + scale * complex(float(x), float(y))

        if element.get("class") == "vertex":
            shape = element[1].attrib
            r = float(shape.get("r") or float(shape["width"]) / 2)
            centre = (
                point(shape["cx"], shape["cy"])
                if "r" in shape
                else point(shape["x"], shape["y"]) + r + r * 1j
            )
            self.vertices.append((element[0].text or "", centre, r, shape["fill"]))
        elif element.tag == NS + "text" and not element.get("aria-hidden"):
            self.texts.append((element.text or "", point(element.get("x"), element.get("y"))))
            self.anchors.append(element.get("text-anchor", "middle"))
        elif element.tag == NS + "path":
            lines = self.lines[element.get("class")]
            for command, arguments in re.findall(r"([MLQC])([-\d. ]+)", element.get("d")):
                values = arguments.split()
                *control, end = map(point, values[::2], values[1::2])
                if command == "M":
                    lines.append([])
                lines[-1] += curve(lines[-1][-1], *control, end) if control else []
                if end not in lines[-1][-1:]:
                    lines[-1].append(end)
        for child in element:
            self.read(child, origin, scale)


def curve(*controls):
    """Points inside a Bézier curve."""
    degree = len(controls) - 1
    steps = 8 if degree == 2 else 24
    return [
        sum(comb(degree, k) * t**k * (1 - t) ** (degree - k) * p for k, p in enumerate(controls))
        for t in (i / steps for i in range(1, steps))
    ]


def cross(a, b):
    return (a.conjugate() * b).imag


def distance(p, a, b):
    return abs(p - a - (b - a) * min(1, max(0, ((p - a) / (b - a)).real)))


def crossings(lines):
    """Pairs of pieces that meet anywhere but in a common end."""
    pieces = sorted(
        (sorted(s, key=lambda p: p.real) for line in lines for s in pairwise(line)),
        key=lambda s: s[0].real,
    )
    count = 0
    for i, (a, b) in enumerate(pieces):
        for c, d in pieces[i + 1 :]:
            if c.real > b.real:
                break
            if {a, b} & {c, d}:
                count += {a, b} == {c, d}
            elif cross(b - a, c - a) * cross(b - a, d - a) < -1e-9:
                count += cross(d - c, a - c) * cross(d - c, b - c) <= 0
    return count
