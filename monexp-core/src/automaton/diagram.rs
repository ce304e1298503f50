//! An automaton as boxes and arrows, which DOT and SVG then draw alike.

use crate::algebra::operation::AnyOperation;
use crate::algebra::semiring::is_boolean;
use crate::automaton::exploration::Exploration;
use crate::prelude::*;

const LONGEST_STATE: usize = 72;
const LONGEST_LABEL: usize = 28;

pub(super) enum NodeShape {
    /// A state. The first boxes are the states, in order.
    State {
        is_final: bool,
        is_cut: bool,
    },
    Function,
    /// Where the arrow into the initial state begins.
    Start,
}

pub(super) struct DiagramNode {
    pub shape: NodeShape,
    /// The text, and a note under it if there is one.
    pub lines: Vec<String>,
}

pub(super) struct Arrow {
    pub from: usize,
    pub to: usize,
    pub label: String,
}

#[derive(Default)]
pub(super) struct Diagram {
    pub nodes: Vec<DiagramNode>,
    pub arrows: Vec<Arrow>,
}

impl Diagram {
    pub fn new<W: Semiring + fmt::Display>(part: &Exploration<W>) -> Self {
        let mut diagram = Self::default();
        for state in &part.states {
            let is_final = !state.final_weight.is_zero();
            let weight =
                (is_final && !is_boolean::<W>()).then(|| format!("⇒ {}", state.final_weight));
            let notes: Vec<String> =
                weight.into_iter().chain(state.is_cut.then(|| "… cut here".into())).collect_vec();
            let note = (!notes.is_empty()).then(|| abridge(notes.join("  "), LONGEST_STATE));
            let lines = [abridge(state.term.to_string(), LONGEST_STATE)]
                .into_iter()
                .chain(note)
                .collect_vec();
            diagram.nodes.push(DiagramNode {
                shape: NodeShape::State { is_final, is_cut: state.is_cut },
                lines,
            });
        }
        if !part.states.is_empty() {
            diagram.arrows.push(Arrow { from: diagram.nodes.len(), to: 0, label: String::new() });
            diagram.nodes.push(DiagramNode { shape: NodeShape::Start, lines: Vec::new() });
        }
        for transition in &part.transitions {
            let mut label = abridge(transition.class.to_string(), LONGEST_LABEL);
            if transition.weight != W::one() {
                label += &format!(" | {}", abridge(transition.weight.to_string(), LONGEST_LABEL));
            }
            let mut states = transition.target.items.iter().copied();
            diagram.connect(transition.from, label, &transition.target.operation, &mut states);
        }
        diagram
    }

    fn connect<W: Semiring + fmt::Display>(
        &mut self,
        from: usize,
        label: String,
        operation: &AnyOperation<W>,
        states: &mut impl Iterator<Item = usize>,
    ) {
        if *operation == AnyOperation::Identity {
            return self.arrows.extend(states.next().map(|to| Arrow { from, to, label }));
        }
        let to = self.nodes.len();
        self.nodes.push(DiagramNode {
            shape: NodeShape::Function,
            lines: vec![abridge(operation.label(), LONGEST_LABEL)],
        });
        self.arrows.push(Arrow { from, to, label });
        let is_numbered =
            matches!(operation, AnyOperation::Call(_, arguments) if arguments.len() > 1);
        for (index, argument) in operation.children().iter().enumerate() {
            let label = if is_numbered { format!("#{}", index + 1) } else { String::new() };
            self.connect(to, label, argument, states);
        }
    }
}
