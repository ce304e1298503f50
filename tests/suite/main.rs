//! The library's tests, as one program so that it is linked once.

mod cases;
mod engines;
