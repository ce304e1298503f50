//! A line of JSON output.

use monexp::Edit;
use serde_json::{Value, json};

/// `row`, with the name of its FASTA record first if it has one.
pub fn with_record(mut row: Value, record: Option<&str>) -> Value {
    if let Some((fields, name)) = row.as_object_mut().zip(record) {
        fields.shift_insert(0, "record".into(), name.into());
    }
    row
}

pub fn edit_json(edit: &Edit, [start, end]: [u64; 2]) -> Value {
    json!({ "kind": edit.kind.to_string(), "start": start, "end": end, "cost": edit.cost.to_string(), "expected": edit.expected_text() })
}
