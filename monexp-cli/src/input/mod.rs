//! The one place where files are read, so that a file gives the same result however it was saved.
//!
//! All of it is streamed: [`bytes`] are read, and unpacked if they are [`packed`],
//! [`decode`] makes them text, [`text`] evens out line
//! ends and accents, and [`words`] cuts the text into lines or records.

pub mod bytes;
pub mod decode;
pub mod fasta;
pub mod hints;
pub mod kept;
pub mod labels;
pub mod offsets;
mod packed;
pub mod text;
pub mod words;
