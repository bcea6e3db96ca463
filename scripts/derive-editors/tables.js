/**
 * @file Each editor's names for the captures and languages in the grammars' queries.
 */

// @ts-check

/** @typedef {Record<string, [neovim: string, helix: string, zed: string]>} Table */

export const EDITORS = /** @type {const} */ (['neovim', 'helix', 'zed']);

/** @typedef {typeof EDITORS[number]} Editor */

/**
 * If a node gets several captures, they are separated by spaces.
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
 * Injected languages that have another name in some editor. An empty string means that the editor lacks the language.
 *
 * @type {Table}
 */
export const INJECTED_LANGUAGES = {
  printf: ['printf', 'go-format-string', ''],
};

/**
 * The kind of a local definition in Neovim. The key is its highlight name, or the first part of that name. All other
 * definitions have the kind `var`.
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
 * Helix's symbol pickers show only the definitions that have one of Helix's own kinds.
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
