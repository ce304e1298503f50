//! A line of JSON output.

use serde_json::Value;

/// `row`, with the name of its FASTA record first if it has one.
pub fn with_record(mut row: Value, record: Option<&str>) -> Value {
    if let Some((fields, name)) = row.as_object_mut().zip(record) {
        fields.shift_insert(0, "record".into(), name.into());
    }
    row
}
