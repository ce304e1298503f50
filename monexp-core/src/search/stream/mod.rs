//! x

pub(crate) mod round;
pub(crate) mod watch;
pub(crate) mod window;
