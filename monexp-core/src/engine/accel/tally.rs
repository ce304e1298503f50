//! Counts the text that each method reads on this thread, so that a test can tell which one ran.
//!
//! A method that gives way at once is right and slow, and no result shows it. Without the feature `tally`
//! nothing is counted.

/// The methods, as `explain` names them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// Counts the text that was left out.
    Lanes,
    /// Counts the text that was read with skips.
    Skipping,
    /// Counts the text that was read.
    Masks,
    /// Likewise.
    WeightedTable,
    /// Likewise.
    DenseStep,
    /// Counts the text that was handed to the arguments of a call, or to the sides of a pair.
    Parts,
}

#[cfg(feature = "tally")]
std::thread_local! {
    static UNITS: core::cell::RefCell<[usize; 6]> = const { core::cell::RefCell::new([0; 6]) };
}

#[cfg(feature = "tally")]
impl Method {
    /// Its count since this was last asked.
    pub fn take_tally(self) -> usize {
        UNITS.with_borrow_mut(|units| core::mem::take(&mut units[self as usize]))
    }
}

impl Method {
    /// Counts so many `units`, and passes that number on.
    #[inline(always)]
    pub(crate) fn tally(self, units: usize) -> usize {
        #[cfg(feature = "tally")]
        UNITS.with_borrow_mut(|all| all[self as usize] = all[self as usize].saturating_add(units));
        units
    }
}
