//! `monexp find`.

use crate::args::Find;
use crate::erased::compiled::{Compiled, Found};
use crate::failure::{Failure, Result};
use crate::input::decode::Offsets;
use crate::input::words::Split;
use crate::source::refuse_extra;
use crate::weights::Weights;
use monexp::Limit;
use serde_json::{Value, json};
use std::io::Write;
use std::ops::Range;

/// Tells whether there was a match.
pub fn run(Find { common, reading, text, file }: &Find, out: &mut dyn Write) -> Result<bool> {
    let weights = common.weights(None, Weights::Nat)?;
    let ([source], mut texts) = common.sources(text.clone())?;
    let compiled = source.compile(weights)?;
    let mut printer = Printer { compiled: &*compiled, json: common.json, out, any: false };
    if let Some(text) = texts.pop() {
        if file.is_some() || reading.fasta {
            return Err(Failure::new("give TEXT or read a file, not both")
                .help("leave out TEXT, or `--file` and `--fasta`"));
        }
        let text = refuse_extra(&texts).map(|()| common.normalized(text))?;
        source.hints(None).check("the text", &text, false);
        return printer.search(&text, None, &Offsets::default()).map(|()| printer.any);
    }
    if reading.raw && common.normalize {
        return Err(Failure::new("a normalised text has no offsets in the file")
            .help("leave out `--raw` or `--normalize`"));
    }
    let (hints, limit) =
        (&mut source.hints(Some(reading)), (Limit::Memory, common.limits().memory));
    let mut input = reading.open(common, file.as_deref(), hints)?;
    input.decoded.offsets = reading.raw.then(Offsets::default);
    let mut whole = String::new();
    input.words(reading.split(Split::Whole), limit, |word| {
        match word {
            Some((origin, text)) if reading.fasta => {
                printer.search(text, origin.record, &Offsets::default())?
            }
            _ => whole.extend(word.map(|pair| pair.1)),
        }
        Ok(true)
    })?;
    if !reading.fasta {
        printer.search(&whole, None, &input.decoded.offsets.unwrap_or_default())?;
    }
    Ok(printer.any)
}

struct Printer<'a> {
    compiled: &'a dyn Compiled,
    json: bool,
    out: &'a mut dyn Write,
    any: bool,
}

impl Printer<'_> {
    fn search(&mut self, text: &str, record: Option<&str>, offsets: &Offsets) -> Result<()> {
        let in_file =
            |span: Range<usize>| [span.start, span.end].map(|at| offsets.in_file(at as u64));
        let print = &mut |Found { span, weight, groups }: Found<'_>| {
            let [start, end] = in_file(span.clone());
            self.any = true;
            if !self.json {
                record.map_or(Ok(()), |name| write!(self.out, "{name}\t"))?;
                return Ok(writeln!(self.out, "{start}..{end}\t{weight}\t{}", json!(&text[span]))?);
            }
            let groups: Value =
                groups.iter().map(|pair| json!(pair.1.range().map(in_file))).collect();
            let row = json!({ "start": start, "end": end, "weight": weight.to_string(), "groups": groups });
            Ok(writeln!(self.out, "{}", super::row::with_record(row, record))?)
        };
        if self.json {
            self.compiled.captures(text, print)
        } else {
            self.compiled.find(text, print)
        }
    }
}
