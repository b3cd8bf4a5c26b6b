"""Make example.png, the README's picture, from a real Sphinx build. Needs the test extra and Chromium."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

SOURCE = """\
Cruise at :qty:`35000 ft -> m`, where it is
:qty:`-54 degC`. Ream the hole to
:qty:`12 +0.018 -0.005 mm`.

.. qty-calc::

   F = [12 kN]
   d = [10 mm]
   sigma = 4 * @F / (pi * @d^2) -> MPa
   assert @sigma <= [235 MPa]

.. unit-table:: pressure
   :layout: scale
   :units: bar
   :to: psi
   :values: 0..10
"""
CONF = """\
extensions = ["sphinx_isounits"]
html_theme = "furo"
isounits_profile = "customary"
isounits_switch = True
"""
BESIDE = """source => {
  const article = document.querySelector("article"), pre = document.createElement("pre");
  pre.textContent = source;
  pre.style = "background:#f4f5f7;padding:1em;margin:0;font-size:14px;line-height:1.6;border-radius:4px";
  article.style.width = "520px";
  document.body.replaceChildren(pre, article);
  document.body.style = "display:flex;gap:24px;padding:12px;width:max-content;height:auto;align-items:center";
}"""

with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
    folder = Path(scratch)
    (folder / "conf.py").write_text(CONF)
    (folder / "index.rst").write_text(SOURCE)
    subprocess.run([sys.executable, "-m", "sphinx", "-qW", folder, folder / "out"], check=True)
    browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
    page = browser.new_page(device_scale_factor=1.5)
    page.goto((folder / "out/index.html").as_uri())
    page.evaluate(BESIDE, SOURCE)
    page.locator("body").screenshot(path=Path(__file__).with_name("example.png"))
