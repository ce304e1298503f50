//! From an offset in the text back to one in the file, where decoding or line ends have changed the lengths.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

/// Offsets in the text, each with that in the file. Between them the two advance together.
#[derive(Default)]
pub(super) struct Offsets(VecDeque<(u64, u64)>);

impl Offsets {
    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn note(&mut self, text: u64, file: u64) {
        if self.0.back().map_or(text != file, |last| text - last.0 != file - last.1) {
            self.0.push_back((text, file));
        }
    }

    /// Drops what only offsets before `text` need.
    pub fn forget(&mut self, text: u64) {
        self.0.drain(..self.0.partition_point(|pair| pair.0 <= text).saturating_sub(1));
    }

    pub fn in_file(&self, text: u64) -> u64 {
        let last = self.0.partition_point(|pair| pair.0 <= text).checked_sub(1);
        last.map_or(text, |last| self.0[last].1 + text - self.0[last].0)
    }
}

/// Those of both steps. Clones share them, so that one can be asked while the input is being read.
#[derive(Clone, Default)]
pub struct FileOffsets {
    pub(super) line_ends: Rc<RefCell<Offsets>>,
    pub(super) decoding: Rc<RefCell<Offsets>>,
}

impl FileOffsets {
    pub fn in_file(&self, text: u64) -> u64 {
        self.decoding.borrow().in_file(self.line_ends.borrow().in_file(text))
    }

    /// Drops what only offsets before `text` need.
    pub fn forget(&self, text: u64) {
        self.decoding.borrow_mut().forget(self.line_ends.borrow().in_file(text));
        self.line_ends.borrow_mut().forget(text);
    }
}
