// The stack of open blocks and brackets.
//
// Each open block or bracket is a frame, and the stack is one string of bytes. A frame is stored as its kind, followed
// by the `space_code`s that it adds to the margin around it. The file's own frame has no kind byte. So all the space
// codes, read in order, are the text of the current margin.

#ifndef TREE_SITTER_BERG_SCANNER_FRAMES_H_
#define TREE_SITTER_BERG_SCANNER_FRAMES_H_

#include <stdbool.h>
#include <stdint.h>

// This many bytes fit, with the rest of the state, in the 1,024 bytes that tree-sitter keeps for a scanner.
enum { FRAMES_CAPACITY = 1000 };

typedef enum { IN_FILE = 32, IN_BLOCK, IN_STRAY_BLOCK, IN_PARENTHESES, IN_BRACES, IN_INTERPOLATION } FrameKind;

typedef struct {
  uint16_t size;
  uint8_t bytes[FRAMES_CAPACITY];
} Frames;

typedef struct {
  uint32_t width;                 // in characters
  uint8_t codes[FRAMES_CAPACITY]; // only as many characters as a margin can have
} Indent;

typedef enum { ON_MARGIN, DEEPER, SHALLOWER, INCONSISTENT } Place;

typedef struct {
  FrameKind kind;
  uint16_t start; // the size of the stack without this frame
  uint32_t margin;
  uint32_t outer_margin;
} Frame;

static inline bool is_kind(uint8_t byte) { return byte >= IN_FILE; }

static inline bool is_bracket(FrameKind kind) { return kind >= IN_PARENTHESES; }

static Frame frame_ending_at(const Frames *frames, uint16_t end, uint32_t margin) {
  Frame frame = {IN_FILE, end, margin, margin};
  while (frame.start > 0 && frame.kind == IN_FILE) {
    uint8_t byte = frames->bytes[--frame.start];
    if (is_kind(byte)) {
      frame.kind = (FrameKind)byte;
    } else {
      frame.outer_margin--;
    }
  }
  return frame;
}

static Frame top_frame(const Frames *frames) {
  uint32_t margin = 0;
  for (uint16_t i = 0; i < frames->size; i++) margin += !is_kind(frames->bytes[i]);
  return frame_ending_at(frames, frames->size, margin);
}

static Frame frame_around(const Frames *frames, Frame inner) {
  return frame_ending_at(frames, inner.start, inner.outer_margin);
}

static bool in_interpolation(const Frames *frames) {
  for (uint16_t i = 0; i < frames->size; i++) {
    if (frames->bytes[i] == IN_INTERPOLATION) return true;
  }
  return false;
}

// Returns the number of frames inside the frame that `closer` closes, or -1 if it closes no frame.
static int frames_inside_bracket(const Frames *frames, int32_t closer) {
  int count = 0;
  for (uint16_t i = frames->size; i > 0; i--) {
    uint8_t byte = frames->bytes[i - 1];
    if (byte == IN_INTERPOLATION) return closer == ')' ? count : -1;
    if (byte == (closer == ')' ? IN_PARENTHESES : IN_BRACES)) return count;
    count += is_kind(byte);
  }
  return -1;
}

static int frame_count(const Frames *frames) { return frames->size - (int)top_frame(frames).margin; }

// Compares an indent with the margin, character by character.
static Place place_of(const Frames *frames, const Indent *indent) {
  uint32_t matched = 0;
  for (uint16_t i = 0; i < frames->size; i++) {
    if (is_kind(frames->bytes[i])) continue;
    if (matched == indent->width) return SHALLOWER;
    if (frames->bytes[i] != indent->codes[matched++]) return INCONSISTENT;
  }
  return matched == indent->width ? ON_MARGIN : DEEPER;
}

static bool push_frame(Frames *frames, FrameKind kind) {
  if (frames->size == FRAMES_CAPACITY) return false;
  frames->bytes[frames->size++] = (uint8_t)kind;
  return true;
}

static void pop_frame(Frames *frames) { frames->size = top_frame(frames).start; }

// Sets the top frame's margin to `indent`. The indent must be consistent with that margin, and at least as deep as the
// margin around it.
static bool move_margin(Frames *frames, const Indent *indent) {
  Frame top = top_frame(frames);
  uint32_t size = frames->size - (top.margin - top.outer_margin);
  if (indent->width - top.outer_margin > FRAMES_CAPACITY - size) return false;
  for (uint32_t i = top.outer_margin; i < indent->width; i++) frames->bytes[size++] = indent->codes[i];
  frames->size = (uint16_t)size;
  return true;
}

static bool push_block(Frames *frames, FrameKind kind, const Indent *indent) {
  if (!push_frame(frames, kind)) return false;
  if (move_margin(frames, indent)) return true;
  pop_frame(frames);
  return false;
}

#endif
