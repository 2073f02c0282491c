//! Turns a decoder's panic into an error. Decoders are large, and files can be anything.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use super::format::unsupported;
use crate::error::Result;

thread_local! {
    static IS_DECODING: Cell<bool> = const { Cell::new(false) };
}

/// The program's own panic hook still gets every other panic.
pub(super) fn catching_panics<T>(decode: impl FnOnce() -> Result<T>) -> Result<T> {
    static QUIET_HOOK: Once = Once::new();
    QUIET_HOOK.call_once(|| {
        let earlier = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !IS_DECODING.get() {
                earlier(info);
            }
        }));
    });
    let was_decoding = IS_DECODING.replace(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(decode));
    IS_DECODING.set(was_decoding);
    outcome.unwrap_or_else(|_| Err(unsupported("the decoder gave up: the file is damaged, or of a kind that it lacks")))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_is_bad_input() {
        let error = catching_panics::<()>(|| panic!("index out of bounds")).unwrap_err();
        assert_eq!(error.kind(), crate::ErrorKind::Input);
    }
}
