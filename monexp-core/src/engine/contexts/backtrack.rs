//! A quick first attempt at a Boolean expression with back-references: follow one way to match, and
//! go back to the last choice when it fails.
//!
//! That is fast on `(\w+) \1` and exponential on `((a|a)*)*b\1`, so it has fuel in proportion to the
//! text. When that runs out, the polynomial simulation takes over.

use super::automaton::ContextAutomaton;
use crate::engine::interface::Want;
use crate::expr::{Alphabet, Assertion, Class, Symbol, Tree};
use crate::input::{Haystack, Input};
use crate::plan::graph::{State, StateId};
use crate::prelude::*;
use crate::simd::pairs::find_ends;

const FUEL_PER_BYTE: usize = 256;
const MOST_FRAMES: usize = 1 << 20;
const MOST_STATES: usize = 1 << 12;
const UNSET: usize = usize::MAX;

/// The fuel is spent.
pub(crate) struct GaveUp;

struct Test {
    /// Whether a symbol that starts with each byte may pass. For a lone byte it is exact.
    bytes: [bool; 256],
    class: Class,
}

/// What can come first after a choice.
#[derive(Clone)]
enum First {
    Bytes(Box<[bool; 256]>),
    /// The word in the slots from this one.
    Word(usize),
    Anything,
}

/// A quick way over symbols that a choice can only repeat.
enum Stride {
    /// Over these bytes, each a whole symbol.
    Bytes(Box<[bool; 256]>),
    /// Over anything, to where the word in the slots from this one may stand.
    ToWord(usize),
}

enum BacktrackOp {
    Symbol(Box<Test>, StateId),
    /// Takes any of the exits, or reads a symbol of `repeat` and stays.
    Choice {
        repeat: Option<Box<Test>>,
        exits: Vec<(First, StateId)>,
        stride: Stride,
    },
    Open {
        slot: usize,
        next: StateId,
    },
    Close {
        opened: usize,
        slot: usize,
        next: StateId,
    },
    Reference {
        slot: usize,
        next: StateId,
    },
    Assert(Assertion, StateId),
    Accept,
}

#[derive(Clone)]
enum Frame {
    Resume(StateId, usize),
    Restore(usize, usize),
}

pub(crate) struct Backtracker {
    code: Vec<BacktrackOp>,
    slots: usize,
    most_fuel: usize,
    start: (First, StateId),
}

/// The memory and the fuel for one text.
#[derive(Clone)]
pub(crate) struct Workspace {
    /// The start and end of each variable, then the start of each open group.
    slots: Vec<usize>,
    stack: Vec<Frame>,
    fuel: usize,
}

impl Backtracker {
    /// `None` if the expression has what only the simulation can run.
    pub fn new(
        plan: &ContextAutomaton,
        tree: &Tree,
        constants: &[bool],
        limits: &Limits,
    ) -> Option<Self> {
        let states = &plan.graph.states;
        if tree.alphabet == Alphabet::Tokens || states.len() > MOST_STATES {
            return None;
        }
        let test = |class: &Class| {
            Box::new(Test { bytes: first_bytes(class, tree.alphabet), class: class.clone() })
        };
        let mut opened = OrderedSet::default();
        let mut slot_of = |close: StateId| 2 * tree.variables.len() + opened.insert_full(close).0;
        let compile = |(id, state): (StateId, &State)| {
            Some(match *state {
                State::Symbol(ref class, next) => BacktrackOp::Symbol(test(class), next),
                State::Sum(ref edges) => {
                    let (mut repeat, mut exits) = (None, Vec::new());
                    for &(_, to) in edges.iter().filter(|edge| constants[edge.0]) {
                        match &states[to] {
                            State::Symbol(class, next) if *next == id && repeat.is_none() => {
                                repeat = Some(test(class))
                            }
                            _ => exits.push((first_after(plan, tree, to), to)),
                        }
                    }
                    BacktrackOp::Choice {
                        stride: Stride::new(repeat.as_deref(), &exits),
                        repeat,
                        exits,
                    }
                }
                State::Open { close, next } => BacktrackOp::Open { slot: slot_of(close), next },
                State::Close { group, next } => match plan.variable_of(group) {
                    (variable, []) => {
                        BacktrackOp::Close { opened: slot_of(id), slot: 2 * variable, next }
                    }
                    _ => return None,
                },
                State::Reference(variable, next) => {
                    BacktrackOp::Reference { slot: 2 * variable, next }
                }
                State::Assert(test, next) => BacktrackOp::Assert(test, next),
                State::Accept => BacktrackOp::Accept,
                _ => return None,
            })
        };
        let code = states.iter().enumerate().map(compile).collect::<Option<_>>()?;
        let start = (first_after(plan, tree, plan.graph.start), plan.graph.start);
        let most_fuel = limits.work.try_into().unwrap_or(usize::MAX);
        Some(Self { code, most_fuel, slots: 2 * tree.variables.len() + opened.len(), start })
    }

    pub fn workspace(&self, text: &Input<'_>) -> Workspace {
        let fuel = (text.len() + 16).saturating_mul(FUEL_PER_BYTE).min(self.most_fuel);
        Workspace { slots: vec![UNSET; self.slots], stack: Vec::with_capacity(16), fuel }
    }

    /// The end of the wanted match from `start`. To want none is to want one that ends the text.
    pub fn end(
        &self,
        plan: &ContextAutomaton,
        workspace: &mut Workspace,
        text: &Haystack<'_>,
        start: usize,
        want: Option<Want>,
    ) -> Result<Option<usize>, GaveUp> {
        let (bytes, Workspace { slots, stack, fuel }) = (text.bytes(), workspace);
        let (mut state, mut at, mut longest) = (self.start.1, start, None);
        if !self.start.0.allows(bytes, at, slots) {
            return Ok(None);
        }
        loop {
            *fuel = fuel.checked_sub(1).filter(|_| stack.len() < MOST_FRAMES).ok_or(GaveUp)?;
            let next = match self.code[state] {
                BacktrackOp::Symbol(ref test, next) => {
                    test.pass(text, at).map(|after| (next, after))
                }
                BacktrackOp::Choice { ref repeat, ref exits, ref stride } => {
                    let (from, pass) =
                        (at, |at| repeat.as_ref().and_then(|test| test.pass(text, at)));
                    let is_open = |exit: &&(First, StateId), at| exit.0.allows(bytes, at, slots);
                    at = stride.skip(bytes, at, slots);
                    while !exits.iter().any(|exit| is_open(&exit, at))
                        && let Some(after) = pass(at)
                    {
                        at = after;
                    }
                    *fuel = fuel.saturating_sub((at - from) / 2 + exits.len() / 4);
                    stack.extend(pass(at).map(|after| Frame::Resume(state, after)));
                    let mut open = exits.iter().filter(|exit| is_open(exit, at)).map(|exit| exit.1);
                    let first = open.next();
                    stack.extend(open.map(|exit| Frame::Resume(exit, at)));
                    first.map(|exit| (exit, at))
                }
                BacktrackOp::Open { slot, next } => {
                    stack.push(Frame::Restore(slot, core::mem::replace(&mut slots[slot], at)));
                    Some((next, at))
                }
                BacktrackOp::Close { opened, slot, next } => {
                    stack.extend([slot, slot + 1].map(|slot| Frame::Restore(slot, slots[slot])));
                    (slots[slot], slots[slot + 1]) = (slots[opened], at);
                    Some((next, at))
                }
                BacktrackOp::Reference { slot, next } => {
                    bytes.get(slots[slot]..slots[slot + 1]).and_then(|word| {
                        *fuel = fuel.saturating_sub(word.len() / 64);
                        plan.after_word(word, text, at).map(|after| (next, after))
                    })
                }
                BacktrackOp::Assert(test, next) => {
                    test.holds(text.position(at)).then_some((next, at))
                }
                BacktrackOp::Accept if want == Some(Want::Any) || at == bytes.len() => {
                    slots.fill(UNSET);
                    stack.clear();
                    return Ok(Some(at));
                }
                BacktrackOp::Accept => {
                    longest = longest.max((want.is_some()).then_some(at));
                    None
                }
            };
            match next.or_else(|| resume(stack, slots)) {
                Some(next) => (state, at) = next,
                None => return Ok(longest),
            }
        }
    }
}

#[inline]
fn resume(stack: &mut Vec<Frame>, slots: &mut [usize]) -> Option<(StateId, usize)> {
    loop {
        match stack.pop()? {
            Frame::Restore(slot, value) => slots[slot] = value,
            Frame::Resume(state, at) => return Some((state, at)),
        }
    }
}

impl Test {
    #[inline(always)]
    fn pass(&self, text: &Input<'_>, at: usize) -> Option<usize> {
        match *text.bytes().get(at)? {
            byte if !self.bytes[usize::from(byte)] => None,
            ..0x80 => Some(at + 1),
            _ => text.next(at).filter(|pair| self.class.contains(pair.0)).map(|pair| pair.1),
        }
    }
}

impl Stride {
    fn new(repeat: Option<&Test>, exits: &[(First, StateId)]) -> Self {
        let may_leave = |byte: usize| {
            exits.iter().any(|exit| !matches!(&exit.0, First::Bytes(first) if !first[byte]))
        };
        match (repeat, exits) {
            (Some(test), &[(First::Word(slot), _)]) if test.class.is_any() => Self::ToWord(slot),
            _ => Self::Bytes(Box::new(core::array::from_fn(|byte| {
                byte < 0x80 && repeat.is_some_and(|test| test.bytes[byte]) && !may_leave(byte)
            }))),
        }
    }

    #[inline(always)]
    fn skip(&self, bytes: &[u8], at: usize, slots: &[usize]) -> usize {
        let rest = &bytes[at..];
        at + match *self {
            Self::Bytes(ref skipped) => {
                rest.iter().take_while(|&&byte| skipped[usize::from(byte)]).count()
            }
            Self::ToWord(slot) => match bytes.get(slots[slot]..slots[slot + 1]) {
                Some([]) => 0,
                Some(word) => find_ends(word, rest).unwrap_or(rest.len()),
                None => rest.len(),
            },
        }
    }
}

impl First {
    #[inline(always)]
    fn allows(&self, bytes: &[u8], at: usize, slots: &[usize]) -> bool {
        match *self {
            Self::Bytes(ref first) => bytes.get(at).is_some_and(|&byte| first[usize::from(byte)]),
            Self::Word(slot) => {
                slots[slot] == slots[slot + 1] || bytes.get(slots[slot]) == bytes.get(at)
            }
            Self::Anything => true,
        }
    }
}

fn first_bytes(class: &Class, alphabet: Alphabet) -> [bool; 256] {
    let is_wide = class.ranges(alphabet).last().is_some_and(|range| range.1 >= 0x80);
    core::array::from_fn(|byte| match alphabet {
        Alphabet::Chars if byte >= 0x80 => is_wide,
        _ => class.contains(Symbol::Byte(byte as u8)),
    })
}

fn first_after(plan: &ContextAutomaton, tree: &Tree, from: StateId) -> First {
    const FARTHEST: usize = 64;
    let states = &plan.graph.states;
    if let (State::Reference(variable, _), false) = (&states[from], tree.ignore_case) {
        return First::Word(2 * variable);
    }
    let (mut first, mut reached, mut done) =
        (Box::new([false; 256]), OrderedSet::from_iter([from]), 0);
    while let Some(&id) = reached.get_index(done) {
        match &states[id] {
            State::Symbol(class, _) => {
                first
                    .iter_mut()
                    .zip(first_bytes(class, tree.alphabet))
                    .for_each(|(any, this)| *any |= this);
            }
            State::Sum(_) | State::Assert(..) | State::Open { .. } | State::Close { .. }
                if reached.len() < FARTHEST =>
            {
                reached.extend(states[id].successors());
            }
            _ => return First::Anything,
        }
        done += 1;
    }
    First::Bytes(first)
}
