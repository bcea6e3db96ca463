-- The Neovim plugin is in editors/neovim. This file starts it when the whole repository is installed as a plugin.

local clone = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h:h")
dofile(clone .. "/ftdetect/xgo.lua")
dofile(clone .. "/editors/neovim/plugin/xgo.lua")
