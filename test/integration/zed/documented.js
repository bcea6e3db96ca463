// The capture names that Zed's "Language Extensions" page gives for each query, and what else Zed is known to have.

const words = text => text.trim().split(/\s+/);

// Zed's own Go queries use these, though the page does not list them.
const GO_HIGHLIGHTS = words(`
  constant.builtin function.call function.method function.method.call namespace type.definition`);

// What tree-sitter's wasm store, which Zed embeds, gives to a parser.
export const WASM_IMPORTS = words(`
  __indirect_function_table __memory_base __stack_pointer __table_base memory __assert_fail abort
  calloc free iswalnum iswalpha iswblank iswdigit iswlower iswspace iswupper iswxdigit malloc memchr memcmp memcpy
  memmove memset realloc strcmp strlen strncat strncmp strncpy towlower towupper`);

export const CAPTURES = {
  highlights: words(`
    attribute boolean comment comment.doc constant constructor embedded emphasis emphasis.strong enum function hint
    keyword label link_text link_uri number operator predictive preproc primary property punctuation
    punctuation.bracket punctuation.delimiter punctuation.list_marker punctuation.special string string.escape
    string.regex string.special string.special.symbol tag tag.doctype text.literal title type type.builtin variable
    variable.parameter variable.special variant`).concat(GO_HIGHLIGHTS),
  brackets: words('open close'),
  outline: words('name item context context.extra annotation'),
  indents: words('indent end'),
  injections: words('injection.language injection.content'),
  overrides: words('string comment.inclusive'),
  textobjects: words('function.around function.inside class.around class.inside comment.around comment.inside'),
};
