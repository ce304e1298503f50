//! A line of JSON output.

use monexp::Edit;
use serde_json::{Value, json};
use std::io::{self, Write};

/// `row`, with the name of its FASTA record first if it has one.
pub fn with_record(mut row: Value, record: Option<&str>) -> Value {
    if let Some((fields, name)) = row.as_object_mut().zip(record) {
        fields.shift_insert(0, "record".into(), name.into());
    }
    row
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
