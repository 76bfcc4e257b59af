"""The frame of every page that ghgxl writes: one file, which can load nothing and run no script but its own."""

import base64
import hashlib
import html
import os
import re

from ghgxl.engine.files import atomic_write
from ghgxl.workbooks.inventory.palette import DARK

SUFFIXES = (".html", ".htm")
_STYLE = f"""
body {{ font: 15px/1.5 Calibri, Carlito, system-ui, sans-serif; color: #222; max-width: 64rem; margin: 2rem auto;
  padding: 0 1rem; background: #fff; }}
h1, h2, h3, caption {{ color: {DARK}; line-height: 1.25; overflow-wrap: anywhere; }}
a {{ color: #0B5CAD; }}
code, pre {{ font: 13px/1.45 Consolas, "DejaVu Sans Mono", monospace; }}
:focus-visible {{ outline: 3px solid #0B5CAD; outline-offset: 2px; }}
[hidden] {{ display: none !important; }}
.note {{ font-size: 13px; color: #595959; margin-top: .2rem; }}
.scroll {{ overflow-x: auto; }}
"""
_UNPRINTABLE = re.compile(r"[\x00-\x08\x0b-\x1f\x7f\ud800-\udfff]")


def escaped(text: object) -> str:
    """For an element's content or an attribute's value."""
    return html.escape(_UNPRINTABLE.sub("\ufffd", str(text)))


def framed(title: str, body: str, style: str = "", script: str = "") -> str:
    """`title` is text, and `body` is HTML."""
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    policy = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
    policy += f"; script-src 'sha256-{digest}'" * bool(script)
    return (
        '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{policy}">\n'
        f"<title>{escaped(title)}</title><style>{_STYLE}{style}</style></head><body>\n{body}\n"
        + f"<script>{script}</script>" * bool(script)
        + "</body></html>\n"
    )


def write_page(path: str | os.PathLike[str], page: str) -> None:
    with atomic_write(path) as temporary:
        temporary.write_bytes(page.encode())
