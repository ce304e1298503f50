//! The name under which the user's crate depends on `monexp`.
//!
//! An attribute or a derive has no `$crate`. A TOML parser would double what a user compiles, and a renamed
//! dependency is always the one entry that sets `package = "monexp"`, so entries are scanned.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use std::path::PathBuf;

pub fn crate_path() -> TokenStream {
    let name = Ident::new(&dependency_name(), Span::call_site());
    quote!(::#name)
}

fn dependency_name() -> String {
    let directory = PathBuf::from(std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
    let mut manifests =
        directory.ancestors().filter_map(|d| std::fs::read_to_string(d.join("Cargo.toml")).ok());
    let own = manifests.next().unwrap_or_default();
    // A name given by the workspace counts only if this crate inherits that dependency.
    let inherited =
        || manifests.find_map(|manifest| renamed(&manifest)).filter(|name| lists(&own, name));
    renamed(&own)
        .filter(|_| !lists(&own, "monexp"))
        .or_else(inherited)
        .unwrap_or_else(|| "monexp".into())
        .replace('-', "_")
}

/// Each header and each `key = value`, however many lines it takes, without comments, spaces and quotes.
fn statements(manifest: &str) -> Vec<String> {
    let (mut all, mut statement, mut depth) = (Vec::new(), String::new(), 0usize);
    let mut rest = manifest.trim_start_matches('\u{feff}');
    while let Some(c) = rest.chars().next() {
        let mut length = c.len_utf8();
        match c {
            '#' => length = rest.find('\n').unwrap_or(rest.len()),
            '"' | '\'' => {
                length = string_length(rest);
                // Only names matter, so no other text can pass for the signs around one.
                statement.extend(
                    rest[..length].chars().filter(|&c| c.is_alphanumeric() || "-_".contains(c)),
                );
            }
            '\n' if depth == 0 => all.push(std::mem::take(&mut statement)),
            _ if c.is_whitespace() => {}
            _ => {
                depth =
                    (depth + usize::from("[{".contains(c))).saturating_sub("]}".contains(c).into());
                statement.push(c);
            }
        }
        rest = &rest[length..];
    }
    all.push(statement);
    all
}

/// The length of the string that `text` starts with, its quotes included.
fn string_length(text: &str) -> usize {
    let (bytes, sign) = (text.as_bytes(), text.as_bytes()[0]);
    let quote = if bytes.starts_with(&[sign; 3]) { &bytes[..3] } else { &bytes[..1] };
    let mut at = quote.len();
    while at < bytes.len() && !bytes[at..].starts_with(quote) {
        at += if sign == b'"' && bytes[at] == b'\\' { 2 } else { 1 };
    }
    // A string of several lines may end in quotes of its own.
    let closing = bytes.iter().skip(at).take_while(|&&byte| byte == sign).count();
    bytes.len().min(at + closing)
}

/// Each statement, after the name of its table.
fn entries(manifest: &str) -> impl Iterator<Item = String> {
    let mut table = String::new();
    statements(manifest).into_iter().map(move |line| {
        if let Some(name) = line.strip_prefix('[') {
            table = name.trim_end_matches(']').to_owned();
            return format!("{table}.");
        }
        format!("{table}.{line}")
    })
}

/// The name of the dependency that an entry belongs to, and the rest of the entry.
fn dependency(entry: &str) -> Option<(&str, &str)> {
    entry.split_once("dependencies.")?.1.split_once(['.', '='])
}

fn renamed(manifest: &str) -> Option<String> {
    entries(manifest).find_map(|entry| {
        let (name, fields) = dependency(&entry)?;
        fields
            .split(['{', ',', '}'])
            .any(|field| field == "package=monexp")
            .then(|| name.to_owned())
    })
}

fn lists(manifest: &str, name: &str) -> bool {
    entries(manifest).any(|entry| dependency(&entry).is_some_and(|pair| pair.0 == name))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_spelling_of_a_rename_is_found() {
        for manifest in [
            "[dependencies]\nmx = { package = \"monexp\", version = \"0.1\" }",
            "[dependencies.mx]\r\nversion = \"0.1\"\r\npackage = 'monexp' # short\r\n",
            "[dev-dependencies]\nmx.package = \"monexp\"",
            "[target.'cfg(unix)'.dependencies]\n\"mx\" = {path=\"..\",package=\"monexp\"}",
            "[workspace.dependencies]\nmx = { package = \"monexp\" }",
            "[dependencies]\nmx = {\n  path = \"a#}\", # {\n  package = \"monexp\",\n}\n",
            "[dependencies]\r\nmx = { features = [\r\n  \"num\",\r\n], package = \"monexp\" }",
            "\u{feff}[dependencies.mx]\nfeatures = [\n  'num',\n]\npath = 'C:\\'\npackage = \"monexp\"",
            "[package]\ndescription = \"\"\"\n[it's \\\"\"\"\"\n[dependencies]\na = \"\"\nmx.package = \"monexp\"",
        ] {
            assert_eq!(renamed(manifest).as_deref(), Some("mx"), "{manifest}");
            assert!(lists(manifest, "mx") && !lists(manifest, "monexp"), "{manifest}");
        }
        assert_eq!(
            renamed("[dependencies]\nc = { package = \"monexp-core\" }\n# m.package = \"monexp\""),
            None
        );
    }
}
