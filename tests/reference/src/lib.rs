//! The slow reference that every engine is tested against. It is written from the definition of a
//! series, and shares only the semirings with the library.

pub mod agree;
pub mod cases;
pub mod distance;
#[cfg(feature = "fuzz")]
pub mod fuzz;
pub mod generate;
// `.ci/arm` runs few tests, and would spend most of its time on compiling these.
#[cfg(not(emulated))]
pub mod instances;
pub mod long;
pub mod model;
pub mod near;
pub mod preferred;
#[cfg(feature = "fuzz")]
pub mod priority;
pub mod ranked;
pub mod series;
pub mod sets;
pub mod symbols;
