//! The globs of `--include` and its kind, as a shell reads them. Each becomes a POSIX pattern: `*.r[sb]` is `.*\.r[sb]`.

use crate::failure::{Failure, Result};
use monexp::{Monexp, Parser, Syntax};

pub struct Glob(Monexp<bool>);

impl Glob {
    pub fn new(glob: &str) -> Result<Self> {
        let parsed = Parser::new().syntax(Syntax::Posix).parse(&as_pattern(glob));
        let compiled = parsed.and_then(|expr| expr.compile());
        compiled
            .map(Self)
            .map_err(|error| Failure::new(error.message()).at(format_args!("the glob `{glob}`")))
    }

    /// Whether it matches all of a `path`, or all that follows one of its slashes.
    pub fn matches_end_of(&self, path: &str) -> bool {
        let mut starts = [0].into_iter().chain(path.match_indices('/').map(|pair| pair.0 + 1));
        starts.any(|start| self.0.is_match(&path[start..]))
    }
}

fn as_pattern(mut glob: &str) -> String {
    let mut pattern = String::new();
    while let Some(first) = glob.chars().next() {
        glob = &glob[first.len_utf8()..];
        let literal = match (first, glob.chars().next()) {
            ('*' | '?', _) => {
                pattern += if first == '*' { ".*" } else { "." };
                continue;
            }
            ('[', _) if let Some((class, rest)) = split_class(glob) => {
                pattern += &class
                    .strip_prefix('!')
                    .map_or(format!("[{class}"), |rest| format!("[^{rest}"));
                glob = rest;
                continue;
            }
            ('\\', Some(escaped)) => {
                glob = &glob[escaped.len_utf8()..];
                escaped
            }
            _ => first,
        };
        pattern.extend(r"\.[]()*+?{}|^$".contains(literal).then_some('\\'));
        pattern.push(literal);
    }
    pattern
}

/// What follows a `[`, up to and with its `]`, and the rest. The first member may be a `]`, and a name such as `[:digit:]` has one.
fn split_class(glob: &str) -> Option<(&str, &str)> {
    let members = glob.strip_prefix(['!', '^']).unwrap_or(glob);
    let mut rest = members.strip_prefix(']').unwrap_or(members);
    loop {
        let (inside, after) = rest.split_once(']')?;
        if !(inside.ends_with(':') && inside.contains("[:")) {
            return Some(glob.split_at(glob.len() - after.len()));
        }
        rest = after;
    }
}
