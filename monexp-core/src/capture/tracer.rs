//! The [`Trail`] of the preferred way, with the groups that a `~` or an `&` hides from it.
//!
//! The way through `((_*)_x '-' _*) & _{5}` knows only where the `&` starts and ends. So that span is matched again, by each
//! side that has groups. Inside a `~`, it is the nearest word that is matched again.

use super::choose::Capturer;
use super::near::Nearest;
use super::tagged::state::Tagger;
use super::trail::Trail;
use crate::engine::pool::Pool;
use crate::expr::{Node, NodeId};
use crate::input::Haystack;
use crate::plan::analysed::Analysed;
use crate::prelude::*;
use once_cell::race::OnceBox;

/// How the name starts of a group that stands around an `&`, to mark its span.
pub const CONJUNCTION: char = '&';

pub(crate) struct Tracer<W> {
    pub capturer: Capturer<W>,
    /// By the group that marks each. Most expressions have none.
    hiding: Map<usize, Hiding<W>>,
    outlines: Pool<Trail>,
}

/// A `~` or an `&` with groups in it.
struct Hiding<W> {
    node: NodeId,
    parts: Vec<NodeId>,
    tracers: OnceBox<Vec<Tracer<W>>>,
}

impl<W: Semiring> Tracer<W> {
    pub fn new(source: Arc<Analysed<W>>) -> Self {
        let tree = source.tree();
        let has_group = tree.anywhere_under(Node::is_group);
        let marked = |id: NodeId| match *tree.node(id) {
            Node::Group { variable, body, .. } => {
                tree.variables[variable].name.starts_with(CONJUNCTION).then_some((variable, body))
            }
            _ => Some((tree.group_names().len() + tree.nears.get_index_of(&id)?, id)),
        };
        let mut hiding = Map::default();
        for (group, node) in tree.under(tree.root).into_iter().filter_map(marked) {
            let mut parts = tree.node(node).children().to_vec();
            parts.retain(|&part| has_group[part]);
            if !parts.is_empty() {
                hiding.insert(group, Hiding { node, parts, tracers: OnceBox::new() });
            }
        }
        Self { capturer: Capturer::new(source), hiding, outlines: Pool::new() }
    }

    /// Adds the captures of `span` to the trail, and tells whether it has a way. Unless the capturer
    /// [decides](Capturer::decides), the span must be known to match.
    #[inline]
    pub fn trace(
        &self,
        text: &Haystack<'_>,
        span: Range<usize>,
        trail: &mut Trail,
    ) -> Result<bool> {
        if self.hiding.is_empty() {
            return self.capturer.trace(text, span, trail);
        }
        self.outlines.with(Trail::default, |outline| {
            let is_found = match self.capturer.trace(text, span, outline) {
                Ok(true) => self.fill_in(text, outline, trail),
                other => other,
            };
            outline.clear();
            is_found
        })
    }

    /// Copies an outline to the trail, with what each of its captures hides.
    fn fill_in(&self, text: &Haystack<'_>, outline: &Trail, trail: &mut Trail) -> Result<bool> {
        let mut opened = 0;
        for (tag, at) in outline.tags() {
            // What hides its groups has no tag inside, so it opened at the tag before.
            if let Some(hiding) = self.hiding.get(&tag.group()).filter(|_| !tag.opens())
                && !self.reveal(hiding, text, opened..at, trail)?
            {
                return Ok(false);
            }
            trail.tag(tag, at);
            opened = at;
        }
        Ok(true)
    }

    fn reveal(
        &self,
        Hiding { node, parts, tracers }: &Hiding<W>,
        text: &Haystack<'_>,
        span: Range<usize>,
        trail: &mut Trail,
    ) -> Result<bool> {
        let source = &self.capturer.source;
        let tracers = tracers.get_or_init(|| {
            Box::new(parts.iter().map(|&part| Self::new(source.part(part))).collect())
        });
        let Some(machine) = source.tree().machine(*node) else {
            let mut all = tracers.iter().map(|tracer| tracer.trace(text, span.clone(), trail));
            return all.find(|found| *found != Ok(true)).unwrap_or(Ok(true));
        };
        let mut edits = Vec::new();
        self.capturer.add_edits(machine, text, span.clone(), &mut edits, &mut 0)?;
        let (nearest, mut inner) = (Nearest::new(text, span, &edits), Trail::default());
        let word = Haystack::new(nearest.word.borrow());
        if !tracers[0].trace(&word, 0..word.len(), &mut inner)? {
            return Ok(false);
        }
        // A group's span is carried over to the text as a whole, once it has closed.
        let (mut tags, mut open) = (inner.tags().collect_vec(), Vec::new());
        for index in 0..tags.len() {
            if tags[index].0.opens() {
                open.push(index);
            } else if let Some(opening) = open.pop() {
                let span = nearest.in_text(&(tags[opening].1..tags[index].1));
                (tags[opening].1, tags[index].1) = (span.start, span.end);
            }
        }
        tags.into_iter().for_each(|(tag, at)| trail.tag(tag, at));
        Ok(true)
    }
}
