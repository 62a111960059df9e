"""A report: the command's JSON as a mapping, which prints as the command's table."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from . import _core
from ._notebook import document_html, profile_svg


def _restore_integers(fields: dict[str, Any]) -> dict[str, Any]:
    """The JSON has the integers past 2^53 as strings."""
    for key, value in fields.items():
        is_long = isinstance(value, str) and len(value) >= 16 and value.isdecimal()
        if is_long and key not in ("mask", "name"):
            fields[key] = int(value)
    return fields


@dataclass(frozen=True)
class _Rendered:
    """Stands for the core's output in a pickle."""

    json: str
    svg: str
    texts: dict[str, str]

    def render(self, style: str) -> str:
        if style not in self.texts:
            raise ValueError(f"there is no report format '{style}'")
        return self.texts[style]


class Report(Mapping[str, Any]):
    """The fields of the command's `--json` report, with integers of any size as `int`.

    A value that is not known exactly has no field. A report prints as a table, and a notebook
    shows it as a table and a plot.

    >>> report = wpb.Function("x1*x2 + x3").analyze()
    >>> report["degree"], report["slices"][2]["ones"]
    (2, 3)
    """

    def __init__(self, output: _core.Output) -> None:
        self._output: _core.Output | _Rendered = output

    @cached_property
    def _fields(self) -> dict[str, Any]:
        return dict(json.loads(self._output.json, object_hook=_restore_integers))

    def __getitem__(self, key: str) -> Any:  # noqa: ANN401
        return self._fields[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._fields)

    def __len__(self) -> int:
        return len(self._fields)

    def render(self, style: str = "text") -> str:
        """The report as "text", "markdown", "csv", "latex" or "json"."""
        return self._output.json if style == "json" else self._output.render(style)

    def plot(self) -> str:
        """An SVG picture of the exact NL_k in the report; empty if it has none."""
        return self._output.svg or profile_svg(self.get("slices", []))

    def __repr__(self) -> str:
        return self.render().rstrip("\n")

    def _repr_html_(self) -> str:
        if isinstance(self._output, _Rendered):
            return self._output.texts["html"]
        return f"<div>{document_html(self._output.document())}{self.plot()}</div>"

    def __getstate__(self) -> dict[str, Any]:
        texts = {style: self.render(style) for style in ("text", "markdown", "csv", "latex")}
        texts["html"] = self._repr_html_()
        return {**vars(self), "_output": _Rendered(self._output.json, self._output.svg, texts)}
