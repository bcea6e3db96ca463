-- Adds the plugin's own folder, for a clone in the current folder. installing.lua tries the other ways.
vim.opt.runtimepath:append(vim.fn.getcwd() .. "/editors/neovim")
