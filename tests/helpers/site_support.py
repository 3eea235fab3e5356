"""Reads a built site."""

import html
import re
from urllib.parse import unquote, urlsplit

_REFERENCE = re.compile(r'<[a-z][^<>]*? (?:href|src|xlink:href)="([^"]*)"')


def article(path):
    return re.search(r"<article.*</article>", path.read_text("utf-8"), flags=re.S)[0]


def words(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", markup)).split())


def section(path, anchor):
    """From an anchor to the next heading of the second level."""
    return re.search(rf'<[^<]* id="{re.escape(anchor)}".*?(?=<h2|</article>)', article(path), flags=re.S)[0]


def broken_links(site):
    """Each link or resource that leads nowhere, or to another host, and each anchor that stands twice."""
    site = site.resolve()
    pages = {path: path.read_text("utf-8") for path in site.rglob("*.html") if path.name != "404.html"}
    anchors = {path: re.findall(r' id="([^"]*)"', text) for path, text in pages.items()}
    faults = [f"{path.name}: {a} twice" for path, ids in anchors.items() for a in _repeated(ids)]
    anchors, targets = {path: set(ids) for path, ids in anchors.items()}, {}
    for path, text in pages.items():
        for reference in set(_REFERENCE.findall(text)):
            url = urlsplit(html.unescape(reference))
            key = path.parent, url.path or path.name
            if key not in targets:
                target = (key[0] / unquote(key[1])).resolve()
                targets[key] = target if target.is_file() and target.is_relative_to(site) else None
            missing = url.fragment and unquote(url.fragment) not in anchors.get(targets[key], ())
            if url.scheme or url.netloc or not targets[key] or missing:
                faults.append(f"{path.relative_to(site)}: {reference}")
    return faults


def _repeated(anchors):
    seen = set()
    return {a for a in anchors if not a.startswith("__") and (a in seen or seen.add(a))}
