//! One benchmark: a pattern, a text, and what to count.

use serde_json::Value;
use std::path::{Path, PathBuf};

/// What is counted, by rebar's names.
#[derive(Clone, Copy, PartialEq)]
pub enum Model {
    Count,
    CountSpans,
    CountCaptures,
    Grep,
    GrepCaptures,
    /// The matches, timed from the pattern on.
    Compile,
}

pub struct Row {
    pub name: String,
    pub model: Model,
    pub pattern: String,
    pub is_unicode: bool,
    pub ignores_case: bool,
    pub text: Vec<u8>,
    /// If there is none, the `regex` crate's answer is taken.
    pub count: Option<u64>,
    #[cfg_attr(not(hyperscan), allow(dead_code))]
    pub suits_hyperscan: bool,
}

impl Row {
    /// The rows of a JSON Lines file whose names hold `only`. One with neither a `text` nor a `haystack` reads the `source` code.
    pub fn all(file: &Path, only: &str, source: &[u8]) -> Result<Vec<Self>, String> {
        let folder = file.parent().unwrap_or(Path::new("."));
        let lines = read(file)?;
        let row = |(index, line): (usize, &str)| {
            Self::parse(line, only, folder, source)
                .map_err(|cause| format!("{}:{}: {cause}", file.display(), index + 1))
        };
        String::from_utf8_lossy(&lines)
            .lines()
            .enumerate()
            .map(row)
            .filter_map(Result::transpose)
            .collect()
    }

    fn parse(line: &str, only: &str, folder: &Path, source: &[u8]) -> Result<Option<Self>, String> {
        let fields: Value = serde_json::from_str(line).map_err(|error| error.to_string())?;
        let string = |key: &str| fields[key].as_str().ok_or(format!("`{key}` is missing"));
        if !string("name")?.contains(only) {
            return Ok(None);
        }
        let model = match string("model")? {
            "count" => Model::Count,
            "count-spans" => Model::CountSpans,
            "count-captures" => Model::CountCaptures,
            "grep" => Model::Grep,
            "grep-captures" => Model::GrepCaptures,
            "compile" => Model::Compile,
            other => return Err(format!("there is no model `{other}`")),
        };
        let text = match (string("text"), string("haystack")) {
            (Ok(text), _) => text.into(),
            (_, Ok(name)) => read(&folder.join(name))?,
            _ => source.to_vec(),
        };
        Ok(Some(Self {
            name: string("name")?.into(),
            model,
            pattern: string("pattern")?.into(),
            is_unicode: fields["unicode"] == true,
            ignores_case: fields["ignore_case"] == true,
            text,
            count: fields["count"].as_u64(),
            suits_hyperscan: fields["hyperscan"] == true,
        }))
    }

    /// The pattern with its flags, in the `regex` crate's syntax.
    pub fn flagged_pattern(&self) -> String {
        let unicode = if self.is_unicode { "" } else { "(?-u)" };
        let case = if self.ignores_case { "(?i)" } else { "" };
        format!("{unicode}{case}{}", self.pattern)
    }
}

fn read(path: &Path) -> Result<Vec<u8>, String> {
    std::fs::read(path).map_err(|error| format!("{}: {error}", path.display()))
}

/// A file as it is, or the Rust files under a folder, one after the other.
pub fn source_code(path: &Path) -> Result<Vec<u8>, String> {
    let Ok(entries) = path.read_dir() else { return read(path) };
    let mut paths: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
    paths.retain(|path| match path.is_dir() {
        true => !path.ends_with("target"),
        false => path.extension().is_some_and(|extension| extension == "rs"),
    });
    paths.sort();
    Ok(paths.iter().map(|path| source_code(path)).collect::<Result<Vec<_>, _>>()?.concat())
}
