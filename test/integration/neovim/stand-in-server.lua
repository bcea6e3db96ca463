-- Stands in for xgols. It answers each opened file with one diagnostic that tells how it was started and called.

local function send(message)
  local body = vim.json.encode(vim.tbl_extend("error", { jsonrpc = "2.0" }, message))
  io.stdout:write(("Content-Length: %d\r\n\r\n%s"):format(#body, body))
  io.stdout:flush()
end

local root
for header in io.stdin:lines() do
  local _ = io.stdin:read("*l")
  local request = vim.json.decode(io.stdin:read(tonumber(header:match("%d+"))))
  if request.method == "initialize" then
    root = request.params.rootPath
    send({ id = request.id, result = { capabilities = { textDocumentSync = 1 } } })
  elseif request.method == "textDocument/didOpen" then
    local document, start = request.params.textDocument, { line = 0, character = 0 }
    local message = vim.json.encode({ language = document.languageId, root = root, arguments = #arg })
    local diagnostics = { { range = { start = start, ["end"] = start }, message = message } }
    send({ method = "textDocument/publishDiagnostics", params = { uri = document.uri, diagnostics = diagnostics } })
  elseif request.method == "shutdown" then
    send({ id = request.id, result = vim.NIL })
  elseif request.method == "exit" then
    break
  end
end
