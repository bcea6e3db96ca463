//! How often a text is parsed. tree-sitter allocates each node, so its allocations count that work.

use std::{
    ffi::c_void,
    sync::atomic::{AtomicUsize, Ordering::Relaxed},
};

use libmimalloc_sys::{mi_calloc, mi_free, mi_malloc, mi_realloc};
use xgo_syntax::{Document, Edit, FileKind, Language, check, highlight, names, tree, tree_sitter};

static ALLOCATIONS: AtomicUsize = AtomicUsize::new(0);

unsafe extern "C" fn malloc(size: usize) -> *mut c_void {
    ALLOCATIONS.fetch_add(1, Relaxed);
    unsafe { mi_malloc(size) }
}

/// The first run compiles the queries, and is not counted.
fn allocations<T>(mut work: impl FnMut() -> T) -> f64 {
    work();
    ALLOCATIONS.store(0, Relaxed);
    work();
    ALLOCATIONS.load(Relaxed) as f64
}

/// This is the only test in its file, because the allocator belongs to the whole process.
#[test]
fn each_command_parses_once_and_an_edit_parses_little() {
    let allocator = tree_sitter::Allocator { malloc, calloc: mi_calloc, realloc: mi_realloc, free: mi_free };
    unsafe { tree_sitter::set_allocator(Some(allocator)) };
    let xgo = Language::xgo();
    let text = &"func f(a int) {\n\tfor b in 1:a {\n\t\techo \"${b}\", g(a, [b])\n\t}\n}\n".repeat(2000);
    let one_parse = allocations(|| xgo.parser().parse(text, None));
    let parses = |work: &dyn Fn()| (10.0 * allocations(work) / one_parse).round() / 10.0;
    assert_eq!(parses(&|| drop(tree::parse(xgo, text))), 1.0);
    assert_eq!(parses(&|| assert_eq!(check::bytes_of_kind(xgo, FileKind::Plain, text.as_bytes()).unwrap(), [])), 1.0);
    // The model walks the tree with cursors, which allocate too, but far less than a parse does.
    let whole_parses = |work: &dyn Fn()| parses(work).round();
    for command in [highlight::terminal, highlight::json, highlight::html_fragment] {
        assert_eq!(whole_parses(&|| drop(command(xgo, text))), 1.0);
    }
    assert_eq!(whole_parses(&|| drop(highlight::html_page(xgo, text, "a"))), 1.0);

    let mut document = Document::new(xgo, FileKind::Plain, text).unwrap();
    let all = || drop((check::document(&document), highlight::spans_of(&document), names::symbols_of(&document)));
    assert_eq!(whole_parses(&all), 0.0);
    assert!(allocations(|| document.edit(&[Edit::new(5..5, "f")]).unwrap()) < one_parse / 20.0);

    // `fix` finds all the safe fixes in one pass, and does not check the whole file again for each few.
    let fix = |lines: usize| {
        let broken = Document::new(xgo, FileKind::Plain, "f(a,, b)\n".repeat(lines)).unwrap();
        ALLOCATIONS.store(0, Relaxed);
        assert_eq!(check::fix(broken).unwrap().new.text(), "f(a, b)\n".repeat(lines));
        ALLOCATIONS.load(Relaxed) as f64
    };
    let growth = fix(1000) / fix(100);
    assert!(growth < 11.0, "{growth}");

    // Each trial of a closing quote makes code of the rest. The search must notice that cost, and stop.
    let marks = "${".repeat(20_000);
    let one_trial = allocations(|| xgo.parser().parse(format!("a := \"\"{marks}"), None));
    assert!(allocations(|| check::bytes(xgo, format!("a := \"{marks}").as_bytes())) < 10.0 * one_trial);
}
