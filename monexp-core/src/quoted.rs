//! Rust's character, string and raw string literals, as expressions and scalars write them.

use crate::prelude::*;

#[derive(Default)]
pub(crate) struct Quoted {
    /// The value. `\xff` is kept as U+00FF, and sets `has_high_byte`.
    pub text: String,
    /// Bytes of source, quotes included.
    pub length: usize,
    pub is_char: bool,
    pub has_high_byte: bool,
    /// Whether `text` holds a character beyond ASCII that was not written as a byte.
    pub has_high_char: bool,
}

impl Quoted {
    fn push(&mut self, c: char, is_byte: bool) {
        self.has_high_byte |= !c.is_ascii() && is_byte;
        self.has_high_char |= !c.is_ascii() && !is_byte;
        self.text.push(c);
    }
}

/// Reads the literal at the start of `source`, if there is one. Spans count from that start.
pub(crate) fn read(source: &str) -> Option<Result<Quoted>> {
    if let Some(rest) = source.strip_prefix('r') {
        let hashes = rest.bytes().take_while(|&b| b == b'#').count();
        return rest[hashes..].starts_with('"').then(|| raw(source, hashes));
    }
    let quote = source.chars().next().filter(|c| matches!(c, '"' | '\''))?;
    Some(escaped(source, quote))
}

/// The literal that stands for exactly these bytes.
pub(crate) fn byte_string(bytes: &[u8]) -> String {
    format!("b\"{}\"", bytes.escape_ascii())
}

fn raw(source: &str, hashes: usize) -> Result<Quoted> {
    let (start, close) = (hashes + 2, format!("\"{}", "#".repeat(hashes)));
    let end = start + source[start..].find(&close).ok_or_else(|| unclosed(&close, start))?;
    let text = source[start..end].replace("\r\n", "\n");
    let has_high_char = !text.is_ascii();
    Ok(Quoted { text, length: end + close.len(), has_high_char, ..Quoted::default() })
}

fn escaped(source: &str, quote: char) -> Result<Quoted> {
    let mut quoted = Quoted { length: 1, is_char: quote == '\'', ..Quoted::default() };
    loop {
        let (at, rest) = (quoted.length, &source[quoted.length..]);
        let c = rest.chars().next().ok_or_else(|| unclosed(&source[..1], 1))?;
        quoted.length += c.len_utf8();
        match c {
            _ if c == quote => break,
            '\r' if rest.starts_with("\r\n") => {}
            '\\' if rest[1..].starts_with(['\n', '\r']) => {
                quoted.length = source.len() - rest[1..].trim_ascii_start().len();
            }
            '\\' => {
                let (c, length) = escape(&rest[1..]).ok_or_else(|| bad_escape(rest, at))?;
                quoted.length += length;
                quoted.push(c, rest.starts_with("\\x"));
            }
            _ => quoted.push(c, false),
        }
    }
    if quoted.is_char && quoted.text.chars().count() != 1 {
        let error = Error::syntax("single quotes hold exactly one symbol", 0..quoted.length);
        return Err(error.with_help("write a word in double quotes"));
    }
    Ok(quoted)
}

/// The character that follows a backslash, and the bytes that it takes.
fn escape(rest: &str) -> Option<(char, usize)> {
    let hex = |digits: &str| {
        let all_hex = digits.bytes().all(|b| b.is_ascii_hexdigit() || b == b'_');
        char::from_u32(u32::from_str_radix(&digits.replace('_', ""), 16).ok().filter(|_| all_hex)?)
    };
    Some(match rest.chars().next()? {
        'n' => ('\n', 1),
        'r' => ('\r', 1),
        't' => ('\t', 1),
        '0' => ('\0', 1),
        c @ ('\\' | '\'' | '"') => (c, 1),
        'x' => (hex(rest.get(1..3)?)?, 3),
        'u' if rest.starts_with("u{") => {
            let end = rest.find('}')?;
            (hex(&rest[2..end])?, end + 1)
        }
        // JSON's form, in which `lang` weights print a control character.
        'u' => (hex(rest.get(1..5)?).filter(|c| c.is_control())?, 5),
        _ => return None,
    })
}

fn unclosed(close: &str, length: usize) -> Error {
    Error::syntax("this quote is never closed", 0..length).with_help(format!("add `{close}`"))
}

fn bad_escape(rest: &str, at: usize) -> Error {
    let shown: String = rest.chars().take(2).collect();
    Error::syntax(format!("`{shown}` is not a valid escape"), at..at + shown.len())
        .with_help(r#"double the backslash, or use a raw string such as `r"\d"`"#)
}
