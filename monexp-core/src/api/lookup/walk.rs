//! [`Lookup`]: a walk through an index, depth first.
//!
//! `fst`'s own search decodes the node after each transition before it asks whether that can match. Most cannot, so this asks first.

use super::key_reader::{KeyReader, Prefix};
use crate::algebra::semiring::checked;
use crate::input::word::Text;
use crate::prelude::*;
use core::iter::FusedIterator;
use fst::raw::{Fst, Node, Output};

/// From [`lookup`](crate::Monexp::lookup). It gives each key of non-zero weight, with that weight and the key's value.
#[must_use]
pub struct Lookup<'m, 'i, W: Semiring, I: ?Sized + Text, D> {
    index: &'i Fst<D>,
    /// If the expression cannot start, that error is the only item.
    reader: Result<KeyReader<'m, W, I>, Option<Error>>,
    /// The nodes on the way to the present one that have transitions left to try. It is `None` before the first item.
    branches: Option<Vec<Branch<'i, W, I>>>,
    key: Vec<u8>,
}

/// A node that is reached by the first bytes of the key.
struct Branch<'i, W: Semiring, I: ?Sized + Text> {
    node: Node<'i>,
    depth: usize,
    /// The part of the value that those bytes have given.
    output: Output,
    state: Prefix<W, I>,
    /// The index of the next transition to try.
    next: usize,
}

type Entry<W, I> = (<I as ToOwned>::Owned, W, u64);

impl<'m, 'i, W: Semiring, I: ?Sized + Text, D: AsRef<[u8]>> Lookup<'m, 'i, W, I, D> {
    pub(super) fn new(reader: Result<KeyReader<'m, W, I>>, index: &'i Fst<D>) -> Self {
        Self { index, reader: reader.map_err(Some), branches: None, key: Vec::new() }
    }
}

impl<W: Semiring, I: ?Sized + Text> Branch<'_, W, I> {
    /// The item for `key`, which leads here, if that is in the index and its weight is not zero.
    #[inline(always)]
    fn entry(&self, reader: &mut KeyReader<'_, W, I>, key: &[u8]) -> Option<Result<Entry<W, I>>> {
        if !self.node.is_final() {
            return None;
        }
        match reader.raw_weight(&self.state).and_then(checked) {
            Ok(weight) if weight.is_zero() => None,
            Ok(weight) => {
                let value = self.output.cat(self.node.final_output()).value();
                Some(Ok((I::from_bytes(key.to_vec()), weight, value)))
            }
            Err(error) => Some(Err(at_key(error, key))),
        }
    }
}

#[cold]
fn at_key(error: Error, key: &[u8]) -> Error {
    const LONGEST_SHOWN: usize = 60;
    let shown = String::from_utf8_lossy(&key[..key.len().min(4 * LONGEST_SHOWN + 4)]);
    error.about(&format!("the key {:?}", abridge(shown.into_owned(), LONGEST_SHOWN)))
}

impl<W: Semiring, I: ?Sized + Text, D: AsRef<[u8]>> Iterator for Lookup<'_, '_, W, I, D> {
    type Item = Result<(I::Owned, W, u64)>;

    fn next(&mut self) -> Option<Self::Item> {
        let Self { index, reader, branches, key } = self;
        let reader = match reader {
            Ok(reader) => reader,
            Err(error) => return error.take().map(Err),
        };
        if branches.is_none() {
            let (node, state) = (index.root(), reader.start.clone());
            let root = Branch { node, depth: 0, output: Output::zero(), state, next: 0 };
            let empty_key = root.entry(reader, key);
            *branches = Some(vec![root]);
            if empty_key.is_some() {
                return empty_key;
            }
        }
        let branches = branches.as_mut()?;
        loop {
            let branch = branches.last_mut()?;
            let (node, untried) = (&branch.node, branch.next..branch.node.len());
            let live = reader.first_alive(
                &branch.state,
                untried,
                #[inline(always)]
                |index| node.transition(index).inp,
            );
            let Some((taken, state)) = live else {
                branches.pop();
                continue;
            };
            let transition = branch.node.transition(taken);
            key.truncate(branch.depth);
            key.push(transition.inp);
            let (node, output) = (index.node(transition.addr), branch.output.cat(transition.out));
            let child = Branch { node, depth: key.len(), output, state, next: 0 };
            let entry = child.entry(reader, key);
            branch.next = taken + 1;
            match branch.next == branch.node.len() {
                true => *branch = child,
                false => branches.push(child),
            }
            if entry.is_some() {
                return entry;
            }
        }
    }
}

impl<W: Semiring, I: ?Sized + Text, D: AsRef<[u8]>> FusedIterator for Lookup<'_, '_, W, I, D> {}

impl<W: Semiring, I: ?Sized + Text, D> fmt::Debug for Lookup<'_, '_, W, I, D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lookup").finish_non_exhaustive()
    }
}
