// The scanner is compiled apart from the parser, so that their private names cannot collide.
#include "../../src/scanner.c"
