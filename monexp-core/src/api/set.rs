//! [`MonexpSet`]: many expressions at once, and which of them matched.

use super::expr::expression::Expr;
use super::expr::parser::Parser;
use super::monexp::compiled::Monexp;
use super::monexp::find::Match;
use super::monexp::inner::{Core, Source};
use crate::algebra::semiring::not_selective;
use crate::algebra::weights::cost::cost_of;
use crate::engine::reserve::Reserve;
use crate::input::{Haystack, Input, View, Word};
use crate::prelude::*;
use crate::program::parts::Program;
use crate::search::ranked::select::Search;
use crate::search::set::{FIRST_ROUND, Goal, Member, Place, SetSearcher};

/// Many expressions, the *members*, which are sought in one pass. Each method gives just what a loop over them would.
///
/// ```
/// # use monexp_core::{MonexpSet, Parser, Syntax};
/// let rules = [r"\bpanic\b", r"timeout after \d+ ms", r"\d{3}"];
/// let set: MonexpSet<bool> = Parser::new().syntax(Syntax::Regex).parse_set(rules)?;
/// let line = "timeout after 250 ms";
/// assert_eq!(set.containing(line)?, [1, 2]);
///
/// let found = set.find_all(line)?;
/// assert_eq!((found[1].0, found[1].1.as_str()), (2, "250"));
/// # Ok::<(), monexp_core::Error>(())
/// ```
///
/// A member's engine is built when a text first needs it. Any error names its member, by [`Error::member`].
///
/// Each member keeps its own [`Limits`], but for `cache`: the least of theirs bounds the set as a whole. Clones share all that has
/// been built.
pub struct MonexpSet<W: Semiring, I: ?Sized + Word = str>(Arc<Inner<W, I>>);

struct Inner<W: Semiring, I: ?Sized + Word> {
    members: Vec<Monexp<W, I>>,
    /// How the members that name symbols read a word.
    view: View<I::Symbol>,
    /// Those that a search for spans may refuse, whatever the text.
    with_lazy_repeats: Vec<usize>,
    searcher: SetSearcher,
}

impl<W: Semiring, I: ?Sized + Word> MonexpSet<W, I> {
    /// The set whose members have the order of these `expressions`, and count from zero.
    pub fn new(expressions: impl IntoIterator<Item = Expr<W, I>>) -> Result<Self> {
        Inner::new(expressions.into_iter().collect_vec()).map(|inner| Self(Arc::new(inner)))
    }

    /// The members, for all else that one can do, such as the [captures](Monexp::captures_of) of its match. Each has only its share of
    /// the `cache` limit, so for heavy use compile it alone.
    pub fn members(&self) -> &[Monexp<W, I>] {
        &self.0.members
    }

    /// The indices of the members that match somewhere in `text`, in ascending order.
    pub fn containing(&self, text: &I) -> Result<Vec<usize>> {
        let mut indices = Vec::new();
        self.0.each(text, Goal::AnyMatch, f64::INFINITY, |index, member, place| {
            let program = member.core.program()?.searched();
            // Marks and `Sym`s take a pass over all of the text, which is not to be repeated for further windows.
            let needs_a_pass =
                program.source.facts.has_look || !member.core.reader()?.syms.is_empty();
            let contains = match place {
                Place::Certain => true,
                Place::Windows(windows) if !needs_a_pass => {
                    let mut search =
                        program.searcher.leftmost_in(windows, member.core.engine_of(program));
                    match search.any(&member.core.haystack(program, text)?)? {
                        true => true,
                        // Nor is a run to the end of the text. A match of a later seed may still start before these windows.
                        false if search.scan.has_run_to_the_end && text.units() > FIRST_ROUND => {
                            member.try_contains(text)?
                        }
                        false => return Ok(false),
                    }
                }
                _ => member.try_contains(text)?,
            };
            indices.extend(contains.then_some(index));
            Ok(true)
        })?;
        indices.sort_unstable();
        Ok(indices)
    }

    /// Each weight of the whole of `word` that is not zero, with the index of its member, by index.
    pub fn weights(&self, word: &I) -> Result<Vec<(usize, W)>> {
        let mut weights = Vec::new();
        self.0.each(word, Goal::WholeWord, f64::INFINITY, |index, member, _| {
            let weight = member.try_weight(word)?;
            weights.extend((!weight.is_zero()).then_some((index, weight)));
            Ok(true)
        })?;
        weights.sort_unstable_by_key(|pair| pair.0);
        Ok(weights)
    }

    /// The matches of each member's own [`find_iter`](Monexp::find_iter), by their starts and then by index. Those of different
    /// members may overlap.
    pub fn find_all<'t>(&self, text: &'t I) -> Result<Vec<(usize, Match<'t, W, I>)>> {
        self.0.check_spans(true)?;
        let mut all = Vec::new();
        self.0.each(text, Goal::Leftmost, f64::INFINITY, |index, member, place| {
            let Place::Windows(windows) = place else {
                for found in member.try_find_iter(text) {
                    all.push((index, found?));
                }
                return Ok(true);
            };
            let program = member.core.program()?.searched();
            let haystack = &member.core.haystack(program, text)?;
            let mut search = program.searcher.leftmost_in(windows, member.core.engine_of(program));
            while let Some(found) = search.next(haystack)? {
                all.push((
                    index,
                    Match::new(text, found.0.clone(), search.weight(haystack, found)?),
                ));
            }
            Ok(true)
        })?;
        Ok(in_order(all))
    }

    /// The matches of each member's own [`find_within`](Monexp::find_within), in the same order. The weights must be selective.
    ///
    /// ```
    /// # use monexp_core::{Expr, MonexpSet, Near, Tropical};
    /// let names = MonexpSet::new(["Holmes", "Watson"].map(|name| Expr::word(name).near(Near::new())))?;
    /// let found = names.find_all_within("Dr Whatson", Tropical::new(1.0))?;
    /// assert_eq!((found[0].0, found[0].1.as_str()), (1, "Whatson"));
    /// # Ok::<(), monexp_core::Error>(())
    /// ```
    pub fn find_all_within<'t>(
        &self,
        text: &'t I,
        bound: W,
    ) -> Result<Vec<(usize, Match<'t, W, I>)>> {
        if const { !W::LAWS.is_selective() } {
            return Err(not_selective::<W>("a search by weight"));
        }
        Search::Within(bound.clone()).check()?;
        self.0.check_spans(false)?;
        let (mut all, whole) = (Vec::new(), 0..text.units());
        let most = cost_of(&bound).unwrap_or(f64::INFINITY);
        self.0.each(text, Goal::Spans, most, |index, member, place| {
            let windows = match place {
                Place::Windows(windows) => windows,
                _ => core::slice::from_ref(&whole),
            };
            let program @ Program { searcher, engines, .. } = member.core.program()?.searched();
            let haystack = &member.core.haystack(program, text)?;
            searcher.each_within(engines, haystack, windows, &bound, &mut |span| {
                all.push((index, Match::new(text, span.range, span.weight)))
            })?;
            Ok(true)
        })?;
        Ok(in_order(all))
    }
}

/// No two matches of one member have the same start.
fn in_order<W, I: ?Sized + Word>(
    mut all: Vec<(usize, Match<'_, W, I>)>,
) -> Vec<(usize, Match<'_, W, I>)> {
    all.sort_unstable_by_key(|(index, found)| (found.start(), *index));
    all
}

impl<W: Semiring, I: ?Sized + Word> Inner<W, I> {
    fn new(expressions: Vec<Expr<W, I>>) -> Result<Self> {
        let (mut view, mut sizes) = (I::PLAINEST, Vec::new());
        for (index, expr) in expressions.iter().enumerate() {
            let linked = expr.linked().map_err(|error| error.of_member(index))?;
            if !matches!(linked.reader.view, View::Tokens) {
                view = linked.reader.view;
            }
            sizes.push(linked.formula.tree.nodes().len());
        }

        // Half of the cache is in reserve. The members share a quarter by their sizes, and the rest is for their common table.
        let cache = expressions.iter().map(|expr| expr.limits().cache).min().unwrap_or(0);
        let (reserve, all_nodes) = (Reserve::new(cache / 2), sizes.iter().sum::<usize>());
        let (mut members, mut with_lazy_repeats) = (Vec::new(), Vec::new());
        for (index, (expr, size)) in expressions.into_iter().zip(sizes).enumerate() {
            let share = (cache as u128 / 4 * size as u128).div_ceil(all_nodes as u128) as usize;
            let limits = Limits { cache: share, ..*expr.limits() };
            let core = Core::interpreted(Source::Parsed(expr.into_linked()?.with_limits(limits)));
            let program = core.program_with(|| reserve.clone())?;
            with_lazy_repeats.extend(program.source.facts.has_lazy.then_some(index));
            members.push(Monexp::new(core));
        }
        Ok(Self {
            searcher: SetSearcher::new(&seen(&members), cache / 4),
            members,
            view,
            with_lazy_repeats,
        })
    }

    fn check_spans(&self, is_leftmost: bool) -> Result<()> {
        self.with_lazy_repeats.iter().try_for_each(|&index| {
            let searcher = &self.members[index].core.program()?.searched().searcher;
            searcher.check_spans(is_leftmost).map_err(|error| error.of_member(index))
        })
    }

    /// Lets `search` run each member that may match, and tell whether that one is settled. Of several errors it gives that of the
    /// first member, as a loop would.
    fn each(
        &self,
        text: &I,
        goal: Goal,
        bound: f64,
        mut search: impl FnMut(usize, &Monexp<W, I>, Place<'_>) -> Result<bool>,
    ) -> Result<()> {
        let (input, mut outcome) =
            (Haystack::new(text.view(self.view).unwrap_or(Input::EMPTY)), Ok(()));
        let mut first_to_fail = usize::MAX;
        self.searcher.visit(&|| seen(&self.members), &input, goal, bound, &mut |index, place| {
            index >= first_to_fail
                || search(index, &self.members[index], place).unwrap_or_else(|error| {
                    (first_to_fail, outcome) = (index, Err(error.of_member(index)));
                    true
                })
        });
        outcome
    }
}

/// What a search sees of the `members`.
fn seen<W: Semiring, I: ?Sized + Word>(members: &[Monexp<W, I>]) -> Vec<Member<'_>> {
    const LINKED: &str = "a member is linked when its set is made";
    let is_gain = |k: &W| cost_of(k).is_some_and(|cost| cost < 0.0);
    let each = members.iter().map(|Monexp { core, .. }| {
        let source = &core.program().expect(LINKED).searched().source;
        Member {
            tree: source.tree(),
            analysis: &source.analysis,
            is_plain: core.reader().expect(LINKED).syms.is_empty(),
            has_gain: source.formula.scalars.iter().any(is_gain),
        }
    });
    each.collect_vec()
}

impl<W: Semiring> Parser<W> {
    /// Reads each of the `texts` as a member of a set. An error names the one at fault.
    pub fn parse_set(&self, texts: impl IntoIterator<Item: AsRef<str>>) -> Result<MonexpSet<W>> {
        let members = texts
            .into_iter()
            .enumerate()
            .map(|(index, text)| self.parse(text.as_ref()).map_err(|error| error.of_member(index)));
        MonexpSet::new(members.collect::<Result<Vec<_>>>()?)
    }
}

impl<W: Semiring, I: ?Sized + Word> Clone for MonexpSet<W, I> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<W: Semiring, I: ?Sized + Word> fmt::Debug for MonexpSet<W, I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("MonexpSet").field(&self.members()).finish()
    }
}
