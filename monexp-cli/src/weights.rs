//! From the name of a weight or a monad to its type.

use clap::ValueEnum;
use monexp::monad::{GradComb, LinComb, Maybe, MonadicSupport, Set};
use monexp::{Arctic, BigInt, BigRational, Gf2, Lang, Log, Semiring, Tropical, Viterbi};
use serde::{Deserialize, Serialize};
use std::fmt::Display;

pub trait Weight: Semiring + Display {}
impl<W: Semiring + Display> Weight for W {}

pub trait Monad: MonadicSupport<Weight: Weight> + Display {}
impl<M: MonadicSupport<Weight: Weight> + Display> Monad for M {}

/// Work that can be done over any weight.
pub trait WithWeight {
    type Output;
    fn run<W: Weight>(self) -> Self::Output;
}

/// Work that can be done in any monad.
pub trait WithMonad {
    type Output;
    fn run<M: Monad>(self) -> Self::Output;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum, Deserialize, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Weights {
    Bool,
    Nat,
    Int,
    Bigint,
    Rat,
    Real,
    Tropical,
    Arctic,
    Viterbi,
    Log,
    Gf2,
    Lang,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum, Deserialize, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Via {
    Maybe,
    Set,
    Lincomb,
    Gradcomb,
}

/// The name by which the command line knows a value.
pub fn name(value: &impl ValueEnum) -> String {
    value.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
}

impl Weights {
    /// The type as a user of the macro can write it, with nothing imported.
    pub fn rust_type(self) -> &'static str {
        match self {
            Self::Bool => "bool",
            Self::Nat => "u64",
            Self::Int => "i64",
            Self::Bigint => "monexp::BigInt",
            Self::Rat => "monexp::BigRational",
            Self::Real => "f64",
            Self::Tropical => "monexp::Tropical",
            Self::Arctic => "monexp::Arctic",
            Self::Viterbi => "monexp::Viterbi",
            Self::Log => "monexp::Log",
            Self::Gf2 => "monexp::Gf2",
            Self::Lang => "monexp::Lang",
        }
    }

    pub fn run<T: WithWeight>(self, work: T) -> T::Output {
        match self {
            Self::Bool => work.run::<bool>(),
            Self::Nat => work.run::<u64>(),
            Self::Int => work.run::<i64>(),
            Self::Bigint => work.run::<BigInt>(),
            Self::Rat => work.run::<BigRational>(),
            Self::Real => work.run::<f64>(),
            Self::Tropical => work.run::<Tropical>(),
            Self::Arctic => work.run::<Arctic>(),
            Self::Viterbi => work.run::<Viterbi>(),
            Self::Log => work.run::<Log>(),
            Self::Gf2 => work.run::<Gf2>(),
            Self::Lang => work.run::<Lang>(),
        }
    }
}

impl Via {
    pub fn is_boolean(self) -> bool {
        matches!(self, Self::Maybe | Self::Set)
    }

    /// Runs `work` in this monad. `weights` are those of `lincomb` and `gradcomb`.
    pub fn run<T: WithMonad>(self, weights: Weights, work: T) -> T::Output {
        struct Combinations<T>(Via, T);

        impl<T: WithMonad> WithWeight for Combinations<T> {
            type Output = T::Output;
            fn run<W: Weight>(self) -> T::Output {
                if self.0 == Via::Lincomb {
                    self.1.run::<LinComb<W>>()
                } else {
                    self.1.run::<GradComb<W>>()
                }
            }
        }

        match self {
            Self::Maybe => work.run::<Maybe>(),
            Self::Set => work.run::<Set>(),
            Self::Lincomb | Self::Gradcomb => weights.run(Combinations(self, work)),
        }
    }
}
