//! A value whose destructor is linked only into a program that can make one.
//!
//! Dropping a `Monexp` drops all that it may have built: terms, automata, caches and their pools. A program that only weighs
//! words by a table builds none of that, but would still carry tens of kilobytes of code to drop it.

use core::mem::ManuallyDrop;
use core::ops::Deref;

pub(crate) struct DroppedByPointer<T> {
    /// `None` only once it has been released.
    value: ManuallyDrop<Option<T>>,
    release: fn(&mut Option<T>),
}

impl<T> DroppedByPointer<T> {
    pub fn new(value: T) -> Self {
        Self { value: ManuallyDrop::new(Some(value)), release: |value| *value = None }
    }
}

impl<T> Deref for DroppedByPointer<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        self.value.as_ref().expect("it has not been dropped")
    }
}

impl<T: Clone> Clone for DroppedByPointer<T> {
    fn clone(&self) -> Self {
        Self::new(T::clone(self))
    }
}

impl<T> Drop for DroppedByPointer<T> {
    fn drop(&mut self) {
        (self.release)(&mut self.value);
    }
}
