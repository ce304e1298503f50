//! What the derive's code reads its fields from: the trail of a way, step by step. Nothing here is public API.
//!
//! For `#year '-' #month` that code asks whether `year` opens, reads its value, and then does the same for `month`. A type's
//! reader leaves the cursor where the group around it closes.

use super::grammar::{Grammar, Shape};
use crate::api::monexp::mismatch::{Cause, Mismatch, Problem};
use crate::capture::tagged::state::PackedTags;
use crate::capture::trail::Step;
use crate::prelude::*;

/// The place of a tag that closes a group, as the end of the trail does.
pub(super) const CLOSES: u32 = u32::MAX;

#[derive(Clone, Copy)]
pub struct Cursor<'c, 't> {
    text: &'t str,
    /// The offset at which the last group opened.
    start: usize,
    /// The step that starts with the next tag.
    step: Step,
    later: &'c [Step],
    /// The place for the code of each tag.
    places: &'c [u32],
}

/// A part of the text.
#[derive(Clone, Copy)]
pub struct Captured<'t> {
    pub text: &'t str,
    start: usize,
}

impl<'c, 't> Cursor<'c, 't> {
    /// At the start of `text`. The steps must be those of fields and variants alone.
    #[inline(always)]
    pub(super) fn new(text: &'t str, steps: &'c [Step], places: &'c [u32]) -> Self {
        let mut cursor = Self { later: steps, places, ..Self::over(text, 0..0) };
        cursor.advance();
        cursor
    }

    /// In a group with this `span` and none inside.
    #[inline(always)]
    pub(super) fn over(text: &'t str, span: Range<usize>) -> Self {
        Self {
            text,
            start: span.start,
            step: Step { tags: PackedTags::NONE, at: span.end },
            later: &[],
            places: &[],
        }
    }

    #[inline(always)]
    fn advance(&mut self) {
        self.step.tags = self.step.tags.rest();
        if self.step.tags.is_empty() {
            let end = Step { tags: PackedTags::NONE, at: self.text.len() };
            self.step = self.later.split_off_first().copied().unwrap_or(end);
        }
    }

    /// The place of the field or variant that the next tag opens, or [`CLOSES`].
    #[inline(always)]
    fn place(&self) -> u32 {
        self.places.get(self.step.tags.first_code()).copied().unwrap_or(CLOSES)
    }

    /// Enters the group of the field with this `place`, if that opens next.
    #[inline(always)]
    pub fn opens(&mut self, place: u32) -> bool {
        let opens = self.place() == place;
        if opens {
            self.enter();
        }
        opens
    }

    /// Enters the group of a variant, and gives its place.
    #[inline(always)]
    pub(super) fn open_variant(&mut self) -> u32 {
        let variant = self.place();
        self.enter();
        variant
    }

    #[inline(always)]
    fn enter(&mut self) {
        self.start = self.step.at;
        self.advance();
    }

    /// All of the group that was just entered, which has none inside.
    #[inline(always)]
    pub fn whole(&self) -> Captured<'t> {
        Captured { text: &self.text[self.start..self.step.at], start: self.start }
    }

    /// The same, and leaves the group.
    #[inline(always)]
    pub fn leaf(&mut self) -> Captured<'t> {
        let whole = self.whole();
        self.advance();
        whole
    }

    /// The same for a group with more of its record's fields inside. It stays in there, and counts the group as `open`.
    pub fn outer(&self, open: &mut usize) -> Captured<'t> {
        let (mut ahead, mut depth) = (*self, 0usize);
        while let Some(next) =
            if ahead.place() == CLOSES { depth.checked_sub(1) } else { Some(depth + 1) }
        {
            depth = next;
            ahead.advance();
        }
        *open += 1;
        ahead.whole()
    }

    /// Whether the record has more fields to read. It leaves one of the groups that are `open`, if that closes next.
    #[inline(always)]
    pub fn has_more(&mut self, open: &mut usize) -> bool {
        if self.place() == CLOSES && *open > 0 {
            *open -= 1;
            self.advance();
            return true;
        }
        self.place() != CLOSES
    }

    /// Reads the `#field` with this `name` that was just entered, by its type's grammar and `__read`, and leaves its group.
    #[inline(always)]
    pub fn field<T>(
        &mut self,
        grammar: &Grammar,
        read: fn(u32, &mut Self) -> Result<T, Mismatch>,
        name: &'static str,
    ) -> Result<T, Mismatch> {
        let value = self.named_value(grammar, read, name);
        self.advance();
        value
    }

    /// The same, but stays in the group.
    #[inline(always)]
    pub fn named_value<T>(
        &mut self,
        grammar: &Grammar,
        read: fn(u32, &mut Self) -> Result<T, Mismatch>,
        name: &'static str,
    ) -> Result<T, Mismatch> {
        self.value(grammar, read).map_err(|mismatch| mismatch.within(name))
    }

    #[inline(always)]
    pub(super) fn value<T>(
        &mut self,
        grammar: &Grammar,
        read: fn(u32, &mut Self) -> Result<T, Mismatch>,
    ) -> Result<T, Mismatch> {
        match grammar.shape {
            Shape::Builtin(_) => read(0, self),
            Shape::Struct(_) => self.apart(
                #[inline(always)]
                |cursor| read(0, cursor),
            ),
            Shape::Enum(_) => {
                let value = read(self.open_variant(), self);
                self.advance();
                value
            }
        }
    }

    /// Gives the reader of a record a copy. It may not be inlined, and the caller can then still keep this one in registers.
    #[inline(always)]
    pub fn apart<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        let Self { text, start, step: Step { tags, at }, later, places } = *self;
        let mut copy = Self { text, start, step: Step { tags, at }, later, places };
        let value = read(&mut copy);
        (self.step.tags, self.step.at, self.later) = (copy.step.tags, copy.step.at, copy.later);
        value
    }
}

/// The error for a way that lacks a field or a variant, which the derive's checks rule out.
#[cold]
pub fn incomplete() -> Mismatch {
    Mismatch::new(0, Problem::Somewhere, None)
}

impl Captured<'_> {
    /// The error for a group that is written by hand, and whose text is no value of the type `ty`.
    #[inline]
    pub fn unconverted(
        self,
        ty: &'static str,
        name: &'static str,
        cause: Option<Cause>,
    ) -> Mismatch {
        self.unreadable(ty, cause).within(name)
    }

    #[inline]
    pub(super) fn unreadable(self, ty: &'static str, cause: Option<Cause>) -> Mismatch {
        Mismatch::unreadable(self.text, self.start, ty, cause)
    }
}
