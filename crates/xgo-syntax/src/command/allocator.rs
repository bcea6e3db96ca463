//! The command's memory allocator.
//!
//! tree-sitter allocates every node separately. With several threads, the system's allocator spends much of the time in
//! calls to the kernel. mimalloc gets its memory in a few large blocks.
//!
//! Neither Rust nor tree-sitter can go on without memory. The command then stops with a message, and not by a signal.

use std::{
    alloc::{GlobalAlloc, Layout},
    ffi::c_void,
    io::{self, Write},
};

use libmimalloc_sys::{mi_calloc, mi_free, mi_malloc, mi_realloc};
use mimalloc::MiMalloc;

unsafe extern "C" {
    /// Unlike `exit`, it runs no handlers, which could need memory.
    safe fn _Exit(code: i32) -> !;
}

fn checked<T>(memory: *mut T) -> *mut T {
    if memory.is_null() {
        // The lock is kept, so that the message appears once if several threads fail.
        let mut errors = io::stderr().lock();
        let _ =
            errors.write_all(b"xgo-syntax: out of memory: the input is too large for the memory that is available\n");
        _Exit(2);
    }
    memory
}

struct Checked;

#[global_allocator]
static FOR_RUST: Checked = Checked;

// SAFETY: each call is passed to mimalloc unchanged.
unsafe impl GlobalAlloc for Checked {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        checked(unsafe { MiMalloc.alloc(layout) })
    }

    unsafe fn realloc(&self, memory: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        checked(unsafe { MiMalloc.realloc(memory, layout, size) })
    }

    unsafe fn dealloc(&self, memory: *mut u8, layout: Layout) {
        unsafe { MiMalloc.dealloc(memory, layout) }
    }
}

/// # Safety
///
/// Call this before any other use of tree-sitter, and before a second thread starts.
pub unsafe fn use_for_tree_sitter() {
    unsafe extern "C" fn malloc(size: usize) -> *mut c_void {
        checked(unsafe { mi_malloc(size) })
    }
    unsafe extern "C" fn calloc(count: usize, size: usize) -> *mut c_void {
        checked(unsafe { mi_calloc(count, size) })
    }
    unsafe extern "C" fn realloc(memory: *mut c_void, size: usize) -> *mut c_void {
        checked(unsafe { mi_realloc(memory, size) })
    }
    // SAFETY: the four functions come from one allocator, and the caller guarantees the conditions above.
    unsafe { tree_sitter::set_allocator(Some(tree_sitter::Allocator { malloc, calloc, realloc, free: mi_free })) };
}

/// On Linux, mimalloc asks for huge pages, which make a short run start faster. Colouring a long text fills many of them
/// only in part. That doubles the memory, and in a virtual machine it costs time too.
pub fn prepare_to_colour(text: &str) {
    const LONG_TEXT: usize = 64_000;
    if text.len() > LONG_TEXT {
        // If the kernel refuses, the run is only slower.
        #[cfg(target_os = "linux")]
        let _ = rustix::thread::disable_transparent_huge_pages(true);
    }
}
