//! The derivative by a symbol: the paper's Definition 5, with an arm for each equation.

use crate::expr::term::Kind;
use crate::expr::{Symbol, Term};
use crate::prelude::*;
use crate::support::Support;
use crate::support::maybe::Maybe;

/// The derivative of `term` by `symbol`, in any support.
///
/// `Maybe` makes it Brzozowski's, `Set` Antimirov's, and `LinComb` that of Lombardy and
/// Sakarovitch. A `Symbol` does not say what weight a `Sym` gives it, so a term that
/// [`Expr::derive`](crate::Expr::derive) left with such a `Sym` weighs it zero.
pub fn derivative<M: Support>(term: &Term<M::Weight>, symbol: Symbol) -> M {
    by_weighted(term, symbol, &[])
}

/// The same, for a symbol to which each `Sym` of the term has given a weight.
pub(crate) fn by_weighted<M: Support>(
    term: &Term<M::Weight>,
    symbol: Symbol,
    weights: &[M::Weight],
) -> M {
    let d = |term: &Term<M::Weight>| by_weighted::<M>(term, symbol, weights);
    match term.kind() {
        Kind::Class(class) if class.contains(symbol) => M::unit(Term::one()),
        // d(Sym(p => w)) = w(symbol) ▷ ε
        Kind::Weighted(index, _) => {
            weights.get(*index).map_or_else(M::zero, |w| M::unit(Term::one()).scale_left(w))
        }
        Kind::Zero | Kind::One | Kind::Class(_) | Kind::Enter(_) | Kind::Assertion(_) => M::zero(),
        // d(E + F) = d(E) ± d(F)
        Kind::Sum(parts) => {
            M::sum(parts.iter().filter(|e| e.can_start_with(symbol)).map(d).collect_vec())
        }
        // d(E·F) = d(E) ⋉ F ± Null(E) ▷ d(F), unrolled over all the factors
        Kind::Product(..) | Kind::Repeat(..) => M::sum(
            term.splits().map(|(before, e, rest)| d(&e).then(&rest).after(&before)).collect_vec(),
        ),
        // d(E*) = Null(E*) ▷ d(E) ⋉ E*
        Kind::Star(e) => d(e).then(term).after(term),
        // d(k ⊙ E) = k ▷ d(E) and d(E ⊙ k) = d(E) ◁ k
        Kind::Left(k, e) => d(e).scale_left(k),
        Kind::Right(e, k) => d(e).scale_right(k),
        // d(f(E₁, …, Eₙ)) = f ⋇ (d(E₁), …, d(Eₙ))
        Kind::Call(f, arguments) => M::apply(f, arguments.iter().map(d).collect_vec()),
        // Brzozowski's derivative is deterministic, so no word of a `Re` counts twice.
        Kind::Language(words) => {
            M::unit(Term::language(derivative::<Maybe>(words, symbol).to_exp()))
        }
        // d(E~) = Σ cost ▷ F~, over the edits that read the symbol and leave F of E
        Kind::Near(near) => {
            let edits = near.moves(|class| class.contains(symbol));
            M::sum(edits.map(|(_, cost, left)| M::unit(left).scale_left(&cost)).collect_vec())
        }
        // d((E)ₓᵘ) = (λF → (F)ₓᵘᵃ) <$> d(E)
        Kind::Group(e, x, u) => d(e).capture(x, extended(u, symbol)),
        Kind::Reference(x) => M::recall(x, symbol),
    }
}

fn extended(word: &[u8], symbol: Symbol) -> Arc<[u8]> {
    let mut word = word.to_vec();
    symbol.append_to(&mut word);
    word.into()
}
