"""Fills a template. A page holds its own style and script, and its policy lets it load or run nothing else."""

import base64
import hashlib
import re
from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from ... import __version__

_TEMPLATES = Path(__file__).with_name("templates")
_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
"""A name with one of these could reverse the digits that follow it."""


def _permit(source: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()}'"


@cache
def _environment() -> Environment:
    style, script = ((_TEMPLATES / name).read_text(encoding="utf-8") for name in ("page.css", "page.js"))
    policy = f"default-src 'none'; style-src {_permit(style)}; script-src {_permit(script)}; "
    environment = Environment(
        loader=FileSystemLoader(_TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.policies["json.dumps_kwargs"] = {"ensure_ascii": False, "separators": (",", ":")}
    environment.globals |= {
        "style": Markup(style),
        "script": Markup(script),
        "policy": Markup(policy + "base-uri 'none'; form-action 'none'"),
        "version": __version__,
    }
    return environment


def render(template: str, **content: object) -> bytes:
    page = _environment().get_template(template).render(content)
    return _CONTROLS.sub("\ufffd", page).encode("utf-8", "replace")
