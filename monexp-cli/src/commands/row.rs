//! What the lines of output have in common, as text and as JSON.

use monexp::Edit;
use serde_json::{Value, json};
use std::io::{self, Write};

/// What stands first in a result.
#[derive(Clone, Copy, Default)]
pub struct Labels<'a> {
    /// The name of its FASTA record.
    pub record: Option<&'a str>,
    /// With `--each`, that of its member.
    pub pattern: Option<&'a str>,
}

impl Labels<'_> {
    pub fn write(self, out: &mut dyn Write) -> io::Result<()> {
        self.record.into_iter().chain(self.pattern).try_for_each(|name| write!(out, "{name}\t"))
    }

    pub fn before(self, mut row: Value) -> Value {
        for (key, name) in [("pattern", self.pattern), ("record", self.record)] {
            if let Some((fields, name)) = row.as_object_mut().zip(name) {
                fields.shift_insert(0, key.into(), name.into());
            }
        }
        row
    }
}

/// Writes a row whose last field is `"edits"`, with the items that `write_items` writes. They may be
/// millions, so they are never held as values.
pub fn write_with_edits(
    out: &mut dyn Write,
    row: &Value,
    write_items: &mut dyn FnMut(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let row = row.to_string();
    write!(out, "{},\"edits\":[", &row[..row.len() - 1])?;
    write_items(out)?;
    writeln!(out, "]}}")
}

/// Writes one of those items.
pub fn write_edit(
    out: &mut dyn Write,
    edit: &Edit,
    [start, end]: [u64; 2],
    is_first: bool,
) -> io::Result<()> {
    let (comma, Edit { kind, cost, .. }) = (if is_first { "" } else { "," }, edit);
    let expected = json!(edit.expected_text());
    write!(
        out,
        r#"{comma}{{"kind":"{kind}","start":{start},"end":{end},"cost":"{cost}","expected":{expected}}}"#
    )
}
