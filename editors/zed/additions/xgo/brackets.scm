("${" @open "}" @close)
