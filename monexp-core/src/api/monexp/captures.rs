//! A match, and what its groups captured.

use super::find::Match;
use super::group::{Group, GroupMaker, List, shifted};
use super::group_list::GroupList;
use crate::capture::choose::Capturer;
use crate::capture::edits::Edit;
use crate::capture::record::{CaptureRecord, Last};
use crate::expr::Formula;
use crate::expr::tree::Variable;
use crate::input::{Haystack, Word};
use crate::prelude::*;
use core::ops::Index;

/// A struct with a field for each group, which [`groups!`](crate::groups) defines. `monexp!`
/// makes one of its own for an expression with groups; `()` has no fields.
pub trait Groups {
    /// The same struct, with fields of type `T`.
    type With<T>;
    /// Fills each field from its name.
    fn fill<T>(field: impl FnMut(&str) -> T) -> Self::With<T>;

    /// The number of fields that `__field` can give, in the order in which they are filled.
    #[doc(hidden)]
    const __FIELDS: usize = 0;
    #[doc(hidden)]
    fn __field<T>(_: &Self::With<T>, _index: usize) -> Option<&T> {
        None
    }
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
            #[inline(always)]
            fn fill<T>(mut __field: impl ::core::ops::FnMut(&::core::primitive::str) -> T) -> $name<T> {
                $name { $($field: __field(::core::stringify!($field))),+ }
            }
            const __FIELDS: ::core::primitive::usize = [$(::core::stringify!($field)),+].len();
            #[inline(always)]
            fn __field<T>(__all: &$name<T>, __index: ::core::primitive::usize) -> ::core::option::Option<&T> {
                [$(&__all.$field),+].get(__index).copied()
            }
        }
    };
}

/// A match and its preferred captures.
///
/// A search by priority gives the `regex` crate's. Otherwise, where the semiring is selective they are those of the best weight. Ties, and all other weights,
/// follow POSIX: each subexpression, from the left, is as long as it can be.
///
/// For a macro's value each group is a field, so `captures.year` is checked by the compiler. With any value,
/// `&captures["year"]` and `&captures[1]` are a group's last capture, which is empty if the group is unset.
pub struct Captures<'t, W: Semiring, I: ?Sized = str, G: Groups = ()> {
    whole: Match<'t, W, I>,
    formula: Arc<Formula<W>>,
    groups: GroupList<'t, I>,
    /// The group that opened first.
    pub(crate) first: Option<usize>,
    edits: Box<[Edit]>,
    fields: G::With<Group<'t, I>>,
}

/// If each of up to so many groups has a field, it is kept only there. Finding a field by its index may take a step for each.
const MOST_READ_AS_FIELDS: usize = 16;

/// The user's text, and a part of it as the engines read it.
pub(crate) struct Seen<'a, 't, I: ?Sized> {
    pub text: &'t I,
    pub haystack: &'a Haystack<'t>,
    /// The offset in the text at which that part starts.
    pub origin: usize,
}

impl<'a, 't, I: ?Sized> Seen<'a, 't, I> {
    #[inline(always)]
    pub fn whole(text: &'t I, haystack: &'a Haystack<'t>) -> Self {
        Self { text, haystack, origin: 0 }
    }
}

impl<'t, W: Semiring, I: ?Sized + Word, G: Groups> Captures<'t, W, I, G> {
    #[inline(always)]
    pub(crate) fn of(
        capturer: &Capturer<W>,
        seen: Seen<'_, 't, I>,
        whole: Match<'t, W, I>,
    ) -> Result<Self> {
        let record = &mut *capturer.lease_record();
        capturer.record(
            seen.haystack,
            whole.start() - seen.origin..whole.end() - seen.origin,
            record,
        )?;
        Self::recorded(capturer, seen, record, whole, Ok)
    }

    /// The captures in `record`, inside whatever the caller returns them in: a later move would cost as much as building them.
    #[inline(always)]
    pub(crate) fn recorded<R>(
        capturer: &Capturer<W>,
        seen: Seen<'_, 't, I>,
        record: &mut CaptureRecord,
        whole: Match<'t, W, I>,
        wrap: impl FnOnce(Self) -> R,
    ) -> R {
        let formula = &capturer.source.formula;
        let has_all_in_fields =
            (1..=MOST_READ_AS_FIELDS).contains(&G::__FIELDS) && G::__FIELDS == record.named;
        let from = if has_all_in_fields { Some(0) } else { GroupList::<I>::first_of_few(record) };
        let is_plain =
            record.has_only_lasts() && Self::has_fields_in_order(&formula.tree.variables);
        let Some(from) = from.filter(|_| is_plain) else {
            return Self::in_general(capturer, seen, record, whole, wrap);
        };
        // Nothing here can fail or allocate, so the compiler writes each value in its final place.
        let (formula, record, mut next) = (formula.clone(), &*record, 0);
        let group = |index| Group::once(seen.text, record.last(index), seen.origin);
        wrap(Self {
            whole,
            formula,
            groups: if has_all_in_fields {
                GroupList::elsewhere(record.named)
            } else {
                GroupList::few(record.named, from, group)
            },
            first: record.first,
            edits: Box::default(),
            fields: G::fill(
                #[inline(always)]
                |_| {
                    next += 1;
                    group(next - 1)
                },
            ),
        })
    }

    /// Whether the fields are the first variables, in their order.
    #[inline(always)]
    fn has_fields_in_order(variables: &[Variable]) -> bool {
        let (mut names, mut are_in_order) = (variables.iter(), true);
        G::fill(
            #[inline(always)]
            |field| are_in_order &= names.next().is_some_and(|own| own.name == unraw(field)),
        );
        are_in_order
    }

    /// The same for any record. It takes the record's lists and edits.
    #[inline(never)]
    fn in_general<R>(
        capturer: &Capturer<W>,
        Seen { text, haystack, origin }: Seen<'_, 't, I>,
        record: &mut CaptureRecord,
        whole: Match<'t, W, I>,
        wrap: impl FnOnce(Self) -> R,
    ) -> R {
        let lists =
            if record.lists.is_empty() { Box::default() } else { take_lists(record, origin) };
        let edits =
            if record.edits.is_empty() { Box::default() } else { take_edits(record, origin) };
        let (record, formula) = (&*record, &capturer.source.formula);
        let (mut replayer, mut around, mut margins) = (None, &[][..], [0; 2]);
        if record.has_repeats && lists.is_empty() {
            let (start, end) = (whole.start() - origin, whole.end() - origin);
            let from = haystack.previous(start).map_or(start, |pair| pair.1);
            let to = haystack.next(end).map_or(end, |pair| pair.1);
            (replayer, around) = (capturer.replayer(), &haystack.bytes()[from..to]);
            margins = [(start - from) as u8, (to - end) as u8];
        }
        let maker = &GroupMaker { text, record, origin, lists: &lists, replayer, around, margins };
        wrap(Self {
            whole,
            formula: formula.clone(),
            groups: GroupList::new(maker),
            first: record.first,
            edits,
            fields: Self::fields(
                &formula.tree.variables,
                #[inline(always)]
                |index| maker.group(index),
            ),
        })
    }

    /// A field that has no variable asks for the group past all others.
    #[inline(always)]
    fn fields(
        variables: &[Variable],
        group: impl Fn(usize) -> Group<'t, I>,
    ) -> G::With<Group<'t, I>> {
        let mut places = 0..;
        G::fill(
            #[inline(always)]
            |field| {
                // The fields are mostly in the order of the groups.
                let name = unraw(field);
                let guess = places
                    .next()
                    .filter(|&index| variables.get(index).is_some_and(|own| own.name == name));
                group(guess.or_else(|| variable_of(variables, name)).unwrap_or(usize::MAX))
            },
        )
    }

    #[inline]
    fn group(&self, index: usize) -> Option<&Group<'t, I>> {
        (index < self.groups.count).then(|| self.any_group(index))
    }

    #[inline(always)]
    fn any_group(&self, index: usize) -> &Group<'t, I> {
        self.groups
            .get(index)
            .or_else(|| G::__field(&self.fields, index))
            .expect("a group is in the list or in a field")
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
        let by_number = || self.group(name.parse::<usize>().ok()?.checked_sub(1)?);
        let named = self
            .formula
            .tree
            .group_names()
            .position(|own| own == name)
            .and_then(|index| self.group(index));
        named.or_else(|| by_number().filter(|_| self.formula.tree.is_regex_syntax()))
    }

    /// Each name and group, in the order in which the groups first open. Those inside a `Re` come
    /// after the expression's own.
    #[inline]
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&str, &Group<'t, I>)> {
        self.formula
            .tree
            .group_names()
            .enumerate()
            .map(|(index, name)| (name, self.any_group(index)))
    }

    /// The name of the group that opened first. For a sum of groups, that is the alternative that matched.
    /// A group inside a `~` counts only if none outside does.
    pub fn which(&self) -> Option<&str> {
        self.first.map(|index| self.formula.tree.group_name(index))
    }
}

impl<W: Semiring, I: ?Sized + Word, G: Groups> Clone for Captures<'_, W, I, G> {
    fn clone(&self) -> Self {
        let unset = || Group::once(self.whole.word(), Last::default(), 0);
        let group = |index| self.group(index).map_or_else(unset, Group::clone);
        Self {
            whole: self.whole.clone(),
            formula: self.formula.clone(),
            groups: self.groups.clone(),
            first: self.first,
            edits: self.edits.clone(),
            fields: Self::fields(&self.formula.tree.variables, group),
        }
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

/// A field's name may be raw.
#[inline(always)]
fn unraw(field: &str) -> &str {
    field.strip_prefix("r#").unwrap_or(field)
}

/// The variable of a field, whose name starts with `_` where Rust has no such name.
#[cold]
fn variable_of(variables: &[Variable], field: &str) -> Option<usize> {
    let name = field.trim_start_matches('_');
    variables.iter().position(|variable| variable.name == name)
}

/// The lists of a record, with `origin` added to their offsets. They may be long, so they are not copied.
#[cold]
fn take_lists(record: &mut CaptureRecord, origin: usize) -> Box<[List]> {
    record.lists.drain(..).map(|spans| shifted(spans, origin)).collect()
}

#[cold]
fn take_edits(record: &mut CaptureRecord, origin: usize) -> Box<[Edit]> {
    let mut edits = core::mem::take(&mut record.edits);
    edits
        .iter_mut()
        .for_each(|edit| edit.range = origin + edit.range.start..origin + edit.range.end);
    edits.into()
}

/// Panics if there is no group of this name.
impl<W: Semiring, I: ?Sized + Word, G: Groups> Index<&str> for Captures<'_, W, I, G> {
    type Output = I;

    #[track_caller]
    fn index(&self, name: &str) -> &I {
        let Some(group) = self.name(name) else { panic!("there is no group `{name}`") };
        group.or_empty()
    }
}

/// Zero is the whole match, and the groups count from one. Panics past the last.
impl<W: Semiring, I: ?Sized + Word, G: Groups> Index<usize> for Captures<'_, W, I, G> {
    type Output = I;

    #[inline]
    #[track_caller]
    fn index(&self, number: usize) -> &I {
        match number.checked_sub(1).map(|index| self.group(index)) {
            None => self.whole.word(),
            Some(Some(group)) => group.or_empty(),
            Some(None) => panic!("there is no group {number}"),
        }
    }
}
