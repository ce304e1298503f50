//! Hyperscan's block mode. It reports every end of a match and no groups, so its counts are its own.

use crate::engines::Engine;
use crate::row::{Model, Row};
use std::ffi::{CString, c_char, c_int, c_uint, c_void};
use std::ops::Range;
use std::ptr::{null, null_mut};

const CASELESS: c_uint = 1;
const UTF8_WITH_PROPERTIES: c_uint = 32 | 64;
const LEFTMOST_START: c_uint = 256;
const BLOCK_MODE: c_uint = 1;

type Handle = *mut c_void;
type OnMatch = extern "C" fn(c_uint, u64, u64, c_uint, Handle) -> c_int;

unsafe extern "C" {
    fn hs_compile(
        pattern: *const c_char,
        flags: c_uint,
        mode: c_uint,
        platform: *const c_void,
        database: *mut Handle,
        error: *mut Handle,
    ) -> c_int;
    fn hs_alloc_scratch(database: Handle, scratch: *mut Handle) -> c_int;
    fn hs_scan(
        database: Handle,
        text: *const u8,
        length: c_uint,
        flags: c_uint,
        scratch: Handle,
        on_match: OnMatch,
        context: Handle,
    ) -> c_int;
    fn hs_free_compile_error(error: Handle) -> c_int;
    fn hs_free_database(database: Handle) -> c_int;
    fn hs_free_scratch(scratch: Handle) -> c_int;
}

pub struct Hyperscan {
    database: Handle,
    scratch: Handle,
}

impl Hyperscan {
    /// Gives `visit` each match, until it returns `false`.
    fn scan<F: FnMut(Range<usize>) -> bool>(&mut self, text: &[u8], mut visit: F) {
        extern "C" fn on_match<F: FnMut(Range<usize>) -> bool>(
            _: c_uint,
            start: u64,
            end: u64,
            _: c_uint,
            visit: Handle,
        ) -> c_int {
            // SAFETY: this is the closure that `scan` passed, and it outlives the call.
            let visit = unsafe { &mut *visit.cast::<F>() };
            c_int::from(!visit(start as usize..end as usize))
        }
        let (length, context) = (text.len() as c_uint, (&raw mut visit).cast());
        // SAFETY: the scratch space is this database's, and the text has at least that length.
        unsafe {
            hs_scan(self.database, text.as_ptr(), length, 0, self.scratch, on_match::<F>, context)
        };
    }
}

impl Engine for Hyperscan {
    type Text = [u8];

    fn compile(row: &Row) -> Option<Self> {
        let pattern = CString::new(&*row.pattern).ok().filter(|_| row.suits_hyperscan)?;
        let options = [
            (row.ignores_case, CASELESS),
            (row.is_unicode, UTF8_WITH_PROPERTIES),
            (row.model == Model::CountSpans, LEFTMOST_START),
        ];
        let flags = options.iter().filter(|option| option.0).map(|option| option.1).sum();
        let (mut new, mut error) = (Self { database: null_mut(), scratch: null_mut() }, null_mut());
        // SAFETY: each pointer is to a live value, and a null error may be freed.
        unsafe {
            let status = hs_compile(
                pattern.as_ptr(),
                flags,
                BLOCK_MODE,
                null(),
                &mut new.database,
                &mut error,
            );
            hs_free_compile_error(error);
            (status == 0 && hs_alloc_scratch(new.database, &mut new.scratch) == 0).then_some(new)
        }
    }

    fn contains(&mut self, text: &[u8]) -> bool {
        let mut has_match = false;
        self.scan(text, |_| {
            has_match = true;
            false
        });
        has_match
    }

    fn sum(&mut self, text: &[u8], value: impl Fn(Range<usize>) -> usize) -> usize {
        let mut sum = 0;
        self.scan(text, |span| {
            sum += value(span);
            true
        });
        sum
    }

    fn count_groups(&mut self, text: &[u8]) -> usize {
        self.sum(text, |_| 1)
    }
}

impl Drop for Hyperscan {
    fn drop(&mut self) {
        // SAFETY: each is null, or Hyperscan made it and nothing else holds it.
        unsafe {
            hs_free_scratch(self.scratch);
            hs_free_database(self.database);
        }
    }
}
