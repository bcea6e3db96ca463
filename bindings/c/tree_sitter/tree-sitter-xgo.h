#ifndef TREE_SITTER_XGO_H_
#define TREE_SITTER_XGO_H_

typedef struct TSLanguage TSLanguage;

#ifdef __cplusplus
extern "C" {
#endif

const TSLanguage *tree_sitter_xgo(void);

#ifdef __cplusplus
}
#endif

#endif // TREE_SITTER_XGO_H_
