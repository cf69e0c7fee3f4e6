-- Does what an author would in the open file, and writes what Neovim made of it to seen.json.
local seen = {}

local function wait(what, holds)
  assert(vim.wait(30000, holds, 20), "waited in vain for " .. what)
end

local function marks()
  return vim.tbl_map(function(each)
    return vim.api.nvim_buf_get_text(0, each.lnum, each.col, each.end_lnum, each.end_col, {})[1]
  end, vim.diagnostic.get(0))
end

local function press(keys)
  vim.api.nvim_feedkeys(vim.keycode(keys), "mx", false)
end

local function floating_text()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= "" then
      return vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, false), window
    end
  end
end

local function drive()
  wait("a diagnostic", function() return #marks() > 0 end)
  seen.marks = marks()

  vim.fn.search("blod")
  vim.ui.select = function(items, _, choose)
    seen.actions = vim.tbl_map(function(item) return item.action.title end, items)
    choose(items[1])
  end
  press("gra")
  wait("the fix", function() return #marks() == 0 end)

  vim.fn.search("old", "cw")
  press("K")
  wait("the hover", floating_text)
  local lines, window = floating_text()
  seen.hover = lines
  vim.api.nvim_win_close(window, true)

  local function token()
    return (vim.lsp.semantic_tokens.get_at_pos() or {})[1]
  end
  wait("a token", token)
  seen.token = token().type

  vim.wo.foldmethod = "expr"
  vim.wo.foldexpr = "v:lua.vim.lsp.foldexpr()"
  vim.wo.foldlevel = 9
  wait("a fold", function() return vim.fn.foldlevel(4) > 0 end)
  seen.folds = vim.tbl_map(vim.fn.foldlevel, { 1, 3, 4 })

  vim.lsp.buf.document_symbol()
  wait("the outline", function() return #vim.fn.getloclist(0) > 0 end)
  seen.outline = vim.tbl_map(function(item) return item.text end, vim.fn.getloclist(0))
  vim.cmd("lclose")

  vim.fn.writefile({ "export default { tags: { info: false } };" }, "yume.config.mjs")
  wait("the new config", function() return #marks() > 0 end)
  seen.marksWithConfig = marks()
end

--- Insert mode lasts only while Neovim runs its own loop, so this part is a series of timers.
local function complete(done)
  local steps = {
    { function() return true end, "Go<CR>$$collap<C-x><C-o>" },
    { function() return vim.fn.pumvisible() == 1 end, "<C-n><C-y>" },
    { function() return vim.snippet.active() end, "More<Tab>" },
    { function() return vim.fn.getline(".") == "" end, "Body<Esc>" },
    { function() return vim.fn.mode() == "n" end, "" },
  }
  vim.lsp.completion.enable(true, vim.lsp.get_clients()[1].id, 0)
  local timer = assert(vim.uv.new_timer())
  local ticks = 0
  timer:start(50, 50, vim.schedule_wrap(function()
    ticks = ticks + 1
    if #steps == 0 or ticks > 400 then
      timer:stop()
      return done()
    end
    if steps[1][1]() then vim.api.nvim_input(table.remove(steps, 1)[2]) end
  end))
end

local function finish()
  seen.lines = vim.api.nvim_buf_get_lines(0, 0, -1, false)
  vim.fn.writefile({ vim.json.encode(seen) }, "seen.json")
  vim.cmd("qall!")
end

local succeeded, failure = pcall(drive)
if succeeded then
  complete(finish)
else
  seen.failure = failure
  finish()
end
