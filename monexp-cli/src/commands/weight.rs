//! `monexp weight`.

use crate::args;
use crate::erased::compiled::Compiled;
use crate::erased::derived::Derived;
use crate::failure::{Failure, Result};
use crate::input::Piece;
use crate::weights::Weights;
use serde_json::{Value, json};
use std::fmt::Display;
use std::io::Write;

struct Job<'a> {
    args: &'a args::Weight,
    words: Vec<String>,
    out: &'a mut dyn Write,
}

pub fn run(args: &args::Weight, out: &mut dyn Write) -> Result<()> {
    let weights = args.common.weights(args.via, Weights::Nat)?;
    let ([source], words) = args.common.sources(args.words.clone())?;
    if !words.is_empty() && (args.file.is_some() || args.whole) {
        return Err(Failure::new("words were given both as arguments and as input")
            .help("leave out the words, or `--file` and `--whole`"));
    }
    let job = Job { args, words, out };
    match args.via {
        Some(via) => job.by_derivatives(&*source.derive(via, weights)?),
        None => job.by_plan(&*source.compile(weights)?),
    }
}

/// Where a word came from.
enum Origin<'a> {
    Argument(usize, &'a str),
    Line(&'a str, u64),
    Whole(&'a str),
}

impl Job<'_> {
    fn print(
        &mut self,
        origin: Origin<'_>,
        weight: Result<impl Display, monexp::Error>,
    ) -> Result<()> {
        let weight = weight.map_err(|error| origin.blame(error))?;
        if !self.args.common.json {
            return Ok(writeln!(self.out, "{weight}")?);
        }
        let mut row = match origin {
            Origin::Argument(_, word) => json!({ "word": word }),
            Origin::Line(_, line) => json!({ "line": line }),
            Origin::Whole(_) => json!({}),
        };
        row["weight"] = Value::from(weight.to_string());
        Ok(writeln!(self.out, "{row}")?)
    }

    fn arguments(&mut self, weigh: impl Fn(&str) -> Result<String, monexp::Error>) -> Result<()> {
        let words = std::mem::take(&mut self.words);
        words.iter().enumerate().try_for_each(|(index, word)| {
            self.print(Origin::Argument(index + 1, word), weigh(word))
        })
    }
}

impl Origin<'_> {
    fn blame(&self, error: monexp::Error) -> Failure {
        Failure::from(error).at(match self {
            Self::Argument(number, _) => format!("word {number}"),
            Self::Line(name, line) => format!("{name}:{line}"),
            Self::Whole(name) => (*name).into(),
        })
    }
}

impl Job<'_> {
    fn by_plan(mut self, compiled: &dyn Compiled) -> Result<()> {
        if !self.words.is_empty() {
            return self.arguments(|word| compiled.weight(word));
        }
        let mut input = self.args.common.open(self.args.file.as_deref())?;
        let (name, mut stream) = (input.name.clone(), compiled.stream()?);
        if self.args.whole {
            input.whole(|text| {
                stream.feed(text).map_err(|error| Origin::Whole(&name).blame(error))
            })?;
            return self.print(Origin::Whole(&name), stream.finish());
        }
        // Every thread needs a stack like the main one, for the deepest nesting that may be allowed.
        let threads = rayon::ThreadPoolBuilder::new().stack_size(8 << 20).build_global();
        threads.map_err(|error| Failure::new(format!("cannot start threads: {error}")))?;
        input.pieces(|piece| {
            match piece {
                Piece::Lines { first, lines } => {
                    let mut line = first;
                    compiled.weights(&lines, &mut |weight| {
                        line += 1;
                        self.print(Origin::Line(&name, line - 1), weight)
                    })?;
                }
                Piece::Part { line, text, is_last } => {
                    stream.feed(text).map_err(|error| Origin::Line(&name, line).blame(error))?;
                    if is_last {
                        self.print(Origin::Line(&name, line), stream.finish())?;
                    }
                }
            }
            // Whoever feeds lines one at a time is waiting for each answer.
            Ok(self.out.flush().map(|()| true)?)
        })
    }

    fn by_derivatives(mut self, expr: &dyn Derived) -> Result<()> {
        if !self.words.is_empty() {
            return self.arguments(|word| expr.weight(word));
        }
        let mut input = self.args.common.open(self.args.file.as_deref())?;
        let (name, most) = (input.name.clone(), self.args.common.limits().memory);
        if self.args.whole {
            return self.print(
                Origin::Whole(&name),
                expr.weight(&input.into_string(monexp::Limit::Memory, most)?),
            );
        }
        input.lines(most, |first, lines| {
            for (line, word) in (first..).zip(lines) {
                self.print(Origin::Line(&name, line), expr.weight(word))?;
            }
            Ok(self.out.flush().map(|()| true)?)
        })
    }
}
