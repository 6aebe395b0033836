//! Catching a panic without printing it.

use std::cell::{Cell, RefCell};
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

thread_local! {
    /// Whether this thread is inside [`panic_of`].
    static CATCHING: Cell<bool> = const { Cell::new(false) };
    /// The place and message of the last panic that was not printed.
    static WITHHELD: RefCell<Option<String>> = const { RefCell::new(None) };
}

/// The place and message of the panic that `action` ends in, if it does. Nothing is printed, while
/// the panics of other threads, and so of other tests, print as ever.
pub fn panic_of(action: impl FnOnce()) -> Option<String> {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let print = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if CATCHING.get() { WITHHELD.set(Some(info.to_string())) } else { print(info) }
        }));
    });
    let was_catching = CATCHING.replace(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(action));
    CATCHING.set(was_catching);
    outcome.err().map(|_| WITHHELD.take().unwrap_or_else(|| "another thread panicked".into()))
}
