"""Open a built page in the browser, which is refused everything else."""

import mimetypes
from urllib.parse import unquote, urlsplit

from ..support import loose


def open_page(browser, path, **options):
    page = browser.new_page(**options)
    page.route("**/*", lambda route: route.continue_() if route.request.url.startswith("file:") else route.abort())
    page.goto(path.as_uri())
    return page


def open_site(browser, folder, name="index.html", **options):
    """For scripts that will not run from disk. The browser's requests are answered from the folder, with no server."""

    def answer(route):
        address = urlsplit(route.request.url)
        path = folder / unquote(address.path).lstrip("/")
        if address.hostname == "localhost" and path.is_file():
            route.fulfill(body=path.read_bytes(), content_type=mimetypes.guess_type(path)[0])
        else:
            route.abort()

    context = browser.new_context(**options)
    context.route("**/*", answer)
    page = context.new_page()
    page.goto(f"http://localhost/{name}")
    return page


def spoken(page):
    """The names and descriptions that a screen reader is given."""
    tree = page.context.new_cdp_session(page).send("Accessibility.getFullAXTree")["nodes"]
    parts = ("name", "description")
    return [loose(str(node.get(part, {}).get("value"))) for node in tree if not node["ignored"] for part in parts]


def axe_findings(page):
    """What axe-core has against our markup. The colours of a theme's links and heads are the theme's."""
    from axe_playwright_python.sync_playwright import Axe

    ours = ".qty, .isodate, .isounits-table, div:has(> table.isounits-table), .isounits-lines, .isounits-figure"
    options = {"rules": {rule: {"enabled": False} for rule in ("color-contrast", "link-in-text-block")}}
    violations = Axe().run(page, context=ours, options=options).response["violations"]
    return [(violation["id"], node["html"][:120]) for violation in violations for node in violation["nodes"]]
