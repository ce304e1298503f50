//! Weighing on rayon's threads.

use super::Monexp;
use crate::algebra::semiring::indicator;
use crate::expr::Word;
use crate::plan::table::Table;
use crate::prelude::*;
use rayon::prelude::*;

/// Less work than this is not worth another thread.
const FEWEST_WORDS: usize = 64;
const FEWEST_BYTES: usize = 1 << 16;
/// A table with more states is not tried from all of them.
const MOST_STATES: usize = 1 << 10;

impl<W: Semiring, I: ?Sized + Word, G> Monexp<W, I, G> {
    /// The weight of each word, in order, computed on all threads.
    pub fn par_weights<S: AsRef<I> + Sync>(&self, words: &[S]) -> Vec<Result<W>> {
        words
            .par_iter()
            .with_min_len(FEWEST_WORDS)
            .map(|word| self.try_weight(word.as_ref()))
            .collect()
    }

    /// The weight of one long word. A small table shares the word among all threads; any other
    /// plan reads it on this one.
    pub fn par_weight(&self, word: &I) -> Result<W> {
        let Some(table) = self.table().filter(|table| table.states() <= MOST_STATES) else {
            return self.try_weight(word);
        };
        let bytes = word.encode(&[self.reader]).bytes();
        let pieces =
            bytes.par_chunks(bytes.len().div_ceil(rayon::current_num_threads()).max(FEWEST_BYTES));
        let all = || (0..table.states() as u32).map(|state| state * table.width).collect();
        let run = |(index, piece)| {
            (
                piece,
                run_from_each(table, if index == 0 { vec![table.starts[0]] } else { all() }, piece),
            )
        };
        let mut state = table.starts[0];
        for (index, (piece, ends)) in
            pieces.enumerate().map(run).collect::<Vec<_>>().into_iter().enumerate()
        {
            let start = if index == 0 { 0 } else { (state / table.width) as usize };
            state = ends.map_or_else(|| table.run(state, piece), |ends| ends[start]);
        }
        Ok(indicator(table.accepts_at_end(state)))
    }
}

/// The state after `bytes` from each of `starts`. Runs soon meet and become one; if too many stay
/// apart, there is no answer, and the piece is better read once its start is known.
fn run_from_each(table: &Table, mut starts: Vec<u32>, bytes: &[u8]) -> Option<Vec<u32>> {
    const LANES: usize = 4;
    let (head, rest) = bytes.split_at(bytes.len().min(512));
    starts.iter_mut().for_each(|state| *state = table.run(*state, head));
    let is_open = |state: &u32| *state != 0 && *state != table.full;
    let apart: OrderedSet<u32> = starts.iter().copied().filter(is_open).collect();
    let ends = match apart.len() {
        0 => Vec::new(),
        1 => vec![table.run(apart[0], rest)],
        2 => table.run_together([apart[0], apart[1]], rest).into(),
        3..=LANES => table
            .run_together::<LANES>(core::array::from_fn(|lane| apart[lane % apart.len()]), rest)
            .into(),
        _ => return None,
    };
    Some(
        starts
            .into_iter()
            .map(|state| apart.get_index_of(&state).map_or(state, |lane| ends[lane]))
            .collect(),
    )
}
