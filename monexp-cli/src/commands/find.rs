//! `monexp find`.

use super::find_output::Printer;
use super::replace::Rewriter;
use crate::args::Find;
use crate::erased::search::Searcher;
use crate::failure::{Failure, Result};
use crate::input::bytes::refuse_own_output;
use crate::input::offsets::FileOffsets;
use crate::input::text::Input;
use crate::input::words::{Piece, Split};
use crate::matcher::{Matcher, Spans};
use crate::paint::Painter;
use crate::patterns::Patterns;
use crate::source::refuse_extra;
use crate::strands::spans_on_both;
use crate::weights::Weights;
use monexp::{Limit, Search};
use std::io::Write;
use std::path::PathBuf;

/// What is done with each text.
enum Method<'a> {
    /// Its matches are printed as it arrives.
    Streamed(Box<dyn Searcher + 'a>),
    /// The text itself is printed as it arrives, with its matches replaced.
    Rewritten(Box<dyn Searcher + 'a>, Rewriter),
    /// It is searched once it is whole.
    Held(Spans<'a>),
}

/// Tells whether there was a match.
pub fn run(args: &Find, out: &mut dyn Write) -> Result<bool> {
    let Find { common, reading, text, file, matching, .. } = args;
    let weights = common.search_weights(matching.near.is_some(), Weights::Nat)?;
    let (mut patterns, mut texts) =
        Patterns::read(common, &args.several, &[], Vec::from_iter(text.clone()))?;
    for source in patterns.sources() {
        source.near = matching.near.as_ref().map(|_| f64::INFINITY);
    }
    let (matcher, painter) = (patterns.compile(weights)?, Painter::new(matching.color));
    let has_edits = matcher.has_near();
    let mut method = Method::new(args, &matcher, common.json || painter.is_on && has_edits)?;
    let printer = &mut Printer {
        matcher: &matcher,
        json: common.json,
        has_edits,
        has_strands: common.dna,
        keeps_best: common.dna && args.best,
        painter,
        offsets: FileOffsets::default(),
        any: false,
    };

    // Records come only in files, so with `--fasta` the argument names one.
    let file = file.clone().or_else(|| texts.pop_if(|_| reading.fasta).map(PathBuf::from));
    if let Some(text) = texts.pop() {
        if file.is_some() {
            return Err(Failure::new("give TEXT or read a file, not both")
                .help("leave out TEXT or `--file`"));
        }
        let text = refuse_extra(&texts).map(|()| common.normalized(text))?;
        patterns.hints(None).check("the text", &text, false);
        method.feed(&text, true, None, printer, out)?;
        if matches!(method, Method::Rewritten(..)) {
            writeln!(out)?;
        }
        return Ok(printer.any);
    }
    if reading.raw && common.normalize {
        return Err(Failure::new("a normalised text has no offsets in the file")
            .help("leave out `--raw` or `--normalize`"));
    }
    if !args.best || reading.fasta || args.replace.is_some() {
        refuse_own_output(file.as_deref())?;
    }

    let hints = &mut patterns.hints(Some(reading));
    let mut input = reading.open(common, file.as_deref(), hints)?;
    if reading.raw {
        input.track(&printer.offsets);
    }
    method.read(input, args, printer, out)?;
    if !printer.any && reading.fasta && !common.dna {
        out.flush()?;
        hints.mention_dna();
    }
    Ok(printer.any)
}

impl<'a> Method<'a> {
    fn new(args: &'a Find, matcher: &'a Matcher<'_>, has_captures: bool) -> Result<Self> {
        let search = match args.within.as_deref().or(args.matching.near.as_deref()) {
            Some(bound) if args.overlapping => Search::Overlapping(bound),
            Some(bound) => Search::Within(bound),
            None if args.best => Search::Best,
            None => Search::Leftmost,
        };
        let (Matcher::One(compiled), false) = (matcher, args.common.dna) else {
            let spans = matcher.spans(search, has_captures)?;
            return Ok(Self::Held(if args.common.dna { spans_on_both(spans) } else { spans }));
        };
        let mut searcher = compiled.searcher(&search, has_captures)?;
        let Some(template) = &args.replace else { return Ok(Self::Streamed(searcher)) };
        searcher.replace_by(template);
        Ok(Self::Rewritten(searcher, Rewriter::default()))
    }

    /// Searches all of the `input`, or each of its records.
    fn read(
        &mut self,
        mut input: Input<'_>,
        args: &Find,
        printer: &mut Printer<'_>,
        out: &mut dyn Write,
    ) -> Result<()> {
        let (reading, split) = (&args.reading, args.reading.split(Split::Whole));
        if matches!(self, Self::Held(_)) {
            return input.words(split, (Limit::Memory, args.common.limits().memory), |word| {
                let Some((origin, text)) = word else { return Ok(out.flush().map(|()| true)?) };
                self.feed(text, true, origin.record, printer, out)
                    .map_err(|failure| failure.at(origin))?;
                Ok(true)
            });
        }
        input.pieces(split, &mut |piece| {
            if let Piece::Part(origin, text, is_last) = piece {
                self.feed(text, is_last, origin.record, printer, out)
                    .map_err(|failure| failure.at(origin))?;
                if !is_last {
                    out.flush()?;
                }
            }
            Ok(true)
        })?;
        // The last line end is no part of the text that is searched.
        let has_line =
            matches!(self, Self::Rewritten(_, rewriter) if rewriter.has_text || input.line() > 1);
        if has_line && !reading.raw && !reading.fasta {
            writeln!(out)?;
        }
        Ok(())
    }

    /// Searches one more piece. A `record` that is rewritten becomes a line, after its name.
    fn feed(
        &mut self,
        text: &str,
        is_last: bool,
        record: Option<&str>,
        printer: &mut Printer<'_>,
        out: &mut dyn Write,
    ) -> Result<()> {
        let searcher = match self {
            Self::Held(spans) => {
                return printer.print_sorted(&mut |visit| spans(text, visit), record, out);
            }
            Self::Streamed(searcher) => {
                searcher.feed(text, is_last, &mut |found| printer.print(&found, record, out))?;
                searcher
            }
            Self::Rewritten(searcher, rewriter) => {
                let starts = rewriter.is_at_start() && (is_last || !text.is_empty());
                record.filter(|_| starts).map_or(Ok(()), |name| write!(out, "{name}\t"))?;
                rewriter.feed(&mut **searcher, text, is_last, out)?;
                printer.any = rewriter.has_match;
                record.filter(|_| is_last).map_or(Ok(()), |_| writeln!(out))?;
                searcher
            }
        };
        printer.offsets.forget(searcher.horizon());
        Ok(())
    }
}
