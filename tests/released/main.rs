//! A program written against the release `16eb1dd`, and files that the release wrote.
//!
//! Nothing here may be edited, except to correct a wrong result. A test that fails or no longer
//! compiles means that a user's program or file has broken.

#![allow(mixed_script_confusables)]

mod algebra;
mod matching;
mod stored;
mod theory;
mod traits;
