; For rainbow-delimiters.nvim. Any node that contains a pair of brackets is a container.

(_ "(" @delimiter ")" @delimiter) @container

(_ "[" @delimiter "]" @delimiter) @container

(_ "{" @delimiter "}" @delimiter) @container

(interpolation "${" @delimiter "}" @delimiter) @container
