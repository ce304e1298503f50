//! The options after a `~`, read and printed.

use super::lexer::TokenKind;
use super::parser::TokenParser;
use crate::algebra::Literal;
use crate::expr::Class;
use crate::expr::near::costs::{Cost, Costs, Rule};
use crate::prelude::*;

impl TokenParser<'_> {
    /// Reads what follows a `~`: nothing, a `max`, or options in braces.
    pub fn costs(&mut self) -> Result<Costs> {
        let (mut costs, open) = (Costs::DEFAULT, self.at);
        if !self.eat("{") {
            let has_max = matches!(self.peek(0), Some(TokenKind::Digits(_)))
                || matches!(self.peek(0), Some(TokenKind::Name(name)) if name == "inf")
                || self.sees("-") && !self.sees("->");
            return Ok(if has_max {
                costs.with_max(self.cost(self.decimal_end())?)
            } else {
                costs
            });
        }
        let mut given = [false; Costs::NAMES.len()];
        while !self.eat("}") {
            let span = self.span(self.at);
            match self.peek(0) {
                Some(TokenKind::Quoted { .. }) => costs.rules.push(self.rule()?),
                Some(TokenKind::Name(name)) => {
                    let index = Costs::NAMES.iter().position(|known| known == name);
                    let index = index.ok_or_else(|| unknown_option(span.clone()))?;
                    if core::mem::replace(&mut given[index], true) {
                        return Err(Error::syntax(format!("`{name}` is given twice"), span));
                    }
                    self.at += 1;
                    costs.options[index] = self.assigned_cost()?;
                }
                None => {
                    return Err(
                        Error::syntax("this `{` has no `}`", self.span(open)).with_help("add `}`")
                    );
                }
                Some(TokenKind::Digits(_)) => {
                    return Err(Error::syntax("a number here needs the name of an option", span)
                        .with_help("write `E~2` for a `max`, or `(E~){2}` for a repetition"));
                }
                Some(_) => return Err(unknown_option(span)),
            }
            self.eat(",");
        }
        Ok(costs)
    }

    fn rule(&mut self) -> Result<Rule> {
        let (start, from) = (self.at, self.side()?);
        let to = if self.eat("=>") { self.side()? } else { None };
        match from.zip(to) {
            Some((from, to)) if from.is_empty() && to.is_empty() => {
                Err(Error::syntax(Rule::EMPTY, self.since(start)))
            }
            Some((from, to)) => Ok(Rule { from, to, cost: self.assigned_cost()? }),
            None => Err(Error::syntax("bad rule", self.since(start))
                .with_help(r#"write it as `"rn" => "m" = 0.25`"#)),
        }
    }

    fn side(&mut self) -> Result<Option<Vec<Class>>> {
        let Some(TokenKind::Quoted { text, is_bytes, .. }) = self.peek(0) else { return Ok(None) };
        let (span, ranks) = (self.span(self.at), self.ranks(text, *is_bytes));
        self.at += 1;
        ranks
            .into_iter()
            .map(|rank| self.symbols(rank, rank, span.clone()))
            .collect::<Result<_>>()
            .map(Some)
    }

    fn assigned_cost(&mut self) -> Result<Cost> {
        if !self.eat("=") {
            return Err(Error::syntax("this needs `=` and a cost", self.span(self.at - 1)));
        }
        let ends =
            |ahead: &usize| matches!(self.peek(*ahead), None | Some(TokenKind::Punct(',' | '}')));
        self.cost(self.at + (0..).find(ends).unwrap_or(0))
    }

    /// The token after a number such as `2` or `0.5`. With a space, `.` is a product.
    fn decimal_end(&self) -> usize {
        let end = self.at + usize::from(self.sees("-")) + 1;
        let has_fraction = self.peek(end - self.at) == Some(&TokenKind::Punct('.'))
            && matches!(self.peek(end + 1 - self.at), Some(TokenKind::Digits(_)))
            && self.span(end + 1).start <= self.span(end - 1).end + 1;
        end + 2 * usize::from(has_fraction)
    }

    /// Reads the tokens up to `end` as a cost.
    fn cost(&mut self, end: usize) -> Result<Cost> {
        let start = self.at;
        let spell = |ahead| match self.peek(ahead) {
            Some(TokenKind::Digits(_))
                if ahead > 0 && matches!(self.peek(ahead - 1), Some(TokenKind::Digits(_))) =>
            {
                "?".into()
            }
            Some(TokenKind::Digits(text) | TokenKind::Name(text)) => text.clone(),
            Some(TokenKind::Punct(c)) => c.to_string(),
            _ => "?".into(),
        };
        let text: String = (0..end - start).map(spell).collect();
        self.at = end;
        let cost = Literal::new(&text).as_f64().filter(|cost| !cost.is_nan());
        cost.ok_or("a cost must be a number or `inf`, with `,` before the next option")
            .and_then(Cost::new)
            .map_err(|message| Error::syntax(message, self.since(start)))
    }
}

fn unknown_option(span: Range<usize>) -> Error {
    Error::syntax("unknown option of `~`", span).with_help(
        r#"the options are max, insert, delete, replace, swap, and rules with quoted sides, as in `"rn" => "m" = 0.25`"#,
    )
}
