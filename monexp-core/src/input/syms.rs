//! The `Sym`s of one `monexp!`, as the user's own code. Nothing here is public API.
//!
//! For `Sym(Open) Sym(Send(n) => n)` the macro writes one closure, which turns `Send(7)` into the patterns
//! that it matches, `0b10`, and its weights, `[7]`. The interpreters see only those. A generated loop calls
//! the closure itself, so that rustc can make the two one.

#![allow(unsafe_code)]

use super::frame::LoopFrame;
use super::inline::{Erase, Inline, Kept};
use super::symbols::WIDE;
use super::word::Word;
use crate::algebra::semiring::indicator;
use crate::prelude::*;
use core::any::TypeId;
use core::marker::PhantomData;

/// A part of a word, the symbol before it, and its offset in the whole.
pub struct Chunk<'a, I: ?Sized + Word> {
    pub word: &'a I,
    pub before: Option<&'a I::Symbol>,
    pub origin: u64,
}

impl<'a, I: ?Sized + Word> Chunk<'a, I> {
    #[inline]
    pub(crate) fn whole(word: &'a I) -> Self {
        Self { word, before: None, origin: 0 }
    }

    /// Gives `then` a part of this chunk.
    pub(crate) fn with_part<R>(
        &self,
        part: Range<usize>,
        then: impl FnOnce(Chunk<'_, I>) -> R,
    ) -> R {
        let (word, origin) = (self.word.slice(part.clone()), self.origin + part.start as u64);
        self.word
            .slice(0..part.start)
            .with_last(|last| then(Chunk { word, before: last.or(self.before), origin }))
    }
}

/// Where the patterns and the weights of each offset go.
pub struct Findings<'a, W> {
    /// Empty over text and bytes.
    pub(crate) patterns: &'a mut [u8],
    pub(crate) token_width: usize,
    pub(crate) first_pattern: usize,
    /// From the first of these `Sym`s' weights on, in rows of this width.
    pub(crate) weights: &'a mut [W],
    pub(crate) width: usize,
}

pub trait Observer<W, I: ?Sized + Word> {
    fn see(&self, chunk: &Chunk<'_, I>, findings: Findings<'_, W>) -> Result<()>;
    /// Runs the generated loop, which must exist.
    fn read(&self, chunk: Chunk<'_, I>, lent: LoopFrame<'_, W>) -> Result<W>;
}

#[derive(Clone)]
struct Written<See, Read, const N: usize>(See, Read);

impl<W: Semiring, I: ?Sized + Word, See, Read, const N: usize> Observer<W, I>
    for Written<See, Read, N>
where
    See: Fn(Option<&I::Symbol>, &I::Symbol) -> (u64, [W; N]),
    Read: Fn(&See, Chunk<'_, I>, LoopFrame<'_, W>) -> Result<W>,
{
    fn see(&self, chunk: &Chunk<'_, I>, findings: Findings<'_, W>) -> Result<()> {
        // With one byte for each token the loop has no branch of its own, and with no weights rustc can vectorise it.
        if findings.token_width == 1
            && let Some(codes) = findings.patterns.get_mut(..chunk.word.units())
        {
            let shift = findings.first_pattern % 8;
            return chunk.word.try_each(
                chunk.before,
                #[inline(always)]
                |at, before, symbol| {
                    let (patterns, weights) = self.0(before, symbol);
                    codes[at] |= (patterns as u8) << shift;
                    if N > 0 {
                        check_weights(&weights, chunk.origin, at)?;
                        findings.weights[at * findings.width..][..N].clone_from_slice(&weights);
                    }
                    Ok(())
                },
            );
        }
        chunk.word.try_each(chunk.before, |at, before, symbol| {
            let (patterns, weights) = self.0(before, symbol);
            check_weights(&weights, chunk.origin, at)?;
            let bits = patterns.unbounded_shl(findings.first_pattern as u32);
            if findings.token_width == WIDE
                && let Some(known) = findings.patterns.as_chunks_mut().0.get_mut(at)
            {
                *known = (u64::from_le_bytes(*known) | bits).to_le_bytes();
            } else if let Some(known) = findings.patterns.get_mut(at) {
                *known |= bits as u8;
            }
            if N > 0 {
                findings.weights[at * findings.width..][..N].clone_from_slice(&weights);
            }
            Ok(())
        })
    }

    fn read(&self, chunk: Chunk<'_, I>, lent: LoopFrame<'_, W>) -> Result<W> {
        self.1(&self.0, chunk, lent)
    }
}

// SAFETY: the pointer is only coerced.
unsafe impl<W, I: ?Sized + Word, T> Erase<dyn Observer<W, I>> for T
where
    T: Observer<W, I> + Clone + Send + Sync + 'static,
{
    fn erase(this: *mut Self) -> *mut dyn Observer<W, I> {
        this
    }
}

#[allow(clippy::large_enum_variant, reason = "a constant cannot box its closure")]
pub(crate) enum SymCode<W, I: ?Sized + Word> {
    Written(Inline<dyn Observer<W, I>>),
    /// That of a `bool` expression which was spliced in, with zero and one for `false` and `true`.
    Boolean(Arc<Syms<bool, I>>),
}

impl<W: Semiring, I: ?Sized + Word> Observer<W, I> for SymCode<W, I> {
    #[inline]
    fn see(&self, chunk: &Chunk<'_, I>, findings: Findings<'_, W>) -> Result<()> {
        let syms = match self {
            Self::Written(observer) => return observer.see(chunk, findings),
            Self::Boolean(syms) => syms,
        };
        let Findings { patterns, token_width, first_pattern, weights: rows, .. } = findings;
        let width = syms.weights;
        let weights = &mut vec![false; width * chunk.word.units()];
        syms.observer
            .see(chunk, Findings { patterns, token_width, first_pattern, weights, width })?;
        for (index, &matches) in weights.iter().enumerate() {
            rows[index / width * findings.width + index % width] = indicator(matches);
        }
        Ok(())
    }

    #[inline]
    fn read(&self, chunk: Chunk<'_, I>, lent: LoopFrame<'_, W>) -> Result<W> {
        match self {
            Self::Written(observer) => observer.read(chunk, lent),
            Self::Boolean(_) => unreachable!("an expression with a splice has no generated loop"),
        }
    }
}

/// Copies a symbol, if its type allows that.
pub(crate) type Keep<T> = fn(&T) -> Option<Kept<T>>;

pub struct Syms<W, I: ?Sized + Word> {
    pub(crate) observer: SymCode<W, I>,
    pub(crate) patterns: usize,
    pub(crate) weights: usize,
    /// Given if a `Sym` looks at the symbol before.
    pub(crate) keep: Option<Keep<I::Symbol>>,
    /// Gives the closure's type, if it captures nothing: all values of that type are then alike.
    pub(crate) kind: Option<fn() -> TypeId>,
}

impl<W: Semiring, I: ?Sized + Word> Syms<W, I> {
    pub const fn new<See, Read, const N: usize>(
        patterns: usize,
        keep: Option<Keep<I::Symbol>>,
        see: See,
        read: Read,
    ) -> Self
    where
        See: Fn(Option<&I::Symbol>, &I::Symbol) -> (u64, [W; N]) + Clone + Send + Sync + 'static,
        Read: Fn(&See, Chunk<'_, I>, LoopFrame<'_, W>) -> Result<W> + Clone + Send + Sync + 'static,
    {
        let kind: fn() -> TypeId = TypeId::of::<See>;
        Self {
            observer: SymCode::Written(Inline::new(Written::<_, _, N>(see, read))),
            patterns,
            weights: N,
            keep,
            kind: if size_of::<See>() == 0 { Some(kind) } else { None },
        }
    }
}

impl<I: ?Sized + Word> Syms<bool, I> {
    pub(crate) fn indicating<W>(self: &Arc<Self>) -> Arc<Syms<W, I>> {
        let Self { patterns, weights, keep, kind, .. } = **self;
        Arc::new(Syms { observer: SymCode::Boolean(self.clone()), patterns, weights, keep, kind })
    }
}

impl<W, I: ?Sized + Word> Clone for Syms<W, I> {
    fn clone(&self) -> Self {
        let observer = match &self.observer {
            SymCode::Written(observer) => SymCode::Written(observer.clone()),
            SymCode::Boolean(syms) => SymCode::Boolean(syms.clone()),
        };
        Self { observer, ..*self }
    }
}

/// Refuses an overflow or a NaN among the weights of the symbol at `at`.
#[inline(always)]
pub fn check_weights<W: Semiring, const N: usize>(
    weights: &[W; N],
    origin: u64,
    at: usize,
) -> Result<()> {
    match weights.iter().fold(false, |is_bad, weight| is_bad | weight.is_overflow()) {
        true => Err(bad_weight(W::NAME, origin + at as u64)),
        false => Ok(()),
    }
}

#[cold]
fn bad_weight(weights: &str, at: u64) -> Error {
    let message = format!(
        "overflow: the weight that a `Sym` gives the symbol at offset {at} is outside the range of {weights}"
    );
    Error::new(ErrorKind::Overflow, message).with_help("rule that symbol out with a guard")
}

/// `Keeper::of(symbol).keep(symbol)` copies the symbol if its type allows that. If not, the call
/// reaches `NoKeeper`.
pub struct Keeper<T>(PhantomData<T>);

pub struct NoKeeper;

impl<T> Keeper<T> {
    pub fn of(_: &T) -> Self {
        Self(PhantomData)
    }
}

impl<T: Clone + Send + Sync> Keeper<T> {
    pub fn keep(&self, symbol: &T) -> Option<Kept<T>> {
        Some(Kept::new(symbol.clone()))
    }
}

impl<T> core::ops::Deref for Keeper<T> {
    type Target = NoKeeper;
    fn deref(&self) -> &NoKeeper {
        &NoKeeper
    }
}

impl NoKeeper {
    pub fn keep<T>(&self, _: &T) -> Option<Kept<T>> {
        None
    }
}
