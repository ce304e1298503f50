//! `monexp weight`.

use super::row::Labels;
use crate::args;
use crate::erased::compiled::Compiled;
use crate::erased::derived::Derived;
use crate::erased::set::Set;
use crate::failure::{Failure, Result};
use crate::input::bytes::refuse_own_output;
use crate::input::text::Input;
use crate::input::words::{Origin, Piece, Split};
use crate::patterns::{Members, Patterns};
use crate::weights::Weights;
use serde_json::{Value, json};
use std::fmt::Display;
use std::io::Write;

enum Method<'a> {
    Plan(Box<dyn Compiled>),
    Derivatives(Box<dyn Derived>),
    Each(Box<dyn Set>, &'a Members<'a>),
}

impl Method<'_> {
    /// The weight of a word, or each that is not zero with the name of its member.
    fn weights(&self, word: &str) -> Result<Vec<(Option<&str>, String)>> {
        Ok(match self {
            Self::Plan(compiled) => vec![(None, compiled.weight(word)?)],
            Self::Derivatives(expr) => vec![(None, expr.weight(word)?)],
            Self::Each(set, members) => {
                let named =
                    |(index, weight): (usize, String)| (Some(&members.names()[index][..]), weight);
                set.weights(word)
                    .map_err(|error| members.blame(error))?
                    .into_iter()
                    .map(named)
                    .collect()
            }
        })
    }
}

pub fn run(args: &args::Weight, out: &mut dyn Write) -> Result<()> {
    let args::Weight { common, reading, .. } = args;
    let weights = common.weights(args.via, Weights::Nat)?;
    let (patterns, words) = Patterns::read(common, &args.several, &[], args.words.clone())?;
    if !words.is_empty() && (args.file.is_some() || args.whole || reading.fasta) {
        return Err(Failure::new("words were given both as arguments and as input")
            .help("leave out the words, or `--file`, `--whole` and `--fasta`"));
    }
    let method = match (&patterns, args.via) {
        (Patterns::One(source), Some(via)) => Method::Derivatives(source.derive(via, weights)?),
        (Patterns::One(source), None) => Method::Plan(source.compile(weights)?),
        (Patterns::Each(members), _) => Method::Each(members.compile(weights)?, members),
    };
    let hints = &mut patterns.hints(words.is_empty().then_some(reading));
    let mut printer = Printer { json: common.json, out };
    if words.is_empty() {
        let split = reading.split(if args.whole { Split::Whole } else { Split::Lines });
        if split != Split::Whole {
            refuse_own_output(args.file.as_deref())?;
        }
        let input = reading.open(common, args.file.as_deref(), hints)?;
        return match &method {
            Method::Plan(compiled) => printer.streamed(&**compiled, input, split),
            _ => printer.held(&method, input, split, common.limits().memory),
        };
    }
    for (number, word) in (1..).zip(words) {
        let (name, word) = (format!("word {number}"), common.normalized(word));
        hints.check(&name, &word, false);
        for (pattern, weight) in method.weights(&word).map_err(|failure| failure.at(name))? {
            printer.print(weight, Labels { record: None, pattern }, || json!({ "word": word }))?;
        }
    }
    Ok(())
}

struct Printer<'a> {
    json: bool,
    out: &'a mut dyn Write,
}

impl Printer<'_> {
    fn print(
        &mut self,
        weight: impl Display,
        labels: Labels<'_>,
        row: impl FnOnce() -> Value,
    ) -> Result<()> {
        if !self.json {
            labels.write(self.out)?;
            return Ok(writeln!(self.out, "{weight}")?);
        }
        let mut row = row();
        row["weight"] = Value::from(weight.to_string());
        Ok(writeln!(self.out, "{}", labels.before(row))?)
    }

    fn print_at(
        &mut self,
        origin: Origin<'_>,
        pattern: Option<&str>,
        weight: impl Display,
    ) -> Result<()> {
        let line = origin.line.filter(|_| origin.record.is_none());
        let row = || line.map_or_else(|| json!({}), |line| json!({ "line": line }));
        self.print(weight, Labels { record: origin.record, pattern }, row)
    }

    fn report(
        &mut self,
        origin: Origin<'_>,
        weight: Result<impl Display, monexp::Error>,
    ) -> Result<()> {
        self.print_at(origin, None, weight.map_err(|error| Failure::from(error).at(origin))?)
    }

    fn streamed(
        &mut self,
        compiled: &dyn Compiled,
        mut input: Input<'_>,
        split: Split,
    ) -> Result<()> {
        if split == Split::Lines {
            // Every thread needs a stack like the main one, for the deepest nesting that may be allowed.
            let threads = rayon::ThreadPoolBuilder::new().stack_size(8 << 20).build_global();
            threads.map_err(|error| Failure::new(format!("cannot start threads: {error}")))?;
        }
        let mut stream = compiled.stream()?;
        input.pieces(split, &mut |piece| {
            match piece {
                Piece::Lines(mut origin, lines) => compiled.weights(&lines, &mut |weight| {
                    let here = origin;
                    origin = here.after(1);
                    self.report(here, weight)
                })?,
                Piece::Part(origin, text, is_last) => {
                    stream.feed(text).map_err(|error| Failure::from(error).at(origin))?;
                    if is_last {
                        self.report(origin, stream.finish())?;
                    }
                    if is_last && split == Split::Records {
                        return Ok(true);
                    }
                }
            }
            // Whoever feeds lines one at a time is waiting for each answer.
            Ok(self.out.flush().map(|()| true)?)
        })
    }

    /// For a `method` that needs each word whole, in at `most` so many bytes.
    fn held(
        &mut self,
        method: &Method<'_>,
        mut input: Input<'_>,
        split: Split,
        most: usize,
    ) -> Result<()> {
        input.words(split, (monexp::Limit::Memory, most), |word| {
            let Some((origin, word)) = word else { return Ok(self.out.flush().map(|()| true)?) };
            for (pattern, weight) in method.weights(word).map_err(|failure| failure.at(origin))? {
                self.print_at(origin, pattern, weight)?;
            }
            Ok(true)
        })
    }
}
