"""A report's table as HTML, and its profile as SVG."""

from html import escape
from typing import Any

from . import _core


def _table_html(table: _core.Table) -> str:
    def row(tag: str, texts: list[str]) -> str:
        sides = ["left" if c < table.text_columns else "right" for c in range(len(texts))]
        cells = (
            f'<{tag} style="text-align:{side}">{text}</{tag}>'
            for side, text in zip(sides, texts, strict=True)
        )
        return f"<tr>{''.join(cells)}</tr>"

    def cell_html(cell: _core.Cell) -> str:
        return f"<b>{escape(cell.text)}</b>" if cell.best else escape(cell.text)

    head = row("th", [escape(name) for name in table.header])
    body = "".join(row("td", [cell_html(cell) for cell in cells]) for cells in table.rows)
    return f"<table><thead>{head}</thead><tbody>{body}</tbody></table>"


def document_html(document: _core.Document) -> str:
    title = f"<h4>{escape(document.title)}</h4>" if document.title else ""
    facts = "<br/>".join(f"{escape(name)}: <b>{escape(text)}</b>" for name, text in document.facts)
    notes = "<br/>".join(map(escape, document.notes))
    return f"{title}<p>{facts}</p>{''.join(map(_table_html, document.tables))}<p>{notes}</p>"


def profile_svg(slices: list[dict[str, Any]]) -> str:
    """A bar for each exact NL_k, inside a frame that stands for its upper bound."""
    shown = [s for s in slices if s.get("nonlinearity") is not None and s["upper_bound"] > 0]
    if not shown:
        return ""
    step, top, height = 44, 45, 150
    marks = []
    for i, entry in enumerate(shown):
        x, share = 10 + step * i, entry["nonlinearity"] / entry["upper_bound"]
        marks.append(
            f'<rect x="{x}" y="{top}" width="34" height="{height}" fill="#e4e4e4"/>'
            f'<rect x="{x}" y="{top + height * (1 - share):.1f}" width="34" '
            f'height="{height * share:.1f}" fill="#0072b2"/>'
            f'<text x="{x + 17}" y="{top - 5}">{int(100 * share)}%</text>'
            f'<text x="{x + 17}" y="{top + height + 15}">{entry["k"]}</text>'
        )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{max(330, 10 + step * len(shown))}" '
        f'height="{top + height + 25}" font-family="sans-serif" font-size="12">'
        '<rect width="100%" height="100%" fill="white"/>'
        '<text x="10" y="18" font-size="14">NL_k as a share of its upper bound, by slice k</text>'
        f'<g text-anchor="middle">{"".join(marks)}</g></svg>'
    )
