//! The expression of a type, compiled once, with the type of its weights hidden. Nothing here is public API.

use super::Parse;
use super::cursor::{CLOSES, Cursor};
use super::grammar::{Grammar, Purpose, Weights};
use super::linked::{Role, link};
use super::searches::{TokenSearch, TracedSearch};
use crate::api::expr::expression::Expr;
use crate::api::monexp::compiled::Monexp;
use crate::api::monexp::mismatch::{Mismatch, Problem};
use crate::capture::tagged::lexer::{Label, LexerTable, NO_GROUP};
use crate::capture::tracer::Tracer;
use crate::capture::trail::Trail;
use crate::engine::pool::{Lease, Pool};
use crate::expr::Class;
use crate::input::Haystack;
use crate::plan::lazy_repeats::check_captures;
use crate::prelude::*;
use core::panic::RefUnwindSafe;
use once_cell::race::OnceBox;

/// Each derive keeps one in a `static`. That is shared by all instances of a generic type, so it has a list.
pub struct Cache {
    is_generic: bool,
    first: OnceBox<Entry>,
}

struct Entry {
    /// A constant may have several addresses, and then as many entries. But one address means one grammar.
    grammar: &'static Grammar,
    for_purpose: [OnceBox<Result<Compiled>>; 2],
    next: OnceBox<Self>,
}

impl Cache {
    pub const fn new(is_generic: bool) -> Self {
        Self { is_generic, first: OnceBox::new() }
    }

    #[inline]
    pub(super) fn get(
        &self,
        grammar: &'static Grammar,
        purpose: Purpose,
    ) -> Result<&Compiled, &Error> {
        let new = || {
            let for_purpose = [OnceBox::new(), OnceBox::new()];
            Box::new(Entry { grammar, for_purpose, next: OnceBox::new() })
        };
        let mut entry = self.first.get_or_init(new);
        while self.is_generic && !core::ptr::eq(entry.grammar, grammar) {
            entry = entry.next.get_or_init(new);
        }
        let build = || {
            let weights = grammar.weights().unwrap_or(Weights::of::<bool>());
            Box::new((weights.compile)(grammar, purpose))
        };
        entry.for_purpose[purpose as usize].get_or_init(build).as_ref()
    }
}

pub(super) struct Compiled {
    pub matcher: Box<dyn Matcher>,
    /// For a lexer, if it can have one. A label is the place of a variant, or [`WITH_FIELDS`], or `NO_GROUP` for what is skipped.
    pub table: Option<LexerTable>,
    roles: Vec<Role>,
    /// For the code of each tag, the place that it opens, or [`CLOSES`].
    places: Vec<u32>,
    /// Whether some group is no field and no variant.
    has_other_groups: bool,
    trails: Pool<Trail>,
}

/// The label of a token whose span is not enough to read it.
pub(super) const WITH_FIELDS: Label = NO_GROUP - 1;

/// Every bad line of a log pays for its error, so the search for its place gives up early.
const STATES_FOR_AN_ERROR: usize = 2048;

pub(super) fn compile<W: Semiring>(
    grammar: &'static Grammar,
    purpose: Purpose,
) -> Result<Compiled> {
    let (linked, roles) = link::<W>(grammar, purpose)?;
    let monexp = Expr::from(linked).compile()?;
    let program = monexp.core.program()?;
    check_captures(program.source.tree())?;
    let source = match purpose {
        Purpose::Parse => &program.source,
        Purpose::Lex => &program.searched().source,
    };
    let tracer = Tracer::new(source.clone());
    let is_enough =
        tracer.capturer.decides() && !source.facts.has_look && !source.facts.has_weighted;
    let label = |group: usize| match roles[group] {
        Role { place: Some(_), has_groups: true, .. } => WITH_FIELDS,
        Role { place, .. } => place.map_or(NO_GROUP, |place| place as Label),
    };
    let table =
        matches!(purpose, Purpose::Lex).then(|| tracer.capturer.new_lexer(&label)).flatten();
    let matcher =
        Box::new(WeightedMatcher { monexp, tracer, is_enough, first_symbols: OnceBox::new() });
    Ok(Compiled::new(matcher, table, roles))
}

impl Compiled {
    fn new(matcher: Box<dyn Matcher>, table: Option<LexerTable>, roles: Vec<Role>) -> Self {
        let places =
            roles.iter().flat_map(|role| [CLOSES, role.place.unwrap_or(CLOSES)]).collect_vec();
        let has_other_groups = roles.iter().any(|role| role.place.is_none());
        Self { matcher, table, roles, places, has_other_groups, trails: Pool::new() }
    }

    #[inline]
    pub fn parse<'t, T: Parse<'t>>(&self, text: &'t str) -> Result<T, Mismatch> {
        self.read(
            text,
            |trail| self.matcher.trace(text, 0..text.len(), trail),
            |cursor| match cursor {
                Ok(Some(mut cursor)) => cursor.value(T::GRAMMAR, T::__read),
                Ok(None) => Err(self.mismatch(text)),
                Err(error) => Err(Mismatch::undecided(0, error)),
            },
        )
    }

    /// Gives `read` a cursor on the trail that `trace` leaves, if that finds a way.
    #[inline(always)]
    pub fn read<'t, R>(
        &self,
        text: &'t str,
        trace: impl FnOnce(&mut Trail) -> Result<bool>,
        read: impl FnOnce(Result<Option<Cursor<'_, 't>>>) -> R,
    ) -> R {
        let Emptied(trail) = &mut Emptied(self.trails.lease(Trail::default));
        let is_found = trace(trail);
        if self.has_other_groups {
            trail.retain(&|group| self.roles[group].place.is_some());
        }
        let cursor = || Cursor::new(text, &trail.steps, &self.places);
        read(is_found.map(|is_found| is_found.then(cursor)))
    }

    #[cold]
    fn mismatch(&self, text: &str) -> Mismatch {
        let located = self.matcher.locate(text, &self.roles);
        located.unwrap_or_else(|_| Mismatch::new(0, Problem::Somewhere, None))
    }
}

/// A trail that goes back to its pool empty, even if a user's `FromStr` panics.
struct Emptied<'p>(Lease<'p, Trail>);

impl Drop for Emptied<'_> {
    #[inline]
    fn drop(&mut self) {
        self.0.clear();
    }
}

/// What parsing asks of an expression, whatever its weights.
pub(super) trait Matcher: Send + Sync + RefUnwindSafe {
    /// Adds the captures of `span` to the trail, and tells whether it matches. It is all of the text, unless the
    /// lexer's table has found it.
    fn trace(&self, text: &str, span: Range<usize>, trail: &mut Trail) -> Result<bool>;

    fn locate(&self, text: &str, roles: &[Role]) -> Result<Mismatch>;

    /// The symbols with which a word can start, if they are known.
    fn first_symbols(&self) -> &[Class];

    fn search<'t>(&'static self, text: &'t str) -> Result<Box<dyn TokenSearch + 't>>;
}

struct WeightedMatcher<W: Semiring> {
    monexp: Monexp<W>,
    tracer: Tracer<W>,
    /// Whether the tracer needs nothing but the text to tell if that matches.
    is_enough: bool,
    first_symbols: OnceBox<Vec<Class>>,
}

impl<W: Semiring> RefUnwindSafe for WeightedMatcher<W> {}

impl<W: Semiring> Matcher for WeightedMatcher<W> {
    fn trace(&self, text: &str, span: Range<usize>, trail: &mut Trail) -> Result<bool> {
        if self.is_enough {
            return self.tracer.trace(&Haystack::plain(text, text.as_bytes()), span, trail);
        }
        let core = &self.monexp.core;
        Ok(self.monexp.try_is_match(&text[span.clone()])?
            && self.tracer.trace(&core.haystack(core.program()?, text)?, span, trail)?)
    }

    fn locate(&self, text: &str, roles: &[Role]) -> Result<Mismatch> {
        self.monexp.locate(text, STATES_FOR_AN_ERROR, &|group| roles[group].name)
    }

    fn first_symbols(&self) -> &[Class] {
        self.first_symbols.get_or_init(|| {
            let at_start = self.monexp.locate("", STATES_FOR_AN_ERROR, &|_| None);
            Box::new(at_start.map_or(Vec::new(), |own| own.expected().into()))
        })
    }

    fn search<'t>(&'static self, text: &'t str) -> Result<Box<dyn TokenSearch + 't>> {
        let searching = self.monexp.searching(text, 0)?;
        Ok(Box::new(TracedSearch { text, searching, tracer: &self.tracer }))
    }
}
