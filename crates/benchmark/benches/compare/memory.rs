//! The most memory that the runtime holds while it parses a large file.

use std::{
    ffi::c_void,
    sync::atomic::{AtomicUsize, Ordering::Relaxed},
};

use crate::{
    measure::{grammars, parse, parser, print_row},
    sources::Sources,
};

const BYTES: usize = 10_000_000;

static HELD: AtomicUsize = AtomicUsize::new(0);
static PEAK: AtomicUsize = AtomicUsize::new(0);

unsafe extern "C" {
    safe fn malloc(size: usize) -> *mut c_void;
    safe fn calloc(count: usize, size: usize) -> *mut c_void;
    fn realloc(block: *mut c_void, size: usize) -> *mut c_void;
    fn free(block: *mut c_void);
    #[cfg_attr(target_os = "macos", link_name = "malloc_size")]
    fn malloc_usable_size(block: *mut c_void) -> usize;
}

// SAFETY, for all five: each block is null or comes from the C allocator.
unsafe fn hold(block: *mut c_void) -> *mut c_void {
    let size = unsafe { malloc_usable_size(block) };
    PEAK.fetch_max(HELD.fetch_add(size, Relaxed) + size, Relaxed);
    block
}

unsafe extern "C" fn counting_malloc(size: usize) -> *mut c_void {
    unsafe { hold(malloc(size)) }
}

unsafe extern "C" fn counting_calloc(count: usize, size: usize) -> *mut c_void {
    unsafe { hold(calloc(count, size)) }
}

unsafe extern "C" fn counting_realloc(block: *mut c_void, size: usize) -> *mut c_void {
    unsafe {
        HELD.fetch_sub(malloc_usable_size(block), Relaxed);
        hold(realloc(block, size))
    }
}

unsafe extern "C" fn counting_free(block: *mut c_void) {
    unsafe {
        HELD.fetch_sub(malloc_usable_size(block), Relaxed);
        free(block);
    }
}

pub fn run(sources: &Sources) {
    let text = sources.stitched(|text| text.len() >= BYTES);
    let counting = tree_sitter::Allocator {
        malloc: counting_malloc,
        calloc: counting_calloc,
        realloc: counting_realloc,
        free: counting_free,
    };
    // SAFETY: there is one thread, and no parser or tree lives across either change of allocator.
    unsafe { tree_sitter::set_allocator(Some(counting)) };
    let megabytes = grammars().map(|grammar| {
        PEAK.store(0, Relaxed);
        parse(&mut parser(grammar), &text, None);
        PEAK.load(Relaxed) as f64 / 1e6
    });
    unsafe { tree_sitter::set_allocator(None) };
    print_row("peak memory for 10 MB, MB", megabytes);
}
