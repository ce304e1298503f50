//! `monexp automaton`.

use crate::args::{Automaton, Format};
use crate::failure::Result;
use crate::weights::Weights;
use std::io::Write;

pub fn run(args: &Automaton, out: &mut dyn Write) -> Result<()> {
    let weights = args.common.weights(Some(args.via), Weights::Nat)?;
    let format = args.format.unwrap_or(if args.common.json { Format::Json } else { Format::Dot });
    let most = args.max_states.map_or(if format == Format::Svg { 40 } else { 1000 }, usize::from);
    let mut automaton = args.common.only_source()?.derive(args.via, weights)?.automaton()?;
    automaton.explore(most)?;
    let part = automaton.part();
    let text = match format {
        Format::Dot => part.dot(),
        Format::Svg => part.svg()?,
        Format::Json => part.json(),
        Format::Att => part.att()?,
    };
    Ok(out.write_all(text.as_bytes())?)
}
