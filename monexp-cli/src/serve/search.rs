//! The playground's answer to a search: the matches, with their weights, groups and edits.

use super::habits::has_unbounded_near;
use super::job::{Draft, Job, Question, check_length, in_macro, shown, units};
use crate::erased::search::Found;
use crate::failure::Failure;
use crate::weights::Weights;
use monexp::{Edit, ErrorKind, Search};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use std::ops::Range;

const LONGEST_TEXT: usize = 5000;
const MOST_MATCHES: usize = 200;

#[derive(Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub struct Query {
    expr: String,
    #[serde(default)]
    text: String,
    #[serde(default)]
    bound: String,
    weights: Option<Weights>,
}

impl Question for Query {
    const ROUTE: &str = "search";

    fn check(&self) -> Result<(), String> {
        check_length("text", self.text.chars().count(), LONGEST_TEXT)
    }

    fn answer(&self, draft: &Draft) {
        let (job, bound) = (Job::new(&self.expr), self.bound.trim());
        let weights = self.weights.unwrap_or(Weights::Nat);
        job.answer(draft, weights, |compiled| {
            if bound.is_empty() && has_unbounded_near(&self.expr) {
                let help = "give a bound such as 1, with tropical weights, for the nearest matches";
                draft.warn(
                    "with no bound the longest match is taken, however far it is from the `~`",
                    Some(help),
                    None,
                );
            }
            let search = if bound.is_empty() { Search::Leftmost } else { Search::Within(bound) };
            let (mut first, mut count) = (Vec::new(), 0);
            let has_captures = compiled.has_groups() || compiled.has_near();
            let mut searcher = compiled.searcher(&search, has_captures).map_err(failure_json)?;
            let searched = searcher.feed(&self.text, true, &mut |found| {
                first.extend((count < MOST_MATCHES).then(|| match_json(&self.text, &found)));
                count += 1;
                Ok(())
            });
            searched.map_err(failure_json)?;
            draft.open(
                json!({ "count": count, "matches": first, "macro": in_macro(compiled, weights) }),
            );
            Ok(())
        });
    }
}

/// A limit's remedy is a flag of the command, which the page has not.
pub fn failure_json(failure: Failure) -> Value {
    match failure.kind() {
        Some(ErrorKind::Limit) => json!({ "kind": "limit", "message": failure.message() }),
        kind => {
            json!({ "kind": "expression", "message": failure.message(), "help": kind.and(failure.remedy()) })
        }
    }
}

pub fn match_json(text: &str, found: &Found<'_>) -> Value {
    let origin = found.origin as usize;
    let span = |span: &Range<usize>| units(text, origin + span.start..origin + span.end);
    let groups = found.groups.iter().map(|(name, group)| json!({ "name": name, "spans": Vec::from_iter(group.ranges().iter().map(span)) }));
    let edit = |edit: &Edit| json!({ "kind": edit.kind.to_string(), "span": span(&edit.range), "cost": edit.cost.to_string(), "expected": edit.expected_text() });
    let (groups, edits) =
        (Value::from_iter(groups), Value::from_iter(found.edits.iter().map(edit)));
    json!({ "span": span(&found.span), "weight": shown(found.weight), "groups": groups, "edits": edits })
}
