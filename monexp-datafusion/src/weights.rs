//! The weights that SQL can name, and the Arrow type of each.

use crate::rows::Compiled;
use datafusion_common::arrow::array::{
    ArrayRef, BooleanArray, Float64Array, Int64Array, UInt64Array,
};
use datafusion_common::arrow::datatypes::DataType;
use monexp::iter::TryRankedMatches;
use monexp::{Arctic, Error, Log, Monexp, Semiring, Tropical, Viterbi};
use std::convert::identity;
use std::sync::Arc;

type Within<W> = for<'m, 't> fn(&'m Monexp<W>, &'t str, W) -> TryRankedMatches<'m, 't, W>;

pub trait Weight: Semiring {
    /// The search by weight, which compiles only for selective weights.
    const WITHIN: Option<Within<Self>>;
    fn array(weights: Vec<Option<Self>>) -> ArrayRef;
}

pub struct Weights {
    pub name: &'static str,
    pub data_type: DataType,
    pub compile: fn(&str) -> Result<Arc<dyn Compiled>, Error>,
}

macro_rules! weights {
    ($($name:literal: $ty:ty, $data_type:ident, $array:ty, $value:expr, $within:expr;)*) => {
        $(impl Weight for $ty {
            const WITHIN: Option<Within<Self>> = $within;
            fn array(weights: Vec<Option<Self>>) -> ArrayRef {
                Arc::new(<$array>::from_iter(weights.into_iter().map(|weight| weight.map($value))))
            }
        })*

        static ALL: &[Weights] = &[$(Weights {
            name: $name,
            data_type: DataType::$data_type,
            compile: |text| Ok(Arc::new(text.parse::<Monexp<$ty>>()?)),
        }),*];
    };
}

weights! {
    "nat": u64, UInt64, UInt64Array, identity, None;
    "bool": bool, Boolean, BooleanArray, identity, Some(Monexp::try_find_within);
    "int": i64, Int64, Int64Array, identity, None;
    "real": f64, Float64, Float64Array, identity, None;
    "tropical": Tropical, Float64, Float64Array, Tropical::value, Some(Monexp::try_find_within);
    "arctic": Arctic, Float64, Float64Array, Arctic::value, Some(Monexp::try_find_within);
    "viterbi": Viterbi, Float64, Float64Array, Viterbi::value, Some(Monexp::try_find_within);
    "log": Log, Float64, Float64Array, Log::value, None;
}

impl Weights {
    pub fn named(name: &str) -> Result<&'static Self, String> {
        ALL.iter().find(|weights| weights.name.eq_ignore_ascii_case(name)).ok_or_else(|| {
            let names = Vec::from_iter(ALL.iter().map(|weights| weights.name));
            format!("there are no weights '{name}'; they are {}", names.join(", "))
        })
    }
}
