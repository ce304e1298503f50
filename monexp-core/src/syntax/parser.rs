//! The one parser, by recursive descent: a method for each level of binding. Atoms are in
//! [`atom`](super::atom).

use crate::algebra::Builtin;
use crate::expr::{Alphabet, Callee, Node, NodeId, Tree};
use crate::prelude::*;
use crate::syntax::lexer::{Scalar, Token, TokenKind};

/// A tree, and what its indices stand for. Each entry has the span of its first use.
#[derive(Debug, Default)]
pub struct Parsed {
    pub tree: Tree,
    pub scalars: Vec<(Scalar, Range<usize>)>,
    pub functions: Vec<(String, Range<usize>)>,
    pub splices: Vec<(String, Range<usize>)>,
    /// What was probably meant otherwise.
    pub warnings: Vec<Error>,
}

pub(super) struct TokenParser<'a> {
    pub tokens: &'a [Token],
    pub at: usize,
    depth: usize,
    pub limits: &'a Limits,
    pub ignore_case: bool,
    /// The `let`s in scope, each with the nodes it has been bound to, innermost last.
    pub parts: Map<&'a str, Vec<NodeId>>,
    /// The names that follow a `#`.
    pub spliced: OrderedSet<&'a str>,
    /// For each variable, the token at which its first group opens.
    pub opens: Map<usize, usize>,
    pub out: Parsed,
}

pub fn parse(
    tokens: &[Token],
    alphabet: Alphabet,
    ignore_case: bool,
    limits: &Limits,
) -> Result<Parsed> {
    let (parts, opens) = Default::default();
    let out = Parsed { tree: Tree::new(alphabet), ..Parsed::default() };
    let spliced = tokens.windows(2).filter_map(|pair| match (&pair[0].kind, &pair[1].kind) {
        (TokenKind::Punct('#'), TokenKind::Name(name)) => Some(name.as_str()),
        _ => None,
    });
    let spliced = spliced.collect();
    let mut parser =
        TokenParser { tokens, at: 0, depth: 0, limits, ignore_case, parts, spliced, opens, out };
    let root = parser.expression()?;
    if parser.peek(0).is_some() {
        return Err(parser.unexpected());
    }
    let TokenParser { mut out, opens, .. } = parser;
    (out.tree.root, out.tree.ignore_case) = (root, ignore_case);
    out.tree.anchor_inner_branches();
    out.tree.sort_variables(|variable| opens.get(&variable).copied().unwrap_or(usize::MAX));
    Ok(out)
}

impl<'a> TokenParser<'a> {
    pub fn peek(&self, ahead: usize) -> Option<&'a TokenKind> {
        self.tokens.get(self.at + ahead).map(|token| &token.kind)
    }

    /// Whether the next tokens spell `operator`.
    pub fn sees(&self, operator: &str) -> bool {
        operator.chars().enumerate().all(|(i, c)| self.peek(i) == Some(&TokenKind::Punct(c)))
    }

    pub fn eat(&mut self, operator: &str) -> bool {
        let seen = self.sees(operator);
        self.at += if seen { operator.len() } else { 0 };
        seen
    }

    /// The span of the token at `index`, or of the last one if that is past the end.
    pub fn span(&self, index: usize) -> Range<usize> {
        self.tokens.get(index).or(self.tokens.last()).map_or(0..0, |token| token.span.clone())
    }

    /// The span from the token at `start` to the last one read.
    pub fn since(&self, start: usize) -> Range<usize> {
        self.span(start).start..self.span(self.at.saturating_sub(1).max(start)).end
    }

    pub fn add(&mut self, node: Node, span: Range<usize>) -> Result<NodeId> {
        self.out.tree.add(node, span, self.limits)
    }

    /// Joins `parts` into one node, unless there is only one.
    pub fn join(
        &mut self,
        parts: Vec<NodeId>,
        start: usize,
        node: fn(Vec<NodeId>) -> Node,
    ) -> Result<NodeId> {
        if let [only] = parts[..] { Ok(only) } else { self.add(node(parts), self.since(start)) }
    }

    pub fn nested(&mut self, parse: fn(&mut Self) -> Result<NodeId>) -> Result<NodeId> {
        self.limits.check_depth(self.depth).map_err(|error| error.at(self.span(self.at)))?;
        self.depth += 1;
        let node = parse(self);
        self.depth -= 1;
        node
    }

    pub fn expression(&mut self) -> Result<NodeId> {
        let mut bound = Vec::new();
        while let (Some(TokenKind::Name(word)), Some(TokenKind::Name(name))) =
            (self.peek(0), self.peek(1))
            && word == "let"
            && self.peek(2) == Some(&TokenKind::Punct('='))
        {
            let start = self.at;
            self.at += 3;
            let part = self.nested(Self::implication)?;
            if !self.eat(";") {
                return Err(Error::syntax("this `let` has no `;`", self.span(start))
                    .with_help(format!("write `let {name} = …; …`, and use it as `#{name}`")));
            }
            self.parts.entry(name).or_default().push(part);
            bound.push(name.as_str());
        }
        let body = self.nested(Self::implication);
        for name in bound {
            self.parts[name].pop();
        }
        body
    }

    fn implication(&mut self) -> Result<NodeId> {
        let premise = self.sum()?;
        let arrow = self.at;
        if !self.eat("->") {
            return Ok(premise);
        }
        let span = self.since(arrow);
        let conclusion = self.nested(Self::implication)?;
        self.add(Node::Call(Callee::Builtin(Builtin::Impl), vec![premise, conclusion]), span)
    }

    fn sum(&mut self) -> Result<NodeId> {
        let (start, mut parts) = (self.at, vec![self.conjunction()?]);
        loop {
            let is_plus = self.eat("+");
            if !is_plus && !self.eat("|") {
                return self.join(parts, start, Node::Sum);
            }
            if is_plus && !self.sees_operand() {
                let message = "`+` is the sum of two expressions, and has no right side here";
                return Err(Error::syntax(message, self.span(self.at - 1))
                    .with_help("for one or more, write `{1,}`"));
            }
            if is_plus {
                self.check_plus();
            }
            parts.push(self.conjunction()?);
        }
    }

    fn conjunction(&mut self) -> Result<NodeId> {
        let first = self.product()?;
        let (span, mut parts) = (self.span(self.at), vec![first]);
        while self.eat("&") {
            parts.push(self.product()?);
        }
        if parts.len() == 1 {
            Ok(first)
        } else {
            self.add(Node::Call(Callee::Builtin(Builtin::And), parts), span)
        }
    }

    fn sees_operand(&self) -> bool {
        match self.peek(0) {
            Some(TokenKind::Punct(c)) => "(!$#".contains(*c),
            other => other.is_some(),
        }
    }

    fn product(&mut self) -> Result<NodeId> {
        let (start, mut factors) = (self.at, Vec::new());
        loop {
            self.scaled(&mut factors)?;
            if !self.eat(".") && !self.sees_operand() {
                return self.join(factors, start, Node::Product);
            }
        }
    }

    /// Reads `[k]*>E`, `!E` or an atom with its postfix forms, and adds its factors.
    fn scaled(&mut self, factors: &mut Vec<NodeId>) -> Result<()> {
        let start = self.at;
        if let Some(k) = self.scalar() {
            if !self.eat("*>") {
                let error = Error::syntax("a scalar must be followed by `*>`", self.span(start))
                    .with_help(r#"write `[k]*>E` or `E<*[k]`; a class of symbols is `Re("[…]")`"#);
                return Err(self.habit_at(start).unwrap_or(error));
            }
            let body = self.nested(|parser| {
                let (start, mut factors) = (parser.at, Vec::new());
                parser.scaled(&mut factors)?;
                parser.join(factors, start, Node::Product)
            })?;
            factors.push(self.add(Node::Left(k, body), self.span(start))?);
        } else if self.sees("!") {
            factors.push(self.negation()?);
        } else {
            let (known, mut last) = (factors.len(), self.atom(factors)?);
            if factors.len() > known && self.sees("~") {
                return Err(Error::syntax(
                    "this `~` is ambiguous: it follows a bare word",
                    self.span(self.at),
                )
                .with_help(r#"quote the word, as in `"cat"~1`, or set its last letter apart"#));
            }
            last = self.capture(last, start)?;
            while let Some(node) = self.postfix(last)? {
                last = node;
            }
            factors.push(last);
        }
        Ok(())
    }

    fn negation(&mut self) -> Result<NodeId> {
        let (start, mut letters) = (self.at, Vec::new());
        self.at += 1;
        let body =
            if self.sees("!") { self.nested(Self::negation)? } else { self.atom(&mut letters)? };
        let captured = self.capture(body, start)?;
        if !letters.is_empty() || self.postfix(body)?.is_some() || captured != body {
            return Err(Error::syntax(
                "this `!` is ambiguous: it takes one atom",
                self.since(start),
            )
            .with_help("say how far it reaches: `!(a*)` or `(!a)*`, `!(ab)` or `(!a)b`"));
        }
        self.add(Node::Call(Callee::Builtin(Builtin::Not), vec![body]), self.span(start))
    }

    fn scalar(&mut self) -> Option<usize> {
        let Some(TokenKind::Scalar(scalar)) = self.peek(0) else { return None };
        self.out.scalars.push((scalar.clone(), self.span(self.at)));
        self.at += 1;
        Some(self.out.scalars.len() - 1)
    }

    fn postfix(&mut self, body: NodeId) -> Result<Option<NodeId>> {
        let start = self.at;
        let node = if self.eat("*") {
            Node::Repeat { body, min: 0, max: None }
        } else if self.eat("?") {
            Node::Repeat { body, min: 0, max: Some(1) }
        } else if self.eat("{") {
            let (min, max) = self.counts(start)?;
            Node::Repeat { body, min, max }
        } else if self.eat("~") {
            Node::Near(Arc::new(self.costs()?), body)
        } else if self.eat("<*") {
            let missing = Error::syntax("`<*` must be followed by a scalar", self.since(start));
            Node::Right(body, self.scalar().ok_or(missing.with_help("write `E<*[k]`"))?)
        } else {
            return Ok(None);
        };
        self.add(node, self.since(start)).map(Some)
    }

    fn counts(&mut self, open: usize) -> Result<(usize, Option<usize>)> {
        let min = self.count();
        let max = if self.eat(",") { self.count() } else { min };
        let (Some(min), true) = (min, self.eat("}")) else {
            let span = self.span(open).start..self.span(self.at).end;
            return Err(Error::syntax("bad repetition", span)
                .with_help("write `{n}`, `{n,}` or `{n,m}`, with whole numbers"));
        };
        check_counts(min, max).map_err(|error| error.at(self.since(open)))
    }

    fn count(&mut self) -> Option<usize> {
        let Some(TokenKind::Digits(digits)) = self.peek(0) else { return None };
        self.at += 1;
        Some(digits.parse().unwrap_or(usize::MAX))
    }

    pub fn unexpected(&self) -> Error {
        let error = |message: &str| Error::syntax(message, self.span(self.at));
        if let Some(TokenKind::Punct(_)) = self.peek(0)
            && let Some(habit) = self.habit_at(self.at)
        {
            return habit;
        }
        match self.peek(0) {
            None if self.tokens.is_empty() => {
                error("the expression is empty").with_help("write `1` for the empty word")
            }
            None => error("an expression must follow this"),
            Some(TokenKind::Punct(')')) if self.depth == 0 => {
                error("this `)` has no `(`").with_help("to match a parenthesis, quote it: `')'`")
            }
            Some(TokenKind::Punct('>')) => {
                error("unexpected `>`").with_help("a scalar goes in square brackets: `[2]*>a`")
            }
            Some(TokenKind::Punct(c)) if "*?{)|&+,.".contains(*c) => {
                error(&format!("expected an expression before `{c}`")).with_help(format!(
                    "`_` is any symbol, `1` is the empty word, and `{c:?}` is this symbol"
                ))
            }
            Some(TokenKind::Punct(c)) => error(&format!("unexpected `{c}`"))
                .with_help(format!("to match it, quote it: `{c:?}`")),
            Some(TokenKind::Scalar(_)) => {
                error("`!` takes one atom, not a scalar").with_help("write `!([k]*>E)`")
            }
            Some(_) => error("unexpected token"),
        }
    }
}

pub(crate) fn check_counts(min: usize, max: Option<usize>) -> Result<(usize, Option<usize>)> {
    match max {
        Some(max) if max < min => {
            let message = format!("bad repetition: at least {min} and at most {max}");
            let error = Error::new(ErrorKind::Syntax, message);
            Err(error.with_help(format!("write `{{{max},{min}}}`")))
        }
        _ => Ok((min, max)),
    }
}
