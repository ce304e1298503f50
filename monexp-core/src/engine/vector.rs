//! The registers of a circuit as a sparse vector: the form in which engines and accelerators hand them over.
//!
//! After `abab`, the second register of `_* ab _*` holds the count, and the first is zero. That is `[(1, 2)]`.

use crate::prelude::*;

/// Each register that is not zero and its weight, in order.
pub(crate) type Registers<W> = Vec<(usize, W)>;

/// Writes `registers` into a slice that has a place for every register.
pub(crate) fn spread<W: Semiring>(registers: &[(usize, W)], all: &mut [W]) {
    all.fill(W::zero());
    registers.iter().for_each(|(index, weight)| all[*index] = weight.clone());
}

/// Registers as the key of a map.
#[derive(PartialEq)]
pub(crate) struct Vector<W>(pub Registers<W>);

// A NaN is equal to nothing, which only makes its vector new each time.
impl<W: Semiring> Eq for Vector<W> {}

impl<W: Semiring> Hash for Vector<W> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        for (register, weight) in &self.0 {
            hasher.write_usize(*register);
            weight.hash_weight(hasher);
        }
        // A user's weights may all hash alike, but their order tells most vectors apart.
        if const { W::LAWS.is_selective() && !W::__HAS_COST && !core::mem::needs_drop::<W>() } {
            for ((_, a), (_, b)) in self.0.iter().zip(self.0.iter().skip(1)) {
                hasher.write_u8(u8::from(a == b) + u8::from(a.plus(b) == *a));
            }
        }
    }
}
