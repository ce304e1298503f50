//! Replacing each match, by a template or by a closure.

use super::captures::{Captures, Groups};
use super::compiled::{Monexp, expect};
use crate::input::word::{Buffered, Text};
use crate::prelude::*;

/// What [`Monexp::replace_all`] puts in place of a match, in a `str` or in bytes.
///
/// A string, or for bytes a byte string, is a template: `$name` or `${name}` is a group, `$0` the whole
/// match, and `$$` a dollar sign. Where a bare name is no group, its ASCII start is tried, so `$1年` is
/// `${1}年`. A `$` that names no group stays as it is. A closure gets the [`Captures`].
pub trait Replacer<W: Semiring, G: Groups, I: ?Sized + Text = str> {
    /// Appends the replacement to `out`.
    fn append(&mut self, captures: &Captures<'_, W, I, G>, out: &mut I::Owned);

    /// The replacement, if it is the same for every match. Captures are then not computed.
    fn fixed(&self) -> Option<&I> {
        None
    }
}

macro_rules! templates {
    ($($word:ty: $template:ty $(where const $length:ident)?;)*) => {$(
        impl<W: Semiring, G: Groups $(, const $length: usize)?> Replacer<W, G, $word> for $template {
            fn append(&mut self, captures: &Captures<'_, W, $word, G>, out: &mut <$word as ToOwned>::Owned) {
                fill(&self[..], captures, out);
            }

            fn fixed(&self) -> Option<&$word> {
                (!Text::bytes_of(&self[..]).contains(&b'$')).then_some(&self[..])
            }
        }
    )*};
}

templates! {
    str: &str;
    str: &String;
    str: String;
    [u8]: &[u8];
    [u8]: &[u8; N] where const N;
    [u8]: &Vec<u8>;
    [u8]: Vec<u8>;
}

/// The ways to read the text after a `$` as a name and what follows it, the preferred one first.
fn names(text: &str) -> [(&str, &str); 2] {
    let bare = |is_letter: fn(char) -> bool| {
        text.split_at(text.find(|c| !is_letter(c) && c != '_').unwrap_or(text.len()))
    };
    let braced = text.strip_prefix('{').and_then(|inside| inside.split_once('}'));
    [braced.unwrap_or_else(|| bare(char::is_alphanumeric)), bare(|c| c.is_ascii_alphanumeric())]
}

fn fill<W: Semiring, I: ?Sized + Text + Buffered, G: Groups>(
    template: &I,
    captures: &Captures<'_, W, I, G>,
    out: &mut I::Owned,
) {
    let (bytes, mut at) = (I::bytes_of(template), 0);
    while let Some(dollar) = memchr::memchr(b'$', &bytes[at..]).map(|skip| at + skip) {
        let after = str::valid_prefix(&bytes[dollar + 1..]);
        let value_of = |(name, rest)| match name {
            "0" => Some((captures.whole().word(), rest)),
            _ => Some((captures.name(name)?.or_empty(), rest)),
        };
        let plain = (template.slice(dollar..dollar + 1), after.strip_prefix('$').unwrap_or(after));
        let (value, rest) = names(after).into_iter().find_map(value_of).unwrap_or(plain);
        [template.slice(at..dollar), value].into_iter().for_each(|part| I::append(out, part));
        at = dollar + 1 + after.len() - rest.len();
    }
    I::append(out, template.slice(at..bytes.len()));
}

impl<W: Semiring, I: ?Sized + Text + Buffered, G: Groups, F, S: AsRef<I>> Replacer<W, G, I> for F
where
    F: FnMut(&Captures<'_, W, I, G>) -> S,
{
    fn append(&mut self, captures: &Captures<'_, W, I, G>, out: &mut I::Owned) {
        I::append(out, self(captures).as_ref());
    }
}

impl<W: Semiring, I: ?Sized + Text<Owned: AsRef<I>> + Buffered, G: Groups> Monexp<W, I, G> {
    /// `text` with each match replaced. With a `~`, see [`replace_within`](Self::replace_within).
    #[track_caller]
    pub fn replace_all<'t>(&self, text: &'t I, replacer: impl Replacer<W, G, I>) -> Cow<'t, I> {
        expect(self.try_replace_all(text, replacer))
    }

    /// As [`replace_all`](Self::replace_all), with a closure whose argument needs no annotation.
    /// Only this way can it read the groups of a macro's value as fields.
    #[track_caller]
    pub fn replace_all_with<'t>(
        &self,
        text: &'t I,
        replace: impl FnMut(&Captures<'_, W, I, G>) -> I::Owned,
    ) -> Cow<'t, I> {
        self.replace_all(text, replace)
    }

    /// As [`replace_all_with`](Self::replace_all_with), with errors returned.
    pub fn try_replace_all_with<'t>(
        &self,
        text: &'t I,
        replace: impl FnMut(&Captures<'_, W, I, G>) -> I::Owned,
    ) -> Result<Cow<'t, I>> {
        self.try_replace_all(text, replace)
    }

    /// As [`replace_all`](Self::replace_all), with errors returned.
    pub fn try_replace_all<'t>(
        &self,
        text: &'t I,
        replacer: impl Replacer<W, G, I>,
    ) -> Result<Cow<'t, I>> {
        self.replacen(text, 0, replacer)
    }

    /// `text` with its first match replaced.
    ///
    /// ```
    /// # use monexp_core::Monexp;
    /// let number: Monexp<bool> = r#"Re(r"\d+")"#.parse()?;
    /// assert_eq!(number.replace("1, 22, 333", "<$0>")?, "<1>, 22, 333");
    /// assert_eq!(number.replacen("1, 22, 333", 2, "n")?, "n, n, 333");
    /// # Ok::<(), monexp_core::Error>(())
    /// ```
    pub fn replace<'t>(&self, text: &'t I, replacer: impl Replacer<W, G, I>) -> Result<Cow<'t, I>> {
        self.replacen(text, 1, replacer)
    }

    /// `text` with at most `limit` matches replaced, from the left. As in the `regex` crate, a limit of zero replaces them all.
    pub fn replacen<'t>(
        &self,
        text: &'t I,
        limit: usize,
        mut replacer: impl Replacer<W, G, I>,
    ) -> Result<Cow<'t, I>> {
        let mut matches = self.matches(text);
        let mut turns = 0..if limit == 0 { usize::MAX } else { limit };
        rewritten(text, |out| match replacer.fixed() {
            _ if turns.next().is_none() => Ok(false),
            Some(fixed) => Ok(matches
                .next()
                .transpose()?
                .map(|found| I::append(out.up_to(found.range()), fixed))
                .is_some()),
            None => {
                let found = matches.next_captures::<G>().transpose()?;
                Ok(found
                    .map(|captures| replacer.append(&captures, out.up_to(captures.whole().range())))
                    .is_some())
            }
        })
    }

    /// `text` with each match of [`find_within`](Self::find_within) replaced. For an expression with a `~` this is nearly always
    /// what is wanted, since the longest match that [`replace_all`](Self::replace_all) takes eats the neighbours of a word.
    ///
    /// ```
    /// # use monexp_core::{Monexp, Tropical};
    /// let name: Monexp<Tropical> = r#""Holmes"~1"#.parse()?;
    /// assert_eq!(name.replace_within("Mr Holmes said", Tropical::new(1.0), "X")?, "Mr X said");
    /// assert_eq!(name.replace_all("Mr Holmes said", "X"), "MrX said");
    /// # Ok::<(), monexp_core::Error>(())
    /// ```
    pub fn replace_within<'t>(
        &self,
        text: &'t I,
        bound: W,
        mut replacer: impl Replacer<W, G, I>,
    ) -> Result<Cow<'t, I>> {
        let mut matches = self.try_find_within(text, bound);
        rewritten(text, |out| {
            let Some(found) = matches.next().transpose()? else { return Ok(false) };
            let out = out.up_to(found.range());
            match replacer.fixed() {
                Some(fixed) => I::append(out, fixed),
                None => replacer.append(&matches.captures_of(self, found)?, out),
            }
            Ok(true)
        })
    }
}

/// A text that is being copied, but for its matches.
struct Rewriting<'t, I: ?Sized + Text + Buffered> {
    text: &'t I,
    out: I::Owned,
    copied: usize,
}

impl<I: ?Sized + Text + Buffered> Rewriting<'_, I> {
    /// Copies the text before a match, and gives the place for its replacement.
    fn up_to(&mut self, found: Range<usize>) -> &mut I::Owned {
        I::append(
            &mut self.out,
            self.text.slice(core::mem::replace(&mut self.copied, found.end)..found.start),
        );
        &mut self.out
    }
}

/// `replace_next` tells whether there was one more match.
fn rewritten<'t, I: ?Sized + Text + Buffered>(
    text: &'t I,
    mut replace_next: impl FnMut(&mut Rewriting<'t, I>) -> Result<bool>,
) -> Result<Cow<'t, I>> {
    let mut rewriting = Rewriting { text, out: I::Owned::default(), copied: 0 };
    if !replace_next(&mut rewriting)? {
        return Ok(Cow::Borrowed(text));
    }
    while replace_next(&mut rewriting)? {}
    rewriting.up_to(text.units()..text.units());
    Ok(Cow::Owned(rewriting.out))
}
