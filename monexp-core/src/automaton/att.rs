//! The AT&T text format of OpenFst and rustfst.

use crate::algebra::semiring::is_boolean;
use crate::automaton::exploration::Exploration;
use crate::expr::Alphabet;
use crate::prelude::*;

impl<W: Semiring + fmt::Display> Exploration<W> {
    /// The automaton in AT&T text, with an arc for each symbol. Both labels of an arc are its code
    /// point, and `bool` automata have no weights. Other weights are written as they print, but
    /// OpenFst reads each as a cost: see [`to_att_costs`](Self::to_att_costs).
    ///
    /// # Errors
    /// If the automaton is cut, or has functions, weights that are not decimal numbers, or the
    /// symbol U+0000, whose number the format keeps for the empty word.
    pub fn to_att(&self) -> Result<String> {
        self.att(&column)
    }

    /// The same, with each weight as the cost that OpenFst takes it for. The cost of a count or a
    /// probability is `-ln(weight)`, and that of a score is `-weight`.
    ///
    /// # Errors
    /// As for [`to_att`](Self::to_att), and if a cost is not finite.
    pub fn to_att_costs(&self, cost: impl Fn(&W) -> f64) -> Result<String> {
        self.att(&|weight| match cost(weight) {
            // Adding zero turns -0 into 0.
            cost if cost.is_finite() => Ok(format!("\t{}", cost + 0.0)),
            _ => Err(cannot_hold(&format!("the weight `{weight}` as a cost"), "use JSON")),
        })
    }

    fn att(&self, column: &dyn Fn(&W) -> Result<String>) -> Result<String> {
        if !self.is_complete() {
            return Err(cannot_hold("an automaton that was cut", "allow more states, or use JSON"));
        }
        if self.alphabet == Alphabet::Tokens {
            return Err(cannot_hold("`Sym` patterns", "use JSON"));
        }
        let (mut text, mut arcs) = (String::new(), 0);
        for transition in &self.transitions {
            let to =
                transition.to().ok_or_else(|| cannot_hold("functions", "use DOT, SVG or JSON"))?;
            let (from, weight) = (transition.from, column(&transition.weight)?);
            for (low, high) in transition.class.code_points(self.alphabet) {
                if low == 0 {
                    let help = r"name the symbols in place of `_` or `[^…]`, as in `' '..='~'`";
                    return Err(cannot_hold(
                        "the symbol U+0000, since label 0 is the empty word",
                        help,
                    ));
                }
                arcs += (high - low) as usize + 1;
                self.limits.check_size(arcs / 4)?;
                for code in (low..=high).filter(|&code| char::from_u32(code).is_some()) {
                    text += &format!("{from}\t{to}\t{code}\t{code}{weight}\n");
                }
            }
        }
        for (id, state) in
            self.states.iter().enumerate().filter(|pair| !pair.1.final_weight.is_zero())
        {
            text += &format!("{id}{}\n", column(&state.final_weight)?);
        }
        Ok(text)
    }
}

fn column<W: Semiring + fmt::Display>(weight: &W) -> Result<String> {
    let text = weight.to_string();
    match text.parse::<f64>() {
        _ if is_boolean::<W>() => Ok(String::new()),
        Ok(_) => Ok(format!("\t{text}")),
        Err(_) => Err(cannot_hold(&format!("the weight `{text}`"), "use real weights, or JSON")),
    }
}

fn cannot_hold(what: &str, help: &str) -> Error {
    Error::new(ErrorKind::Unsupported, format!("the AT&T format cannot hold {what}"))
        .with_help(help)
}
