### Simplified Chinese for en/server.ftl. The terms are in README.md.

apply_safe_fixes = 应用所有安全的修复
unreadable_buffer = 无法读取这个文件：{ $cause }
internal_error = xgo-syntax 内部出错了，请告诉我们

## Errors of the protocol

cancelled = 编辑器取消了这个请求
not_open = { $uri } 没有打开
unknown_method = 未知的方法 { $method }
shut_down = 服务器已经关闭
not_initialized = 必须先发送 `initialize`
document_changed = 文档已经改动
malformed = 消息格式不对：{ $cause }
no_content_length = 没有有效的 Content-Length
unknown_kind_of_message = 不是请求、响应或通知
