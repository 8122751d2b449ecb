"""Small pictures as SVG, for notebooks. The library chooses what to show; placing it here spares users Graphviz."""

import html
import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ._errors import ArgumentError
from ._native import Array
from ._vertices import Vertices

MOST_NODES = 40  # drawn unasked
FOLDED_NODES = 20  # of a larger tree or cactus
_MOST_PLACED_NODES = 300  # the layout takes cubic time

_FILLS = ("#e3eef9", "#f6c26b", "#bfe3c0", "#e6c6e6", "#f5b8b0", "#d9d9d9", "#fff3a8", "#aee0e0")
_LETTER_WIDTH, _LINE_HEIGHT, _LONGEST_LINE = 6.6, 13, 24
_UNPRINTABLE = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


class Line(NamedTuple):
    source: int
    target: int
    text: str = ""
    is_marked: bool = False
    is_dashed: bool = False


def _layout(count: int, lines: Sequence[Line]) -> Array:
    """Stress majorization: distances in the plane come near the numbers of hops."""
    hops = np.where(np.eye(count), 0, np.inf)
    for line in lines:
        hops[line.source, line.target] = hops[line.target, line.source] = 1
    for via in range(count):
        hops = np.minimum(hops, hops[:, [via]] + hops[[via]])
    hops[np.isinf(hops)] = hops[np.isfinite(hops)].max() + 1
    centring = np.eye(count) - 1 / count
    spreads, axes = np.linalg.eigh(-centring @ hops**2 @ centring / 2)
    points = np.random.default_rng(0).normal(0, 0.1, (count, 2))  # parts the nodes that have equal distances
    points[:, : min(count, 2)] += (axes * np.sqrt(np.abs(spreads)))[:, :-3:-1]
    pulls = 1 / (hops + np.eye(count)) ** 2 - np.eye(count)
    inverse = np.linalg.pinv(np.diag(pulls.sum(1)) - pulls)
    for _ in range(200):
        pushes = pulls * hops / (np.linalg.norm(points[:, None] - points, axis=2) + 1e-9)
        points = inverse @ (np.diag(pushes.sum(1)) - pushes) @ points
    return points


def _spread(points: Array, sizes: Array) -> Array:
    """Scales to pixels, and pushes apart the boxes that overlap."""
    points = points * (sizes.mean(0).max() + 60)
    room = (sizes[:, None] + sizes) / 2 + 14
    for _ in range(300):
        gaps = points[:, None] - points
        overlaps = (1 - np.abs(gaps) / room).min(2).clip(0)
        points = points + (8 * overlaps[..., None] * gaps / (np.linalg.norm(gaps, axis=2)[..., None] + 1e-9)).sum(1)
    return np.asarray(points - (points - sizes / 2).min(0) + 10)


def _text(x: float, y: float, text: str, style: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y + 4:.0f}"{style}>{html.escape(_UNPRINTABLE.sub(chr(0xFFFD), text))}</text>'


def draw(labels: Sequence[str], groups: Sequence[int], lines: Sequence[Line], title: str = "") -> str:
    rows = [
        [row[:_LONGEST_LINE] + "…" * (len(row) > _LONGEST_LINE) for row in label.split("\n")[:8]] for label in labels
    ]
    sizes = np.array([(max(map(len, node)) * _LETTER_WIDTH + 12, len(node) * _LINE_HEIGHT + 8) for node in rows])
    points, width, height = sizes, len(title) * _LETTER_WIDTH + 20, 30.0
    if rows:
        sizes[[not label for label in labels]] = 8
        most_lines = np.bincount([end for line in lines for end in line[:2]], minlength=1).max()
        points = _spread(_layout(len(rows), lines) * max(1, most_lines / 8) ** 0.6, sizes)
        width, height = np.maximum((points + sizes / 2).max(0) + (10, 30), (width, height))
    strokes, texts = [], [_text(width / 2, height - 12, title)]
    for line in lines:
        (x1, y1), (x2, y2) = points[[line.source, line.target]]
        style = 'stroke="#c0392b" stroke-width="3"' if line.is_marked else 'stroke="#9aa7b3" stroke-width="1.5"'
        dashes = ' stroke-dasharray="5 3"' if line.is_dashed else ""
        strokes.append(f'<path d="M{x1:.0f} {y1:.0f}L{x2:.0f} {y2:.0f}" {style}{dashes}/>')
        halo = ' fill="#a02c1c" stroke="white" stroke-width="4" paint-order="stroke"'
        texts.append(_text((x1 + x2) / 2, (y1 + y2) / 2, line.text, halo))
    for node, group, (x, y), (w, h) in zip(rows, groups, points, sizes, strict=True):
        box = f'x="{x - w / 2:.0f}" y="{y - h / 2:.0f}" width="{w:.0f}" height="{h:.0f}" rx="4"'
        texts.append(f'<rect {box} fill="{_FILLS[group % len(_FILLS)]}" stroke="#56718c"/>')
        texts += [_text(x, y + (at - (len(node) - 1) / 2) * _LINE_HEIGHT, row) for at, row in enumerate(node)]
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0f}" height="{height:.0f}" '
        f'viewBox="0 0 {width:.0f} {height:.0f}" font-family="sans-serif" font-size="11" text-anchor="middle">\n'
        '<rect width="100%" height="100%" fill="white"/>\n' + "\n".join(strokes + texts) + "\n</svg>\n"
    )


def draw_graph(vertices: Vertices, sources: Array, targets: Array, weights: Array, groups: Array | None) -> str:
    """Marks the edges between groups."""
    group = [0] * vertices.count if groups is None else groups.astype(int).tolist()
    is_weighted = bool((weights != 1).any())
    lines = [
        Line(u, v, f"{float(weight):.6g}" if is_weighted else "", group[u] != group[v])
        for u, v, weight in zip(sources.tolist(), targets.tolist(), weights.tolist(), strict=True)
    ]
    return draw([str(vertex) for vertex in vertices.items], group, lines)


def draw_dot(dot: str) -> str:
    """Draws the library's own DOT, which has a line for each node and edge. The lightest edges of a tree are marked."""

    def label(text: str) -> str:
        found = re.search(r'\blabel="((?:[^"\\]|\\.)*)"', text)
        return html.unescape(re.sub(r"\\(.)", lambda c: "\n" if c[1] == "n" else c[1], found[1])) if found else ""

    dot = dot.replace("\\\n", "")
    nodes = dict(re.findall(r"^\s*(n\d+) \[(.*)\];$", dot, re.MULTILINE))
    edges = re.findall(r"^\s*(n\d+) -- (n\d+)(.*);$", dot, re.MULTILINE)
    if len(nodes) > _MOST_PLACED_NODES:
        raise ArgumentError(f'for svg, `draw_limit` is at most {_MOST_PLACED_NODES}; give Graphviz the format "dot"')
    number = {name: at for at, name in enumerate(nodes)}
    lightest = min((label(style) for *_, style in edges if label(style)), key=float, default=None)
    lines = [
        Line(
            number[u],
            number[v],
            f"{float(label(style)):.6g}" if label(style) else "",
            label(style) == lightest,
            "dashed" in style,
        )
        for u, v, style in edges
    ]
    is_dark = [int(bool(re.search(r'", fillcolor="#\w+"$', style))) for style in nodes.values()]
    return draw(list(map(label, nodes.values())), is_dark, lines, label(re.split(r"^\s*n\d", dot, flags=re.M)[0]))
