-- The keys of an XGo buffer. A key that the user has mapped stays theirs.

local M = {}

local OBJECTS = {
  af = "function.outer",
  ["if"] = "function.inner",
  ac = "class.outer",
  ic = "class.inner",
  aa = "parameter.outer",
  ia = "parameter.inner",
}

local JUMPS = { ["]]"] = { 1, "start" }, ["[["] = { -1, "start" }, ["]["] = { 1, "end" }, ["[]"] = { -1, "end" } }

local COMMENT_KEYS = { { "n", "gc" }, { "x", "gc" }, { "n", "gcc" } }

--- The mapping that Neovim itself gives to some keys, unless it has been replaced.
---@param mode string
---@param keys string
---@return table?
local function default_mapping(mode, keys)
  local mapping = vim.fn.maparg(keys, mode, false, true)
  return mapping.callback and debug.getinfo(mapping.callback, "S").source:find("vim/.*defaults") and mapping or nil
end

--- Maps the keys in the current buffer.
---@return string[] commands that remove the mappings
function M.map()
  local undo = {}

  ---@param modes string[]
  ---@param keys string
  ---@param action function
  ---@param options vim.keymap.set.Opts
  local function map(modes, keys, action, options)
    for _, mode in ipairs(modes) do
      if vim.fn.maparg(keys, mode) ~= "" and not default_mapping(mode, keys) then
        return
      end
    end
    for _, mode in ipairs(modes) do
      vim.keymap.set(mode, keys, action, vim.tbl_extend("error", options, { buffer = true }))
      table.insert(undo, ("silent! %sunmap <buffer> %s"):format(mode, keys))
    end
  end

  for keys, capture in pairs(OBJECTS) do
    map({ "x", "o" }, keys, function()
      return require("xgo.textobjects").keys(capture)
    end, { expr = true, desc = "Select @" .. capture })
  end
  for keys, jump in pairs(JUMPS) do
    map({ "n", "x", "o" }, keys, function()
      require("xgo.outline").jump(unpack(jump))
    end, { desc = ("Go to the %s of a function, type or handler"):format(jump[2]) })
  end
  map({ "n" }, "gO", function()
    require("xgo.outline").show()
  end, { desc = "Show the outline" })
  for _, comment in ipairs(COMMENT_KEYS) do
    local mode, keys = unpack(comment)
    local default = default_mapping(mode, keys)
    if default then
      map({ mode }, keys, function()
        return require("xgo.comments").wrap(default.callback)
      end, { expr = true, desc = default.desc .. " (// or #)" })
    end
  end
  return undo
end

return M
