//! The three functions as DataFusion sees them: their arguments, their types, and when each is checked.

use crate::cache::CACHE;
use crate::rows::{Compiled, Rows, match_field};
use crate::weights::Weights;
use datafusion_common::arrow::array::{Array, ArrayRef, AsArray, UInt64Array, new_null_array};
use datafusion_common::arrow::compute::take;
use datafusion_common::arrow::datatypes::{DataType, Field, FieldRef};
use datafusion_common::{DataFusionError, Result, ScalarValue, internal_err, plan_err};
use datafusion_expr::simplify::{ExprSimplifyResult, SimplifyContext};
use datafusion_expr::{
    ColumnarValue, Expr, ReturnFieldArgs, ScalarFunctionArgs, ScalarUDFImpl, Signature, Volatility,
};
use std::collections::HashMap;
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Weight,
    Contains,
    Find,
}

#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Function {
    kind: Kind,
    signature: Signature,
}

/// A call's arguments, each with its value if that is a constant and is known by now.
type Arguments<'a> = [Option<&'a ScalarValue>];

/// All that a call needs but its text.
struct Call {
    compiled: Arc<dyn Compiled>,
    bound: Option<String>,
}

impl Function {
    pub fn new(kind: Kind) -> Self {
        Self { kind, signature: Signature::user_defined(Volatility::Immutable) }
    }

    fn refuse(&self, cause: impl std::fmt::Display) -> DataFusionError {
        DataFusionError::Plan(format!("{}: {cause}", self.name()))
    }

    /// They decide the type of the result, which is needed before any constant is folded.
    fn weights(&self, arguments: &Arguments<'_>) -> Result<&'static Weights> {
        let name = arguments.get(2).map_or(Some("nat"), |name| (*name)?.try_as_str()?);
        let name = name.ok_or_else(|| {
            self.refuse("the weights must be a string literal, such as 'tropical'")
        })?;
        Weights::named(name).map_err(|cause| self.refuse(cause))
    }

    /// Checks the constants that are known.
    fn check(&self, arguments: &Arguments<'_>) -> Result<()> {
        CACHE.check_once((self.kind, arguments.get(1..)), || self.call(arguments, None).map(drop))
    }

    /// There is no call if a constant is NULL, or is not known yet. Its expression is kept while `user` is.
    fn call(&self, arguments: &Arguments<'_>, user: Option<&FieldRef>) -> Result<Option<Call>> {
        let weights = self.weights(arguments)?;
        let text = |index: usize| -> Result<Option<String>> {
            let value =
                arguments.get(index).copied().flatten().map(|value| value.cast_to(&DataType::Utf8));
            Ok(value.transpose()?.and_then(|value| Some(value.try_as_str()??.into())))
        };
        let (Some(expression), bound) = (text(1)?, text(3)?) else { return Ok(None) };
        let compiled =
            CACHE.compiled(weights, &expression, user).map_err(|error| self.refuse(error))?;
        let call = Call { compiled, bound };
        self.run(&call, &[]).map_err(|cause| self.refuse(cause))?;
        Ok((arguments.len() < 4 || call.bound.is_some()).then_some(call))
    }

    fn run(&self, Call { compiled, bound }: &Call, rows: &Rows<'_>) -> Result<ArrayRef, String> {
        match self.kind {
            Kind::Weight => compiled.weights(rows),
            Kind::Contains => compiled.contains(rows),
            Kind::Find => compiled.find(rows, bound.as_deref()),
        }
    }

    fn apply(&self, call: &Call, texts: &dyn Array) -> Result<ArrayRef> {
        let rows: Vec<_> = match texts.data_type() {
            DataType::Utf8 => texts.as_string::<i32>().iter().collect(),
            DataType::LargeUtf8 => texts.as_string::<i64>().iter().collect(),
            DataType::Utf8View => texts.as_string_view().iter().collect(),
            DataType::Dictionary(..) => {
                let (values, keys) = used_values(texts)?;
                return Ok(take(&self.apply(call, &values)?, &keys, None)?);
            }
            other => return internal_err!("{} was given {other}", self.name()),
        };
        self.run(call, &rows)
            .map_err(|cause| DataFusionError::Execution(format!("{}: {cause}", self.name())))
    }

    fn not_constant(&self) -> DataFusionError {
        self.refuse("only the first argument, the text, may differ from row to row")
    }
}

/// The values of a dictionary that some row holds, and each row's index among them. Another value may belong
/// to a row that was filtered out, and must not fail the query.
fn used_values(texts: &dyn Array) -> Result<(ArrayRef, UInt64Array)> {
    let dictionary = texts.as_any_dictionary();
    if dictionary.values().is_empty() {
        return Ok((dictionary.values().clone(), UInt64Array::new_null(texts.len())));
    }
    let (mut used, mut indices) = (Vec::new(), HashMap::new());
    let mut index = |key: usize| {
        *indices.entry(key).or_insert_with(|| {
            used.push(key as u64);
            used.len() as u64 - 1
        })
    };
    let keys = dictionary.normalized_keys().into_iter().enumerate();
    let keys = keys.map(|(row, key)| texts.is_valid(row).then(|| index(key))).collect();
    Ok((take(dictionary.values(), &UInt64Array::from(used), None)?, keys))
}

fn is_text(data_type: &DataType) -> bool {
    match data_type {
        DataType::Dictionary(_, values) => is_text(values),
        other => matches!(other, DataType::Utf8 | DataType::LargeUtf8 | DataType::Utf8View),
    }
}

impl ScalarUDFImpl for Function {
    fn name(&self) -> &str {
        match self.kind {
            Kind::Weight => "monexp_weight",
            Kind::Contains => "monexp_contains",
            Kind::Find => "monexp_find",
        }
    }

    fn signature(&self) -> &Signature {
        &self.signature
    }

    fn coerce_types(&self, types: &[DataType]) -> Result<Vec<DataType>> {
        let (most, bound) = if self.kind == Kind::Find { (4, " [, bound]") } else { (3, "") };
        if !(2..=most).contains(&types.len()) {
            return plan_err!("write {}(text, expression [, weights{bound}])", self.name());
        }
        let coerce = |(data_type, name): (&DataType, &str)| match data_type {
            DataType::Null => Ok(DataType::Utf8),
            _ if is_text(data_type) || name == "bound" => Ok(data_type.clone()),
            _ => Err(self.refuse(format!("the {name} must be a string, not {data_type}"))),
        };
        types.iter().zip(["text", "expression", "weights", "bound"]).map(coerce).collect()
    }

    fn return_type(&self, _: &[DataType]) -> Result<DataType> {
        internal_err!(
            "the type of {} depends on its weights, so ask `return_field_from_args`",
            self.name()
        )
    }

    fn return_field_from_args(&self, args: ReturnFieldArgs<'_>) -> Result<FieldRef> {
        self.check(args.scalar_arguments)?;
        let weight = &self.weights(args.scalar_arguments)?.data_type;
        let data_type = match self.kind {
            Kind::Weight => weight.clone(),
            Kind::Contains => DataType::Boolean,
            Kind::Find => DataType::List(match_field(weight)),
        };
        Ok(Field::new(self.name(), data_type, true).into())
    }

    /// By now, constants such as `'a' || 'b'` have been folded.
    fn simplify(&self, args: Vec<Expr>, _: &SimplifyContext) -> Result<ExprSimplifyResult> {
        if args.iter().skip(1).any(|argument| argument.any_column_refs() || argument.is_volatile())
        {
            return Err(self.not_constant());
        }
        self.check(&Vec::from_iter(args.iter().map(Expr::as_literal)))?;
        Ok(ExprSimplifyResult::Original(args))
    }

    fn invoke_with_args(&self, args: ScalarFunctionArgs) -> Result<ColumnarValue> {
        let constants = Vec::from_iter(args.args.iter().map(|argument| match argument {
            ColumnarValue::Scalar(value) => Some(value),
            ColumnarValue::Array(_) => None,
        }));
        let [text, rest @ ..] = &constants[..] else {
            return internal_err!("{} has no text", self.name());
        };
        if rest.contains(&None) {
            return Err(self.not_constant());
        }
        let texts = args.args[0].to_array(if text.is_some() { 1 } else { args.number_rows })?;
        let results = match self.call(&constants, Some(&args.return_field))? {
            Some(call) => self.apply(&call, &texts)?,
            None => new_null_array(args.return_type(), texts.len()),
        };
        Ok(match text {
            Some(_) => ColumnarValue::Scalar(ScalarValue::try_from_array(&results, 0)?),
            None => ColumnarValue::Array(results),
        })
    }
}
