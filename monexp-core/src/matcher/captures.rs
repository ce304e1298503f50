//! What the groups of an expression captured: the preferred way, or every final context.

use super::compiled::{Monexp, expect};
use super::find::{Match, Matches, Searching};
use super::program::Program;
use crate::capture::Preferred;
use crate::capture::edits::Edit;
use crate::capture::finals::Final;
use crate::capture::history::History;
use crate::expr::{Context, Formula, Scene, Word};
use crate::prelude::*;

/// A struct with a field for each group, which [`groups!`](crate::groups) defines. `monexp!`
/// makes one of its own for an expression with groups; `()` has no fields.
pub trait Groups {
    /// The same struct, with fields of type `T`.
    type With<T>;
    /// Fills each field from its name.
    fn fill<T>(field: impl FnMut(&str) -> T) -> Self::With<T>;
}

impl Groups for () {
    type With<T> = ();
    fn fill<T>(_: impl FnMut(&str) -> T) {}
}

/// Names the groups of an expression, so that its type can be written in a `static` or a field.
///
/// After `groups!(pub struct Date { year, month });`, `monexp!(#[groups(Date)] bool: …)` has the
/// type `Monexp<bool, str, Date>`.
#[macro_export]
macro_rules! groups {
    ($(#[$attribute:meta])* $visibility:vis struct $name:ident { $($field:ident),+ $(,)? }) => {
        $(#[$attribute])*
        #[derive(::core::clone::Clone, ::core::fmt::Debug, ::core::cmp::PartialEq, ::core::cmp::Eq)]
        $visibility struct $name<T = ()> {
            $(#[doc = "What the group of this name captured."] pub $field: T),+
        }

        impl $crate::Groups for $name {
            type With<T> = $name<T>;
            fn fill<T>(mut __field: impl ::core::ops::FnMut(&::core::primitive::str) -> T) -> $name<T> {
                $name { $($field: __field(::core::stringify!($field))),+ }
            }
        }
    };
}

/// What one variable captured.
#[derive(Debug, PartialEq, Eq)]
pub struct Group<'t, I: ?Sized = str> {
    text: &'t I,
    history: Arc<History>,
}

impl<'t, I: ?Sized + Word> Group<'t, I> {
    /// The last capture, unless the variable is unset.
    pub fn get(&self) -> Option<&'t I> {
        self.range().map(|range| self.text.slice(range))
    }

    /// The span of the last capture, unless the variable is unset.
    pub fn range(&self) -> Option<Range<usize>> {
        self.ranges().last().filter(|_| self.history.is_set).cloned()
    }

    /// Every capture of a repeated group, in order.
    pub fn all(&self) -> impl ExactSizeIterator<Item = &'t I> {
        self.ranges().iter().map(|range| self.text.slice(range.clone()))
    }

    /// The span of every capture, in order.
    pub fn ranges(&self) -> &[Range<usize>] {
        &self.history.spans
    }
}

impl<I: ?Sized> Clone for Group<'_, I> {
    fn clone(&self) -> Self {
        Self { text: self.text, history: self.history.clone() }
    }
}

/// A match and its preferred captures.
///
/// A search by priority gives the `regex` crate's. Otherwise, where the semiring is selective they are those of the best weight. Ties, and all other weights,
/// follow POSIX: each subexpression, from the left, is as long as it can be.
///
/// For a macro's value each group is a field, so `captures.year` is checked by the compiler.
pub struct Captures<'t, W: Semiring, I: ?Sized = str, G: Groups = ()> {
    whole: Match<'t, W, I>,
    formula: Arc<Formula<W>>,
    groups: Vec<Group<'t, I>>,
    edits: Vec<Edit>,
    fields: G::With<Group<'t, I>>,
}

impl<'t, W: Semiring, I: ?Sized + Word, G: Groups> Captures<'t, W, I, G> {
    pub(super) fn of(
        program: &Program<W>,
        text: &'t I,
        scene: &Scene<'_>,
        whole: Match<'t, W, I>,
    ) -> Result<Self> {
        Ok(Self::with(program, text, program.preferred(scene, whole.range())?, whole))
    }

    fn with(
        program: &Program<W>,
        text: &'t I,
        Preferred { groups, edits }: Preferred,
        whole: Match<'t, W, I>,
    ) -> Self {
        let groups = groups.into_iter().map(|history| Group { text, history: Arc::new(history) });
        Self::new(whole, program.formula.clone(), groups.collect(), edits)
    }

    fn new(
        whole: Match<'t, W, I>,
        formula: Arc<Formula<W>>,
        groups: Vec<Group<'t, I>>,
        edits: Vec<Edit>,
    ) -> Self {
        let fields = G::fill(|field| {
            // A field's name is raw, or starts with `_` where Rust has no such name.
            let name = field.trim_start_matches("r#").trim_start_matches('_');
            match formula.tree.variables.iter().position(|variable| variable.name == name) {
                Some(index) => groups[index].clone(),
                None => Group { text: whole.word(), history: Arc::default() },
            }
        });
        Self { whole, formula, groups, edits, fields }
    }

    /// The whole match, with its weight.
    pub fn whole(&self) -> &Match<'t, W, I> {
        &self.whole
    }

    /// How the text differs from the nearest words of the `~`s, from left to right. A `~` inside a call
    /// or a look-around reports none.
    pub fn edits(&self) -> &[Edit] {
        &self.edits
    }

    /// The group called `name`, if there is one. The groups of a pattern in POSIX or `regex` syntax
    /// are called `"1"`, `"2"` and so on, besides any name that they have.
    pub fn name(&self, name: &str) -> Option<&Group<'t, I>> {
        let by_number = || self.groups.get(name.parse::<usize>().ok()?.checked_sub(1)?);
        let named = self.iter().find(|pair| pair.0 == name).map(|pair| pair.1);
        named.or_else(|| by_number().filter(|_| self.formula.tree.is_regex_syntax()))
    }

    /// Each name and group, in the order in which the groups first open. Those inside a `Re` come
    /// after the expression's own.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&str, &Group<'t, I>)> {
        self.formula.tree.group_names().zip(&self.groups)
    }
}

impl<W: Semiring, I: ?Sized + Word, G: Groups> Clone for Captures<'_, W, I, G> {
    fn clone(&self) -> Self {
        Self::new(self.whole.clone(), self.formula.clone(), self.groups.clone(), self.edits.clone())
    }
}

impl<'t, W: Semiring, I: ?Sized, G: Groups> core::ops::Deref for Captures<'t, W, I, G> {
    type Target = G::With<Group<'t, I>>;

    fn deref(&self) -> &Self::Target {
        &self.fields
    }
}

impl<W: Semiring, I: ?Sized + Word + fmt::Debug, G: Groups> fmt::Debug for Captures<'_, W, I, G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map()
            .entry(&0, &self.whole)
            .entries(self.iter().map(|(name, group)| (name, group.get())))
            .finish()
    }
}

/// One context in which a word can end, and the weight of the ways that leave it.
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FinalContext<'t, W, I: ?Sized = str> {
    /// The sum of the weights of those ways.
    pub weight: W,
    /// Each variable that is set, and a part of the word that holds its value.
    pub groups: Vec<(String, &'t I)>,
    /// The same values as a derivative shows them, with any part that was captured beforehand.
    pub context: Context,
}

impl<W: Clone, I: ?Sized> Clone for FinalContext<'_, W, I> {
    fn clone(&self) -> Self {
        let Self { weight, groups, context } = self;
        Self { weight: weight.clone(), groups: groups.clone(), context: context.clone() }
    }
}

impl<W: Semiring, I: ?Sized + Word, G: Groups> Monexp<W, I, G> {
    /// The next match of `matches`, with its captures.
    pub(super) fn next_captures<'t>(
        matches: &mut Matches<'_, 't, W, I, G>,
        text: &'t I,
    ) -> Option<Result<Captures<'t, W, I, G>>> {
        let found = matches.next()?.and_then(|whole| match &matches.searching {
            Some(Ok(Searching { program, scene, .. })) => Captures::of(program, text, scene, whole),
            _ => unreachable!("a search that gives a match goes on"),
        });
        Some(found.inspect_err(|_| matches.searching = None))
    }

    /// The captures of the match that [`find`](Self::find) gives. If the whole text matches, that
    /// is the match.
    #[track_caller]
    pub fn captures<'t>(&self, text: &'t I) -> Option<Captures<'t, W, I, G>> {
        expect(self.try_captures(text))
    }

    /// As [`captures`](Self::captures), with errors returned.
    pub fn try_captures<'t>(&self, text: &'t I) -> Result<Option<Captures<'t, W, I, G>>> {
        self.try_captures_iter(text).next().transpose()
    }

    /// The captures of each match that [`find_iter`](Self::find_iter) gives.
    pub fn captures_iter<'m, 't>(
        &'m self,
        text: &'t I,
    ) -> impl Iterator<Item = Captures<'t, W, I, G>> + use<'m, 't, W, I, G> {
        self.try_captures_iter(text).map(expect)
    }

    /// As [`captures_iter`](Self::captures_iter), with errors returned.
    pub fn try_captures_iter<'m, 't>(
        &'m self,
        text: &'t I,
    ) -> impl Iterator<Item = Result<Captures<'t, W, I, G>>> + use<'m, 't, W, I, G> {
        let mut matches = self.matches(text);
        core::iter::from_fn(move || Self::next_captures(&mut matches, text))
    }

    /// The captures of `found`, which a search of this expression in `text` gave.
    #[track_caller]
    pub fn captures_of<'t>(&self, text: &'t I, found: &Match<'t, W, I>) -> Captures<'t, W, I, G> {
        expect(self.try_captures_of(text, found))
    }

    /// As [`captures_of`](Self::captures_of), with errors returned.
    pub fn try_captures_of<'t>(
        &self,
        text: &'t I,
        found: &Match<'t, W, I>,
    ) -> Result<Captures<'t, W, I, G>> {
        let program = self.program()?.searched();
        if !found.is_part_of(text) {
            return Err(Error::new(ErrorKind::Unsupported, "this match is no part of this text"));
        }
        // Without assertions, only the match itself need be encoded.
        if program.facts().has_assertion {
            return Captures::of(
                program,
                text,
                &program.scene(self.try_expr()?.encode(text))?,
                found.clone(),
            );
        }
        let scene = Scene::new(self.try_expr()?.encode(found.word()));
        let preferred = program.preferred(&scene, 0..scene.len())?.shifted(found.start());
        Ok(Captures::with(program, text, preferred, found.clone()))
    }

    /// The captures of the whole of `word`, unless its weight is zero.
    #[track_caller]
    pub fn captures_whole<'t>(&self, word: &'t I) -> Option<Captures<'t, W, I, G>> {
        expect(self.try_captures_whole(word))
    }

    /// As [`captures_whole`](Self::captures_whole), with errors returned.
    pub fn try_captures_whole<'t>(&self, word: &'t I) -> Result<Option<Captures<'t, W, I, G>>> {
        let (weight, program, expr) = (self.try_weight(word)?, self.program()?, self.try_expr()?);
        let whole = (!weight.is_zero()).then(|| Match::new(word, 0..word.units(), weight));
        whole
            .map(|whole| Captures::of(program, word, &program.scene(expr.encode(word))?, whole))
            .transpose()
    }

    /// Every context in which `word` can end with a non-zero weight. Their weights add up to that
    /// of the word. Contexts of tokens are told apart by their spans.
    pub fn final_contexts<'t>(&self, word: &'t I) -> Result<Vec<FinalContext<'t, W, I>>> {
        let (program, input) = (self.program()?, self.try_expr()?.encode(word));
        let wrap = |Final { weight, spans, context }| {
            let groups = spans.into_iter().map(|(name, span)| (name, word.slice(span))).collect();
            FinalContext { weight, groups, context }
        };
        Ok(program.finals(input)?.into_iter().map(wrap).collect())
    }
}
