//! Shares one long word among threads.
//!
//! A thread does not know the state at the start of its piece, so it tries them all. Most soon
//! meet: whatever `_* ab` was in, it is in one state after a `c`.

use crate::plan::dfa::table::Table;
use crate::prelude::*;
use rayon::prelude::*;

/// Fewer bytes than this are not worth another thread.
const FEWEST_BYTES: usize = 1 << 16;
/// A table with more states is not tried from all of them.
const MOST_STATES: usize = 1 << 10;

impl Table {
    pub(super) fn matches_on_threads(&self, bytes: &[u8]) -> bool {
        if self.states() > MOST_STATES {
            return self.matches(bytes);
        }
        let pieces =
            bytes.par_chunks(bytes.len().div_ceil(rayon::current_num_threads()).max(FEWEST_BYTES));
        let all = || (0..self.states() as u32).map(|state| state * self.width).collect();
        let run = |(index, piece)| {
            (piece, run_from_each(self, if index == 0 { vec![self.start] } else { all() }, piece))
        };
        let mut state = self.start;
        for (index, (piece, ends)) in
            pieces.enumerate().map(run).collect::<Vec<_>>().into_iter().enumerate()
        {
            let start = if index == 0 { 0 } else { (state / self.width) as usize };
            state = ends.map_or_else(|| self.run(state, piece), |ends| ends[start]);
        }
        self.accepts_at_end(state)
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
