/**
 * @file What each editor calls the things that the grammars' queries name.
 */

// @ts-check

/** @typedef {Record<string, [neovim: string, helix: string, zed: string]>} Table */

export const EDITORS = /** @type {const} */ (['neovim', 'helix', 'zed']);

/** @typedef {typeof EDITORS[number]} Editor */

/**
 * A space parts several captures of one node.
 *
 * @type {Table}
 */
export const HIGHLIGHTS = {
  'attribute': ['attribute', 'attribute', 'attribute'],
  'comment': ['comment spell', 'comment', 'comment'],
  'comment.documentation': ['comment.documentation spell', 'comment.line.documentation', 'comment.doc'],
  'constant': ['constant', 'constant', 'constant'],
  'constant.builtin': ['constant.builtin', 'constant.builtin', 'constant constant.builtin'],
  'constant.builtin.boolean': ['boolean', 'constant.builtin.boolean', 'boolean'],
  'embedded': ['none', 'embedded', 'embedded'],
  'error': ['comment.error', 'error', 'emphasis.strong'],
  'function': ['function', 'function', 'function'],
  'function.builtin': ['function.builtin', 'function.builtin', 'function.call'],
  'function.call': ['function.call', 'function', 'function function.call'],
  'function.command': ['function.call', 'function', 'function.call'],
  'function.method': ['function.method', 'function.method', 'function.method'],
  'function.method.call': ['function.method.call', 'function.method', 'function.method.call'],
  'keyword': ['keyword', 'keyword', 'keyword'],
  'keyword.conditional': ['keyword.conditional', 'keyword.control.conditional', 'keyword'],
  'keyword.coroutine': ['keyword.coroutine', 'keyword.control', 'keyword'],
  'keyword.directive': ['keyword.directive', 'keyword.directive', 'preproc'],
  'keyword.exception': ['keyword.exception', 'keyword.control.exception', 'keyword'],
  'keyword.function': ['keyword.function', 'keyword.function', 'keyword'],
  'keyword.import': ['keyword.import', 'keyword.control.import', 'keyword'],
  'keyword.operator': ['keyword.operator', 'keyword.operator', 'keyword'],
  'keyword.repeat': ['keyword.repeat', 'keyword.control.repeat', 'keyword'],
  'keyword.return': ['keyword.return', 'keyword.control.return', 'keyword'],
  'keyword.type': ['keyword.type', 'keyword.storage.type', 'keyword'],
  'label': ['label', 'label', 'label'],
  'module': ['module', 'namespace', 'variable namespace'],
  'number': ['number', 'constant.numeric.integer', 'number'],
  'number.float': ['number.float', 'constant.numeric.float', 'number'],
  'number.imaginary': ['number', 'constant.numeric', 'number'],
  'number.rational': ['number', 'constant.numeric', 'number'],
  'number.unit': ['number', 'constant.numeric', 'number'],
  'operator': ['operator', 'operator', 'operator'],
  'property': ['property', 'variable.other.member', 'property'],
  'punctuation.bracket': ['punctuation.bracket', 'punctuation.bracket', 'punctuation.bracket'],
  'punctuation.delimiter': ['punctuation.delimiter', 'punctuation.delimiter', 'punctuation.delimiter'],
  'punctuation.special': ['punctuation.special', 'punctuation.special', 'punctuation.special'],
  'string': ['string', 'string', 'string'],
  'string.c': ['string', 'string', 'string'],
  'string.escape': ['string.escape', 'constant.character.escape', 'string.escape'],
  'string.python': ['string', 'string', 'string'],
  'string.raw': ['string', 'string', 'string'],
  'string.rune': ['character', 'constant.character', 'string'],
  'string.special': ['string.special', 'string.special', 'string.special'],
  'tag': ['tag', 'tag', 'tag'],
  'type': ['type', 'type', 'type'],
  'type.builtin': ['type.builtin', 'type.builtin', 'type.builtin'],
  'type.definition': ['type.definition', 'type', 'type.definition'],
  'type.parameter': ['type', 'type.parameter', 'type'],
  'variable': ['variable', 'variable', 'variable'],
  'variable.builtin': ['variable.builtin', 'variable.builtin', 'variable.special'],
  'variable.environment': ['constant', 'constant', 'variable.special'],
  'variable.parameter': ['variable.parameter', 'variable.parameter', 'variable.parameter'],
};

/**
 * Injected languages that some editor names otherwise, or lacks (the empty string).
 *
 * @type {Table}
 */
export const INJECTED_LANGUAGES = {
  printf: ['printf', 'go-format-string', ''],
};

/**
 * The kind of a local definition in Neovim, by the first part or the whole of its highlight. Others are `var`.
 *
 * @type {Record<string, string>}
 */
export const NEOVIM_LOCAL_KINDS = {
  'constant': 'constant',
  'function': 'function',
  'module': 'namespace',
  'property': 'field',
  'type': 'type',
  'variable.parameter': 'parameter',
};

/**
 * Helix's symbol pickers leave out a definition of any kind but their own.
 *
 * @type {Record<string, string>}
 */
export const HELIX_TAG_KINDS = {
  class: 'class',
  constant: 'constant',
  enum: 'enum',
  field: 'field',
  function: 'function',
  interface: 'interface',
  macro: 'macro',
  method: 'function',
  module: 'module',
  struct: 'struct',
  type: 'type',
  variable: 'field',
};
