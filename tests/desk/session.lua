-- Works on shop.pln as a user would, and writes what Neovim has learnt to the file that $REPORT names.
local seen = {}

local function ask(method, line, character)
  local parameters = {
    textDocument = { uri = vim.uri_from_bufnr(0) },
    position = { line = line, character = character },
    range = { start = { line = line, character = character }, ['end'] = { line = line, character = character } },
    context = { diagnostics = {} },
  }
  local _, answer = next(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, parameters, 30000))
  return answer.result
end

local function await(condition)
  assert(vim.wait(30000, condition, 10), 'it took too long')
end

local function work()
  await(function()
    local _, client = next(vim.lsp.get_active_clients())
    return client and client.initialized
  end)
  seen.hover = ask('hover', 3, 25).contents.value
  local place = ask('definition', 3, 25)[1]
  seen.definition = { vim.uri_to_fname(place.uri), place.range.start.line }
  seen.outline = vim.tbl_map(function(symbol) return symbol.name end, ask('documentSymbol', 0, 0))

  vim.api.nvim_buf_set_lines(0, 4, 4, true, { "both(Xs) = ['😀', totl(Xs)]." })
  await(function() return #vim.diagnostic.get(0) > 0 end)
  local slip = vim.diagnostic.get(0)[1]
  local line = vim.api.nvim_buf_get_lines(0, slip.lnum, slip.lnum + 1, true)[1]
  seen.slip = { line:sub(slip.col - 6, slip.col - 3), line:sub(slip.col + 1, slip.col + 4) }

  vim.lsp.util.apply_workspace_edit(ask('codeAction', 4, 19)[1].edit, 'utf-16')
  seen.repaired = vim.api.nvim_buf_get_lines(0, 4, 5, true)[1]
  await(function() return #vim.diagnostic.get(0) == 0 end)
  seen.left = #vim.diagnostic.get(0)
end

local worked, fault = pcall(work)
if not worked then seen.fault = fault end
vim.fn.writefile({ vim.fn.json_encode(seen) }, os.getenv('REPORT'))
vim.cmd('qall!')
