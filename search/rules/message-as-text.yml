id: message-as-text
language: xgo
severity: warning
message: Name the message "$TEXT" with a constant, so that the compiler finds a misspelling.
rule:
  any:
    - pattern: broadcast "$TEXT"
    - pattern: onMsg "$TEXT", $HANDLER
