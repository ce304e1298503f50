//! `monexp weight`.

use crate::args;
use crate::failure::{Failure, Result};
use crate::input::Piece;
use crate::source::Source;
use crate::weights::{Monad, Weight, Weights, WithMonad, WithWeight};
use serde_json::{Value, json};
use std::fmt::Display;
use std::io::Write;

struct Job<'a> {
    args: &'a args::Weight,
    source: Source<'a>,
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
    let job = Job { args, source, words, out };
    match args.via {
        Some(via) => via.run(weights, job),
        None => weights.run(job),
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

    fn arguments<W: Display>(
        &mut self,
        weigh: impl Fn(&str) -> Result<W, monexp::Error>,
    ) -> Result<()> {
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

impl WithWeight for Job<'_> {
    type Output = Result<()>;

    fn run<W: Weight>(mut self) -> Result<()> {
        let compiled = self.source.compile::<W>()?;
        if !self.words.is_empty() {
            return self.arguments(|word| compiled.try_weight(word));
        }
        let mut input = self.args.common.open(self.args.file.as_deref())?;
        let (name, mut stream) = (input.name.clone(), compiled.stream());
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
                    for (line, weight) in (first..).zip(compiled.par_weights(&lines)) {
                        self.print(Origin::Line(&name, line), weight)?;
                    }
                }
                Piece::Part { line, text, is_last } => {
                    stream.feed(text).map_err(|error| Origin::Line(&name, line).blame(error))?;
                    if is_last {
                        self.print(Origin::Line(&name, line), stream.finish())?;
                        stream.reset();
                    }
                }
            }
            // Whoever feeds lines one at a time is waiting for each answer.
            Ok(self.out.flush().map(|()| true)?)
        })
    }
}

impl WithMonad for Job<'_> {
    type Output = Result<()>;

    fn run<M: Monad>(mut self) -> Result<()> {
        let expr = self.source.parse::<M::Weight>()?;
        if !self.words.is_empty() {
            return self.arguments(|word| expr.weight_via::<M>(word));
        }
        let mut input = self.args.common.open(self.args.file.as_deref())?;
        let (name, most) = (input.name.clone(), self.args.common.limits().memory);
        if self.args.whole {
            return self.print(
                Origin::Whole(&name),
                expr.weight_via::<M>(&input.into_string(monexp::Limit::Memory, most)?),
            );
        }
        input.lines(most, |first, lines| {
            for (line, word) in (first..).zip(lines) {
                self.print(Origin::Line(&name, line), expr.weight_via::<M>(word))?;
            }
            Ok(self.out.flush().map(|()| true)?)
        })
    }
}
