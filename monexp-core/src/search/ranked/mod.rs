//! Search by weight. Spans are *ranked*: the best weight first, then the leftmost, then the longest.
//!
//! For `"cat"~` in `cot cat`, the span `cat` is ranked before `cot`, and that before `co`. A [`Pass`](pass::Pass) gives, for
//! each end in turn, the first span in rank that ends there: a [`column`](mod@column) or the more general [`sweep`] for
//! all starts at once, or [`starts`] for each on its own. A sweep of few states is [`dense`], and may have a [`fallback`]. A plain
//! edit distance to [`words`] needs no automaton. A [`filtered`] pass skips most of the text. [`select`] picks among the spans.

pub(crate) mod column;
pub(crate) mod dense;
pub(super) mod fallback;
pub(super) mod filtered;
pub(crate) mod pass;
pub(crate) mod select;
pub(crate) mod starts;
pub(crate) mod sweep;
pub(crate) mod words;
