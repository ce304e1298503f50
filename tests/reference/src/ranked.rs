//! The searches by weight, by their definition: weigh every span, and sort.

use crate::agree;
use crate::generate::Choices;
use crate::model::Model;
use crate::series::Ast;
use monexp_core::{Match, Monexp, Search, Semiring, Settled};

/// A start, an end and a weight.
pub type Row<W> = (usize, usize, W);

fn is_within<W: Semiring>(weight: &W, bound: &W) -> bool {
    weight.plus(bound) == *weight
}

/// What `search` gives, if these are all the spans of non-zero weight.
pub fn expected<W: Semiring>(mut spans: Vec<Row<W>>, search: &Search<W>) -> Vec<Row<W>> {
    spans.retain(|span| span.0 < span.1);
    spans.sort_by(|a, b| {
        let by_weight = is_within(&b.2, &a.2).cmp(&is_within(&a.2, &b.2));
        by_weight.then(a.0.cmp(&b.0)).then(b.1.cmp(&a.1))
    });
    let mut taken: Vec<Row<W>> = Vec::new();
    for span in spans {
        let is_taken = match search {
            Search::Within(bound) => {
                is_within(&span.2, bound)
                    && taken.iter().all(|other| other.1 <= span.0 || span.1 <= other.0)
            }
            Search::Overlapping(bound) => {
                is_within(&span.2, bound) && taken.iter().all(|other| other.1 != span.1)
            }
            _ => taken.is_empty(),
        };
        taken.extend(is_taken.then_some(span));
    }
    taken.sort_by_key(|span| span.1);
    taken
}

/// What `search` gives on the whole of `text`. The weights must be selective.
pub fn found<W: Semiring, G>(
    compiled: &Monexp<W, str, G>,
    text: &str,
    search: &Search<W>,
) -> Vec<Row<W>> {
    let row = |found: Match<'_, W>| (found.start(), found.end(), found.weight().clone());
    match search.clone() {
        Search::Within(bound) => compiled.find_within(text, bound).map(row).collect(),
        Search::Overlapping(bound) => compiled.find_overlapping(text, bound).map(row).collect(),
        Search::Best => compiled.find_best(text).map(row).into_iter().collect(),
        _ => compiled.find_iter(text).map(row).collect(),
    }
}

/// What `search` gives on these chunks.
pub fn streamed<'a, W: Semiring, G>(
    compiled: &Monexp<W, str, G>,
    chunks: impl IntoIterator<Item = &'a [u8]>,
    search: &Search<W>,
) -> Vec<Row<W>> {
    let (mut stream, mut rows) = (compiled.search_stream(search.clone()).unwrap(), Vec::new());
    let mut keep = |found: Settled<'_, W, str, G>| {
        rows.push((
            found.range().start as usize,
            found.range().end as usize,
            found.weight().clone(),
        ))
    };
    chunks.into_iter().for_each(|chunk| stream.feed_bytes(chunk, &mut keep).unwrap());
    stream.finish(&mut keep).unwrap();
    rows
}

/// Checks every search on `text`: whole, byte by byte, and cut in two at each byte.
pub fn check<W: Model>(compiled: &Monexp<W>, ast: &Ast, text: &str, bound: &W) {
    let starts = (0..text.len()).filter(|&start| text.is_char_boundary(start));
    let spans: Vec<_> = starts
        .flat_map(|start| {
            ast.ends::<W>(text, start).into_iter().map(move |(end, k)| (start, end, k))
        })
        .collect();
    for search in [
        Search::Leftmost,
        Search::Best,
        Search::Within(bound.clone()),
        Search::Overlapping(bound.clone()),
    ] {
        let (whole, bytes) = (found(compiled, text, &search), text.as_bytes());
        if search != Search::Leftmost {
            assert_eq!(
                whole,
                expected(spans.clone(), &search),
                "{search:?} of `{ast}` in {text:?}"
            );
        }
        assert_eq!(
            streamed(compiled, bytes.chunks(1), &search),
            whole,
            "{search:?} of `{ast}` in the bytes of {text:?}"
        );
        for (first, rest) in (0..bytes.len()).map(|at| bytes.split_at(at)) {
            assert_eq!(
                streamed(compiled, [first, rest], &search),
                whole,
                "{search:?} of `{ast}` in {text:?}, cut at {}",
                first.len()
            );
        }
    }
    for found in compiled.find_within(text, bound.clone()) {
        let captures = compiled.captures_of(text, &found);
        assert!(
            captures
                .edits()
                .iter()
                .all(|edit| found.start() <= edit.range.start && edit.range.end <= found.end()),
            "`{ast}` in {text:?}"
        );
    }
}

/// Makes an expression and texts, and checks every search. The weights must be selective.
pub fn everything<W: Model>(choices: &mut Choices, captures: bool) {
    let Some((ast, expr)) = agree::proper::<W>(choices, 3, captures) else { return };
    let compiled = expr.compile().unwrap();
    for _ in 0..3 {
        let bound =
            if choices.below(4) == 0 { W::zero() } else { W::read(choices.pick(W::SCALARS)) };
        check(&compiled, &ast, &choices.word(8), &bound);
    }
}
