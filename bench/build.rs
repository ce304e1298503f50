//! Writes the cells of the grid: each weighted job crossed with each variation, as a call of `monexp!`.
//!
//! A job is a template. `<` and `>` stand around a match, and each word is in double quotes.

use std::fmt::Write;

#[path = "src/grid/script.rs"]
mod script;

use script::Script;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// The weight of a text.
    Weigh,
    /// The same for an expression with `~`, which has costs only in `Tropical`.
    WeighNear,
    FindBest,
}

#[derive(Clone)]
struct Job {
    name: &'static str,
    kind: Kind,
    weights: String,
    text: &'static str,
    script: Script,
    template: String,
    /// Statements before the expression.
    prelude: String,
}

fn jobs() -> Vec<Job> {
    const WORDS: &str = "good well great fine happy love friend pleasure kind smile hope best bad dark \
        dead fear wrong danger crime terrible horror pain lost poor cold strange murder angry ill cried";
    let scored =
        WORDS.split(' ').zip((1..10).cycle()).map(|(word, k)| format!("[{k}]*>\"{word}\""));
    let lexicon = format!("_* <({})> _*", scored.collect::<Vec<_>>().join(" + "));
    let column = |index: usize| {
        let score = |letter: usize| {
            ((index * 7 + letter * 13) * (letter + index + 3) % 37) as f64 / 10.0 - 2.03
        };
        let letters = ["a", "c", "g", "t"].iter().enumerate();
        let scored = letters.map(|(letter, name)| format!("[{:.2}]*>\"{name}\"", score(letter)));
        format!("({})", scored.collect::<Vec<_>>().join(" + "))
    };
    let matrix = format!("_* <{}> _*", String::from_iter((0..12).map(column)));
    let letter = |c: char| format!("(\"{c}\" + [1]*>_?) ([1]*>_)* ");
    let distance = format!("<([1]*>_)* {}>", String::from_iter("detective".chars().map(letter)));
    let emission =
        |at: f64, gc: f64| format!("([{at}]*>(\"a\" + \"t\") + [{gc}]*>(\"g\" + \"c\") + [9]*>_)");
    let stay = |state: String| format!("({state} ([0.1]*>{state})*)");
    let (low, high) = (stay(emission(1.2, 1.6)), stay(emission(1.9, 1.05)));
    let markov = format!("<{low} ([2.3]*>{high} [2.3]*>{low})* ([2.3]*>{high})?>");
    let stretch = r#"<([1]*>("g" + "c") + [-2]*>("a" + "t")){1,}>"#;
    let job = |name, kind, weights: &str, text, template: &str| Job {
        name,
        kind,
        weights: weights.into(),
        text,
        script: Script::Latin,
        template: template.into(),
        prelude: String::new(),
    };
    vec![
        job("a word", Kind::Weigh, "u64", "English", r#"_* <"Holmes"> _*"#),
        job("a lexicon", Kind::Weigh, "u64", "English", &lexicon),
        job("pairs", Kind::Weigh, "u64", "Dna", r#"_* <"gat"> _* <"aca"> _*"#),
        job("a gap", Kind::Weigh, "u64", "Dna", r#"_* <"ttga" _{4,30} "tat"> _*"#),
        job("the nearest match", Kind::WeighNear, "Tropical", "English", r#"_* <"detektiwe"~> _*"#),
        job("a score matrix", Kind::Weigh, "Arctic", "Dna", &matrix),
        job("edit distance", Kind::Weigh, "Tropical", "English", &distance),
        job("a Markov model", Kind::Weigh, "Log", "Dna", &markov),
        job("the best stretch", Kind::FindBest, "Arctic", "Dna", stretch),
    ]
}

impl Job {
    /// With `before` and `after` around each match.
    fn around(&self, before: &str, after: &str) -> Option<Self> {
        // A scalar's `*>` is no mark.
        let marked = self.template.replace("*>", "*\0").replace('<', "\u{1}").replace('>', after);
        let template = marked.replace('\u{1}', before).replace("*\0", "*>");
        Some(Self { template, ..self.clone() })
    }

    fn expression(&self) -> String {
        self.around(" ", " ").map(|job| job.template).unwrap_or_default()
    }

    fn with_words(&self, change: impl Fn(&str) -> String) -> Self {
        let parts = self.expression();
        let parts = parts.split('"').enumerate();
        let template =
            parts.map(|(index, part)| if index % 2 == 1 { change(part) } else { part.into() });
        Self { template: template.collect(), ..self.clone() }
    }

    fn in_script(&self, script: Script) -> Option<Self> {
        Some(Self { script, ..self.with_words(|word| format!("{:?}", script.spell(word))) })
    }

    fn with_weights(&self, weights: String) -> Option<Self> {
        (self.kind != Kind::WeighNear).then(|| Self {
            weights,
            template: self.expression(),
            ..self.clone()
        })
    }

    fn spliced(&self) -> Option<Self> {
        let (weights, inner) = (&self.weights, self.expression());
        let prelude = format!("static PART: Monexp<{weights}> = monexp!({weights}: {inner});");
        Some(Self { prelude, template: "#PART".into(), ..self.clone() })
    }

    /// Beside the same job for other words, which is twice the work.
    fn in_a_call(&self) -> Option<Self> {
        let other =
            self.with_words(|word| format!("{:?}", word.replace('a', "t").replace('e', "a")));
        let template = format!("Max({}, {})", self.expression(), other.template);
        (self.kind != Kind::FindBest).then(|| Self { template, ..self.clone() })
    }

    /// Each variation that has a meaning for this job, the plain one first.
    fn variations(&self) -> Vec<(&'static str, Self)> {
        let (weights, boundary) = (&self.weights, r#" Re(r"\b") "#);
        let pair = self.with_weights(format!("Product<{weights}, {weights}>"));
        let all = [
            ("plain", self.around(" ", " ")),
            (r"\b", self.around(boundary, boundary)),
            ("(?m)^", self.around(r#" Re("(?m)^") "#, " ")),
            ("look-ahead", self.around(" ", " (?!'z') ")),
            ("look-behind", self.around(" (?<=' '..='s') ", " ")),
            ("(?i)", Some(self.with_words(|word| format!("Re(\"(?i){word}\")")))),
            ("Russian", self.in_script(Script::Cyrillic)),
            ("Chinese", self.in_script(Script::Han)),
            ("a group", self.around(" (", ")_found ")),
            ("a splice", self.spliced()),
            ("a call", self.in_a_call()),
            // A pair of costs has no best.
            ("Product", pair.filter(|_| self.kind != Kind::FindBest)),
            ("own weights", self.with_weights(format!("Own<{weights}>"))),
        ];
        all.into_iter().filter_map(|(name, job)| Some((name, job?))).collect()
    }
}

fn main() {
    let mut cells = String::from("&[\n");
    for (variation, job) in jobs().iter().flat_map(Job::variations) {
        let Job { name, kind, weights, text, script, template, prelude } = job;
        let subject = if kind == Kind::FindBest { "finding_best" } else { "weighing" };
        writeln!(
            cells,
            "Cell {{ job: {name:?}, variation: {variation:?}, text: Text::{text}, script: Script::{script:?}, \
             build: || {{ {prelude} {subject}(monexp!(#[groups(())] {weights}: {template})) }} }},"
        )
        .expect("a string takes any text");
    }
    let path =
        std::path::Path::new(&std::env::var_os("OUT_DIR").expect("run by Cargo")).join("cells.rs");
    std::fs::write(path, cells + "]").expect("a folder to write in");
    println!("cargo::rerun-if-changed=src/grid/script.rs");
}
