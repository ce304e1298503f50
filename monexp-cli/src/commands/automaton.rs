//! `monexp automaton`.

use crate::args::{Automaton, Format};
use crate::erased::derived::Part;
use crate::failure::{Failure, Result, warn};
use crate::weights::{Weights, name};
use std::io::Write;

pub fn run(args: &Automaton, out: &mut dyn Write) -> Result<()> {
    let weights = args.common.weights(Some(args.via), Weights::Nat)?;
    let format = args.format.unwrap_or(if args.common.json { Format::Json } else { Format::Dot });
    if args.costs && format != Format::Att {
        return Err(Failure::new("`--costs` is for `--format att`"));
    }
    let most = args.max_states.map_or(if format == Format::Svg { 40 } else { 1000 }, usize::from);
    let mut automaton = args.common.only_source()?.derive(args.via, weights)?.automaton()?;
    automaton.explore(most)?;
    let part = automaton.part();
    let text = match format {
        Format::Dot => part.dot(),
        Format::Svg => part.svg()?,
        Format::Json if args.common.json => {
            part.json().lines().map(str::trim).chain(["\n"]).collect()
        }
        Format::Json => part.json(),
        Format::Att => att(part, weights, args.costs)?,
    };
    Ok(out.write_all(text.as_bytes())?)
}

/// OpenFst's weights are costs: tropical ones, or log ones with `--arc_type=log`.
fn att(part: &dyn Part, weights: Weights, as_costs: bool) -> Result<String> {
    use Weights::*;
    let (cost, help): (fn(f64) -> f64, _) = match weights {
        Bool | Tropical | Log => return Ok(part.att(None)?),
        Arctic => (|score| -score, "`--costs` writes -w, for OpenFst's standard arcs"),
        Viterbi => (|chance| -chance.ln(), "`--costs` writes -ln(w), for OpenFst's standard arcs"),
        Gf2 | Lang if as_costs => {
            return Err(Failure::new(format!("{} weights have no costs", name(&weights))));
        }
        Gf2 | Lang => (|_| f64::NAN, "no arc type of OpenFst adds as these do; use JSON"),
        Nat | Int | Bigint | Rat | Real => {
            (|count| -count.ln(), "`--costs` writes -ln(w), for `fstcompile --arc_type=log`")
        }
    };
    let text = part.att(as_costs.then_some(cost))?;
    if !as_costs {
        warn(
            &format!("these are {} weights, but OpenFst will read them as costs", name(&weights)),
            help,
        );
    }
    Ok(text)
}
