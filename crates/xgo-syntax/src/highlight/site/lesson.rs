//! A folder's `README.md`, rendered as GitHub renders it, except that its HTML stays text.

use std::path::Path;

use comrak::{
    Arena,
    nodes::{AstNode, NodeValue},
};
use html_escape::encode_text;

use super::{
    images::{Images, MOST_BYTES_ON_A_PAGE},
    navigation::Navigation,
    target::Target,
};
use crate::{
    highlight::{
        captures::{Queries, spans_and_names},
        html,
    },
    messages::pages,
    syntax::Language,
    text::printable_code,
};

type Node<'a> = &'a AstNode<'a>;

pub(super) fn is_lesson(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.eq_ignore_ascii_case("README.md"))
}

fn github_options() -> comrak::Options<'static> {
    let mut options = comrak::Options::default();
    options.extension.alerts = true;
    options.extension.autolink = true;
    options.extension.footnotes = true;
    options.extension.header_id_prefix = Some(String::new());
    options.extension.strikethrough = true;
    options.extension.table = true;
    options.extension.tasklist = true;
    options.render.escape = true;
    // Otherwise comrak would drop an embedded SVG image. Each address has been through `Target::of`.
    options.render.r#unsafe = true;
    options
}

pub(super) struct Lesson<'a> {
    pub(super) navigation: &'a Navigation<'a>,
    pub(super) images: &'a Images<'a>,
}

impl Lesson<'_> {
    pub(super) fn to_html(&self, markdown: &str) -> String {
        let (arena, options) = (Arena::new(), github_options());
        // In Markdown, CR alone ends a line too. It must not become a visible symbol, as other control characters do.
        let markdown = markdown.replace("\r\n", "\n").replace('\r', "\n");
        let root = comrak::parse_document(&arena, &printable_code(&markdown), &options);
        let mut image_bytes_left = MOST_BYTES_ON_A_PAGE;
        // A link comes before the image in it, so the image can see whether that link has stayed.
        for node in Vec::from_iter(root.descendants()) {
            let value = node.data().value.clone();
            match value {
                NodeValue::Link(link) => self.rewrite_link(node, &link.url),
                NodeValue::Image(image) => match self.embedded_image(&image.url, &mut image_bytes_left) {
                    Some(address) => set_address(node, address),
                    None => self.describe_image(&arena, node),
                },
                NodeValue::CodeBlock(block) => {
                    if let Some(coloured) = coloured_fence(&block.info, &block.literal) {
                        node.data_mut().value = NodeValue::Raw(coloured);
                    }
                }
                // GitHub hides a comment too, and it may hold the answer to an exercise.
                NodeValue::HtmlInline(written) if written.starts_with("<!--") => node.detach(),
                NodeValue::HtmlBlock(block) => node.data_mut().value = NodeValue::Raw(html_as_text(&block.literal)),
                _ => {}
            }
        }
        let mut html = String::new();
        comrak::format_html(root, &options, &mut html).expect("writing to a string cannot fail");
        html
    }

    fn target_of(&self, address: &str) -> Target {
        Target::of(address, &self.navigation.outline[self.navigation.here].path)
    }

    /// Returns `None` if the link is not safe, or would lead to no page.
    fn address_in_site(&self, written: &str) -> Option<String> {
        let (path, fragment) = match self.target_of(written) {
            Target::Web(address) => return Some(address),
            Target::Project(path, fragment) => (path, fragment),
            Target::Refused => return None,
        };
        let outline = self.navigation.outline;
        let id = outline.find(if is_lesson(&path) { path.parent()? } else { &path })?;
        let page = self.navigation.address_of(id);
        if fragment.is_empty() {
            Some(page)
        } else if outline[id].is_folder {
            Some(format!("{page}#{}", fragment.to_lowercase()))
        } else {
            // GitHub marks several lines with `#L3-L5`. A page can mark only the first.
            let (first_line, _) = fragment.split_once('-').unwrap_or((&fragment, ""));
            Some(format!("{page}#{first_line}"))
        }
    }

    fn rewrite_link(&self, node: Node<'_>, written: &str) {
        match self.address_in_site(written) {
            Some(address) => set_address(node, address),
            None => replace_with_children(node),
        }
    }

    fn embedded_image(&self, written: &str, bytes_left: &mut usize) -> Option<String> {
        let Target::Project(path, _) = self.target_of(written) else { return None };
        self.images.embed(&path, bytes_left)
    }

    /// Puts the description of an image in its place. If the image is on the web, that text links to it.
    fn describe_image<'a>(&self, arena: &'a Arena<'a>, node: Node<'a>) {
        if node.first_child().is_none() {
            let word = pages::image().word(self.navigation.locale);
            node.append(arena.alloc(NodeValue::Text(word.into()).into()));
        }
        let is_in_link = node.parent().is_some_and(|parent| matches!(parent.data().value, NodeValue::Link(_)));
        let NodeValue::Image(mut image) = node.data().value.clone() else { return };
        match self.target_of(&image.url) {
            Target::Web(address) if !is_in_link => {
                image.url = address;
                node.data_mut().value = NodeValue::Link(image);
            }
            _ => replace_with_children(node),
        }
    }
}

fn set_address(node: Node<'_>, address: String) {
    if let NodeValue::Link(link) | NodeValue::Image(link) = &mut node.data_mut().value {
        link.url = address;
    }
}

fn replace_with_children(node: Node<'_>) {
    while let Some(child) = node.first_child() {
        node.insert_before(child);
    }
    node.detach();
}

/// Returns `None` if the fence names no language that we colour.
fn coloured_fence(info: &str, code: &str) -> Option<String> {
    let name = info.split([' ', '\t', ',']).next()?.to_ascii_lowercase();
    // XGo's grammar reads Go too.
    let language = if name == "go" { Language::xgo() } else { Language::named(&name)? };
    let document = language.fragment(code).ok()?;
    Some(html::fragment(&document, &spans_and_names(&document, Queries::Merged).0))
}

/// Shows a block of HTML as it is written, without its comments.
fn html_as_text(mut written: &str) -> String {
    let mut shown = String::new();
    while let Some((before, rest)) = written.split_once("<!--") {
        shown += before;
        written = rest.split_once("-->").map_or("", |(_comment, after)| after);
    }
    shown += written;
    match shown.trim() {
        "" => String::new(),
        shown => format!("<pre>{}</pre>\n", encode_text(shown)),
    }
}
