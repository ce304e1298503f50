//! Look-around. A [`marker`] finds the offsets at which each one holds, and any engine then reads
//! those marks as it reads anchors. [`engine`] joins the two.

mod boundary;
pub(super) mod engine;
pub(crate) mod marker;
