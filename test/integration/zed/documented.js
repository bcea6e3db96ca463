// The capture names that Zed's "Language Extensions" page gives for each query.

const words = text => text.trim().split(/\s+/);

// Zed's own Go queries use these, though the page does not list them.
const GO_HIGHLIGHTS = words(`
  constant.builtin function.call function.method function.method.call namespace type.definition`);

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
