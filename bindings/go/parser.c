// cgo compiles only the C files in the package's folder.
#include "../../src/parser.c"
