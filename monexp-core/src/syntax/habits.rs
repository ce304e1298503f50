//! Habits from the usual regex syntax. Some mean something else here, and get a warning; the rest are
//! errors, which lead with the spelling that was probably meant.

use crate::prelude::*;
use crate::syntax::lexer::{Scalar, TokenKind};
use crate::syntax::parser::TokenParser;

/// More would only bury the first.
const MOST_WARNINGS: usize = 10;

/// Whether `text` has something that is common in patterns and rare elsewhere.
fn looks_like_pattern(text: &str) -> bool {
    let has_escape = text.split('\\').skip(1).any(|after| match after.as_bytes() {
        [b'd' | b'w' | b's' | b'b' | b'D' | b'W' | b'S', rest @ ..] => {
            !rest.first().is_some_and(u8::is_ascii_alphabetic)
        }
        other => other.starts_with(b"p{"),
    });
    let mut brackets = text.split('[').skip(1).filter_map(|after| after.split_once(']'));
    has_escape
        || brackets.any(|(inside, after)| is_class(inside) || after.starts_with(['+', '*']))
        || [".*", ".+", ")*", ")+", "(?"].iter().any(|sign| text.contains(sign))
            && !text.starts_with('*')
        || text.strip_prefix('^').is_some_and(|rest| rest.starts_with(char::is_alphabetic))
        || text.strip_suffix('$').is_some_and(|rest| rest.ends_with(char::is_lowercase))
}

/// Whether the inside of square brackets is negated, has an escape, or has a range such as `a-z`.
fn is_class(inside: &str) -> bool {
    let is_range = |three: &[u8]| {
        let kinds = [u8::is_ascii_lowercase, u8::is_ascii_uppercase, u8::is_ascii_digit];
        three[1] == b'-'
            && three[0] < three[2]
            && kinds.iter().any(|is| is(&three[0]) && is(&three[2]))
    };
    inside.starts_with(['^', '\\']) || inside.as_bytes().windows(3).any(is_range)
}

/// `Re(…)` around a pattern, or around its start if it is long.
fn in_re(pattern: &str) -> String {
    match abridge(pattern.into(), 60) {
        raw if raw.contains('\\') && !raw.contains(|c: char| c == '"' || c.is_control()) => {
            format!("Re(r\"{raw}\")")
        }
        plain => format!("Re({plain:?})"),
    }
}

/// The sign of a repeat, if these tokens start with one.
fn repeat(kinds: &[&TokenKind]) -> String {
    match kinds {
        [TokenKind::Punct(sign @ ('+' | '*' | '?')), ..] => sign.to_string(),
        _ => String::new(),
    }
}

/// The warnings.
impl<'a> TokenParser<'a> {
    fn warn(&mut self, index: usize, message: impl Into<String>, help: impl Into<String>) {
        if self.out.warnings.len() < MOST_WARNINGS {
            self.out.warnings.push(Error::syntax(message, self.span(index)).with_help(help));
        }
    }

    /// Looks at the `+` that was just read.
    pub fn check_plus(&mut self) {
        if self.tokens[self.at - 1].is_joined && !self.tokens[self.at].is_joined {
            let help = "write `{1,}` for one or more; for a sum, put a space before the `+`";
            self.warn(self.at - 1, "this `+` is a sum, not one or more", help);
        }
    }

    /// Looks at the atom at `index`.
    pub fn check_atom(&mut self, index: usize) {
        let kind = |offset| Some(&self.tokens.get(index.checked_add_signed(offset)?)?.kind);
        match kind(0) {
            Some(TokenKind::Quoted { text, .. })
                if self.tokens.len() == 1 && looks_like_pattern(text) =>
            {
                let help = format!(
                    "write `{}` for the pattern; for the text, put the string in parentheses",
                    in_re(text)
                );
                self.warn(index, "this string is literal text, not a pattern", help);
            }
            Some(TokenKind::Name(bare))
                if bare == "re"
                    && kind(1) == Some(&TokenKind::Punct('('))
                    && self.tokens[index + 1].is_joined
                    && matches!(kind(2), Some(TokenKind::Quoted { .. })) =>
            {
                let help = "write `Re` for a pattern; for the letters, quote them";
                self.warn(index, "`re` here is two letters, and then literal text", help);
            }
            Some(TokenKind::Name(bare)) => {
                let named =
                    [bare, bare.trim_matches('_')].into_iter().find(|word| self.has_let(word));
                let Some(word) =
                    named.filter(|word| word.len() > 1 || !self.spliced.contains(*word))
                else {
                    return;
                };
                let help = format!("write `#{word}` for the `let`; for the letters, quote them");
                self.warn(
                    index,
                    format!("`{word}` here is its letters, not the `let` of that name"),
                    help,
                );
            }
            // In text, a span of one byte tells `0` from `∅`.
            Some(TokenKind::Digits(digit)) if digit == "0" && self.span(index).len() == 1 => {
                use TokenKind::{Digits, Punct};
                let is_habit = matches!(
                    [-2, -1, 1, 2].map(kind),
                    [_, None | Some(Punct('(')), Some(Punct('+' | '|')), Some(Digits(_))]
                        | [Some(Digits(_)), Some(Punct('|')), ..]
                        | [_, _, Some(Punct('*')), _]
                );
                if is_habit {
                    let help =
                        "write `'0'` and `'1'` for the digits; to match nothing, write `(0)`";
                    self.warn(index, "`0` matches nothing, and `1` is the empty word", help);
                }
            }
            _ => {}
        }
    }

    pub fn has_let(&self, name: &str) -> bool {
        self.parts.get(name).is_some_and(|parts| !parts.is_empty())
    }
}

/// The errors.
impl TokenParser<'_> {
    /// The habit that explains an error in the atom at `index`, if there is one.
    pub fn habit_at(&self, index: usize) -> Option<Error> {
        let kinds = Vec::from_iter(self.tokens.iter().skip(index).take(7).map(|token| &token.kind));
        let is_after_dot = index > 0 && self.tokens[index - 1].kind == TokenKind::Punct('.');
        use TokenKind::{Digits, Name, Punct};
        let (spelling, reason, length) = match kinds[..] {
            [TokenKind::Scalar(Scalar::Literal(inside)), ref rest @ ..] => {
                let (text, repeat) = (inside.text(), repeat(rest));
                if !is_class(text) && repeat != "+" {
                    return None;
                }
                // A scalar's text is trimmed, which a span of bytes shows.
                let is_whole = [1, text.len() + 2].contains(&self.span(index).len());
                let reason = "square brackets here hold a scalar, which must be followed by `*>`";
                (in_re(&format!("[{}]{repeat}", if is_whole { text } else { "…" })), reason, 1)
            }
            [Punct('.'), Punct('*'), ..] => ("_*".into(), ANY, 2),
            [Punct('.'), Punct('+'), ..] => ("_{1,}".into(), ANY, 2),
            [Punct('*' | '+'), ..] if is_after_dot => return self.habit_at(index - 1),
            [
                Name(low) | Digits(low),
                Punct('.'),
                Punct('.'),
                Punct('='),
                Name(high) | Digits(high),
                ..,
            ] if low.chars().count() == 1 && high.chars().count() == 1 => {
                (format!("'{low}'..='{high}'"), "the ends of a range are quoted", 5)
            }
            [Punct('('), Punct('?'), Punct('<'), Name(name), Punct('>'), ..] => {
                (self.group(name, index + 5), GROUP, 5)
            }
            [Punct('('), Punct('?'), Name(p), Punct('<'), Name(name), Punct('>'), ..]
                if p == "P" =>
            {
                (self.group(name, index + 6), GROUP, 6)
            }
            [Punct('('), Punct('?'), Punct(':'), ..] => {
                ("(…)".into(), "parentheses alone capture nothing", 3)
            }
            [Punct('('), Punct('?'), Name(flags), Punct(')'), ref rest @ ..] => {
                let rest = if let [Name(word)] = rest { word } else { "…" };
                (in_re(&format!("(?{flags}){rest}")), "flags go inside a pattern", 4)
            }
            [Punct('\\'), Name(name), ref rest @ ..]
                if name.starts_with(['d', 'w', 's', 'b', 'D', 'W', 'S']) =>
            {
                let repeat = if name.len() == 1 { repeat(rest) } else { String::new() };
                (in_re(&format!("\\{}{repeat}", &name[..1])), "escapes go inside a pattern", 2)
            }
            [Punct('\\'), Digits(_), ..] => {
                ("(…)_x $x".into(), "a back-reference goes by the name of its group", 2)
            }
            [Punct('^'), Name(word), Punct('$')] => (format!("Start() {word} End()"), ANCHOR, 1),
            [Punct('^'), ..] if index == 0 => ("Start()".into(), ANCHOR, 1),
            [Punct('$')] => ("End()".into(), ANCHOR, 1),
            _ => return None,
        };
        let span = self.span(index).start..self.span(index + length - 1).end;
        Some(Error::syntax(format!("write `{spelling}`: {reason}"), span))
    }

    /// A group whose body starts at `index`.
    fn group(&self, name: &str, index: usize) -> String {
        let kind = |index: usize| self.tokens.get(index).map(|token| &token.kind);
        match (kind(index), kind(index + 1)) {
            (Some(TokenKind::Name(word)), Some(TokenKind::Punct(')'))) => {
                format!("({word})_{name}")
            }
            _ => format!("(…)_{name}"),
        }
    }
}

const ANY: &str = "any symbol is `_`, and `.` is a product";
const GROUP: &str = "a group's name follows it";
const ANCHOR: &str = "`^` and `$` are no anchors here, and only a search needs any";
