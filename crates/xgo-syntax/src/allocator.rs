//! The command's memory allocator.
//!
//! tree-sitter allocates every node separately. With several threads, the system's allocator spends much of the time in
//! calls to the kernel. mimalloc gets its memory in a few large blocks.

use libmimalloc_sys::{mi_calloc, mi_free, mi_malloc, mi_realloc};

#[global_allocator]
static FOR_RUST: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// # Safety
///
/// Call this before any other use of tree-sitter, and before a second thread starts.
pub unsafe fn use_for_tree_sitter() {
    let allocator = tree_sitter::Allocator { malloc: mi_malloc, calloc: mi_calloc, realloc: mi_realloc, free: mi_free };
    // SAFETY: the four functions come from one allocator, and the caller guarantees the conditions above.
    unsafe { tree_sitter::set_allocator(Some(allocator)) };
}

/// On Linux, mimalloc asks for huge pages, which make a short run start faster. A long text fills many of them only in
/// part. That doubles its memory, and in a virtual machine it can double its time too.
pub fn prepare_for_text_of(bytes: usize) {
    const LONG_TEXT: usize = 64_000;
    if bytes > LONG_TEXT {
        // If the kernel refuses, the run is only slower.
        #[cfg(target_os = "linux")]
        let _ = rustix::thread::disable_transparent_huge_pages(true);
    }
}
