//! POSIX extended regular expressions, with `\1` to `\9` and GNU's anchors: a second front end onto the same tree.
//! Each group is a variable named by its number.

use crate::expr::Alphabet::Chars;
use crate::expr::class::rank;
use crate::expr::tree::check_variables;
use crate::expr::{Anchor, Class, Node, NodeId, Tree};
use crate::prelude::*;
use crate::syntax::parser::check_counts;
use crate::syntax::regex;
use regex_syntax::hir::Look;

struct Posix<'a> {
    text: &'a str,
    at: usize,
    limits: &'a Limits,
    tree: &'a mut Tree,
    /// The groups of the patterns before this one, which its references do not count.
    earlier: usize,
}

/// Adds the nodes of `text` to a tree over `char`.
pub(crate) fn parse(text: &str, tree: &mut Tree, limits: &Limits) -> Result<NodeId> {
    let mut parser = Posix { text, at: 0, limits, earlier: tree.variables.len(), tree };
    let root = parser.alternatives(0)?;
    if parser.eat(")") {
        let error = Error::syntax("this `)` has no `(`", parser.at - 1..parser.at);
        return Err(error.with_help(r"to match a parenthesis, write `\)`"));
    }
    Ok(root)
}

/// Adds the nodes that match exactly `text`.
pub(crate) fn literal(text: &str, tree: &mut Tree, limits: &Limits) -> Result<NodeId> {
    let mut parser = Posix { text, at: 0, limits, earlier: 0, tree };
    let mut symbols = Vec::new();
    while let Some(c) = parser.next() {
        symbols.push(parser.add(parser.literal(c), 0)?);
    }
    parser.add(Node::Product(symbols), 0)
}

impl<'a> Posix<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn eat(&mut self, prefix: &str) -> bool {
        let seen = self.rest().starts_with(prefix);
        self.at += if seen { prefix.len() } else { 0 };
        seen
    }

    fn next(&mut self) -> Option<char> {
        self.rest().chars().next().inspect(|c| self.at += c.len_utf8())
    }

    fn add(&mut self, node: Node, start: usize) -> Result<NodeId> {
        match &node {
            Node::Sum(parts) | Node::Product(parts) if parts.len() == 1 => Ok(parts[0]),
            _ => self.tree.add(node, start..self.at, self.limits),
        }
    }

    fn error(&self, message: impl Into<String>, start: usize, help: &str) -> Error {
        Error::syntax(message, start..self.at).with_help(help)
    }

    fn alternatives(&mut self, depth: usize) -> Result<NodeId> {
        let (start, mut branches) = (self.at, Vec::new());
        self.limits.check_depth(depth).map_err(|error| error.at(start.saturating_sub(1)..start))?;
        loop {
            let (branch, mut pieces) = (self.at, Vec::new());
            while !self.rest().is_empty() && !self.rest().starts_with(['|', ')']) {
                pieces.push(self.piece(depth)?);
            }
            branches.push(self.add(Node::Product(pieces), branch)?);
            if !self.eat("|") {
                return self.add(Node::Sum(branches), start);
            }
        }
    }

    fn piece(&mut self, depth: usize) -> Result<NodeId> {
        let mut body = self.atom(depth)?;
        loop {
            let start = self.at;
            let Some((min, max)) = self.repetition()? else { return Ok(body) };
            body = self.add(Node::Repeat { body, min, max }, start)?;
        }
    }

    fn repetition(&mut self) -> Result<Option<(usize, Option<usize>)>> {
        let start = self.at;
        for (sign, min, max) in [("*", 0, None), ("+", 1, None), ("?", 0, Some(1))] {
            if self.eat(sign) {
                return Ok(Some((min, max)));
            }
        }
        let counts = self.rest().strip_prefix('{');
        if !counts.is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit() || c == ',')) {
            return Ok(None);
        }
        self.at += 1;
        let min = self.count();
        let max = if self.eat(",") { self.count() } else { min };
        if !self.eat("}") {
            return Err(self.error("bad repetition", start, "write `{n}`, `{n,}` or `{n,m}`"));
        }
        check_counts(min.unwrap_or(0), max).map(Some).map_err(|error| error.at(start..self.at))
    }

    fn count(&mut self) -> Option<usize> {
        let digits = &self.rest()[..self.rest().bytes().take_while(u8::is_ascii_digit).count()];
        self.at += digits.len();
        (!digits.is_empty()).then(|| digits.parse().unwrap_or(usize::MAX))
    }

    fn atom(&mut self, depth: usize) -> Result<NodeId> {
        let start = self.at;
        if self.repetition()?.is_some() {
            let help = r"to match the sign itself, put `\` before it";
            return Err(self.error("this repetition follows nothing", start, help));
        }
        let node = match self.next() {
            Some('(') => return self.group(start, depth),
            Some('[') => Node::Class(self.bracket(start)?),
            Some('\\') => self.escape(start)?,
            Some('.') => Node::Class(Class::ANY),
            Some('^') => Node::Anchor(Anchor::START),
            Some('$') => Node::Anchor(Anchor::END),
            Some(c) => self.literal(c),
            None => Node::ONE,
        };
        self.add(node, start)
    }

    fn literal(&self, c: char) -> Node {
        Node::Class(self.cased(Class::single(Chars, rank(c))))
    }

    fn cased(&self, class: Class) -> Class {
        if self.tree.ignore_case { regex::fold_case(&class, Chars) } else { class }
    }

    fn group(&mut self, start: usize, depth: usize) -> Result<NodeId> {
        let number = self.tree.variables.len() + 1;
        check_variables(number).map_err(|error| error.at(start..self.at))?;
        let variable = (!self.eat("?:")).then(|| self.tree.variable(&number.to_string()));
        let body = self.alternatives(depth + 1)?;
        if !self.eat(")") {
            return Err(Error::syntax("this `(` has no `)`", start..start + 1).with_help("add `)`"));
        }
        let Some(variable) = variable else { return Ok(body) };
        self.tree.variables[variable].inner = self.tree.variables.len() - number;
        self.add(Node::Group { variable, captured: Vec::new(), body }, start)
    }

    fn escape(&mut self, start: usize) -> Result<Node> {
        Ok(match self.next() {
            Some(digit @ '1'..='9') => {
                let variable = self.earlier + usize::from(digit as u8 - b'1');
                if variable >= self.tree.variables.len() {
                    let message = format!("no group {digit} opens before this reference");
                    return Err(Error::new(ErrorKind::UnknownName, message).at(start..self.at));
                }
                Node::Reference(variable)
            }
            Some('b') => Node::Anchor(Anchor::of(Look::WordUnicode)),
            Some('B') => Node::Anchor(Anchor::of(Look::WordUnicodeNegate)),
            Some('<') => Node::Anchor(Anchor::of(Look::WordStartUnicode)),
            Some('>') => Node::Anchor(Anchor::of(Look::WordEndUnicode)),
            Some('`') => Node::Anchor(Anchor::START),
            Some('\'') => Node::Anchor(Anchor::END),
            Some('n') => self.literal('\n'),
            Some('r') => self.literal('\r'),
            Some('t') => self.literal('\t'),
            Some('w' | 'W' | 's' | 'S' | 'd' | 'D') => {
                regex::class(&self.text[start..self.at]).map_or(Node::ZERO, Node::Class)
            }
            Some(c) if !c.is_ascii_alphanumeric() => self.literal(c),
            _ => {
                let message = format!("`{}` is not a POSIX escape", &self.text[start..self.at]);
                return Err(self.error(message, start, r"to match a backslash, write `\\`"));
            }
        })
    }

    fn bracket(&mut self, start: usize) -> Result<Class> {
        let (negated, mut members) = (self.eat("^"), Vec::new());
        let first_member = self.at;
        while members.is_empty() || !self.eat("]") {
            let item = self.at;
            if self.eat("[:") {
                members.push(self.named_class(item)?);
                continue;
            }
            let low = self.element(start)?;
            let is_range = !self.rest().starts_with("-]") && self.eat("-");
            let high = if is_range { self.element(start)? } else { low };
            if high < low {
                return Err(self.error("this range runs backwards", item, "swap its ends"));
            }
            members.push(Class::new(Chars, [(rank(low), rank(high))]));
        }
        let inside = &self.text[first_member..self.at - 1];
        if is_bare_class_name(inside, members.len()) {
            let meant =
                format!("[{}[{}]]", if negated { "^" } else { "" }, abridge(inside.into(), 40));
            let message = format!("a class name stands inside a bracket: write `{meant}`");
            return Err(self.error(
                message,
                start,
                "to match these characters, do not put a `:` first",
            ));
        }
        let class = self.cased(Class::union(Chars, &members));
        Ok(if negated { class.complement(Chars) } else { class })
    }

    /// A character of the bracket that opened at `open`: plain, or as `[.c.]` or `[=c=]`.
    fn element(&mut self, open: usize) -> Result<char> {
        let start = self.at;
        let close = [("[.", ".]"), ("[=", "=]")].into_iter().find(|(open, _)| self.eat(open));
        let unclosed = || Error::syntax("this `[` has no `]`", open..open + 1).with_help("add `]`");
        let c = self.next().ok_or_else(unclosed)?;
        if close.is_some_and(|(_, close)| !self.eat(close)) {
            let help = "write the character itself";
            return Err(self.error("a collating element must be one character", start, help));
        }
        Ok(c)
    }

    fn named_class(&mut self, start: usize) -> Result<Class> {
        let name = self.rest().split_once(":]").map_or("", |(name, _)| name);
        self.at += name.len();
        let pattern = match name {
            "alpha" => r"\p{Alphabetic}",
            "alnum" => r"[\p{Alphabetic}0-9]",
            "upper" => r"\p{Uppercase}",
            "lower" => r"\p{Lowercase}",
            "digit" => "[0-9]",
            "xdigit" => "[0-9A-Fa-f]",
            "space" => r"\s",
            "blank" => r"[\p{Zs}\t]",
            "punct" => r"[\pP\pS]",
            "cntrl" => r"\p{Cc}",
            "graph" => r"[^\s\p{Cc}\p{Cn}]",
            "print" => r"[^\p{Cc}\p{Cn}]",
            _ => "",
        };
        self.eat(":]");
        let help = "use one such as `[:alpha:]`, `[:digit:]` or `[:space:]`";
        regex::class(pattern).ok_or_else(|| self.error("unknown class name", start, help))
    }
}

/// Whether the inside of a bracket, which has so many members, is one that GNU grep refuses: single characters
/// between two colons, as in `[:digit:]`.
fn is_bare_class_name(inside: &str, members: usize) -> bool {
    let name = inside.strip_prefix(':').and_then(|rest| rest.strip_suffix(':'));
    name.is_some_and(|name| name.contains(|c| c != ':')) && inside.chars().count() == members
}
