//! `--dna`: a search of both strands. The other is read as the reverse complement of the text.

use crate::erased::search::{Found, Visit};
use crate::matcher::{Select, Spans};

/// Each letter keeps its case, and any other symbol stays as it is. In a text with `U` and no `T`, that is the partner of `A`.
fn reverse_complement(text: &str) -> String {
    const PAIRS: [&[u8; 2]; 6] = [b"AT", b"CG", b"RY", b"KM", b"BV", b"DH"];
    let mut partners: [u8; 128] = std::array::from_fn(|code| code as u8);
    let mut pair = |code: u8, partner: u8| {
        partners[usize::from(code)] = partner;
        partners[usize::from(code.to_ascii_lowercase())] = partner.to_ascii_lowercase();
    };
    for &[one, other] in PAIRS {
        pair(one, other);
        pair(other, one);
    }
    pair(b'U', b'A');
    if !text.contains(['T', 't']) && text.contains(['U', 'u']) {
        pair(b'A', b'U');
    }
    text.chars()
        .rev()
        .map(|c| partners.get(c as usize).map_or(c, |&partner| partner.into()))
        .collect()
}

/// The matches on the forward strand, and then those on the other.
pub fn spans_on_both(mut spans: Spans<'_>) -> Spans<'_> {
    Box::new(move |text, visit| {
        spans(text, visit)?;
        let reversed_in = Some(text.len() as u64);
        let visit: Visit<'_> = &mut |found| visit(Found { reversed_in, ..found });
        spans(&reverse_complement(text), visit)
    })
}

/// The members that match on either.
pub fn select_on_both(select: Select<'_>) -> Select<'_> {
    Box::new(move |text, chosen| {
        let mut more = Vec::new();
        select(text, chosen)?;
        select(&reverse_complement(text), &mut more)?;
        chosen.extend(more);
        chosen.sort_unstable();
        chosen.dedup();
        Ok(())
    })
}
