//! The derivative, its supports and the normal form of terms. It needs no macro, so it builds
//! quickly enough to run on every mutant.

mod normal_form;
mod paper;
mod supports;
