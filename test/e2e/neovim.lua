-- Waits for the buffer's diagnostics, asks for a hover at the first, and prints both as JSON.
local PATIENCE = 120000

local function answers()
  assert(vim.wait(PATIENCE, function() return #vim.diagnostic.get(0) > 0 end, 50), 'No diagnostic came.')
  local diagnostics = vim.diagnostic.get(0)
  local _, reply = next(vim.lsp.buf_request_sync(0, 'textDocument/hover', {
    textDocument = { uri = vim.uri_from_bufnr(0) },
    position = { line = diagnostics[1].lnum, character = diagnostics[1].col },
  }, PATIENCE))
  local contents = reply.result.contents
  return {
    codes = vim.tbl_map(function(diagnostic) return diagnostic.code or diagnostic.user_data.lsp.code end, diagnostics),
    hover = contents.value or contents,
  }
end

local _, result = pcall(answers)
io.stdout:write(vim.json.encode(result))
vim.cmd('qall!')
