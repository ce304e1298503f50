//! Draws a word in proportion to its weight, by the recursive method of Hickey and Cohen.
//!
//! A table has, for each length and state, the total weight of the paths from there that read that many symbols. A draw
//! walks from the start, and takes each edge in proportion to all that lies beyond it: for two symbols of
//! `a (x + y) + bz`, it starts with `a` two times in three. The totals are kept as logarithms, so no count is too large.

use super::refusals::refuse_irregular;
use super::total::row;
use crate::algebra::meter::Meter;
use crate::algebra::semiring::is_boolean;
use crate::algebra::weights::log::Log;
use crate::expr::weighted_nfa::WeightedNfa;
use crate::expr::{Alphabet, Formula, Symbol};
use crate::plan::analysis::Analysis;
use crate::plan::weighted_nfa;
use crate::prelude::*;
use core::any::Any;

/// A sum of logarithms costs about so many steps.
const EDGE_WORK: u64 = 8;

pub(crate) struct Sampler {
    /// Each edge weighs the total of its class.
    nfa: WeightedNfa<Log>,
    alphabet: Alphabet,
    limits: Limits,
    edges: u64,
    /// A row for each length so far, up to the first that has no path.
    rows: Vec<Vec<Log>>,
    /// The least and the greatest length that were last asked for, and the running total of their shares.
    lengths: (usize, usize),
    shares: Vec<f64>,
}

/// `weight` as a probability, if it is a number.
fn as_log<W: Semiring>(weight: &W) -> Option<Log> {
    let weight: &dyn Any = weight;
    #[cfg(feature = "num")]
    {
        use num_traits::ToPrimitive;
        let ln = |n: &num_bigint::BigInt| {
            let shift = n.bits().saturating_sub(64);
            Some(libm::log((n >> shift).to_f64()?) + shift as f64 * core::f64::consts::LN_2)
        };
        let ratio = weight.downcast_ref::<num_rational::BigRational>();
        if let Some(ln) = weight
            .downcast_ref()
            .and_then(ln)
            .or_else(|| Some(ln(ratio?.numer())? - ln(ratio?.denom())?))
        {
            return Some(Log::new(-ln));
        }
    }
    let number = weight.downcast_ref().map(|&bit: &bool| f64::from(bit));
    let number = number
        .or(weight.downcast_ref().map(|&n: &u64| n as f64))
        .or(weight.downcast_ref().map(|&n: &i64| n as f64));
    let number = number.or(weight.downcast_ref().copied());
    number.map(|number| Log::new(-libm::log(number))).or(weight.downcast_ref().copied())
}

/// A number from zero up to one, which it never reaches.
fn uniform(random: &mut dyn FnMut() -> u64) -> f64 {
    (random() >> 11) as f64 / (1u64 << 53) as f64
}

fn share(part: Log, whole: Log) -> f64 {
    libm::exp(whole.value() - part.value())
}

impl Sampler {
    pub fn new<W: Semiring>(formula: &Formula<W>, analysis: &Analysis) -> Result<Self> {
        if as_log(&W::one()).is_none() {
            let message = format!(
                "a draw needs weights that add up as numbers do, and {} weights do not",
                W::NAME
            );
            return Err(Error::new(ErrorKind::Unsupported, message)
                .with_help("use bool, nat, real or log weights"));
        }
        refuse_irregular(&formula.tree)?;
        // With `bool` weights a word counts once, so it must have one path.
        let nfa = match is_boolean::<W>() {
            true => weighted_nfa::of_image(formula, analysis)?,
            false => weighted_nfa::of_weights(formula, analysis)?,
        };
        let alphabet = formula.tree.alphabet;
        let nfa = nfa.try_map(|weight, class| {
            let size = class.map_or(1, |class| class.size(alphabet) as u64);
            match (as_log(weight), as_log(&size)) {
                (Some(each), Some(size)) if weight.is_positive() => Ok(each.times(&size)),
                _ => Err(Error::new(ErrorKind::Weight, "a draw cannot have negative weights")),
            }
        })?;
        Ok(Self {
            rows: vec![row(&nfa, None, &mut Meter::endless())],
            edges: nfa.edges().count() as u64,
            nfa,
            alphabet,
            limits: formula.limits,
            lengths: (0, 0),
            shares: Vec::new(),
        })
    }

    /// Makes the table reach `max`, and gives each length from `min` on its share.
    fn prepare(&mut self, min: usize, max: usize) -> Result<()> {
        let (nfa, limits, edges) = (&self.nfa, &self.limits, self.edges);
        while let Some(last) =
            self.rows.last().filter(|last| self.rows.len() <= max && !last.iter().all(Log::is_zero))
        {
            // A path that reads more symbols than there are states has a cycle, so the table will not end early.
            let rows = if self.rows.len() > nfa.states.len() { max } else { self.rows.len() };
            let bytes = rows.saturating_mul(size_of_val(&last[..]) + size_of_val(last));
            let fits = limits
                .check_memory(bytes)
                .and(limits.check_work((rows as u64).saturating_mul(EDGE_WORK * edges)));
            fits.map_err(|error| {
                error.with_help("draw shorter words: give the lengths an upper bound, or lower it")
            })?;
            self.rows.push(row(nfa, Some(last), &mut Meter::endless()));
        }
        let totals =
            self.rows.iter().take(max.saturating_add(1)).skip(min).filter_map(|row| row.first());
        let (whole, mut sum) =
            (totals.clone().fold(Log::zero(), |sum, total| sum.plus(total)), 0.0);
        if whole.is_zero() {
            let lengths = match max {
                _ if min == max => format!("{min}"),
                usize::MAX => format!("{min} or more"),
                _ => format!("{min} to {max}"),
            };
            return Err(Error::new(
                ErrorKind::Unsupported,
                format!("there is no word of length {lengths} to draw"),
            ));
        }
        let running = totals.map(|&total| {
            sum += share(total, whole);
            sum
        });
        self.shares = running.collect_vec();
        self.lengths = (min, max);
        Ok(())
    }

    pub fn draw(
        &mut self,
        min: usize,
        max: usize,
        random: &mut dyn FnMut() -> u64,
    ) -> Result<Vec<Symbol>> {
        if self.lengths != (min, max) || self.shares.is_empty() {
            self.prepare(min, max)?;
        }
        let point = uniform(random) * self.shares[self.shares.len() - 1];
        let mut left = min + self.shares.partition_point(|&sum| sum <= point);
        let (mut word, mut state) = (Vec::with_capacity(left), 0);
        loop {
            let (whole, mut point, mut chosen) = (self.rows[left][state], uniform(random), None);
            // An end has no silent edge. Where rounding leaves a gap, the last edge fills it.
            for edge in &self.nfa.states[state].edges {
                let Some(rest) = left.checked_sub(usize::from(!edge.is_silent())) else { continue };
                let part = edge.weight.times(&self.rows[rest][edge.to]);
                if !part.is_zero() && point >= 0.0 {
                    (chosen, point) = (Some((edge, rest)), point - share(part, whole));
                }
            }
            let Some((edge, rest)) = chosen else { return Ok(word) };
            if let Some(class) = &edge.class {
                let size = class.size(self.alphabet);
                // The bias is below one part in 2⁴³.
                word.extend(
                    class
                        .nth(self.alphabet, ((u128::from(random()) * size as u128) >> 64) as usize),
                );
            }
            (state, left) = (edge.to, rest);
        }
    }
}
