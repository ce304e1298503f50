//! The name under which the user's crate depends on `monexp`.
//!
//! An attribute has no `$crate`. A TOML parser would double what a user compiles, and a renamed
//! dependency is always the one line that sets `package = "monexp"`, so lines are scanned.

use std::path::PathBuf;

pub fn dependency_name() -> String {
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

/// Each line, without comments, spaces and quotes, after the name of its table.
fn entries(manifest: &str) -> impl Iterator<Item = String> {
    let mut table = String::new();
    manifest.lines().map(move |line| {
        let line = line.split('#').next().unwrap_or_default().replace([' ', '\t', '"', '\''], "");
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
