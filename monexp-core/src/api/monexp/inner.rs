//! All of a [`Monexp`](super::compiled::Monexp) but the type of its groups: where it came from, and what has been
//! built from that so far.

use crate::api::expr::expression::{Expr, Form};
use crate::by_pointer::DroppedByPointer;
use crate::engine::choose::EngineSource;
use crate::engine::reserve::Reserve;
use crate::engine::stand_in::Use;
use crate::input::reader::Reader;
use crate::input::{Haystack, Word};
use crate::plan::PlanKind;
use crate::prelude::*;
use crate::program::parts::Program;
use crate::program::serial::LazySerial;
use crate::program::weigher::Weigher;
use crate::runtime::value::MacroValue;
use core::mem::ManuallyDrop;
use once_cell::race::OnceBox;

// A value is built once and seldom moved, and a constant cannot box its scalars.
#[allow(clippy::large_enum_variant)]
pub(crate) enum Source<W: Semiring, I: ?Sized + Word> {
    Parsed(Expr<W, I>),
    Macro(MacroValue<W, I>),
}

type Interpret<W, I> = for<'m> fn(&'m Core<W, I>, Use) -> Result<Weigher<'m, W, I>>;

pub(crate) struct Core<W: Semiring, I: ?Sized + Word> {
    source: Source<W, I>,
    /// Built on first use, so that a macro's value can be a `static`.
    linked: OnceBox<Result<Expr<W, I>>>,
    program: OnceBox<Result<DroppedByPointer<Arc<Program<W>>>>>,
    /// A pointer, so that the interpreters are compiled only into a program with a value that needs them.
    interpret: Interpret<W, I>,
    pub serial: LazySerial,
}

impl<W: Semiring, I: ?Sized + Word> Core<W, I> {
    /// For a value that has a table or a loop.
    pub const fn compiled(value: MacroValue<W, I>) -> Self {
        Self::new(Source::Macro(value), |_, _| unreachable!("this value has code of its own"))
    }

    pub const fn interpreted(source: Source<W, I>) -> Self {
        Self::new(source, |core, wanted| {
            Ok(Weigher::interpreted(core.program()?.engines.weighing(wanted)?, core.reader()?))
        })
    }

    const fn new(source: Source<W, I>, interpret: Interpret<W, I>) -> Self {
        Self {
            source,
            linked: OnceBox::new(),
            program: OnceBox::new(),
            interpret,
            serial: LazySerial::new(),
        }
    }

    /// The expression, where `depth` splices lead here.
    #[inline]
    pub fn expr_at(&self, depth: usize) -> Result<&Expr<W, I>> {
        match &self.source {
            Source::Parsed(expr) => Ok(expr),
            Source::Macro(value) => once(&self.linked, || value.link(depth).map(Expr::from)),
        }
    }

    #[inline]
    pub fn reader(&self) -> Result<&Reader<W, I>> {
        Ok(&self.expr_at(0)?.linked()?.reader)
    }

    #[inline]
    pub fn program(&self) -> Result<&Program<W>> {
        self.program_with(Reserve::default)
    }

    /// The same. If this is its first use, it will draw on that `reserve`.
    #[inline]
    pub fn program_with(&self, reserve: impl FnOnce() -> Reserve) -> Result<&Program<W>> {
        let build = || {
            let formula = self.expr_at(0)?.linked()?.formula.clone();
            Ok(DroppedByPointer::new(Arc::new(Program::new(formula, reserve()))))
        };
        Ok(once(&self.program, build)?)
    }

    /// What weighs words: the macro's own code if there is some, and otherwise an interpreter.
    #[inline(always)]
    pub fn weigher(&self, wanted: Use) -> Result<Weigher<'_, W, I>> {
        if let Some(weigher) = self.generated_weigher() {
            return Ok(weigher);
        }
        self.built_interpreter(wanted).map_or_else(|| (self.interpret)(self, wanted), Ok)
    }

    #[inline(always)]
    pub fn generated_weigher(&self) -> Option<Weigher<'_, W, I>> {
        if let Source::Macro(value) = &self.source { value.weigher() } else { None }
    }

    #[inline(always)]
    fn built_interpreter(&self, wanted: Use) -> Option<Weigher<'_, W, I>> {
        let expr = match &self.source {
            Source::Parsed(expr) => expr,
            Source::Macro(_) => self.linked.get()?.as_ref().ok()?,
        };
        let (Form::Linked(linked), Ok(program)) = (&expr.0, self.program.get()?) else {
            return None;
        };
        Some(Weigher::interpreted(program.engines.built(wanted)?, &linked.reader))
    }

    /// The engine for haystacks of `program`, which is this value's own or the one that searches for it.
    #[inline]
    pub fn engine_of<'m>(&'m self, program: &'m Program<W>) -> EngineSource<'m, W> {
        let is_own = || self.program().is_ok_and(|own| core::ptr::eq(own, program));
        let compiled = match &self.source {
            Source::Macro(value) if is_own() => value.weigher().and_then(Weigher::plain_engine),
            _ => None,
        };
        EngineSource { compiled, engines: &program.engines }
    }

    /// `text` as such a `program` reads it.
    #[inline(always)]
    pub fn haystack<'t>(&self, program: &Program<W>, text: &'t I) -> Result<Haystack<'t>> {
        program.engines.marked(self.reader()?.haystack(text)?)
    }

    /// The same, built in the caller's `place`. On a short text that is worth it, as the haystack is then not moved.
    #[inline(always)]
    pub fn haystack_in<'a, 't>(
        &self,
        place: &'a mut Option<Haystack<'t>>,
        program: &Program<W>,
        text: &'t I,
    ) -> Result<&'a Haystack<'t>> {
        match self.reader()?.plain_bytes(text) {
            Some(bytes) if !program.source.facts.has_look => {
                Ok(place.insert(ManuallyDrop::into_inner(Haystack::plain(text, bytes))))
            }
            _ => Ok(place.insert(self.haystack(program, text)?)),
        }
    }

    pub fn plan(&self) -> Result<PlanKind> {
        if let Source::Macro(value) = &self.source
            && let Some(kind) = value.plan()
        {
            return Ok(kind);
        }
        self.program()?.engines.plan()
    }

    pub fn limits(&self) -> &Limits {
        match &self.source {
            Source::Parsed(expr) => expr.limits(),
            Source::Macro(value) => &value.limits,
        }
    }

    /// The same expression under other limits, with nothing built yet.
    pub fn with_limits(self, limits: Limits) -> Self {
        let source = match self.source {
            Source::Parsed(expr) => Source::Parsed(expr.with_limits(limits)),
            Source::Macro(value) => Source::Macro(value.with_limits(limits)),
        };
        Self::new(source, self.interpret)
    }
}

impl<W: Semiring, I: ?Sized + Word> Clone for Core<W, I> {
    fn clone(&self) -> Self {
        let source = match &self.source {
            Source::Parsed(expr) => Source::Parsed(expr.clone()),
            Source::Macro(value) => Source::Macro(value.with_limits(value.limits)),
        };
        Self {
            source,
            linked: OnceBox::new(),
            program: self.program.clone(),
            interpret: self.interpret,
            serial: self.serial.clone(),
        }
    }
}
