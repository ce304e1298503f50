//! `monexp automaton`.

use crate::args::{Automaton, Format};
use crate::failure::Result;
use crate::source::refuse_extra;
use crate::weights::{Monad, Weights, WithMonad};
use std::io::Write;

pub fn run(args: &Automaton, out: &mut dyn Write) -> Result<()> {
    let text = args.via.run(args.common.weights(Some(args.via), Weights::Nat)?, args)?;
    Ok(out.write_all(text.as_bytes())?)
}

impl WithMonad for &Automaton {
    type Output = Result<String>;

    fn run<M: Monad>(self) -> Result<String> {
        let ([source], extra) = self.common.sources([])?;
        refuse_extra(&extra)?;
        let format =
            self.format.unwrap_or(if self.common.json { Format::Json } else { Format::Dot });
        let most =
            self.max_states.map_or(if format == Format::Svg { 40 } else { 1000 }, usize::from);
        let part = source.parse::<M::Weight>()?.automaton::<M>()?.explore(most)?;
        Ok(match format {
            Format::Dot => part.to_dot(),
            Format::Svg => part.to_svg()?,
            Format::Json => part.to_json(),
            Format::Att => part.to_att()?,
        })
    }
}
