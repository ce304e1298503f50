//! A progress in as few bytes as it needs, for a user who keeps one for each of many words.
//!
//! A [`Progress`] has room for 64 registers. A funnel of three steps needs three, and a table none. A table or a generated
//! loop steps those in place. For any other engine they are unpacked on the stack, and packed again.

use super::remainder::{Store, Unpacked};
use super::serial::Serial;
use crate::engine::progress::Progress;
use crate::prelude::*;

const IN_PLACE: usize = 4;
const NOT_WHOLE: &str = "a progress that is not whole has its registers in place";

/// Each variant has its `owner`, which so takes the bytes beside the tag.
#[derive(Clone)]
pub(crate) enum Packed<W> {
    /// The registers past the `count` are zero.
    InPlace { owner: Serial, state: u16, count: u8, registers: [W; IN_PLACE] },
    /// A table has no registers, and so allocates nothing.
    OnHeap { owner: Serial, state: u32, registers: Box<[W]> },
    /// For an engine with memory of its own, and for an error.
    Whole { owner: Serial, progress: Box<Unpacked<W>> },
}

impl<W: Semiring> Packed<W> {
    pub fn new(owner: Serial, progress: Progress<W>) -> Self {
        let held = &progress.registers[..];
        match (u16::try_from(progress.state), u32::try_from(progress.state)) {
            (Ok(state), _) if progress.is_flat() && (1..=IN_PLACE).contains(&held.len()) => {
                let register = |index: usize| held.get(index).cloned().unwrap_or_else(W::zero);
                let (count, registers) = (held.len() as u8, core::array::from_fn(register));
                Self::InPlace { owner, state, count, registers }
            }
            (_, Ok(state)) if progress.is_flat() => {
                Self::OnHeap { owner, state, registers: held.into() }
            }
            _ => Self::Whole { owner, progress: Box::new(Ok(progress)) },
        }
    }

    #[inline(always)]
    pub fn owner(&self) -> Serial {
        match *self {
            Self::InPlace { owner, .. }
            | Self::OnHeap { owner, .. }
            | Self::Whole { owner, .. } => owner,
        }
    }

    /// The state and the registers, unless it is whole.
    #[inline(always)]
    pub fn in_place(&self) -> Option<(usize, &[W])> {
        match self {
            Self::InPlace { state, count, registers, .. } => {
                Some((usize::from(*state), registers.get(..usize::from(*count))?))
            }
            Self::OnHeap { state, registers, .. } => Some((*state as usize, registers)),
            Self::Whole { .. } => None,
        }
    }

    #[inline(always)]
    pub fn in_place_mut(&mut self) -> Option<(usize, &mut [W])> {
        match self {
            Self::InPlace { state, count, registers, .. } => {
                Some((usize::from(*state), registers.get_mut(..usize::from(*count))?))
            }
            Self::OnHeap { state, registers, .. } => Some((*state as usize, registers)),
            Self::Whole { .. } => None,
        }
    }

    /// Ends a step that has changed the registers in place, and led to this state.
    #[inline(always)]
    pub fn settle(&mut self, stepped: Result<usize>) -> Result<()> {
        match (&mut *self, &stepped) {
            (Self::InPlace { state, .. }, &Ok(new @ ..=0xffff)) => *state = new as u16,
            (Self::OnHeap { state, .. }, &Ok(new @ ..=0xffff_ffff)) => *state = new as u32,
            _ => return self.repack(stepped),
        }
        Ok(())
    }

    /// The same for an error, or a state that is too large for its place.
    #[cold]
    fn repack(&mut self, stepped: Result<usize>) -> Result<()> {
        let (owner, (_, registers)) = (self.owner(), self.in_place().expect(NOT_WHOLE));
        *self = match &stepped {
            &Ok(state) => Self::new(owner, Progress::new().fill(state, registers).clone()),
            Err(error) => Self::Whole { owner, progress: Box::new(Err(error.clone())) },
        };
        stepped.map(drop)
    }
}

impl<W: Semiring> Store<W> for Packed<W> {
    #[inline]
    fn look<R>(&self, ask: impl FnOnce(&Progress<W>) -> Result<R>) -> Result<R> {
        if let Self::Whole { progress, .. } = self {
            return progress.look(ask);
        }
        let (state, registers) = self.in_place().expect(NOT_WHOLE);
        ask(Progress::new().fill(state, registers))
    }

    #[inline]
    fn change(&mut self, step: impl FnOnce(&mut Progress<W>) -> Result<()>) -> Result<()> {
        if let Self::Whole { progress, .. } = self {
            return progress.change(step);
        }
        let ((state, registers), progress) =
            (self.in_place_mut().expect(NOT_WHOLE), &mut Progress::new());
        let stepped = step(progress.fill(state, registers)).map(|()| progress.state);
        debug_assert!(progress.is_flat() && progress.registers.len() == registers.len());
        registers.iter_mut().zip(&progress.registers).for_each(|(own, new)| own.clone_from(new));
        self.settle(stepped)
    }
}
