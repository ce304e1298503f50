//! A scalar as written between square brackets, ready for a weight type to read.

use crate::prelude::*;

/// A literal scalar, such as `2`, `-1/3`, `0.5`, `inf`, `true` or `"x"`.
///
/// [`Semiring::from_literal`] picks the view that suits the weight type.
#[derive(Clone, Debug, PartialEq)]
pub struct Literal {
    text: Cow<'static, str>,
    value: Value,
}

#[derive(Clone, Debug, PartialEq)]
enum Value {
    Number { integer: Option<i128>, float: Option<f64> },
    Bool(bool),
    Words(Vec<String>),
    Other,
}

impl Literal {
    /// Reads the text between a scalar's brackets. Text of no known form is kept as it is.
    pub fn new(text: &str) -> Self {
        let text = text.trim();
        if let Some(value) = number(text) {
            let compact = text.replace(|c: char| c == '_' || c.is_whitespace(), "");
            return Self { text: compact.into(), value };
        }
        let value = text.parse().map(Value::Bool).ok().or_else(|| words(text).map(Value::Words));
        Self { text: text.to_owned().into(), value: value.unwrap_or(Value::Other) }
    }

    /// A number that the macro has already read.
    #[doc(hidden)]
    #[inline]
    pub const fn number(text: &'static str, integer: Option<i128>, float: Option<f64>) -> Self {
        Self { text: Cow::Borrowed(text), value: Value::Number { integer, float } }
    }

    /// A Boolean that the macro has already read.
    #[doc(hidden)]
    #[inline]
    pub const fn boolean(value: bool) -> Self {
        Self {
            text: Cow::Borrowed(if value { "true" } else { "false" }),
            value: Value::Bool(value),
        }
    }

    /// The text as written; a number loses its spaces and underscores.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The value of a whole number.
    #[inline]
    pub fn as_integer(&self) -> Option<i128> {
        if let Value::Number { integer, .. } = self.value { integer } else { None }
    }

    /// The nearest float to a whole number, fraction, decimal, `inf` or `-inf`. Never NaN.
    #[inline]
    pub fn as_f64(&self) -> Option<f64> {
        if let Value::Number { float, .. } = self.value { float } else { None }
    }

    /// The value of `true`, `false`, `1` or `0`.
    #[inline]
    pub fn as_bool(&self) -> Option<bool> {
        match self.value {
            Value::Bool(value) => Some(value),
            Value::Number { integer: Some(bit @ (0 | 1)), .. } => Some(bit == 1),
            _ => None,
        }
    }

    /// The strings of `"x"` or of `["x", "y"]`.
    pub fn as_words(&self) -> Option<&[String]> {
        if let Value::Words(words) = &self.value { Some(words) } else { None }
    }

    /// The two parts of `(a, b)`.
    pub fn as_pair(&self) -> Option<(Self, Self)> {
        let inside = self.text.strip_prefix('(')?.strip_suffix(')')?;
        let comma = find_outside_brackets(inside, ',')?;
        Some((Self::new(&inside[..comma]), Self::new(&inside[comma + 1..])))
    }

    /// Whether it is a number, a Boolean, strings, or a pair of such.
    #[doc(hidden)]
    pub fn is_standard(&self) -> bool {
        self.value != Value::Other
            || self.as_pair().is_some_and(|(a, b)| a.is_standard() && b.is_standard())
    }
}

impl fmt::Display for Literal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.text())
    }
}

fn number(text: &str) -> Option<Value> {
    let (negative, text) = text.strip_prefix('-').map_or((false, text), |rest| (true, rest.trim()));
    let (integer, float) = match text.split_once('/') {
        _ if text == "inf" => (None, Some(f64::INFINITY)),
        Some((top, bottom)) => {
            let (top, bottom) = (unsigned(top.trim())?, unsigned(bottom.trim())?);
            let exact = top.0.zip(bottom.0).filter(|&(a, b)| a.checked_rem(b) == Some(0));
            (exact.map(|(a, b)| a / b), Some(top.1 / bottom.1).filter(|x| x.is_finite()))
        }
        None => unsigned(text).map(|(n, x)| (n, Some(x).filter(|x| x.is_finite())))?,
    };
    Some(Value::Number {
        integer: integer.map(|n| if negative { -n } else { n }),
        float: float.map(|x| if negative { 0.0 - x } else { x }),
    })
}

fn unsigned(text: &str) -> Option<(Option<i128>, f64)> {
    let text = text.starts_with(|c: char| c.is_ascii_digit()).then(|| text.replace('_', ""))?;
    for (prefix, radix) in [("0x", 16), ("0o", 8), ("0b", 2)] {
        if let Some(digits) = text.strip_prefix(prefix) {
            let integer = i128::try_from(u128::from_str_radix(digits, radix).ok()?).ok()?;
            return Some((Some(integer), integer as f64));
        }
    }
    Some((text.parse().ok(), text.parse().ok()?))
}

fn words(text: &str) -> Option<Vec<String>> {
    let list = text.strip_prefix('[').and_then(|text| text.strip_suffix(']'));
    let mut rest = list.unwrap_or(text).trim();
    let mut words = Vec::new();
    while !rest.is_empty() {
        let quoted = crate::quoted::read(rest)?.ok().filter(|q| !q.is_char && !q.has_high_byte)?;
        rest = rest[quoted.length..].trim_start();
        words.push(quoted.text);
        if !rest.is_empty() {
            rest = rest.strip_prefix(',')?.trim_start();
        }
    }
    (list.is_some() || words.len() == 1).then_some(words)
}

/// The first `wanted` that is outside all strings and brackets.
pub(crate) fn find_outside_brackets(text: &str, wanted: char) -> Option<usize> {
    let (mut at, mut depth) = (0, 0usize);
    while let Some(c) = text[at..].chars().next() {
        match c {
            _ if c == wanted && depth == 0 => return Some(at),
            '(' | '[' => depth += 1,
            ')' | ']' => depth = depth.saturating_sub(1),
            _ => {}
        }
        at += match crate::quoted::read(&text[at..]) {
            Some(quoted) => quoted.ok()?.length,
            None => c.len_utf8(),
        };
    }
    None
}
