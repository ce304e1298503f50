//! The parser's atoms: words, ranges, calls, parentheses, captures and names.

use crate::algebra::Builtin;
use crate::algebra::arity::check_arity;
use crate::expr::class::rank;
use crate::expr::tree::check_variables;
use crate::expr::{Alphabet, Anchor, Callee, Class, Node, NodeId};
use crate::prelude::*;
use crate::syntax::lexer::TokenKind;
use crate::syntax::parser::TokenParser;
use crate::syntax::regex;

impl<'a> TokenParser<'a> {
    /// Reads an atom. A bare word is one atom per letter: all but the last go to `leading`.
    pub fn atom(&mut self, leading: &mut Vec<NodeId>) -> Result<NodeId> {
        let (start, span) = (self.at, self.span(self.at));
        let kind = self.peek(0).ok_or_else(|| self.unexpected())?;
        self.at += 1;
        // Each of these would be an error, here or at the next token.
        if (self.sees("..") || matches!(kind, TokenKind::Punct(_)))
            && let Some(habit) = self.habit_at(start)
        {
            return Err(habit);
        }
        self.check_atom(start);
        match kind {
            TokenKind::Name(name) if name.starts_with(char::is_uppercase) && self.sees("(") => {
                self.function(name, start)
            }
            TokenKind::Path(path) if self.sees("(") => self.function(path, start),
            TokenKind::Path(path) => Err(Error::syntax("a path must name a function", span)
                .with_help(format!(
                    "write `{path}(…)` to call it, or `Sym({path})` to match a token"
                ))),
            TokenKind::Name(word) => self.bare_word(word, span, leading),
            TokenKind::Digits(digits) if digits == "0" => self.add(Node::ZERO, span),
            TokenKind::Digits(digits) if digits == "1" => self.add(Node::ONE, span),
            TokenKind::Digits(digits) => {
                Err(Error::syntax("the only bare numbers are `0` and `1`", span).with_help(
                    format!(
                        "write `\"{digits}\"` to match the digits, or `[{digits}]*>E` for a weight"
                    ),
                ))
            }
            TokenKind::Quoted { .. } if self.sees("..") => self.range(start),
            TokenKind::Quoted { text, is_bytes, .. } => {
                let ranks = self.ranks(text, *is_bytes);
                let symbols = ranks.into_iter().map(|rank| self.class(rank, rank, span.clone()));
                let symbols = symbols.collect::<Result<_>>()?;
                self.join(symbols, start, Node::Product)
            }
            TokenKind::Sym { pattern, weight } => {
                let class = pattern.map_or(Class::ANY, Class::pattern);
                let class = self.add(Node::Class(class), span.clone())?;
                weight.map_or(Ok(class), |index| self.add(Node::Weighted(index, class), span))
            }
            TokenKind::Punct('(') if self.sees("?") => self.look_around(start),
            TokenKind::Punct('(') => {
                let body = self.expression()?;
                self.close(start).map(|()| body)
            }
            TokenKind::Punct('$') => self.reference(start),
            TokenKind::Punct('#') => self.part(start),
            TokenKind::Punct(_) | TokenKind::Scalar(_) => {
                self.at = start;
                Err(self.unexpected())
            }
        }
    }

    fn look_around(&mut self, open: usize) -> Result<NodeId> {
        let forms =
            [("?=", true, false), ("?!", true, true), ("?<=", false, false), ("?<!", false, true)];
        let Some((_, is_ahead, is_negated)) = forms.into_iter().find(|form| self.eat(form.0))
        else {
            return Err(Error::syntax("`(?` must start a look-around", self.span(self.at)).with_help(
                "write `(?=E)`, `(?!E)`, `(?<=E)` or `(?<!E)`; flags and named groups go inside `Re`",
            ));
        };
        let body = self.expression()?;
        self.close(open)?;
        self.add(Node::Look { is_ahead, is_negated, body }, self.since(open))
    }

    fn close(&mut self, open: usize) -> Result<()> {
        match self.peek(0) {
            _ if self.eat(")") => Ok(()),
            None => Err(Error::syntax("this `(` has no `)`", self.span(open)).with_help("add `)`")),
            Some(TokenKind::Punct(',')) => {
                Err(Error::syntax("only a function takes a list", self.span(self.at))
                    .with_help("a function's name starts with a capital; a sum is `E + F`"))
            }
            Some(_) => Err(self.unexpected()),
        }
    }

    fn bare_word(
        &mut self,
        word: &str,
        span: Range<usize>,
        out: &mut Vec<NodeId>,
    ) -> Result<NodeId> {
        if let Some(c) = word.chars().find(|&c| !c.is_ascii_lowercase() && c != '_') {
            let what = match c {
                _ if c.is_numeric() => "digit",
                _ if c.is_uppercase() => "capital",
                _ => "letter",
            };
            let message =
                format!("a bare word holds only `a` to `z` and `_`, not the {what} `{c}`");
            let or_call =
                if word.starts_with(char::is_uppercase) { ", or call it with `(…)`" } else { "" };
            let help = match self.out.tree.alphabet {
                _ if self.has_let(word) => format!("write `#{word}` for the `let`"),
                Alphabet::Tokens => format!("write `Sym({word})` to match a token"),
                _ => format!("quote it as `\"{word}\"`{or_call}"),
            };
            return Err(Error::syntax(message, span).with_help(help));
        }
        for c in word.chars() {
            out.push(match c {
                '_' => self.add(Node::Class(Class::ANY), span.clone())?,
                _ => self.class(rank(c), rank(c), span.clone())?,
            });
        }
        out.pop().ok_or_else(|| self.unexpected())
    }

    pub fn ranks(&self, text: &str, is_bytes: bool) -> Vec<u32> {
        match self.out.tree.alphabet {
            Alphabet::Bytes if !is_bytes => text.bytes().map(u32::from).collect_vec(),
            _ => text.chars().map(rank).collect_vec(),
        }
    }

    fn need_text(&self, span: Range<usize>) -> Result<Alphabet> {
        match self.out.tree.alphabet {
            Alphabet::Tokens => {
                Err(Error::syntax("this needs an alphabet of `char` or `u8`", span)
                    .with_help("match a token with `Sym(pattern)`, or any token with `_`"))
            }
            alphabet => Ok(alphabet),
        }
    }

    pub fn symbols(&self, low: u32, high: u32, span: Range<usize>) -> Result<Class> {
        let alphabet = self.need_text(span)?;
        let class = Class::new(alphabet, [(low, high)]);
        Ok(if self.ignore_case { regex::fold_case(&class, alphabet) } else { class })
    }

    fn class(&mut self, low: u32, high: u32, span: Range<usize>) -> Result<NodeId> {
        self.add(Node::Class(self.symbols(low, high, span.clone())?), span)
    }

    fn range(&mut self, start: usize) -> Result<NodeId> {
        self.at = start;
        let (low, inclusive) = (self.symbol(), self.eat("..="));
        if !inclusive {
            self.eat("..");
        }
        let (high, span) = (self.symbol(), self.since(start));
        match (low, high) {
            (Some(low), Some(high)) if inclusive && low <= high => self.class(low, high, span),
            (Some(_), Some(_)) if inclusive => {
                Err(Error::syntax("this range runs backwards", span).with_help("swap its ends"))
            }
            _ => Err(Error::syntax("bad range", span).with_help("write it as `'a'..='z'`")),
        }
    }

    /// Reads a quoted token, and gives its rank if it is one symbol.
    fn symbol(&mut self) -> Option<u32> {
        let TokenKind::Quoted { text, is_char, is_bytes } = self.peek(0)? else { return None };
        self.at += 1;
        if let ([rank], true) = (&self.ranks(text, *is_bytes)[..], is_char) {
            Some(*rank)
        } else {
            None
        }
    }

    fn function(&mut self, name: &str, start: usize) -> Result<NodeId> {
        let (span, open) = (self.span(start), self.at);
        self.at += 1;
        match name {
            "Re" => return self.regex(open),
            "Sym" => {
                return Err(Error::syntax(
                    "`Sym` takes a Rust pattern, so only the macro has it",
                    span,
                )
                .with_help("use a quoted symbol, a range or `Re`"));
            }
            _ => {}
        }
        let mut parts = Vec::new();
        while !self.sees(")") && self.peek(0).is_some() {
            parts.push(self.expression()?);
            if !self.eat(",") {
                break;
            }
        }
        self.close(open)?;
        self.apply(name, parts, span.clone()).map_err(|error| error.at(span))
    }

    fn apply(&mut self, name: &str, parts: Vec<NodeId>, span: Range<usize>) -> Result<NodeId> {
        if let Some(builtin) = Builtin::named(name) {
            builtin.check_arity(parts.len())?;
            return self.add(Node::Call(Callee::Builtin(builtin), parts), span);
        }
        match name {
            "Or" => {
                check_arity(name, 2, true, parts.len())?;
                self.add(Node::Sum(parts), span)
            }
            "Start" | "End" => {
                check_arity(name, 0, false, parts.len())?;
                self.add(
                    Node::Anchor(if name == "Start" { Anchor::START } else { Anchor::END }),
                    span,
                )
            }
            _ => {
                let index = index_of(&mut self.out.functions, name, &span);
                self.add(Node::Call(Callee::User(index), parts), span)
            }
        }
    }

    fn regex(&mut self, open: usize) -> Result<NodeId> {
        let span = self.span(self.at);
        let Some(TokenKind::Quoted { text, is_char: false, is_bytes }) = self.peek(0) else {
            return Err(Error::syntax("`Re` takes one string", span)
                .with_help(r#"write it as `Re(r"\d+")`"#));
        };
        if *is_bytes {
            return Err(Error::syntax("a pattern is text, not bytes", span)
                .with_help(r#"write a byte as in `Re(r"(?-u:\xff)")`"#));
        }
        self.need_text(self.span(open - 1))?;
        self.at += 1;
        let body = regex::parse(
            text,
            (self.ignore_case, regex::ReportedGroups::Named),
            &mut self.out.tree,
            self.limits,
        );
        let body = body.map_err(|error| error.at(span.clone()))?;
        self.close(open)?;
        match self.out.tree.node(body) {
            Node::Class(_) | Node::Anchor(_) => Ok(body),
            _ => self.add(Node::Language(body), span),
        }
    }

    /// Wraps `body`, which began at the token `start`, in a group if `_name` follows a `)`.
    pub fn capture(&mut self, body: NodeId, start: usize) -> Result<NodeId> {
        self.at -= 1;
        let after_parenthesis = self.sees(")");
        self.at += 1;
        let Some(TokenKind::Name(word)) = self.peek(0) else { return Ok(body) };
        let name = word.strip_prefix('_').filter(|name| name.starts_with(char::is_alphanumeric));
        let (Some(name), true) = (name, after_parenthesis) else { return Ok(body) };
        let (span, variable) = (self.span(self.at), self.variable(name)?);
        self.at += 1;
        self.opens.entry(variable).and_modify(|open| *open = start.min(*open)).or_insert(start);
        let mut captured = Vec::new();
        if let (true, Some(TokenKind::Quoted { text, is_bytes, .. })) =
            (self.sees("^"), self.peek(1))
        {
            self.at += 2;
            captured = if *is_bytes {
                text.chars().map(|c| c as u8).collect_vec()
            } else {
                text.clone().into_bytes()
            };
        }
        self.add(Node::Group { variable, captured, body }, span)
    }

    fn variable(&mut self, name: &str) -> Result<usize> {
        let variable = self.out.tree.variable(name);
        check_variables(variable + 1).map_err(|error| error.at(self.span(self.at)))?;
        Ok(variable)
    }

    fn name_after(&mut self, sign: char, start: usize) -> Result<&'a str> {
        let Some(TokenKind::Name(name) | TokenKind::Digits(name)) = self.peek(0) else {
            let help = match self.peek(0) {
                Some(TokenKind::Path(_)) => "a path is no name: import the item with `use`".into(),
                _ => format!("to match the symbol, quote it: `'{sign}'`"),
            };
            let message = format!("`{sign}` must be followed by a name");
            return Err(Error::syntax(message, self.span(start)).with_help(help));
        };
        self.at += 1;
        Ok(name)
    }

    fn reference(&mut self, start: usize) -> Result<NodeId> {
        let name = self.name_after('$', start)?;
        self.need_text(self.since(start))?;
        let variable = self.variable(name)?;
        self.add(Node::Reference(variable), self.since(start))
    }

    fn part(&mut self, start: usize) -> Result<NodeId> {
        let name = self.name_after('#', start)?;
        if let Some(&part) = self.parts.get(name).and_then(|parts| parts.last()) {
            return Ok(part);
        }
        let span = self.since(start);
        // Each use is a splice of its own, since hygiene can give one name to two variables.
        self.out.splices.push((name.into(), span.clone()));
        self.add(Node::Splice(self.out.splices.len() - 1), span)
    }
}

/// Whether the grammar gives `name(…)` a meaning of its own.
pub fn is_reserved(name: &str) -> bool {
    Builtin::named(name).is_some() || ["Or", "Re", "Sym", "Start", "End"].contains(&name)
}

fn index_of(list: &mut Vec<(String, Range<usize>)>, name: &str, span: &Range<usize>) -> usize {
    // Looking only at the latest names keeps this linear; a repeated entry does no harm.
    let recent = list.len().saturating_sub(64);
    let found = list[recent..].iter().position(|(known, _)| known == name);
    found.map(|index| recent + index).unwrap_or_else(|| {
        list.push((name.into(), span.clone()));
        list.len() - 1
    })
}
