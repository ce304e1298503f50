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
pub(crate) use crate::collect::{CollectVec, indices_by_key, sorted};
pub(crate) use crate::display::{Json, abridge, write_list};
pub(crate) use crate::error::{Error, ErrorKind, Result};
pub(crate) use crate::hashing::{Map, OrderedSet, hash_with};
pub(crate) use crate::hint::cold_path;
pub(crate) use crate::limits::Limits;
pub(crate) use crate::once::once;
