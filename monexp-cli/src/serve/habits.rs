//! Two habits from regex syntax that only the playground warns of. Both are also fair ways to write an expression, so a program or a
//! script that has them is left in peace.

use std::ops::Range;

pub struct Habit {
    pub message: &'static str,
    pub help: &'static str,
    pub span: Range<usize>,
}

/// The bytes of `expr`, with all that is quoted or in square brackets made `"`.
fn masked(expr: &str) -> Vec<u8> {
    let (mut closer, mut is_escaped) = (None, false);
    let mask = |byte: u8| {
        let Some(end) = closer else {
            closer = b"\"'[".contains(&byte).then_some(if byte == b'[' { b']' } else { byte });
            return if closer.is_some() { b'"' } else { byte };
        };
        closer = closer.filter(|_| is_escaped || byte != end);
        is_escaped = byte == b'\\' && !is_escaped;
        b'"'
    };
    expr.bytes().map(mask).collect()
}

/// Whether the parentheses that end `before` hold only a product, and so would be needless before a sum.
fn ends_in_plain_group(before: &[u8]) -> bool {
    let Some(inside) = before.strip_suffix(b")") else { return false };
    let Some(open) = inside.iter().rposition(|byte| b"()+|&>,".contains(byte)) else {
        return false;
    };
    let is_call = before[..open]
        .iter()
        .rev()
        .take_while(|byte| byte.is_ascii_alphanumeric())
        .any(u8::is_ascii_uppercase);
    inside[open] == b'(' && !is_call
}

pub fn habits(expr: &str) -> impl Iterator<Item = Habit> {
    let bytes = masked(expr);
    let places = |sign: u8| {
        Vec::from_iter((1..bytes.len().saturating_sub(1)).filter(|&at| bytes[at] == sign))
    };
    // Whoever writes `a*.b` means the product by each dot.
    let dots = places(b'.');
    let is_between_letters =
        |&at: &usize| bytes[at - 1].is_ascii_lowercase() && bytes[at + 1].is_ascii_lowercase();
    let dot = dots.first().filter(|_| dots.iter().all(is_between_letters)).map(|&at| Habit {
        message: "this `.` is a product, not any symbol",
        help: "write `_` for any symbol, or `'.'` for a dot; for the product, leave it out",
        span: at..at + 1,
    });
    let is_repeat =
        |&at: &usize| !bytes[at + 1].is_ascii_whitespace() && ends_in_plain_group(&bytes[..at]);
    let plus = places(b'+').into_iter().find(is_repeat).map(|at| Habit {
        message: "this `+` is a sum, not one or more",
        help: "write `{1,}` for one or more; for a sum, put a space before the `+`",
        span: at..at + 1,
    });
    dot.into_iter().chain(plus)
}
