//! The graph of a whole text without its assertions: a product with the automata of their [conditions](super::conditions).
//!
//! `_* \b a \b _*` becomes `(1 + _* \W) a (1 + \W _*)`. Its step is linear, so every method applies to it.
//!
//! A condition on the future is carried forwards. The states after it are copied with what is still asked, until nothing
//! is. A condition on the past is carried backwards in the same way. What is left of a condition depends on the text alone,
//! so each way to match is still one path, in any semiring. A state that is asked nothing stays as it is, so a `_*` is still
//! one register that keeps its value.

use super::conditions::{ALWAYS, Case, ConditionId, Conditions};
use super::{DEAD, Graph, State, StateId};
use crate::expr::weighted_nfa::reachable;
use crate::expr::{Class, NodeId, Tree};
use crate::plan::analysis::Analysis;
use crate::plan::constants::{ConstantId, Constants, ONE};
use crate::prelude::*;

/// A pass gives up once it has made so many copies for each state, and so many more.
const COPIES_PER_STATE: usize = 4;
const FREE_COPIES: usize = 256;

#[derive(Clone)]
enum Label {
    Weight(ConstantId),
    Read(Class),
    /// The weight that the `Sym` with this index gives the next symbol.
    Weigh(usize),
}

/// An edge, and what it asks of the text in the direction in which it points, and in the other.
#[derive(Clone)]
struct Link {
    from: StateId,
    to: StateId,
    label: Label,
    ahead: ConditionId,
    behind: ConditionId,
}

impl Link {
    fn plain(from: StateId, to: StateId, label: Label) -> Self {
        Self { from, to, label, ahead: ALWAYS, behind: ALWAYS }
    }

    fn reversed(self) -> Self {
        Self { from: self.to, to: self.from, ahead: self.behind, behind: self.ahead, ..self }
    }
}

/// What a state is to a condition that reaches it.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    Inner,
    /// The text starts or ends here.
    End,
    /// A call, through which no condition can pass.
    Call,
}

impl Graph {
    /// The same weights for whole texts, with no positional constant. `None` if that takes too many states, or if
    /// symbols are read after a call, whose arguments must then be right at every offset.
    pub fn unconditional(&self, tree: &Tree, analysis: &Analysis, root: NodeId) -> Option<Self> {
        let mut conditions = Conditions::new(tree, analysis, root)?;
        let mut constants = self.constants.clone();
        let mut links = self.links(&mut constants, &mut conditions)?;

        // The start is a state of its own, so that only the first offset enters it.
        let start = self.states.len();
        let entries = [self.start].into_iter().chain(self.clock.first().copied());
        links.extend(entries.map(|entry| Link::plain(start, entry, Label::Weight(ONE))));
        let role = |state: &State| match state {
            State::Accept => Role::End,
            State::Apply { .. } => Role::Call,
            _ => Role::Inner,
        };
        let mut roles = self.states.iter().map(role).chain([Role::End]).collect_vec();
        for _ in ["forwards", "backwards"] {
            let carried = carry_ahead(links, &mut roles, &mut conditions)?;
            links = carried.into_iter().map(Link::reversed).collect_vec();
        }

        let states = self.states_with(links, &roles);
        let is_logical = vec![false; states.len()];
        Some(Self { states, is_logical, constants, start, accept: self.accept, clock: Vec::new() })
    }

    /// The edges of the states that can be reached, with one for each case of a positional constant.
    fn links(&self, constants: &mut Constants, conditions: &mut Conditions) -> Option<Vec<Link>> {
        let (mut links, mut cases_of) = (Vec::new(), Map::<ConstantId, Vec<Case>>::default());
        for from in self.silent_order() {
            match self.states[from] {
                _ if self.is_logical[from] => return None,
                State::Sum(ref edges) => {
                    for &(k, to) in edges {
                        if !constants.is_positional(k) {
                            links.push(Link::plain(from, to, Label::Weight(k)));
                            continue;
                        }
                        if !cases_of.contains_key(&k) {
                            cases_of.insert(k, conditions.cases(k, constants)?);
                        }
                        for &Case { weight, past, future } in &cases_of[&k] {
                            let label = Label::Weight(weight);
                            links.push(Link { from, to, label, ahead: future, behind: past });
                        }
                    }
                }
                State::Symbol(ref class, to) => {
                    links.push(Link::plain(from, to, Label::Read(class.clone())));
                }
                State::Weigh(index, to) => links.push(Link::plain(from, to, Label::Weigh(index))),
                State::Apply { next, .. } if !self.reads_from(next) => {
                    links.push(Link::plain(from, next, Label::Weight(ONE)));
                }
                State::Accept => {}
                _ => return None,
            }
        }
        Some(links)
    }

    fn reads_from(&self, state: StateId) -> bool {
        let reached = reachable([state], |id| self.states[id].successors());
        reached.order.iter().any(|&id| matches!(self.states[id], State::Symbol(..)))
    }

    /// A state for each role, which has these edges. Calls and their ends are kept.
    fn states_with(&self, links: Vec<Link>, roles: &[Role]) -> Vec<State> {
        let blank = |id: StateId| match self.states.get(id) {
            Some(state) if roles[id] != Role::Inner => state.clone(),
            _ => State::Sum(Vec::new()),
        };
        let mut states = (0..roles.len()).map(blank).collect_vec();
        for Link { from, to, label, .. } in links {
            let mut through = |state| {
                states.push(state);
                (ONE, states.len() - 1)
            };
            let edge = match label {
                Label::Weight(k) => (k, to),
                Label::Read(class) => through(State::Symbol(class, to)),
                Label::Weigh(index) => through(State::Weigh(index, to)),
            };
            if let State::Sum(edges) = &mut states[from] {
                edges.push(edge);
            }
        }
        states
    }
}

/// The same paths with no condition ahead. Each copy that it makes of a state is added to `roles`.
fn carry_ahead(
    links: Vec<Link>,
    roles: &mut Vec<Role>,
    conditions: &mut Conditions,
) -> Option<Vec<Link>> {
    let mut leaving = vec![Vec::new(); roles.len()];
    links.into_iter().for_each(|link| leaving[link.from].push(link));
    // Each state under each condition, starting with the states themselves.
    let mut copies: OrderedSet<_> = (0..roles.len()).map(|state| (state, ALWAYS)).collect();
    let (most, mut carried) = (roles.len() * (1 + COPIES_PER_STATE) + FREE_COPIES, Vec::new());
    let mut from = 0;
    while let Some(&(state, asked)) = copies.get_index(from) {
        for link in &leaving[state] {
            let onward = match (&link.label, conditions.both(asked, link.ahead)) {
                (Label::Read(class), asked) if asked != ALWAYS => {
                    let allowed = conditions.derivatives(asked)?.into_iter();
                    let allowed = allowed.filter(|(allowed, _)| class.overlaps(allowed));
                    let read = |(allowed, rest)| (Label::Read(class.intersection(&allowed)), rest);
                    allowed.map(read).collect_vec()
                }
                (label, asked) => vec![(label.clone(), asked)],
            };
            for (label, asked) in onward {
                let to = match roles[link.to] {
                    _ if asked == ALWAYS => link.to,
                    Role::Inner => copies.insert_full((link.to, asked)).0,
                    Role::End if conditions.allows_no_text(asked) => link.to,
                    Role::End => DEAD,
                    Role::Call => return None,
                };
                let link = Link { from, to, label, ahead: ALWAYS, behind: link.behind };
                carried.extend((to != DEAD).then_some(link));
            }
        }
        from += 1;
        if copies.len() > most {
            return None;
        }
    }
    roles.resize(copies.len(), Role::Inner);
    Some(carried)
}
