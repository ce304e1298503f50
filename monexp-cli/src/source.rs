//! The expression that a command was given, and the options for reading it.

use crate::args::{Common, Syntax};
use crate::erased::Text;
use crate::erased::compiled::Compiled;
use crate::erased::derived::Derived;
use crate::failure::{Failure, Result};
use crate::input::Input;
use crate::weights::{Via, Weights, name};
use monexp::{Limit, Limits};
use std::path::Path;

pub struct Source<'a> {
    common: &'a Common,
    text: String,
    path: Option<String>,
}

impl Common {
    pub fn limits(&self) -> Limits {
        self.limit.iter().fold(Limits::DEFAULT, |limits, &(limit, value)| limits.with(limit, value))
    }

    /// The weights to use, where `default` holds unless the syntax or the monad implies `bool`.
    pub fn weights(&self, via: Option<Via>, default: Weights) -> Result<Weights> {
        match (via.filter(|via| via.is_boolean()), self.weights) {
            (Some(via), Some(weights)) if weights != Weights::Bool => Err(Failure::new(format!(
                "`--via {}` needs bool weights, not {}",
                name(&via),
                name(&weights)
            ))
            .help("leave out `-w`, or use `--via lincomb`")),
            (_, Some(weights)) => Ok(weights),
            (None, None) if self.syntax == Syntax::Monexp => Ok(default),
            _ => Ok(Weights::Bool),
        }
    }

    pub fn open(&self, path: Option<&Path>) -> Result<Input> {
        Input::open(path, self.encoding)
    }

    /// The first `N` expressions, from the files and then from the arguments, and the arguments
    /// that are left. `more` are those that clap found after the first.
    pub fn sources<const N: usize>(
        &self,
        more: impl IntoIterator<Item = String>,
    ) -> Result<([Source<'_>; N], Vec<String>)> {
        let (mut arguments, mut sources) = (self.first.clone().into_iter().chain(more), Vec::new());
        for path in &self.expr_file {
            let text = self.open(Some(path))?.into_string(Limit::Length, self.limits().length)?;
            sources.push(Source { common: self, text, path: Some(path.display().to_string()) });
        }
        let missing = N.saturating_sub(sources.len());
        sources.extend(arguments.by_ref().take(missing).map(|text| Source {
            common: self,
            text,
            path: None,
        }));
        let wanted = if N == 1 { "one expression" } else { "two expressions" };
        let wrong = |_| {
            Failure::new(format!("this command takes {wanted}"))
                .help("give each as EXPR, or with `--expr-file PATH`")
        };
        Ok((sources.try_into().map_err(wrong)?, arguments.collect()))
    }

    /// The expression, of a command that takes nothing else.
    pub fn only_source(&self) -> Result<Source<'_>> {
        let ([source], extra) = self.sources([])?;
        refuse_extra(&extra).map(|()| source)
    }

    /// The expression, and the one word that follows it.
    pub fn source_and_word(&self, word: Option<String>) -> Result<(Source<'_>, String)> {
        let ([source], mut words) = self.sources(word)?;
        let word = words.pop().ok_or_else(|| {
            Failure::new("the WORD is missing").help("write `''` for the empty word")
        })?;
        refuse_extra(&words).map(|()| (source, word))
    }
}

pub fn refuse_extra(arguments: &[String]) -> Result<()> {
    arguments.first().map_or(Ok(()), |extra| {
        Err(Failure::new(format!("unexpected argument {extra:?}"))
            .help("`--expr-file` takes the place of EXPR"))
    })
}

impl Source<'_> {
    fn text(&self) -> Text<'_> {
        let (Common { syntax, ignore_case, .. }, limits) = (self.common, self.common.limits());
        let syntax = match syntax {
            Syntax::Monexp => monexp::Syntax::Monexp,
            Syntax::Posix => monexp::Syntax::Posix,
        };
        Text { text: &self.text, syntax, ignore_case: *ignore_case, limits, later_limits: limits }
    }

    fn blame(&self, error: monexp::Error) -> Failure {
        Failure::from(error).in_source(&self.text, self.path.clone())
    }

    pub fn compile(&self, weights: Weights) -> Result<Box<dyn Compiled>> {
        self.text().compile(weights).map_err(|error| self.blame(error))
    }

    pub fn derive(&self, via: Via, weights: Weights) -> Result<Box<dyn Derived>> {
        self.text().derive(via, weights).map_err(|error| self.blame(error))
    }
}
