//! Programs written against the releases, and files that they wrote. This folder is for `16eb1dd`, and
//! [`ede1d86`] for what that release added.
//!
//! Nothing here may be edited, except to correct a wrong result. A test that fails or no longer
//! compiles means that a user's program or file has broken.

#![allow(mixed_script_confusables)]

mod algebra;
mod ede1d86;
mod matching;
mod stored;
mod theory;
mod traits;
