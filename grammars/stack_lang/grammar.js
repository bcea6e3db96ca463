/**
 * @file stack_lang grammar for tree-sitter, from the lexical chapter of its specification
 * @license MIT
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

/** @typedef {GrammarSymbols<string>} Symbols */

/** @param {...string} patterns */
const anyOf = (...patterns) => new RustRegex(patterns.map(pattern => `(${pattern})`).join('|'));

/** @param {string} digit */
const separated = digit => `${digit}+(_${digit}+)*`;

const HEX = '[0-9a-fA-F]';
const DECIMAL = separated('[0-9]');
const NAME = '[a-zA-Z_][a-zA-Z0-9_]*';
const SYMBOL = '[-+*%^&|~!=<>?@$]';

// These characters are not valid in a name or number, but they do not end it either. So `a#b` is one fault, and its `#`
// does not start a directive that hides the rest of the line.
const STRAY = '[#.\\P{ASCII}]';
const LOOSE = `([a-zA-Z0-9_]|${STRAY})`;
const LOOSE_PATH = `(${LOOSE}|::)*`;

// Up to six digits, for a code point that is not a surrogate.
const CODE_POINT = [
  `0{0,3}${HEX}{1,3}`,
  `0{0,2}([1-9a-ce-fA-CE-F]${HEX}|[dD][0-7])${HEX}{2}`,
  `(0?[1-9a-fA-F]|10)${HEX}{4}`,
].join('|');
const ESCAPE = `\\\\([nrt0\\\\"']|x${HEX}{2}|u\\{(${CODE_POINT})\\})`;

/** @param {string} text */
const touching = text => alias(token.immediate(text), text);

/**
 * The name after a colon. The keywords are listed too, because otherwise `::true` would be a lone `::` and a boolean.
 *
 * @param {SymbolRule<string>} kind
 */
const touchingName = kind => alias(
  choice(...[anyOf(NAME), 'const', 'true', 'false'].map(name => token.immediate(name))),
  kind,
);

/** @param {Symbols} $ */
const numberType = $ => optional(field('type', choice(
  alias($._number_type, $.type_annotation),
  alias($._invalid_number_type, $.invalid_type_annotation),
)));

/** @param {Symbols} $ */
const openString = $ => seq('"', repeat(choice($._string_text, $.escape_sequence, $.invalid_escape)));

export default grammar({
  name: 'stack_lang',

  extras: $ => [/[ \t\r\n\f\v]/, $.comment, $.directive],

  // If two tokens match the same text, the earlier one wins. So each valid token comes before its `invalid_` form.
  rules: {
    source_file: $ => repeat($._item),

    _item: $ => choice(
      $._value_and_name,
      $._lone_name,
      $.word,
      $.qualified_word,
      $.operator_word,
      $.constant_definition,
      $.invalid_definition,
      $.invalid_identifier,
      $.invalid_mark,
    ),

    _value: $ => choice(
      $.integer_literal,
      $.float_literal,
      $.char_literal,
      $.string_literal,
      $.boolean_literal,
      $.array_literal,
      $.group,
      $.invalid_number,
      $.invalid_char,
      $.invalid_string,
    ),

    // `1 ::a` may be two items or the start of a definition. Only the token after the name decides, so this rule keeps
    // both on the parser's stack until then. A declared conflict would take quadratic time on many such pairs.
    _value_and_name: $ => prec.right(seq($._value, optional($.identifier_literal))),
    _lone_name: $ => prec.right($.identifier_literal),

    // A computed value stays outside this node, because its start depends on what its words take from the stack.
    constant_definition: $ => seq(optional(field('value', $._value)), field('name', $.identifier_literal), 'const'),

    invalid_definition: _ => 'const',

    group: $ => seq('{', repeat($._item), '}'),

    array_literal: $ => seq(
      '[',
      repeat($._item),
      optional(field('type', choice($.type_annotation, $.invalid_type_annotation))),
      ']',
    ),

    type_annotation: $ => seq(':', touchingName($.type_identifier)),
    invalid_type_annotation: $ => seq(':', optional($._bad_type_name)),
    _number_type: $ => seq(touching(':'), touchingName($.type_identifier)),
    _invalid_number_type: $ => seq(touching(':'), optional($._bad_type_name)),

    word: $ => $._name,
    _name: _ => anyOf(NAME),

    qualified_word: $ => seq(
      field('module', alias($._name, $.identifier)),
      touching('::'),
      field('name', touchingName($.identifier)),
    ),

    identifier_literal: $ => seq('::', field('name', touchingName($.identifier))),

    // A slash can only be the first character, so that a comment may follow an operator without a space.
    operator_word: _ => anyOf(`${SYMBOL}+`, `/${SYMBOL}*`),

    // Without this token, error recovery would report the comma of `[1, 2]` as a missing bracket.
    invalid_mark: _ => /[(),.;`\\]/,

    invalid_identifier: $ => choice($._bad_name, '::', seq($._name, touching('::'))),

    _bad_name: _ => anyOf(
      `((${NAME})?::)?${NAME}${STRAY}${LOOSE_PATH}`,
      `\\P{ASCII}${LOOSE_PATH}`,
      `(${NAME})?::([0-9:]|${STRAY}|${NAME}::)${LOOSE_PATH}`,
    ),

    _bad_type_name: _ => token.immediate(anyOf(`([0-9]|(${NAME})?${STRAY})${LOOSE}*`)),

    boolean_literal: _ => choice('true', 'false'),

    integer_literal: $ => seq($._integer, numberType($)),
    float_literal: $ => seq($._float, numberType($)),
    invalid_number: $ => seq($._bad_number, numberType($)),

    _integer: _ => anyOf(`-?(${DECIMAL}|0x${separated(HEX)}|0o${separated('[0-7]')}|0b${separated('[01]')})`),
    _float: _ => anyOf(`-?${DECIMAL}\\.${DECIMAL}`),
    _bad_number: _ => anyOf(`-?\\.?[0-9]([0-9_.]*[eE][+-][0-9])?${LOOSE}*`),

    char_literal: _ => anyOf(`'([^'\\\\\\r\\n]|${ESCAPE})'`),

    // Ends at its closing quote, or else at the end of its line.
    invalid_char: _ => /'([^'\\\r\n]|\\[^\r\n])*['\\]?/,

    string_literal: $ => seq(openString($), alias(token.immediate(prec(1, '"')), '"')),
    invalid_string: openString,
    _string_text: _ => token.immediate(prec(1, /[^"\\\r\n]+/)),
    escape_sequence: _ => token.immediate(anyOf(ESCAPE)),
    invalid_escape: _ => token.immediate(anyOf('\\\\[^\\r\\n]?', `\\\\x${HEX}`, '\\\\u\\{[0-9a-zA-Z_]*\\}?')),

    comment: _ => /\/\/([^\n]*[^\r\n])?/,
    directive: _ => /#([^\n]*[^\r\n])?/,
  },
});
