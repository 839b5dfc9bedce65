-- Starts ufort-lsp for Fortran files. Save this as ~/.config/nvim/plugin/ufort.lua.
local clients = {}

local function rootOf(file)
  local folder = vim.fn.fnameescape(vim.fn.fnamemodify(file, ":p:h")) .. ";"
  for _, mark in ipairs({ vim.fn.findfile("ufort.toml", folder), vim.fn.finddir(".git", folder) }) do
    if mark ~= "" then return vim.fn.fnamemodify(vim.fn.fnamemodify(mark, ":h"), ":p:h") end
  end
end

vim.api.nvim_create_autocmd("FileType", {
  pattern = "fortran",
  callback = function(event)
    local config = { name = "ufort", cmd = { "ufort-lsp" }, root_dir = rootOf(event.file) }
    if vim.lsp.start then
      vim.lsp.start(config)
    else
      local key = config.root_dir or ""
      clients[key] = clients[key] or vim.lsp.start_client(config)
      vim.lsp.buf_attach_client(event.buf, clients[key])
    end
    vim.bo.omnifunc = "v:lua.vim.lsp.omnifunc"
    vim.keymap.set("n", "K", vim.lsp.buf.hover, { buffer = true })
    vim.keymap.set("n", "gd", vim.lsp.buf.definition, { buffer = true })
  end,
})
