//! The best words of a selective semiring, each once: Mohri and Riley's n best strings.
//!
//! Under `Tropical`, those of `([1]*>a + [3]*>b)*` are the empty word, `a`, `aa`, and then `b` before `aaa`. A prefix leads
//! to a weight for each state, and an [`Outlook`] tells the best that can follow. So the best word is spelt with no
//! search. Each choice that it passes over stands for the words that part from it there, and the best of those choices
//! starts the next word.

use super::rounded::Rounded;
use crate::expr::class::partition;
use crate::expr::weighted_nfa::WeightedNfa;
use crate::expr::{Alphabet, Class, Symbol};
use crate::prelude::*;
use alloc::collections::{BTreeMap, BinaryHeap};
use alloc::rc::Rc;
use core::cmp::{Ordering, Reverse};

/// Following an edge costs about so many steps.
const EDGE_WORK: u64 = 16;

pub(super) fn improves_for_ever() -> Error {
    Error::new(ErrorKind::Improper, "there is no best word: a cycle improves the weight for ever")
        .with_help("bound the length, as in `E & _{0,20}`")
}

/// For each state, the best weight of its paths to an end that read at most so many symbols, listed at each
/// length where that improves.
struct Outlook<W>(Vec<Vec<(Rounded<W>, usize)>>);

impl<W: Semiring> Outlook<W> {
    /// Bellman and Ford's rounds, one for each length.
    fn new(nfa: &WeightedNfa<Rounded<W>>, limits: &Limits) -> Result<Self> {
        let (sources, mut lists) =
            (nfa.sources(), vec![Vec::<(Rounded<W>, usize)>::new(); nfa.states.len()]);
        let ends =
            (0..lists.len()).filter_map(|state| Some((state, nfa.states[state].accept.clone()?)));
        let (mut offers, mut work, mut listed) = (BTreeMap::from_iter(ends), 0, 0);
        for length in 0.. {
            let mut longer = BTreeMap::new();
            while let Some((state, weight)) = offers.pop_last() {
                if lists[state]
                    .last()
                    .map_or(weight.is_zero(), |best| best.0.compare(&weight).is_le())
                {
                    continue;
                }
                // A path this long has a cycle, and would be no worse without it unless that improves.
                if length >= lists.len() {
                    return Err(improves_for_ever());
                }
                for &(from, edge) in &sources[state] {
                    add(
                        if edge.is_silent() { &mut offers } else { &mut longer },
                        from,
                        edge.weight.times(&weight),
                    );
                }
                (work, listed) = (work + EDGE_WORK * (1 + sources[state].len() as u64), listed + 1);
                lists[state].push((weight, length));
            }
            limits
                .check_work(work)
                .and(limits.check_memory(listed * size_of::<(Rounded<W>, usize)>()))?;
            if longer.is_empty() {
                break;
            }
            offers = longer;
        }
        Ok(Self(lists))
    }

    /// The best weight of a word that goes on from `prefix`, and the fewest more symbols for it.
    fn after(&self, prefix: &Prefix<W>) -> Option<(Rounded<W>, usize)> {
        let each = prefix.iter().flat_map(|(&state, weight)| {
            self.0[state].iter().map(|(rest, length)| (weight.times(rest), *length))
        });
        each.filter(|pair| !pair.0.is_zero()).min_by(|a, b| a.0.compare(&b.0).then(a.1.cmp(&b.1)))
    }
}

/// A word, which the choices that branch off it share.
pub(crate) type SharedWord = Rc<[Symbol]>;

/// The weight with which some symbols lead to each state.
type Prefix<W> = BTreeMap<usize, Rounded<W>>;

fn add<W: Semiring>(weights: &mut Prefix<W>, state: usize, weight: Rounded<W>) {
    weights.entry(state).and_modify(|sum| *sum = sum.plus(&weight)).or_insert(weight);
}

/// The words that start with `stem`, and then either end or have a symbol of a class.
struct Choice<W> {
    /// Those of the best of them.
    weight: Rounded<W>,
    length: usize,
    /// A word, of which this many symbols are the stem.
    stem: (SharedWord, usize),
    next: Option<Next<W>>,
}

#[derive(Clone)]
struct Next<W> {
    /// The symbol, how many of the class come before it, and all later ones too.
    symbol: Symbol,
    index: usize,
    class: Class,
    prefix: Rc<Prefix<W>>,
}

impl<W: Semiring> Choice<W> {
    /// Roughly what it holds. A map of a few entries takes a whole node.
    fn bytes(&self) -> usize {
        let prefix =
            |next: &Next<W>| 256 + 2 * next.prefix.len() * size_of::<(usize, Rounded<W>)>();
        size_of::<Self>() + self.next.as_ref().map_or(0, prefix)
    }

    fn symbols(&self) -> impl Iterator<Item = Symbol> {
        self.stem.0[..self.stem.1].iter().copied().chain(self.next.as_ref().map(|next| next.symbol))
    }
}

/// The better choice is the greater.
impl<W: Semiring> Ord for Choice<W> {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_symbols = || other.symbols().map(Symbol::rank).cmp(self.symbols().map(Symbol::rank));
        other
            .weight
            .compare(&self.weight)
            .then(other.length.cmp(&self.length))
            .then_with(by_symbols)
    }
}

impl<W: Semiring> PartialOrd for Choice<W> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<W: Semiring> PartialEq for Choice<W> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<W: Semiring> Eq for Choice<W> {}

struct Speller<'a, W> {
    nfa: &'a WeightedNfa<Rounded<W>>,
    alphabet: Alphabet,
    limits: &'a Limits,
    outlook: Outlook<W>,
    /// The steps since the last word.
    work: u64,
    bytes: usize,
}

impl<W: Semiring> Speller<'_, W> {
    /// What may follow `read` symbols that lead to `prefix`. The stems are left for the caller to fill in.
    fn choices(&mut self, prefix: &Prefix<W>, read: usize) -> Result<Vec<Choice<W>>> {
        let (mut pending, mut moves, mut end) =
            (prefix.clone(), Map::<&Class, Prefix<W>>::default(), Rounded::zero());
        while let Some((state, weight)) = pending.pop_first() {
            let state = &self.nfa.states[state];
            for edge in &state.edges {
                let target = edge
                    .class
                    .as_ref()
                    .map_or(&mut pending, |class| moves.entry(class).or_default());
                add(target, edge.to, weight.times(&edge.weight));
            }
            end = if state.accept.is_some() { end.plus(&weight) } else { end };
            self.work += EDGE_WORK * (1 + state.edges.len() as u64);
        }
        let choice =
            |(weight, length), next| Choice { weight, length, stem: (Rc::from([]), 0), next };
        let mut choices = Vec::from_iter((!end.is_zero()).then(|| choice((end, read), None)));
        for class in partition(self.alphabet, &Vec::from_iter(moves.keys().copied().cloned()))? {
            let (symbol, mut prefix) = (class.sample(self.alphabet), Prefix::new());
            for (&state, weight) in
                moves.iter().filter(|pair| pair.0.contains(symbol)).flat_map(|pair| pair.1)
            {
                add(&mut prefix, state, weight.clone());
            }
            self.work += EDGE_WORK * (moves.len() + prefix.len()) as u64;
            if let Some((weight, rest)) = self.outlook.after(&prefix) {
                let next = Next { symbol, index: 0, class, prefix: prefix.into() };
                choices.push(choice((weight, read + 1 + rest), Some(next)));
            }
        }
        self.bytes += choices.iter().map(Choice::bytes).sum::<usize>();
        self.limits
            .check_work(self.work)
            .and(self.limits.check_memory(self.bytes))
            .map(|()| choices)
    }

    /// Spells the best word of `choice`, and gives the choices that hold its other words.
    fn spell(&mut self, mut choice: Choice<W>) -> Result<(SharedWord, Vec<Choice<W>>)> {
        let (mut word, mut passed, length) =
            (choice.stem.0[..choice.stem.1].to_vec(), Vec::new(), choice.length);
        loop {
            let bytes = choice.bytes();
            self.bytes -= bytes;
            let Some(next) = choice.next.take() else { break };
            if let Some(symbol) = next.class.nth(self.alphabet, next.index + 1) {
                self.bytes += bytes;
                passed.push(Choice {
                    next: Some(Next { symbol, index: next.index + 1, ..next.clone() }),
                    ..choice
                });
            }
            word.push(next.symbol);
            let mut choices = self.choices(&next.prefix, word.len())?;
            // Rounding could make each longer word look better than the last, so the length is held to.
            let best = (0..choices.len())
                .max_by_key(|&index| (Reverse(choices[index].length.max(length)), &choices[index]));
            let Some(best) = best else { break };
            choice = choices.swap_remove(best);
            passed.extend(
                choices
                    .into_iter()
                    .map(|other| Choice { stem: (other.stem.0, word.len()), ..other }),
            );
            choice.stem.1 = word.len();
        }
        let word = Rc::from(word);
        passed.iter_mut().for_each(|choice| choice.stem.0 = Rc::clone(&word));
        Ok((word, passed))
    }
}

/// The `count` best words, by weight, then by length, and then by symbol.
pub(crate) fn words<W: Semiring>(
    nfa: &WeightedNfa<W>,
    count: usize,
    alphabet: Alphabet,
    limits: &Limits,
) -> Result<Vec<SharedWord>> {
    let (nfa, mut found) =
        (&nfa.try_map(|weight, _| Ok(Rounded::new(weight.clone(), 0.0)))?, Vec::new());
    let mut speller =
        Speller { nfa, alphabet, limits, outlook: Outlook::new(nfa, limits)?, work: 0, bytes: 0 };
    let start = Prefix::from_iter(nfa.states.first().map(|_| (0, Rounded::one())));
    let mut choices = BinaryHeap::from(speller.choices(&start, 0)?);
    while let Some(choice) = choices.pop().filter(|_| found.len() < count) {
        let (word, passed) = speller.spell(choice)?;
        // A word was asked for, so the work limit bounds only the search for the next.
        (speller.work, speller.bytes) = (0, speller.bytes + 2 * size_of_val(&*word));
        choices.extend(passed);
        found.push(word);
    }
    Ok(found)
}
