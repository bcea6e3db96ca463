/**
 * @file XGo grammar for tree-sitter
 * @license MIT
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

import brackets from './grammar/brackets.js';
import collections from './grammar/collections.js';
import declarations from './grammar/declarations.js';
import expressions from './grammar/expressions.js';
import file from './grammar/file.js';
import lines from './grammar/lines.js';
import literals from './grammar/literals.js';
import statements from './grammar/statements.js';
import types from './grammar/types.js';

const KEYWORDS = [
  'break', 'case', 'chan', 'const', 'continue', 'default', 'defer', 'else', 'fallthrough', 'for', 'func', 'go', 'goto',
  'if', 'import', 'interface', 'map', 'package', 'range', 'return', 'select', 'struct', 'switch', 'type', 'var',
];

// docs/internals.md explains how the grammar and its scanner work together.
export default grammar({
  name: 'xgo',

  word: $ => $.identifier,

  reserved: {
    everywhere: _ => KEYWORDS,
    after_dot: _ => [],
  },

  // With the space in a pattern of its own, the generated lexer tests for it first. Otherwise it would search a list of
  // all the operators at each space, which costs 4% of a parse.
  extras: $ => [/ +/, /[\t\r\n]/, $.comment, $.invalid_comment, $._layout_step],

  // The order must match src/scanner/tokens.h, which describes each token.
  externals: $ => [
    $._command_gap,
    $._no_command,
    $._type_keyword,
    $._line_goes_on,
    $._interpreted_text,
    $._raw_text,
    $._plain_interpreted_text,
    $._plain_raw_text,
    $._dollar_escape,
    $._interpolation_open,
    $.invalid_interpolation,
    $._domain_arguments_open,
    $._unclosed_string,
    $._never,
    $._dead_end,
    $._abandon_statement,
    $._resume,
    $.skipped_string,
    $._newline,
    $._top_level,
    $._end_of_run,
    $._layout_step,
    $._request_paren,
    $._request_bracket,
    $._request_brace,
    $._request_opening_brace,
    $._request_comma,
    $._request_call,
    $._after_request,
    $._supplied,
    $.comment,
    $.identifier,
    $._operand_ahead,
    $._header_ahead,
    $._assignment_ahead,
    $._name_ahead,
    $._spec_ahead,
    $._after_line_end,
  ],

  supertypes: $ => [$._expression, $._statement, $._simple_statement, $._type, $._simple_type],

  precedences: $ => [
    // In a type, `T[` always opens type arguments.
    [$._generic_name, $._simple_type],
    // At the top level, `func (a T) name(` starts a method, not a function literal whose result type is `name`.
    [$._method_head, $._simple_type],
  ],

  // At each of these conflicts the parser tries both readings, until a later token rules one of them out.
  conflicts: $ => [
    // `a[i]` or `List[int]{}`
    [$._expression, $._generic_name],
    // `a.b[i]` or `pkg.List[int]{}`
    [$.selector_expression, $.qualified_type],
    // `a[i,]` or `f[K, V]`, and the same with `*`
    [$._expression, $._first_type_argument],
    [$._expression, $._pointer_to_name],
    // `[x][0]` or `[2][3]int`
    [$.slice_literal, $.array_type],
    // `(a, b)` or `(a, b) => a`
    [$._expression, $.lambda_parameters],
    // `for k, v := range m` or `for k, v in m`
    [$._expression, $._loop_variables],
    // `show T{a: 1}` or `times n { step 1 }`
    [$._expression, $.composite_literal],
    // `show {"a": 1}` or `forEver { step 1 }`
    [$.command_call, $._block_gap],
    // `func(a, b int)` or `func(T, U)`, and the same in a tuple type
    [$._simple_type, $._several_names],
    // `a [n]int` or `List[int]`, as a parameter, a struct's field and a tuple's field
    [$._generic_name, $.parameter_declaration],
    [$._generic_name, $.field_declaration],
    [$._generic_name, $.tuple_field],
    // `type A [n]int` or `type List[T any] []T`. See `type_parameter_list`.
    [$._type_head],
    // `func (a T) name[P any]() {}` or `func(a T) List[int] {}()`
    [$._method_head, $._generic_name, $._simple_type],
  ],

  rules: {
    ...file,
    ...declarations,
    ...statements,
    ...expressions,
    ...collections,
    ...types,
    ...literals,
    ...lines,
    ...brackets,
  },
});
