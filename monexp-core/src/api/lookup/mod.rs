//! Looking the words of an expression up in an index of the `fst` crate.
//!
//! An index is an automaton of its keys' bytes, with no cycle. A [`walk`] goes through it depth first, and takes the expression along
//! by a [`key_reader`]. It turns back wherever no match is possible. The [`automaton`] lends that reader to `fst`'s own searches.

mod automaton;
mod key_reader;
mod walk;

pub use automaton::{FstAutomaton, FstState};
pub use walk::Lookup;

use crate::api::monexp::compiled::Monexp;
use crate::input::word::Text;
use crate::prelude::*;
use fst::raw::Fst;
use key_reader::KeyReader;

impl<W: Semiring, I: ?Sized + Text, G> Monexp<W, I, G> {
    /// Each key of an [`fst::Set`] or an [`fst::Map`] whose weight is not zero, in order: the key, its weight and its value, which is 0
    /// in a set. Only prefixes that can still match are visited. A key that is not UTF-8 matches no expression over text.
    ///
    /// # Errors
    /// An overflow or a limit is an item in the place of each key that it leaves with no weight, and names that key.
    ///
    /// ```
    /// # use monexp_core::{Monexp, Tropical};
    /// let index = fst::Map::from_iter([("cart", 7), ("cat", 90), ("dog", 80)])?;
    /// let near: Monexp<Tropical> = r#""cot"~1"#.parse()?;
    /// let found: Vec<_> = near.lookup(&index).collect::<Result<_, _>>()?;
    /// assert_eq!(found, [("cat".to_owned(), Tropical::new(1.0), 90)]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn lookup<'m, 'i, D: AsRef<[u8]>>(
        &'m self,
        index: &'i impl AsRef<Fst<D>>,
    ) -> Lookup<'m, 'i, W, I, D> {
        Lookup::new(KeyReader::new(&self.core), index.as_ref())
    }

    /// The [`fst::Automaton`] under [`lookup`](Self::lookup), for `fst`'s own searches, ranges and unions.
    pub fn fst_automaton(&self) -> FstAutomaton<'_, W, I> {
        FstAutomaton::new(KeyReader::new(&self.core))
    }
}
