-- The line of docs/neovim.md, for a clone in the current folder.
vim.opt.runtimepath:append(vim.fn.getcwd() .. "/editors/neovim")
