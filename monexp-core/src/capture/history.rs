//! What one group captured.

use crate::prelude::*;

/// Every span of one variable, in order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct History {
    pub spans: Vec<Range<usize>>,
    /// Whether the last span is reported as the variable's value.
    pub is_set: bool,
}

impl History {
    pub fn push(&mut self, span: Range<usize>) {
        self.spans.push(span);
        self.is_set = true;
    }
}
