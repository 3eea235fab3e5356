"""Search, maths and links in Chromium, from a file and from a server."""

import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest

PREMIUM = "rules/isem/topic-components.html"
PATIENCE = 60_000  # Milliseconds; a busy machine is slow to index.


@contextmanager
def opened(browser, root, path, **settings):
    """Fails on a script's error, and stops and reports any request that leaves the site."""
    faults = []
    with browser.new_context(**settings) as context:
        context.set_default_timeout(PATIENCE)
        context.route(
            lambda url: not url.startswith((root, "blob:")),
            lambda route: (faults.append(route.request.url), route.abort()),
        )
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.goto(f"{root}/{path}")
        yield page
    assert faults == []


@pytest.fixture(params=["file", "server"])
def root(request, site):
    if request.param == "file":
        yield site.as_uri()
        return
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=site)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}"
        server.shutdown()


def test_search_finds_symbols_clauses_and_readings(browser, root):
    with opened(browser, root, "index.html") as page:
        box = page.locator("input[name=query]")
        for query, target in {
            "CPREMIUM": "#premium",
            "N.21A": "-N.21A",
            "RR-5": "#RR-5",
            "T3.10": "-T3.10",
        }.items():
            box.click()
            box.fill(query)
            box.press("End")
            page.wait_for_selector(f'.md-search-result__item:nth-child(-n+3) a[href$="{target}"]')


def test_a_formula_is_set_in_the_local_font_and_its_symbols_lead_on(browser, site):
    with opened(browser, site.as_uri(), PREMIUM) as page:
        fonts = page.evaluate("document.fonts.ready.then((all) => [...all].map((f) => [f.family, f.status]))")
        assert fonts == [["Site Maths", "loaded"]]
        formula = page.locator("#premium + .rule .formula").first
        sigma, name = (formula.locator(each).first.bounding_box() for each in ("munder > mo", "mi"))
        assert sigma["height"] > 1.25 * name["height"]  # Only a font with a MATH table enlarges it.
        price = formula.get_by_role("link", name="PIMB")
        assert "EUR/MWh" in price.get_attribute("title")
        price.click()
        assert "PIMB" in page.locator(":target").inner_text()


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_pages_fit_a_phone_and_pictures_take_its_colours(browser, site, scheme):
    phone = {"viewport": {"width": 380, "height": 700}, "color_scheme": scheme}
    with opened(browser, site.as_uri(), "rules/gb-bm/index.html", **phone) as page:
        text = page.evaluate("getComputedStyle(document.querySelector('.md-typeset p')).color")
        assert page.evaluate("getComputedStyle(document.querySelector('.picture text')).fill") == text
        assert (page.get_attribute("body", "data-md-color-scheme") == "slate") == (scheme == "dark")
        for path in (
            PREMIUM,
            "rules/gb-cct/calculation-repricing.html",
            "rules/amendments/gb-bm-arl-2a.html",
        ):
            page.goto(f"{site.as_uri()}/{path}")
            assert page.evaluate("document.documentElement.scrollWidth") <= 380, path


def test_a_link_to_a_case_opens_it(browser, site):
    anchor = "schedule--case--principle-4-example"
    with opened(browser, site.as_uri(), f"rules/gb-rr/calculation-schedule.html#{anchor}") as page:
        assert page.wait_for_selector(f"#{anchor}[open] .sketch").is_visible()
