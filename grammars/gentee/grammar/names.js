/**
 * @file Names and types. A name in capitals is the name of a constant.
 */

// @ts-check

import { NAME_REST, anyName, nameDot, regex, typeWords } from './common.js';

const PREDECLARED_TYPES = [
  'bool', 'buf', 'char', 'error', 'file', 'finfo', 'float', 'handle', 'hinfo', 'int', 'keyval', 'obj', 'range', 'set',
  'str', 'thread', 'time', 'trace',
];

/**
 * @param {import('./common.js').Symbols} $
 * @param {...RuleOrLiteral} words the kinds of word that the compiler refuses in this place
 */
const refused = ($, ...words) => choice($.invalid_name, ...words.map(word => alias(word, $.invalid_name)));

// If two tokens match the same text, the earlier one wins. So `identifier` comes last.
/** @type {import('./common.js').Rules} */
export default {
  _type: $ => choice(
    alias($.identifier, $.type_identifier),
    $.predeclared_type,
    alias($._container_name, $.predeclared_type),
    $.container_type,
  ),

  // The word is a child node, so that a query can match `(predeclared_type "map")` without a predicate. A predicate
  // needs a capture, and that makes highlighting quadratic in the number of keys that follow.
  _container_name: $ => choice(alias($._arr_word, 'arr'), alias($._map_word, 'map')),

  container_type: $ => seq(
    field('container', alias($._container_name, $.predeclared_type)),
    nameDot($),
    field('element', $._type),
  ),

  _variable_name: $ => choice($.identifier, refused($, $.constant_identifier, ...typeWords($))),

  _constant_name: $ => choice($.constant_identifier, refused($, $.identifier, ...typeWords($))),

  _new_type_name: $ => choice(
    alias($.identifier, $.type_identifier),
    refused($, $.constant_identifier, ...typeWords($)),
  ),

  _field_name: $ => choice(
    alias($.identifier, $.field_identifier),
    alias($.constant_identifier, $.field_identifier),
    refused($, ...typeWords($)),
  ),

  // A function with the name of a type converts a value to that type.
  _function_name: $ => choice(
    $.identifier,
    ...typeWords($).map(word => alias(word, $.identifier)),
    refused($, $.constant_identifier),
  ),

  // Only a built-in function, such as `UTC`, can have a name in capitals.
  _callee: $ => anyName($, $.identifier),

  predeclared_type: _ => token(choice(...PREDECLARED_TYPES)),

  // These are patterns, because a string would become a child node wherever the word is used as a name.
  _arr_word: _ => regex('arr'),

  _map_word: _ => regex('map'),

  constant_identifier: _ => regex('\\p{Lu}[\\p{Lu}0-9_]*'),

  invalid_name: _ => regex(`_${NAME_REST}`),

  identifier: _ => regex(`\\p{L}${NAME_REST}`),
};
