//! Values that are built at their first use, and may fail to be.

use crate::error::{Error, Result};
use alloc::boxed::Box;
use once_cell::race::OnceBox;

#[inline]
pub(crate) fn once<T>(cell: &OnceBox<Result<T>>, build: impl FnOnce() -> Result<T>) -> Result<&T> {
    cell.get_or_init(|| Box::new(build())).as_ref().map_err(Error::clone)
}
