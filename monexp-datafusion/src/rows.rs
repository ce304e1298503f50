//! Running a compiled expression on the rows of a batch.

use crate::weights::Weight;
use datafusion_common::arrow::array::{
    ArrayRef, BooleanArray, ListArray, StructArray, UInt64Array,
};
use datafusion_common::arrow::buffer::{NullBuffer, OffsetBuffer};
use datafusion_common::arrow::datatypes::{DataType, Field, FieldRef, Fields};
use monexp::{Error, ErrorKind, Literal, Match, Monexp};
use std::sync::Arc;

pub type Rows<'a> = [Option<&'a str>];

/// An expression over any of the weights. An error is a message for the user.
pub trait Compiled: Send + Sync {
    fn weights(&self, rows: &Rows<'_>) -> Result<ArrayRef, String>;
    fn contains(&self, rows: &Rows<'_>) -> Result<ArrayRef, String>;
    /// The leftmost-longest matches, or those within a bound, which is the text of a weight.
    fn find(&self, rows: &Rows<'_>, bound: Option<&str>) -> Result<ArrayRef, String>;
}

fn match_fields(weight: &DataType) -> Fields {
    let fields =
        [("start", DataType::UInt64), ("end", DataType::UInt64), ("weight", weight.clone())];
    fields.into_iter().map(|(name, data_type)| Field::new(name, data_type, false)).collect()
}

/// An item of the list that `find` gives.
pub fn match_field(weight: &DataType) -> FieldRef {
    Field::new_list_field(DataType::Struct(match_fields(weight)), true).into()
}

/// A row has no number that would mean anything to the user, so it is known by its text.
fn in_row(row: &str) -> impl Fn(Error) -> String {
    move |error| {
        let start = &row[..row.floor_char_boundary(40)];
        let place = format!("in the text {start:?}{}", if start == row { "" } else { "…" });
        match error.kind() {
            // The library's advice is `bigint`, which Arrow has no type for.
            ErrorKind::Overflow => {
                format!(
                    "{}, {place}; 'real' and 'log' weights reach further, and 'bool' ones never overflow",
                    error.message()
                )
            }
            _ => format!("{}, {place}", error.message()),
        }
    }
}

impl<W: Weight> Compiled for Monexp<W> {
    fn weights(&self, rows: &Rows<'_>) -> Result<ArrayRef, String> {
        let mut weights = vec![None; rows.len()];
        let present = rows.iter().zip(&mut weights).filter_map(|(row, slot)| Some(((*row)?, slot)));
        for ((row, slot), weight) in present.zip(self.try_weights(rows.iter().flatten())) {
            *slot = Some(weight.map_err(in_row(row))?);
        }
        Ok(W::array(weights))
    }

    fn contains(&self, rows: &Rows<'_>) -> Result<ArrayRef, String> {
        let contains = |row| self.try_contains(row).map_err(in_row(row));
        let found = rows.iter().map(|row| row.map(contains).transpose());
        Ok(Arc::new(BooleanArray::from(found.collect::<Result<Vec<_>, _>>()?)))
    }

    fn find(&self, rows: &Rows<'_>, bound: Option<&str>) -> Result<ArrayRef, String> {
        let read = |text| {
            let search = W::WITHIN
                .ok_or("a bound needs 'tropical', 'arctic', 'viterbi' or 'bool' weights")?;
            let bound = W::from_literal(&Literal::new(text)).filter(|bound| !bound.is_overflow());
            Ok::<_, String>((
                search,
                bound.ok_or(format!("the bound `{text}` is not a weight of {}", W::NAME))?,
            ))
        };
        let within = bound.map(read).transpose()?;
        let (mut matches, mut offsets) = (Vec::new(), vec![0]);
        for &row in rows {
            if let Some(row) = row {
                let keep = |found: Result<_, _>| found.map(|found| matches.push(found));
                match &within {
                    Some((search, bound)) => search(self, row, bound.clone()).try_for_each(keep),
                    None => self.try_find_iter(row).try_for_each(keep),
                }
                .map_err(in_row(row))?;
            }
            offsets.push(
                i32::try_from(matches.len()).map_err(|_| "a batch has more than 2^31 matches")?,
            );
        }
        let nulls = NullBuffer::from_iter(rows.iter().map(Option::is_some));
        Ok(lists(&matches, OffsetBuffer::new(offsets.into()), nulls))
    }
}

fn lists<'t, W: Weight>(
    matches: &[Match<'t, W>],
    offsets: OffsetBuffer<i32>,
    nulls: NullBuffer,
) -> ArrayRef {
    let column = |offset: fn(&Match<'t, W>) -> usize| -> ArrayRef {
        Arc::new(UInt64Array::from_iter_values(matches.iter().map(|found| offset(found) as u64)))
    };
    let weights = W::array(matches.iter().map(|found| Some(found.weight().clone())).collect());
    let (item, fields) = (match_field(weights.data_type()), match_fields(weights.data_type()));
    let items =
        StructArray::new(fields, vec![column(Match::start), column(Match::end), weights], None);
    Arc::new(ListArray::new(item, offsets, Arc::new(items), Some(nulls)))
}
