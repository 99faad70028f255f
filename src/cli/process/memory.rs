//! The process's memory. Running out of it is an error like any other: a message, status 2, and no unfinished
//! file.

use std::alloc::{GlobalAlloc, Layout, System};
use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use crate::cli::output::destination::abandon_unfinished;

const MESSAGE: &[u8] = b"vlist: out of memory\n  Work on less at once, with --region or --label, or allow the process more memory.\n";

/// The system's allocator, which ends the process as any other error does where it would fail.
pub struct Allocator;

// SAFETY: each method hands its arguments to `System` unchanged and returns what that gives, or does not
// return. None unwinds.
unsafe impl GlobalAlloc for Allocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller keeps the contract of `alloc`.
        checked(unsafe { System.alloc(layout) })
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller keeps the contract of `alloc_zeroed`.
        checked(unsafe { System.alloc_zeroed(layout) })
    }

    unsafe fn realloc(&self, memory: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller keeps the contract of `realloc`, and the memory is `System`'s.
        checked(unsafe { System.realloc(memory, layout, size) })
    }

    unsafe fn dealloc(&self, memory: *mut u8, layout: Layout) {
        // SAFETY: the caller keeps the contract of `dealloc`, and the memory is `System`'s.
        unsafe { System.dealloc(memory, layout) }
    }
}

#[inline]
fn checked(memory: *mut u8) -> *mut u8 {
    if memory.is_null() { give_up() } else { memory }
}

/// Has the C library keep freed memory for the next section. By default it hands such blocks back to the
/// system, whose fresh pages then cost a quarter of the time.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
pub fn keep_freed_pages() {
    const M_TRIM_THRESHOLD: i32 = -1;
    const M_TOP_PAD: i32 = -2;
    const M_MMAP_THRESHOLD: i32 = -3;
    // SAFETY: this is glibc's signature, and the function checks its arguments and locks what it changes.
    unsafe extern "C" {
        safe fn mallopt(parameter: i32, value: i32) -> i32;
    }
    // Larger blocks than a batch of sections still get mappings of their own, which grow without a copy.
    mallopt(M_MMAP_THRESHOLD, 4 << 20);
    mallopt(M_TRIM_THRESHOLD, 32 << 20);
    mallopt(M_TOP_PAD, 1 << 20);
}

#[cfg(not(all(target_os = "linux", target_env = "gnu")))]
pub fn keep_freed_pages() {}

/// A thread's stacks come from the system directly, and the standard library panics if it gets none.
pub fn watch_threads() {
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        let message = panic.payload_as_str().unwrap_or_default();
        if message.starts_with("failed to spawn thread") || message.contains("alternative stack") {
            give_up();
        }
        report(panic);
    }));
}

/// It allocates nothing, unless a path is very long.
#[cold]
fn give_up() -> ! {
    /// A second caller leaves the first so long to finish.
    const PATIENCE: Duration = Duration::from_secs(1);
    static IS_ENDING: AtomicBool = AtomicBool::new(false);
    if IS_ENDING.swap(true, Ordering::SeqCst) {
        std::thread::sleep(PATIENCE);
    } else {
        abandon_unfinished();
        io::stderr().write_all(MESSAGE).ok();
    }
    signal_hook::low_level::exit(2)
}
