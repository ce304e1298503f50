//! The cases in `tests/cases`, whose results an independent program computed.

use crate::model::Model;
use crate::ranked::{Row, streamed};
use monexp_core::{Groups, Monexp, Search};
use serde_json::Value;

/// One line of a case file.
pub struct Case(Value);

/// Every case, in a fixed order.
pub fn all() -> Vec<Case> {
    let read = |name| {
        std::fs::read_to_string(format!("{}/../cases/{name}.jsonl", env!("CARGO_MANIFEST_DIR")))
            .unwrap()
    };
    let files = ["weights", "errors", "captures", "assertions", "near"].map(read);
    files
        .iter()
        .flat_map(|file| file.lines())
        .map(|line| Case(serde_json::from_str(line).unwrap()))
        .collect()
}

impl Case {
    /// A field that is a string: `weights`, `expr`, `error` or `word`.
    pub fn field(&self, name: &str) -> Option<&str> {
        self.0[name].as_str()
    }

    /// The expression.
    pub fn expr(&self) -> &str {
        self.field("expr").unwrap()
    }

    /// Whether the macro need not read this spelling.
    pub fn is_text_only(&self) -> bool {
        self.0["text_only"] == true
    }

    /// Each word and its weight.
    pub fn words<W: Model>(&self) -> impl Iterator<Item = (&str, W)> {
        let words = self.0["words"].as_object().into_iter().flatten();
        words.map(|(word, weight)| (word.as_str(), W::read(weight.as_str().unwrap())))
    }

    /// The matches of the search that the flags name.
    fn found<W: Model, G>(&self, compiled: &Monexp<W, str, G>, text: &str) -> Vec<Row<W>> {
        let flags: Vec<_> =
            self.0["flags"].as_array().into_iter().flatten().filter_map(Value::as_str).collect();
        let search = match flags.iter().find_map(|flag| flag.strip_prefix("--within=")).map(W::read)
        {
            Some(bound) if flags.contains(&"--overlapping") => Search::Overlapping(bound),
            Some(bound) => Search::Within(bound),
            None if flags.contains(&"--best") => Search::Best,
            None => {
                return compiled
                    .find_iter(text)
                    .map(|found| (found.start(), found.end(), found.weight().clone()))
                    .collect();
            }
        };
        streamed(compiled, [text.as_bytes()], &search)
    }

    /// Checks the weights, the contexts, the matches, and an error on a word.
    pub fn check<W: Model, G: Groups>(&self, compiled: &Monexp<W, str, G>) {
        let expr = self.expr();
        for (word, expected) in self.words::<W>() {
            assert!(
                compiled.weight(word).close(&expected),
                "`{expr}` on {word:?}: {}",
                compiled.weight(word)
            );
        }
        for (word, expected) in self.0["contexts"].as_object().into_iter().flatten() {
            let (found, expected) =
                (compiled.final_contexts(word).unwrap(), expected.as_array().unwrap());
            assert_eq!(found.len(), expected.len(), "`{expr}` on {word:?}");
            for context in found {
                let spans: Value = context.groups.into_iter().collect();
                let row = expected.iter().find(|row| row["context"] == spans);
                let weight = row.map(|row| W::read(row["weight"].as_str().unwrap()));
                assert!(
                    weight.is_some_and(|weight| weight.close(&context.weight)),
                    "`{expr}` on {word:?}: {spans}"
                );
            }
        }
        for (text, expected) in self.0["finds"].as_object().into_iter().flatten() {
            let (found, expected) = (self.found(compiled, text), expected.as_array().unwrap());
            let is_same = |(found, row): (&Row<W>, &Value)| {
                row[0] == found.0
                    && row[1] == found.1
                    && found.2.close(&W::read(row[2].as_str().unwrap()))
            };
            assert!(
                found.len() == expected.len() && found.iter().zip(expected).all(is_same),
                "`{expr}` in {text:?}: {found:?}"
            );
        }
        if let Some(cause) = self.field("error") {
            let error = compiled.try_weight(self.field("word").unwrap_or("a")).unwrap_err();
            assert!(error.to_string().contains(cause), "`{expr}`: {error}");
        }
    }
}
