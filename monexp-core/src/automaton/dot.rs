//! Graphviz's DOT.

use crate::automaton::diagram::{Arrow, Diagram, NodeShape};
use crate::automaton::exploration::Exploration;
use crate::prelude::*;

impl<W: Semiring + fmt::Display> Exploration<W> {
    /// The automaton in Graphviz's DOT language. Functions are dashed boxes.
    pub fn to_dot(&self) -> String {
        let diagram = Diagram::new(self);
        let mut dot = String::from(
            "digraph automaton {\n  node [shape=box, fontname=monospace];\n  edge [fontname=monospace];\n",
        );
        for (id, node) in diagram.nodes.iter().enumerate() {
            let style = match node.shape {
                NodeShape::State { is_final, is_cut } => {
                    let colour = if is_cut { ", color=orangered" } else { "" };
                    format!("style=rounded, peripheries={}{colour}", 1 + u8::from(is_final))
                }
                NodeShape::Function => "style=dashed".into(),
                NodeShape::Start => "shape=point".into(),
            };
            let lines: Vec<String> = node.lines.iter().map(|line| escape(line)).collect_vec();
            dot += &format!("  {id} [label=\"{}\", {style}];\n", lines.join("\\n"));
        }
        for Arrow { from, to, label } in &diagram.arrows {
            dot += &format!("  {from} -> {to} [label=\"{}\"];\n", escape(label));
        }
        dot + "}\n"
    }
}

/// Graphviz reads backslash escapes and HTML entities in a label.
fn escape(text: &str) -> String {
    text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}
