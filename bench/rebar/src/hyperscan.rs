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
    fn hs_compile_multi(
        patterns: *const *const c_char,
        flags: *const c_uint,
        ids: *const c_uint,
        count: c_uint,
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
    /// `None` if it refuses one of the `patterns`.
    pub fn new(patterns: &[&str], flags: c_uint) -> Option<Self> {
        let patterns: Vec<CString> =
            patterns.iter().map(|&pattern| CString::new(pattern).ok()).collect::<Option<_>>()?;
        let pointers = Vec::from_iter(patterns.iter().map(|pattern| pattern.as_ptr()));
        let count = patterns.len() as c_uint;
        let (flags, ids) = (vec![flags; patterns.len()], Vec::from_iter(0..count));
        let (mut new, mut error) = (Self { database: null_mut(), scratch: null_mut() }, null_mut());
        // SAFETY: each pointer is to a live value, the three lists have that count, and a null error may be freed.
        unsafe {
            let status = hs_compile_multi(
                pointers.as_ptr(),
                flags.as_ptr(),
                ids.as_ptr(),
                count,
                BLOCK_MODE,
                null(),
                &mut new.database,
                &mut error,
            );
            hs_free_compile_error(error);
            (status == 0 && hs_alloc_scratch(new.database, &mut new.scratch) == 0).then_some(new)
        }
    }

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
        let options = [
            (row.ignores_case, CASELESS),
            (row.is_unicode, UTF8_WITH_PROPERTIES),
            (row.model == Model::CountSpans, LEFTMOST_START),
        ];
        let flags = options.iter().filter(|option| option.0).map(|option| option.1).sum();
        row.suits_hyperscan.then(|| Self::new(&[&row.pattern], flags))?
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
