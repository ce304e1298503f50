//! A user without `std`, which knows `monexp` by another name. Other tests call its function, as
//! one from another crate.

#![no_std]
#![deny(warnings)]
#![forbid(unused)]

use mx::{Monexp, Parse, Tropical, monexp};

/// How far apart two counts are.
#[mx::function]
pub fn gap(x: u64, y: u64) -> u64 {
    x.abs_diff(y)
}

/// A command for a modem.
pub static COMMAND: Monexp<bool, [u8]> = monexp!(bool over u8: "AT" (b'+' 'A'..='Z'{1,})? "\r\n");

/// How unbalanced a text's parentheses are.
pub static IMBALANCE: Monexp<u64> = monexp!(#[constant_memory] Gap(_* '(' _*, _* ')' _*));

/// The cheapest way to spell a word.
pub static COST: Monexp<Tropical> = monexp!(Tropical: ([1]*>a + [1.5]*>ab + [1]*>b)*);

/// The sum of the readings that rise.
pub static RISES: Monexp<u64, [Option<u8>]> =
    monexp!(u64 over Option<u8>: _* Sym(Some(a), Some(b) if b > a => b.into()) Sym(None)? _*);

/// A modem's answer.
#[derive(Debug, PartialEq, Parse)]
#[monexp(skip = "\r\n")]
pub enum Answer<'t> {
    /// It has done as it was told.
    #[monexp("OK")]
    Done,
    /// A value that was asked for.
    #[monexp('+' (Re("[A-Z]+"))_name ": " #value)]
    Reading {
        /// The command.
        name: &'t str,
        /// Its value.
        value: i16,
    },
}

#[test]
fn a_renamed_dependency_works() {
    assert!(COMMAND.is_match(b"AT+CSQ\r\n") && !COMMAND.is_match(b"AT+\r\n"));
    assert_eq!(Answer::parse("+CSQ: -7"), Ok(Answer::Reading { name: "CSQ", value: -7 }));
    assert_eq!(Answer::lex("\r\nOK").next(), Some(Ok((Answer::Done, 2..4))));
    assert_eq!(IMBALANCE.weight("(()(("), 3);
    assert_eq!(COST.weight("aab"), Tropical::new(2.5));
    assert_eq!(RISES.weight(&[Some(1), Some(3), Some(2), Some(5)]), 8);
}
