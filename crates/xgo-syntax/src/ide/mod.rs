//! What an editor asks about XGo code, on byte offsets: hover, completion, signatures, references and rename.

mod comments;
mod completion;
mod cursor;
mod hover;
mod imports;
mod navigation;
mod rename;
mod signatures;

pub(crate) use self::{
    comments::{declaration_at, start_with_comments},
    completion::{completions, keywords},
    cursor::word_at,
    hover::{describe, signature_of},
    imports::{add_import, packages_named},
    navigation::{definitions, is_local, link_target, unresolved_like, uses, uses_in_file, uses_in_other_packages},
    rename::{check_spelling, place_in, prepare_rename, rename},
    signatures::signature_help,
};
pub use self::{
    completion::Completion,
    hover::Description,
    navigation::Occurrence,
    rename::Refusal,
    signatures::{Overload, SignatureHelp},
};
