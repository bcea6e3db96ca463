#ifndef TREE_SITTER_BERG_SCANNER_CHARACTERS_H_
#define TREE_SITTER_BERG_SCANNER_CHARACTERS_H_

#include <stdbool.h>
#include <stdint.h>

enum { NEXT_LINE = 0x85, LINE_SEPARATOR = 0x2028, PARAGRAPH_SEPARATOR = 0x2029, ZERO_WIDTH_SPACE = 0xFEFF };

// A number below 32 for each kind of visible horizontal space, and 0 for any other character.
static inline uint8_t space_code(int32_t c) {
  switch (c) {
    case ' ': return 1;
    case '\t': return 2;
    case '\v': return 3;
    case 0xA0: return 4;
    case 0x1680: return 5;
    case 0x202F: return 6;
    case 0x205F: return 7;
    case 0x3000: return 8;
    default: return c >= 0x2000 && c <= 0x200A ? (uint8_t)(9 + c - 0x2000) : 0;
  }
}

// The newlines that can separate statements.
static inline bool is_line_break(int32_t c) {
  return c == '\n' || c == '\r' || c == '\f' || c == NEXT_LINE || c == PARAGRAPH_SEPARATOR;
}

static inline bool is_newline(int32_t c) { return is_line_break(c) || c == LINE_SEPARATOR; }

static inline bool is_space(int32_t c) { return space_code(c) || is_newline(c) || c == ZERO_WIDTH_SPACE; }

static inline bool is_digit(int32_t c) { return c >= '0' && c <= '9'; }

// The value of a hexadecimal digit, or -1.
static inline int hex_value(int32_t c) {
  if (is_digit(c)) return c - '0';
  if (c >= 'a' && c <= 'f') return c - 'a' + 10;
  return c >= 'A' && c <= 'F' ? c - 'A' + 10 : -1;
}

// Outside strings and comments, a character that is neither ASCII nor space is part of a name, or is an error.
static inline bool is_word_character(int32_t c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || is_digit(c) || (c >= 0x80 && !is_space(c));
}

static inline bool is_sign(int32_t c) { return c == '+' || c == '-' || c == '!'; }

static inline bool is_operator_character(int32_t c) {
  return is_sign(c) || c == '*' || c == '/' || c == '%' || c == '=' || c == '<' || c == '>' || c == '&' || c == '|' ||
         c == '?' || c == '.';
}

#endif
