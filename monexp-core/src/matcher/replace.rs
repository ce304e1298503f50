//! Replacing each match, by a template or by a closure.

use super::captures::{Captures, Groups};
use super::compiled::{Monexp, expect};
use crate::prelude::*;

/// What [`Monexp::replace_all`] puts in place of a match.
///
/// A string is a template: `$name` or `${name}` is a group, `$0` the whole match, and `$$` a
/// dollar sign. A `$` that names no group stays as it is. A closure gets the [`Captures`].
pub trait Replacer<W: Semiring, G: Groups> {
    /// Appends the replacement to `out`.
    fn append(&mut self, captures: &Captures<'_, W, str, G>, out: &mut String);

    /// The replacement, if it is the same for every match. Captures are then not computed.
    fn fixed(&self) -> Option<&str> {
        None
    }
}

macro_rules! templates {
    ($($text:ty),*) => {$(
        impl<W: Semiring, G: Groups> Replacer<W, G> for $text {
            fn append(&mut self, captures: &Captures<'_, W, str, G>, out: &mut String) {
                fill(self, captures, out);
            }

            fn fixed(&self) -> Option<&str> {
                (!self.contains('$')).then_some(self)
            }
        }
    )*};
}
templates!(&str, &String, String);

fn fill<W: Semiring, G: Groups>(
    mut rest: &str,
    captures: &Captures<'_, W, str, G>,
    out: &mut String,
) {
    while let Some((plain, after)) = rest.split_once('$') {
        let bare = after.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(after.len());
        let braced = after.strip_prefix('{').and_then(|inside| inside.split_once('}'));
        let value;
        (value, rest) = match braced.unwrap_or(after.split_at(bare)) {
            ("0", rest) => (captures.whole().as_str(), rest),
            (name, rest) if let Some(group) = captures.name(name) => {
                (group.get().unwrap_or(""), rest)
            }
            _ => ("$", after.strip_prefix('$').unwrap_or(after)),
        };
        out.extend([plain, value]);
    }
    out.push_str(rest);
}

impl<W: Semiring, G: Groups, F, S: AsRef<str>> Replacer<W, G> for F
where
    F: FnMut(&Captures<'_, W, str, G>) -> S,
{
    fn append(&mut self, captures: &Captures<'_, W, str, G>, out: &mut String) {
        out.push_str(self(captures).as_ref());
    }
}

impl<W: Semiring, G: Groups> Monexp<W, str, G> {
    /// `text` with each match replaced.
    #[track_caller]
    pub fn replace_all<'t>(&self, text: &'t str, replacer: impl Replacer<W, G>) -> Cow<'t, str> {
        expect(self.try_replace_all(text, replacer))
    }

    /// As [`replace_all`](Self::replace_all), with a closure whose argument needs no annotation.
    /// Only this way can it read the groups of a macro's value as fields.
    #[track_caller]
    pub fn replace_all_with<'t>(
        &self,
        text: &'t str,
        replace: impl FnMut(&Captures<'_, W, str, G>) -> String,
    ) -> Cow<'t, str> {
        self.replace_all(text, replace)
    }

    /// As [`replace_all_with`](Self::replace_all_with), with errors returned.
    pub fn try_replace_all_with<'t>(
        &self,
        text: &'t str,
        replace: impl FnMut(&Captures<'_, W, str, G>) -> String,
    ) -> Result<Cow<'t, str>> {
        self.try_replace_all(text, replace)
    }

    /// As [`replace_all`](Self::replace_all), with errors returned.
    pub fn try_replace_all<'t>(
        &self,
        text: &'t str,
        mut replacer: impl Replacer<W, G>,
    ) -> Result<Cow<'t, str>> {
        let (mut matches, mut out, mut copied) = (self.matches(text), String::new(), None);
        loop {
            let mut skip_to = |found: Range<usize>, out: &mut String| {
                out.push_str(&text[copied.replace(found.end).unwrap_or(0)..found.start]);
            };
            if let Some(fixed) = replacer.fixed() {
                let Some(found) = matches.next().transpose()? else { break };
                skip_to(found.range(), &mut out);
                out.push_str(fixed);
            } else {
                let Some(captures) = Self::next_captures(&mut matches, text).transpose()? else {
                    break;
                };
                skip_to(captures.whole().range(), &mut out);
                replacer.append(&captures, &mut out);
            }
        }
        Ok(copied.map_or(Cow::Borrowed(text), |copied| Cow::Owned(out + &text[copied..])))
    }
}
