/**
 * @file Statements, and the blocks and brackets that hold them.
 *
 * Each statement is between two empty tokens. The scanner places them so that they include the statement's comments.
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

/** @typedef {GrammarSymbols<string>} Symbols */
/** @typedef {Record<string, ($: Symbols) => RuleOrLiteral>} Rules */

/** @type {Rules} */
export default {
  source_file: $ => repeat($._block_item),

  _block_item: $ => choice(
    $.expression_statement,
    alias($._declaration_statement, $.declaration),
    $.end_statement,
    $._between_statements,
  ),

  // Parentheses usually contain one expression, so that expression gets no statement node.
  _group_item: $ => choice(
    seq($._begin, choice($._argument, $.call_expression), $._finish),
    $._between_statements,
  ),

  _between_statements: $ => choice(
    ';',
    $.invalid_semicolon,
    $.invalid_misaligned_indent,
    $.invalid_multiple_undent,
    alias($._stray_block, $.block),
  ),

  expression_statement: $ => seq($._begin, choice($._expression, $.call_expression), $._finish),

  _declaration_statement: $ => seq($._begin, $._name_and_value, $._finish),

  end_statement: $ => seq($._begin, alias($._end_keyword, 'end'), $._finish),

  block: $ => seq($._indent, repeat($._block_item), $._undent),

  // Indented lines that have no statement above them to belong to.
  _stray_block: $ => seq(alias($._stray_indent, $.invalid_misaligned_indent), repeat($._block_item), $._undent),

  braced_block: $ => seq(choice('{', $.invalid_brace), repeat($._block_item), choice('}', $.invalid_unclosed)),

  parenthesized_expression: $ => seq('(', optional($._group), choice(')', $.invalid_unclosed)),

  argument_list: $ => seq(alias($._call_parenthesis, '('), optional($._group), choice(')', $.invalid_unclosed)),

  interpolation: $ => seq('\\(', optional($._group), choice(')', $.invalid_unclosed)),

  _group: $ => repeat1($._group_item),
};
