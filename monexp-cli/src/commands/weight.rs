//! `monexp weight`.

use super::row::with_record;
use crate::args;
use crate::erased::compiled::Compiled;
use crate::erased::derived::Derived;
use crate::failure::{Failure, Result};
use crate::input::bytes::refuse_own_output;
use crate::input::text::Input;
use crate::input::words::{Origin, Piece, Split};
use crate::weights::Weights;
use serde_json::{Value, json};
use std::fmt::Display;
use std::io::Write;

enum Method {
    Plan(Box<dyn Compiled>),
    Derivatives(Box<dyn Derived>),
}

pub fn run(args: &args::Weight, out: &mut dyn Write) -> Result<()> {
    let args::Weight { common, reading, .. } = args;
    let weights = common.weights(args.via, Weights::Nat)?;
    let ([source], words) = common.sources(args.words.clone())?;
    if !words.is_empty() && (args.file.is_some() || args.whole || reading.fasta) {
        return Err(Failure::new("words were given both as arguments and as input")
            .help("leave out the words, or `--file`, `--whole` and `--fasta`"));
    }
    let method = match args.via {
        Some(via) => Method::Derivatives(source.derive(via, weights)?),
        None => Method::Plan(source.compile(weights)?),
    };
    let (hints, mut printer) = (
        &mut source.hints(words.is_empty().then_some(reading)),
        Printer { json: common.json, out },
    );
    if words.is_empty() {
        let split = reading.split(if args.whole { Split::Whole } else { Split::Lines });
        if split != Split::Whole {
            refuse_own_output(args.file.as_deref())?;
        }
        let input = reading.open(common, args.file.as_deref(), hints)?;
        return match method {
            Method::Plan(compiled) => printer.by_plan(&*compiled, input, split),
            Method::Derivatives(expr) => {
                printer.by_derivatives(&*expr, input, split, common.limits().memory)
            }
        };
    }
    for (number, word) in (1..).zip(words) {
        let (name, word) = (format!("word {number}"), common.normalized(word));
        hints.check(&name, &word, false);
        let weight = match &method {
            Method::Plan(compiled) => compiled.weight(&word),
            Method::Derivatives(expr) => expr.weight(&word),
        };
        printer.print(
            weight.map_err(|error| Failure::from(error).at(name))?,
            None,
            || json!({ "word": word }),
        )?;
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
        record: Option<&str>,
        row: impl FnOnce() -> Value,
    ) -> Result<()> {
        if !self.json {
            record.map_or(Ok(()), |name| write!(self.out, "{name}\t"))?;
            return Ok(writeln!(self.out, "{weight}")?);
        }
        let mut row = row();
        row["weight"] = Value::from(weight.to_string());
        Ok(writeln!(self.out, "{}", with_record(row, record))?)
    }

    fn report(
        &mut self,
        origin: Origin<'_>,
        weight: Result<impl Display, monexp::Error>,
    ) -> Result<()> {
        let line = origin.line.filter(|_| origin.record.is_none());
        let row = || line.map_or_else(|| json!({}), |line| json!({ "line": line }));
        self.print(weight.map_err(|error| Failure::from(error).at(origin))?, origin.record, row)
    }

    fn by_plan(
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

    fn by_derivatives(
        &mut self,
        expr: &dyn Derived,
        mut input: Input<'_>,
        split: Split,
        most: usize,
    ) -> Result<()> {
        input.words(split, (monexp::Limit::Memory, most), |word| {
            match word {
                Some((origin, word)) => self.report(origin, expr.weight(word))?,
                None => self.out.flush()?,
            }
            Ok(true)
        })
    }
}
