//! What nearly every module needs, `std` or not.

pub(crate) use alloc::borrow::{Cow, ToOwned};
pub(crate) use alloc::boxed::Box;
pub(crate) use alloc::string::{String, ToString};
pub(crate) use alloc::sync::Arc;
pub(crate) use alloc::vec::Vec;
pub(crate) use alloc::{format, vec};
pub(crate) use core::fmt;
pub(crate) use core::hash::{Hash, Hasher};
pub(crate) use core::ops::Range;

pub(crate) use crate::algebra::Semiring;
pub(crate) use crate::error::{Error, ErrorKind, Result};
pub(crate) use crate::limits::Limits;

use core::hash::BuildHasher;
use foldhash::fast::FixedState;

/// Maps and sets keep insertion order, so that all output is deterministic.
pub(crate) type Map<K, V> = indexmap::IndexMap<K, V, FixedState>;
pub(crate) type OrderedSet<T> = indexmap::IndexSet<T, FixedState>;

/// The hash of whatever `write` feeds to the hasher.
pub(crate) fn hash_with(write: impl FnOnce(&mut dyn Hasher)) -> u64 {
    let state = FixedState::default();
    let mut hasher = state.build_hasher();
    write(&mut hasher);
    hasher.finish()
}

/// Writes `items` with `separator` between them.
pub(crate) fn write_list<T: fmt::Display>(
    f: &mut fmt::Formatter<'_>,
    items: impl IntoIterator<Item = T>,
    separator: &str,
) -> fmt::Result {
    for (index, item) in items.into_iter().enumerate() {
        write!(f, "{}{item}", if index == 0 { "" } else { separator })?;
    }
    Ok(())
}

/// Displays text as a JSON string.
pub(crate) struct Json<'a>(pub(crate) &'a str);

impl fmt::Display for Json<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("\"")?;
        for c in self.0.chars() {
            match c {
                '"' | '\\' => write!(f, "\\{c}")?,
                '\n' => f.write_str("\\n")?,
                '\r' => f.write_str("\\r")?,
                '\t' => f.write_str("\\t")?,
                c if c.is_control() => write!(f, "\\u{:04x}", u32::from(c))?,
                c => write!(f, "{c}")?,
            }
        }
        f.write_str("\"")
    }
}

/// `text`, cut to at most `most` characters.
pub(crate) fn abridge(mut text: String, most: usize) -> String {
    if let (Some((end, _)), Some(_)) = (text.char_indices().nth(most - 1), text.chars().nth(most)) {
        text.truncate(end);
        text.push('…');
    }
    text
}
