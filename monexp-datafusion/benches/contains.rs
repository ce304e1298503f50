//! `monexp_contains` beside `regexp_like`, on batches of lines and one thread. Higher is faster.
//!
//! `cargo bench -- FILE` takes the lines of a file in place of a generated log.

use datafusion::arrow::array::{ArrayRef, AsArray, RecordBatch, StringViewArray};
use datafusion::common::DFSchema;
use datafusion::error::Result;
use datafusion::physical_expr::PhysicalExpr;
use datafusion::prelude::SessionContext;
use std::sync::Arc;
use std::time::Instant;

const ROWS: usize = 1 << 18;
const BATCH: usize = 8192;
const ROUNDS: usize = 11;
const PATTERNS: [&str; 5] = [
    r"[0-9]{3}ms",
    r"(?i)timeout|refused|denied",
    r"[A-Z][a-z]+ [A-Z][a-z]+",
    r"\w+\s+Holmes",
    r"user=[a-z]+ .*(error|failed)",
];

fn log() -> String {
    let words = [
        "GET", "/index", "took", "12ms", "340ms", "user=ada", "from", "Holmes", "Baker", "ok",
        "cache", "the", "request", "Timeout", "failed", "10.0.0.7",
    ];
    let mut state = 1u64;
    let word = |index: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        [words[(state >> 60) as usize], if index % 10 == 9 { "\n" } else { " " }]
    };
    (0..10 * ROWS).flat_map(word).collect()
}

/// The condition as the optimiser leaves it, which may be an operator in place of a function.
async fn planned(
    context: &SessionContext,
    schema: &DFSchema,
    condition: &str,
) -> Result<Arc<dyn PhysicalExpr>> {
    let plan =
        context.sql(&format!("SELECT {condition} FROM lines")).await?.into_optimized_plan()?;
    context.create_physical_expr(plan.expressions().remove(0), schema)
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<()> {
    let file = std::env::args().skip(1).find(|argument| !argument.starts_with('-'));
    let text = file.map_or_else(|| Ok(log()), std::fs::read_to_string)?;
    let lines: ArrayRef =
        Arc::new(StringViewArray::from_iter_values(text.lines().cycle().take(ROWS)));
    let (all, mut context) =
        (RecordBatch::try_from_iter([("line", lines)])?, SessionContext::new());
    let schema = DFSchema::try_from_qualified_schema("lines", &all.schema())?;
    monexp_datafusion::register(&mut context)?;
    context.register_batch("lines", all.clone())?;

    let time = |condition: &Arc<dyn PhysicalExpr>| -> Result<(f64, usize)> {
        let (start, mut count) = (Instant::now(), 0);
        for first in (0..all.num_rows()).step_by(BATCH) {
            count += condition
                .evaluate(&all.slice(first, BATCH))?
                .to_array(BATCH)?
                .as_boolean()
                .true_count();
        }
        Ok((start.elapsed().as_secs_f64(), count))
    };
    for pattern in PATTERNS {
        let ours = planned(
            &context,
            &schema,
            &format!(r#"monexp_contains(line, 'Re(r"{pattern}")', 'bool')"#),
        )
        .await?;
        let peer = planned(&context, &schema, &format!("regexp_like(line, '{pattern}')")).await?;
        let mut ratios = Vec::new();
        for _ in 0..ROUNDS {
            let (ours, peer) = (time(&ours)?, time(&peer)?);
            assert_eq!(ours.1, peer.1, "{pattern}");
            ratios.push(peer.0 / ours.0);
        }
        ratios.sort_by(f64::total_cmp);
        println!("{:5.2}× regexp_like  {pattern}", ratios[ROUNDS / 2]);
    }
    Ok(())
}
