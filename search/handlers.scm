; The handlers of messages: onMsg MESSAGE, => { ... }
(command_call
  function: (identifier) @name
  arguments: (argument_list . (_) @message (lambda_expression body: (block)))
  (#eq? @name "onMsg"))
