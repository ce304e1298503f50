//! The interface of the methods that only some programs link.
//!
//! A dense step, the arguments of a call and the sides of a pair are called through this trait. So their code is in a binary
//! only if something there can build one, which a macro that counts a word cannot.

use crate::engine::vector::Registers;
use crate::input::Input;

pub(crate) trait OptionalMethod<W>: Send + Sync {
    /// As `explain` gives it.
    fn name(&self) -> &'static str;

    /// The weight of a whole word, unless the method gives way.
    fn weigh(&self, word: &Input<'_>) -> Option<W>;

    /// Steps `registers` over as much of `text` as it can, and gives that length.
    fn read(&self, registers: &mut Registers<W>, text: &Input<'_>) -> usize;

    /// Whether it leaves much of `text` unread. A wrong answer costs only time.
    fn skips(&self, _: &Input<'_>) -> bool {
        false
    }
}
