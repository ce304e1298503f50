//! What only the playground warns of: two habits from regex syntax, and a `~` with no bound. All are also fair ways to write an expression, so a program or a
//! script that has them is left in peace.

use std::ops::Range;

pub struct Habit {
    pub message: &'static str,
    pub help: &'static str,
    pub span: Range<usize>,
}

/// The bytes of `expr`, with all that is quoted, in square brackets or in a comment made `"`.
fn masked(expr: &str) -> Vec<u8> {
    let (mut closer, mut is_escaped) = (None, false);
    let mask = |at: usize| {
        let rest = &expr.as_bytes()[at..];
        let Some(end) = closer else {
            closer = match rest {
                [quote @ (b'"' | b'\''), ..] => Some(*quote),
                [b'[', ..] => Some(b']'),
                [b'/', b'/', ..] => Some(b'\n'),
                _ => return rest[0],
            };
            return b'"';
        };
        closer = closer.filter(|_| is_escaped || rest[0] != end);
        is_escaped = rest[0] == b'\\' && !is_escaped;
        b'"'
    };
    (0..expr.len()).map(mask).collect()
}

/// Whether some `~` has no `max`.
pub fn has_unbounded_near(expr: &str) -> bool {
    let text = String::from_utf8_lossy(&masked(expr)).into_owned();
    text.split('~').skip(1).map(str::trim_start).any(|after| match after.strip_prefix('{') {
        Some(options) => !options.split('}').next().unwrap_or("").contains("max"),
        None => !after.starts_with(|c: char| c.is_ascii_digit()),
    })
}

/// Whether the parentheses that end `before` hold no `+` and nothing that binds as loosely. Before a sum they would be needless.
fn ends_in_plain_group(before: &[u8]) -> bool {
    let Some(inside) = before.strip_suffix(b")") else { return false };
    let Some(open) = inside.iter().rposition(|byte| b"()+&>,".contains(byte)) else {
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
