//! Lists of numbers as a byte string, which is how generated code carries data: seven bits to a byte, as in LEB128.
//!
//! One literal takes rustc far less time than the constants that it stands for. The format lives only between one
//! version of the macro and the same version of this crate, so a decoder trusts its input.

use crate::prelude::*;

#[derive(Default)]
pub(crate) struct Encoder(pub Vec<u8>);

impl Encoder {
    pub fn number(&mut self, mut number: usize) {
        while number >= 0x80 {
            self.0.push(number as u8 | 0x80);
            number >>= 7;
        }
        self.0.push(number as u8);
    }

    pub fn numbers(&mut self, numbers: &[usize]) {
        numbers.iter().for_each(|&number| self.number(number));
    }

    pub fn list(&mut self, list: impl IntoIterator<Item = usize>) {
        self.each(list, Self::number);
    }

    /// The number of `items`, and then what `write` makes of each. An `Option` is a list of one at most.
    pub fn each<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        mut write: impl FnMut(&mut Self, T),
    ) {
        let items = Vec::from_iter(items);
        self.number(items.len());
        items.into_iter().for_each(|item| write(self, item));
    }
}

pub(crate) struct Decoder<'a>(pub &'a [u8]);

impl Decoder<'_> {
    #[inline(never)]
    pub fn number(&mut self) -> usize {
        let length = self.0.iter().take_while(|&&byte| byte >= 0x80).count() + 1;
        let (digits, rest) = self.0.split_at(length);
        self.0 = rest;
        digits.iter().rfold(0, |number, &digit| number << 7 | usize::from(digit & 0x7f))
    }

    pub fn list(&mut self) -> Vec<usize> {
        self.each(Self::number)
    }

    /// A list of one at most.
    pub fn optional<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> Option<T> {
        (self.number() == 1).then(|| read(self))
    }

    pub fn each<T>(&mut self, mut read: impl FnMut(&mut Self) -> T) -> Vec<T> {
        (0..self.number()).map(|_| read(self)).collect_vec()
    }
}
