//! The expressions of `find`, `grep` and `weight`: one, or with `--each` the members of a set.

use crate::args::{Common, Reading, Several, Syntax};
use crate::erased::set::{Set, compile_set};
use crate::failure::{Failure, Result};
use crate::input::fasta::records_in;
use crate::input::hints::{Hints, check_blank_lines};
use crate::source::Source;
use crate::weights::Weights;
use std::path::{Path, PathBuf};

/// A longer list was not typed, so it has no habits to warn of.
const MOST_TYPED: usize = 1000;

pub enum Patterns<'a> {
    One(Source<'a>),
    Each(Members<'a>),
}

pub struct Members<'a> {
    common: &'a Common,
    sources: Vec<Source<'a>>,
    /// What stands before the results of each: its record's name, or else its number.
    names: Vec<String>,
    /// The last number that was given. A blank line takes one too, so that a member's number is that of its line.
    count: usize,
}

impl<'a> Patterns<'a> {
    /// The expressions, and the arguments that are left. `files` are those of grep's `-f`, and `more` the arguments that clap found
    /// after the first.
    pub fn read(
        common: &'a Common,
        several: &Several,
        files: &[PathBuf],
        more: Vec<String>,
    ) -> Result<(Self, Vec<String>)> {
        let has_list = !several.regexp.is_empty() || !files.is_empty();
        let left = || common.first().map(|first| first.into_iter().chain(more.clone()).collect());
        if several.each && (has_list || !common.expr_file.is_empty()) {
            let mut members = Members::new(common);
            several.regexp.iter().for_each(|text| members.add_argument(text));
            files.iter().chain(&common.expr_file).try_for_each(|path| members.add_file(path))?;
            if members.sources.len() <= MOST_TYPED {
                members.sources.iter().for_each(Source::warn);
            }
            return Ok((Self::Each(members), left()?));
        }
        if has_list {
            let mut lines: String = several.regexp.iter().map(|text| format!("{text}\n")).collect();
            for path in files {
                lines += &common.pattern_file(path)?;
            }
            let only_file = files.first().filter(|_| files.len() + several.regexp.len() == 1);
            return Ok((
                Self::One(common.source(lines, only_file.map(PathBuf::as_path), true)),
                left()?,
            ));
        }
        let ([source], left) = common.sources(more)?;
        if !several.each {
            return Ok((Self::One(source), left));
        }
        let members =
            Members { sources: vec![source], names: vec!["1".into()], ..Members::new(common) };
        Ok((Self::Each(members), left))
    }

    /// The one expression, or each member.
    pub fn sources(&mut self) -> &mut [Source<'a>] {
        match self {
            Self::One(source) => std::slice::from_mut(source),
            Self::Each(members) => &mut members.sources,
        }
    }

    /// What to watch for in the files that are read for them, or in arguments.
    pub fn hints(&self, files: Option<&Reading>) -> Hints {
        match self {
            Self::One(source) => source.hints(files),
            Self::Each(Members { common, sources, .. }) => {
                let all = sources.iter().flat_map(|source| [&source.text[..], "\n"]).collect();
                common.unchecked_source(all, None, true).hints(files)
            }
        }
    }
}

impl<'a> Members<'a> {
    fn new(common: &'a Common) -> Self {
        Self { common, sources: Vec::new(), names: Vec::new(), count: 0 }
    }

    fn add(&mut self, source: Source<'a>, name: Option<String>) {
        self.count += 1;
        self.sources.push(source);
        self.names.push(name.unwrap_or_else(|| self.count.to_string()));
    }

    fn add_argument(&mut self, text: &str) {
        self.add(self.common.unchecked_source(format!("{text}\n"), None, true), None);
    }

    fn add_file(&mut self, path: &Path) -> Result<()> {
        let (common, text) = (self.common, self.common.expression_file(path)?);
        let at_line = |text: &str, line: usize| {
            let mut source = common.unchecked_source(format!("{text}\n"), Some(path), true);
            source.line = line;
            source
        };
        if let Some(records) = records_in(&text) {
            for record in records {
                let mut source = at_line(&record.sequence, record.line as usize);
                if record.sequence.is_empty() {
                    let place = format!("{}:{}", path.display(), record.line);
                    return Err(Failure::new("this record has no sequence").at(place));
                }
                source.syntax = Syntax::Literal;
                self.add(source, Some(record.name).filter(|name| !name.is_empty()));
            }
            return Ok(());
        }
        if common.syntax != Syntax::Monexp {
            check_blank_lines(&text, path);
        }
        for (number, line) in (1..).zip(text.lines()) {
            let says_nothing = line.trim().is_empty() || line.trim_start().starts_with("//");
            if common.syntax == Syntax::Monexp && says_nothing {
                self.count += 1;
            } else {
                self.add(at_line(line, number), None);
            }
        }
        Ok(())
    }

    pub fn names(&self) -> &[String] {
        &self.names
    }

    pub fn compile(&self, weights: Weights) -> Result<Box<dyn Set>> {
        let texts = Vec::from_iter(self.sources.iter().map(Source::text));
        compile_set(&texts, weights).map_err(|failure| self.blame(failure))
    }

    /// Names the member that is at fault, if one is, by its file and line or else by its number.
    pub fn blame(&self, failure: impl Into<Failure>) -> Failure {
        let failure = failure.into();
        let Some(index) = failure.member() else { return failure };
        let source = &self.sources[index];
        source.blame(failure).at(match &source.path {
            Some(path) => format!("{path}:{}", source.line),
            None => format!("pattern {}", self.names[index]),
        })
    }
}
