"""Reads the pages that nyrules writes."""

import json
from functools import cache, cached_property
from html.parser import HTMLParser

from nyrules.engine.core.trace import Trace
from nyrules.engine.jobs import registry
from nyrules.engine.jobs.destination import party_pages
from nyrules.engine.jobs.job import sample_paths
from nyrules.engine.reading.runner import calculate
from nyrules.engine.running.command import Request
from nyrules.engine.writing.html.statements import statement_pages


class Page(HTMLParser):
    """`texts` has what a reader sees, by the tag that it is in; `nodes`, the workings."""

    def __init__(self, content):
        super().__init__()
        self.source, self.tags, self.texts, self.figures, self.nodes = content.decode(), [], [], {}, []
        self.feed(self.source)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, text):
        tag, attributes = self.tags[-1] if self.tags else ("", {})
        if not text.strip():
            return
        if attributes.get("id") == "workings":
            self.nodes = json.loads(text)["nodes"]
        elif tag not in ("style", "script"):
            self.texts.append((tag, text.strip()))
            if "data-n" in attributes:
                self.figures.setdefault(text, int(attributes["data-n"]))

    @property
    def title(self):
        return next(text for tag, text in self.texts if tag == "h1")

    @cached_property
    def everything(self):
        """All that can be got out of the file, escaped or not."""
        unescaped = [*(text for _, text in self.texts), *(str(part) for node in self.nodes for part in node[:4])]
        return "\n".join([self.source, *unescaped])

    def working(self, shown):
        """Every step behind the figure that is shown as this text: its label, value, source and working."""
        numbers = [self.figures[shown]]
        for number in numbers:
            numbers += [term for term in self.nodes[number][4] if term not in numbers]
        return [tuple(self.nodes[number][:4]) for number in numbers]


@cache
def sample(name):
    command = registry.load(name)
    run = calculate(command, Request(sample_paths(command)))
    return run, Trace(run.results)


def statements(run, trace=None):
    """Each statement, by the party that it is for."""
    pages = map(Page, statement_pages(run, trace or Trace(run.results), party_pages(run.command)).values())
    return {page.title: page for page in pages}
