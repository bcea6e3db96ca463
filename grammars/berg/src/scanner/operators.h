// Operators. The space around one decides whether it is prefix, postfix or infix, and how tightly it binds.

#ifndef TREE_SITTER_BERG_SCANNER_OPERATORS_H_
#define TREE_SITTER_BERG_SCANNER_OPERATORS_H_

#include "gaps.h"

// A sequence of dots, or a sequence of the other operator characters.
typedef struct {
  uint32_t length;
  int32_t first, before_last, last;
  bool signs_only;
  bool touches_operand; // an operand follows without space
  bool starts_number;   // as in `.5`
} Operator;

static bool is_single(const Operator *op, int32_t c) { return op->length == 1 && op->first == c; }

static bool is_double(const Operator *op, int32_t c) { return op->length == 2 && op->first == c && op->last == c; }

static bool is_step(const Operator *op) { return is_double(op, '+') || is_double(op, '-'); }

static bool is_plus_or_minus(const Operator *op) { return is_single(op, '+') || is_single(op, '-'); }

static bool is_negation(const Operator *op) { return is_single(op, '!') || is_double(op, '!'); }

static bool can_be_postfix(const Operator *op) { return is_step(op) || is_single(op, '?') || is_single(op, '!'); }

static bool at_operand_end(const Scan *scan) {
  int32_t c = peek(scan);
  return at_end(scan) || is_space(c) || c == ')' || c == '}' || c == ',' || c == ';' || c == '#';
}

static Operator read_operator(Scan *scan) {
  Operator op = {.first = peek(scan), .signs_only = true};
  while (is_operator_character(peek(scan)) && (peek(scan) == '.') == (op.first == '.')) {
    op.before_last = op.last;
    op.last = peek(scan);
    op.signs_only &= is_sign(op.last);
    op.length++;
    advance(scan);
  }
  bool suffix_follows = can_be_postfix(&op) && (peek(scan) == '.' || peek(scan) == ':');
  op.touches_operand = !at_operand_end(scan) && !suffix_follows;
  op.starts_number = is_single(&op, '.') && is_digit(peek(scan));
  return op;
}

// Whether an operator is a prefix operator, given that space or no operand comes before it. `ends_line_as_sign` handles
// one more case.
static bool is_prefix(const Scan *scan, const Operator *op) {
  if (!op->signs_only) return false;
  if (op->touches_operand || is_negation(op)) return true;
  return wants_operand(scan) && (!is_plus_or_minus(op) || scan->state->sign_is_prefix);
}

// Whether the operator is a sign whose operand is on the next line, as in a line that ends with `x = -`.
static bool ends_line_as_sign(Scan *scan, const Operator *op) {
  return wants_operand(scan) && is_plus_or_minus(op) && look_for_line_end(scan);
}

static Token tight_infix(const Operator *op) {
  if (is_single(op, '.')) return TIGHT_DOT;
  if (is_single(op, '*') || is_single(op, '/') || is_single(op, '%')) return TIGHT_MULTIPLY;
  if (is_single(op, '<') || is_single(op, '>')) return TIGHT_COMPARE;
  if (is_double(op, '&')) return TIGHT_AND;
  if (is_double(op, '|')) return TIGHT_OR;
  if (op->last != '=') return TIGHT_ADD;
  bool compares = op->first == '=' || op->first == '!' || op->first == '<' || op->first == '>';
  if (op->length == 2 && compares) return TIGHT_COMPARE;
  return op->before_last == '=' ? TIGHT_ADD : TIGHT_ASSIGN;
}

static bool is_postfix(Scan *scan, const Operator *op, bool spaced) {
  if (op->touches_operand) return false;
  if (!spaced && can_be_postfix(op)) return true;
  look_for_line_end(scan);
  if (peek(scan) == PARAGRAPH_SEPARATOR) return can_be_postfix(op) || is_single(op, '+') || is_single(op, '*');
  return is_step(op) && (at_operand_end(scan) || is_operator_character(peek(scan)));
}

static bool scan_operator_before_operand(Scan *scan) {
  Operator op = read_operator(scan);
  if (op.starts_number) return false;
  if (is_prefix(scan, &op)) {
    take_code(scan);
    return produce(scan, PREFIX);
  }
  if (!ends_line_as_sign(scan, &op)) return produce(scan, INVALID_MISSING_OPERAND);
  scan->state->sign_is_prefix = true;
  return produce(scan, NOTE);
}

static bool scan_operator_after_operand(Scan *scan, bool spaced) {
  Operator op = read_operator(scan);
  if (op.starts_number) return false;
  take_code(scan);
  if (spaced && is_prefix(scan, &op)) return produce(scan, PREFIX);
  if (is_postfix(scan, &op, spaced)) return produce(scan, POSTFIX);
  if (is_single(&op, '?')) return produce(scan, QUESTION);
  bool tight = !spaced && op.touches_operand;
  return produce(scan, (Token)(tight_infix(&op) + (tight ? 0 : SPACED_DOT - TIGHT_DOT)));
}

static bool pass_colon_before_name(Scan *scan) {
  advance(scan);
  return is_word_character(peek(scan)) || peek(scan) == '(' || peek(scan) == '{';
}

static bool scan_colon(Scan *scan, bool spaced) {
  bool before_name = pass_colon_before_name(scan);
  if (wants_operand(scan) && !before_name) return produce(scan, INVALID_MISSING_OPERAND);
  take_code(scan);
  if (scan->valid[ELSE_COLON]) return produce(scan, ELSE_COLON);
  return produce(scan, before_name && (spaced || wants_operand(scan)) ? PREFIX_COLON : COLON);
}

// Whether the code at the start of a line is an operand, and not an infix or postfix operator.
static bool look_for_operand(Scan *scan) {
  int32_t c = peek(scan);
  if (c == ':') return pass_colon_before_name(scan);
  if (!is_operator_character(c)) return c != ',' && c != ';';
  Operator op = read_operator(scan);
  return op.starts_number || is_prefix(scan, &op) || ends_line_as_sign(scan, &op);
}

#endif
