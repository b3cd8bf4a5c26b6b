"""The manual's set-up, in the editor itself."""

import json
import os
import re
import shutil
import sys

import pytest

from ..support import REPOSITORY, loose, run, write

SESSION = """
local function ask(method, line, column, more)
  local place = { line = line, character = column }
  local params = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = place }
  local _, answer = next(vim.lsp.buf_request_sync(0, method, vim.tbl_extend("force", params, more or {}), 20000))
  return answer.result
end
local function wait_for(count)
  assert(vim.wait(40000, function() return #vim.diagnostic.get(0) == count end), "not " .. count .. " findings")
end

vim.cmd("edit a.rst")
wait_for(1)
vim.api.nvim_buf_set_lines(0, -1, -1, true, { "", "Größe 😀 6kg." })
wait_for(2)
local seen = { column = vim.diagnostic.get(0, { lnum = 5 })[1].col, hover = ask("textDocument/hover", 3, 8).contents }
local top = { line = 0, character = 0 }
local wanted = { range = { start = top, ["end"] = top }, context = { diagnostics = {}, only = { "source.fixAll" } } }
vim.lsp.util.apply_workspace_edit(ask("textDocument/codeAction", 0, 0, wanted)[1].edit, "utf-16")
wait_for(0)
vim.cmd("silent write")
vim.fn.writefile({ vim.json.encode(seen) }, "seen.json")
"""


@pytest.mark.skipif(not shutil.which("nvim"), reason="Neovim is not installed")
def test_neovim(tmp_path, monkeypatch):
    (setup,) = re.findall(r"```lua\n(.*?)```", (REPOSITORY / "docs/editors.md").read_text("utf-8"), re.DOTALL)
    setup = setup.replace('"isounits", "server"', f'{json.dumps(sys.executable)}, "-m", "sphinx_isounits", "server"')
    write(tmp_path, {"init.lua": setup, "session.lua": SESSION, "a.rst": "At 5kg\n======\n\n:qty:`2 km`\n"})
    for name in ("XDG_CACHE_HOME", "XDG_STATE_HOME", "XDG_DATA_HOME"):
        monkeypatch.setenv(name, os.fspath(tmp_path))
    command = ("nvim", "--headless", "-n", "-i", "NONE", "-u", "init.lua", "-c", "luafile session.lua", "-c", "qall!")
    output = run(*command, cwd=tmp_path, timeout=120).stdout
    assert (tmp_path / "a.rst").read_text("utf-8") == "At 5 kg\n=======\n\n:qty:`2 km`\n\nGröße 😀 6 kg.\n", output
    seen = json.loads((tmp_path / "seen.json").read_text("utf-8"))
    assert seen["column"] == len("Größe 😀 ".encode()) and "In SI: 2 000 m" in loose(seen["hover"]["value"])
