//! Finds the characters that the compiler refuses even in a string or a comment.

use tree_sitter::Node;

use crate::{
    diagnostics::Finding,
    messages::{CodePoint, gentee, input},
};

/// The first such character in a comment, a char, or the text of a string or command.
pub(super) fn unprintable(node: Node<'_>, text: &str) -> Option<Finding> {
    let (offset, character) = text[node.byte_range()].char_indices().find(|&(_, character)| is_refused(character))?;
    let (start, code) = (node.start_byte() + offset, u32::from(character));
    let help = match code {
        _ if node.kind() == "comment" => input::delete_it(),
        ..=0xFFFF => gentee::unprintable_character_help(&format!("\\u{code:04X}")),
        _ => gentee::unprintable_character_help(&format!("\\U{code:08X}")),
    };
    let message = if character.is_control() {
        gentee::control_character(CodePoint(character))
    } else {
        gentee::unprintable_character(CodePoint(character))
    };
    Some(Finding::new("unprintable-character", start..start + character.len_utf8(), message).with_help(help))
}

/// The compiler's lexer accepts only printable characters and white space. This covers the control characters, the
/// common invisible ones and those for private use. The lexer mistakes U+0080 to U+0083 for other characters.
fn is_refused(character: char) -> bool {
    match character {
        '\u{80}'..='\u{83}' => false,
        '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{206F}' | '\u{FEFF}' => true,
        '\u{E000}'..='\u{F8FF}' | '\u{F0000}'.. => true,
        _ => character.is_control() && !character.is_whitespace(),
    }
}
