//! A guess at how common each byte is, in a text of the script that an expression names.
//!
//! Whoever looks for `Шерлок` has a Russian text, in which nearly half the bytes are `D0` or `D1` and `Ш` is rare. In Chinese
//! the first byte of a character is one of six, and the other two are spread over all 64 values.

use crate::expr::class::unrank;
use crate::expr::{Alphabet, Class, Node, Tree};

#[derive(Clone, Copy)]
pub(crate) enum Frequencies {
    Latin,
    Cyrillic,
    /// Chinese, Japanese and Korean, which have thousands of characters.
    EastAsian,
    /// Any other alphabet. If its letters have three bytes, the second is this one or its neighbour.
    Alphabetic {
        middle: Option<u8>,
    },
}

impl Frequencies {
    /// Goes by the first class that has only letters of another script than Latin.
    pub fn in_text_for<'a>(
        mut classes: impl Iterator<Item = &'a Class>,
        alphabet: Alphabet,
    ) -> Self {
        let script = |class: &Class| {
            let (least, mut bytes) = (class.ranges(alphabet).first()?.0, [0; 4]);
            match alphabet {
                Alphabet::Bytes => bytes[0] = least as u8,
                _ => _ = unrank(least).encode_utf8(&mut bytes),
            }
            match bytes {
                [0xd0..=0xd1, ..] => Some(Self::Cyrillic),
                [0xce..=0xdf, ..] => Some(Self::Alphabetic { middle: None }),
                [0xe0..=0xe1, middle, ..] => Some(Self::Alphabetic { middle: Some(middle) }),
                [0xe3..=0xed, ..] => Some(Self::EastAsian),
                // Accented letters, punctuation and emoji are at home in a Latin text.
                _ => None,
            }
        };
        classes.find_map(script).unwrap_or(Self::Latin)
    }

    pub fn in_text_for_tree(tree: &Tree) -> Self {
        let classes = tree
            .nodes()
            .filter_map(|node| if let Node::Class(class) = node { Some(class) } else { None });
        Self::in_text_for(classes, tree.alphabet)
    }

    /// The share of the text that is this byte.
    pub fn share(self, byte: u8) -> f64 {
        match (self, byte) {
            (_, b' ') => 0.15,
            (Self::Latin, b'e' | b't' | b'a' | b'o' | b'i' | b'n' | b's' | b'h' | b'r') => 0.06,
            (Self::Latin, b'j' | b'q' | b'x' | b'z') => 0.001,
            (Self::Latin, b'a'..=b'z' | b',' | b'.' | b'\n') => 0.015,
            (Self::Latin, b'!'..=b'~' | b'\t' | b'\r') => 0.001,
            (Self::Latin, ..0x80) => 0.0001,
            (Self::Latin, _) => 0.0005,
            (_, ..0x80) => 0.002,

            // The last bytes of the capitals.
            (Self::Cyrillic, 0x90..=0xaf) => 0.0005,
            // The second bytes of punctuation, of kana, and of the commonest characters.
            (Self::EastAsian, 0x80..=0x83 | 0x88 | 0xb8 | 0xba..=0xbd) => 0.02,
            (Self::EastAsian, 0x84..=0xbf) => 0.007,
            (Self::EastAsian, _) => 0.05,
            (Self::Alphabetic { middle: Some(middle) }, _) if byte | 1 == middle | 1 => 0.25,
            (_, 0x80..=0xbf) => 0.015,
            _ => 0.25,
        }
    }
}
