//! The README and the manual, so that rustdoc runs their Rust blocks. `monexp-datafusion` runs those of `sql.md`.

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}

#[cfg(doctest)]
mod pages {
    #[doc = include_str!("../docs/tutorial.md")]
    mod tutorial {}
    #[doc = include_str!("../docs/cookbook.md")]
    mod cookbook {}
    #[doc = include_str!("../docs/from-regex.md")]
    mod from_regex {}
    #[doc = include_str!("../docs/syntax.md")]
    mod syntax {}
    #[doc = include_str!("../docs/weights.md")]
    mod weights {}
    #[doc = include_str!("../docs/matching.md")]
    mod matching {}
    #[doc = include_str!("../docs/near.md")]
    mod near {}
    #[doc = include_str!("../docs/events.md")]
    mod events {}
    #[doc = include_str!("../docs/captures.md")]
    mod captures {}
    #[doc = include_str!("../docs/parsing.md")]
    mod parsing {}
    #[doc = include_str!("../docs/words.md")]
    mod words {}
    #[doc = include_str!("../docs/plans.md")]
    mod plans {}
    #[doc = include_str!("../docs/automata.md")]
    mod automata {}
    #[doc = include_str!("../docs/command-line.md")]
    mod command_line {}
    #[doc = include_str!("../docs/performance.md")]
    mod performance {}
    #[doc = include_str!("../docs/architecture.md")]
    mod architecture {}
    #[doc = include_str!("../docs/testing.md")]
    mod testing {}
}
