//! Finds where a word that is known only now may stand, with nothing to prepare.

use crate::simd::vectors::Vectors;

/// The first offset in `text` that has the first and the last byte of `word` in their places.
pub(crate) fn find_ends(word: &[u8], text: &[u8]) -> Option<usize> {
    dispatch!(|vectors| find_ends_by(vectors, word, text))
}

#[inline(always)]
fn find_ends_by(v: impl Vectors, word: &[u8], text: &[u8]) -> Option<usize> {
    let (&first, &last, lasts) = (word.first()?, word.last()?, text.get(word.len() - 1..)?);
    let Some(final_start) = lasts.len().checked_sub(32) else {
        return text.iter().zip(lasts).position(|(&a, &b)| (a == first) & (b == last));
    };
    // The final vector overlaps the one before.
    for at in (0..final_start).step_by(32).chain([final_start]) {
        let (a, b) = (v.load(text[at..].first_chunk()?), v.load(lasts[at..].first_chunk()?));
        if let both @ 1.. = v.equal(a, v.splat(first)) & v.equal(b, v.splat(last)) {
            return Some(at + both.trailing_zeros() as usize);
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::super::vectors::Portable;
    use super::*;

    #[test]
    fn both_forms_find_the_first_place() {
        let text =
            b"It is a capital mistake to theorize before one has data, said Holmes to Watson.";
        for (word, from) in [&b"a"[..], b"tho", b"Watson.", b"to"]
            .into_iter()
            .flat_map(|word| (0..text.len()).map(move |from| (word, from)))
        {
            let rest = &text[from..];
            let expected = rest
                .windows(word.len())
                .position(|part| part[0] == word[0] && part.last() == word.last());
            assert_eq!([find_ends(word, rest), find_ends_by(Portable, word, rest)], [expected; 2]);
        }
    }
}
