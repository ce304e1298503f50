//! A closure that is held in place, with its type hidden. Nothing here is public API.
//!
//! `monexp!` cannot tell whether a guard captures a variable, so it writes the same code either way. In a
//! `static` that code may not allocate, which rules out a `Box`, and a function pointer holds no captures.

#![allow(unsafe_code)]

use core::cell::UnsafeCell;
use core::mem::MaybeUninit;
use core::panic::{RefUnwindSafe, UnwindSafe};

#[repr(C, align(32))]
struct Room([MaybeUninit<u8>; 256]);

/// A value that can be seen as the trait object `D`.
///
/// # Safety
/// `erase` must give the pointer that it is given.
pub unsafe trait Erase<D: ?Sized>: Clone + Send + Sync {
    fn erase(this: *mut Self) -> *mut D;
}

pub struct Inline<D: ?Sized> {
    /// Always holds a value of the type for which the two functions were made.
    room: UnsafeCell<Room>,
    erase: fn(*mut Room) -> *mut D,
    duplicate: fn(&Self) -> Self,
}

impl<D: ?Sized> Inline<D> {
    pub const fn new<T: Erase<D> + 'static>(value: T) -> Self {
        const {
            assert!(
                size_of::<T>() <= size_of::<Room>() && align_of::<T>() <= align_of::<Room>(),
                "the `Sym`s of an expression, like its closures, may capture at most 256 bytes: put a large value in an `Arc`"
            );
        }
        let room = UnsafeCell::new(Room([MaybeUninit::uninit(); _]));
        // SAFETY: the room is large enough and aligned, as asserted.
        unsafe { room.get().cast::<T>().write(value) };
        Self {
            room,
            erase: |room| T::erase(room.cast()),
            // SAFETY: this function is given only the value that holds it, whose room holds a `T`.
            duplicate: |this| Self::new(unsafe { &*this.room.get().cast::<T>() }.clone()),
        }
    }
}

impl<D: ?Sized> core::ops::Deref for Inline<D> {
    type Target = D;

    #[inline]
    fn deref(&self) -> &D {
        // SAFETY: the pointer is to the value in the room, which is lent out only as shared.
        unsafe { &*(self.erase)(self.room.get()) }
    }
}

impl<D: ?Sized> Clone for Inline<D> {
    fn clone(&self) -> Self {
        (self.duplicate)(self)
    }
}

impl<D: ?Sized> Drop for Inline<D> {
    fn drop(&mut self) {
        // SAFETY: the pointer is to the value in the room, which is not used again.
        unsafe { (self.erase)(self.room.get()).drop_in_place() }
    }
}

// SAFETY: the value in the room is `Sync`, and nothing else changes the room.
unsafe impl<D: ?Sized> Sync for Inline<D> {}
impl<D: ?Sized> UnwindSafe for Inline<D> {}
impl<D: ?Sized> RefUnwindSafe for Inline<D> {}

/// A symbol that a state keeps from one chunk to the next. Only one that can be cloned and may cross threads is ever kept,
/// so a state can do both whatever its symbols are.
pub struct Kept<T> {
    symbol: T,
    clone: fn(&T) -> T,
}

impl<T> Kept<T> {
    pub fn new(symbol: T) -> Self
    where
        T: Clone + Send + Sync,
    {
        Self { symbol, clone: T::clone }
    }

    pub(crate) fn get(&self) -> &T {
        &self.symbol
    }
}

impl<T> Clone for Kept<T> {
    fn clone(&self) -> Self {
        Self { symbol: (self.clone)(&self.symbol), clone: self.clone }
    }
}

// SAFETY: `new` takes only what is `Send`.
unsafe impl<T> Send for Kept<T> {}
// SAFETY: `new` takes only what is `Sync`.
unsafe impl<T> Sync for Kept<T> {}
impl<T> Unpin for Kept<T> {}
impl<T> UnwindSafe for Kept<T> {}
impl<T> RefUnwindSafe for Kept<T> {}
