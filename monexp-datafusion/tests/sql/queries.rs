//! The manual's three queries, on tables of several files each.

use crate::rows;
use datafusion::error::Result;
use datafusion::prelude::{CsvReadOptions, SessionContext};
use monexp::{Tropical, monexp};
use std::fs;

const FILES: usize = 4;

/// A fixed pseudo-random text of `count` of these pieces.
fn text(seed: usize, pieces: &[&str], count: usize) -> String {
    let states = std::iter::successors(Some(seed as u64), |state| {
        Some(state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1))
    });
    states.skip(2).take(count).map(|state| pieces[(state >> 33) as usize % pieces.len()]).collect()
}

/// The rows are dealt out, so that each file is a partition and has a part of each group.
async fn table(
    context: &SessionContext,
    folder: &str,
    name: &str,
    header: &str,
    rows: &[String],
) -> Result<()> {
    let folder = format!("{}/{folder}/{name}/", env!("CARGO_TARGET_TMPDIR"));
    fs::create_dir_all(&folder)?;
    for file in 0..FILES {
        let part = Vec::from_iter(rows.iter().skip(file).step_by(FILES).map(String::as_str));
        fs::write(format!("{folder}{file}.csv"), format!("{header}\n{}\n", part.join("\n")))?;
    }
    context.register_csv(name, &folder, CsvReadOptions::new()).await
}

pub async fn check(context: &SessionContext, folder: &str) -> Result<()> {
    let lines =
        Vec::from_iter((0..300).map(|n| text(n, &["time", "out", "tim", "é", " "], 6) + "."));
    let reads = Vec::from_iter((0..100).map(|n| text(n, &["GATTA", "CAGCG", "CAGG", "T"], 12)));
    let kinds = Vec::from_iter((0..7).map(|n| text(n, &["v", "v", "c", "b"], 50)));
    let named = Vec::from_iter(reads.iter().enumerate().map(|(n, read)| format!("r{n},{read}")));
    let event = |n: usize| format!("{},{},{}", n / 50, &kinds[n / 50][n % 50..][..1], n % 50);
    table(context, folder, "logs", "line", &lines).await?;
    table(context, folder, "reads", "name,sequence", &named).await?;
    table(context, folder, "events", "account,kind,at", &Vec::from_iter((0..350).rev().map(event)))
        .await?;

    let (timeout, motif, funnel) =
        (monexp!(bool: "timeout"~1), monexp!(Tropical: "GATTACAGCG"~), monexp!(_* v _* c _* b _*));
    let found = |(n, read): (usize, &String)| {
        let show = |m: monexp::Match<'_, Tropical>| {
            format!("{{start: {}, end: {}, weight: {:?}}}", m.start(), m.end(), m.weight().value())
        };
        format!(
            "r{n}|[{}]",
            Vec::from_iter(motif.find_within(read, Tropical::new(2.0)).map(show)).join(", ")
        )
    };
    let expected = [
        Vec::from_iter(lines.iter().filter(|line| timeout.contains(line)).cloned()),
        Vec::from_iter(reads.iter().enumerate().map(found)),
        Vec::from_iter(
            kinds.iter().enumerate().map(|(n, kinds)| format!("{n}|{}", funnel.weight(kinds))),
        ),
    ];
    assert!((30..270).contains(&expected[0].len()) && expected[1].concat().contains("weight: 1.0"));
    let queries = Vec::from_iter(
        include_str!("../../../docs/sql.md").lines().filter(|line| line.starts_with("SELECT")),
    );
    assert_eq!(queries.len(), expected.len());
    for (query, mut expected) in queries.into_iter().zip(expected) {
        let mut answer = rows(context, query).await?;
        answer.sort();
        expected.sort();
        assert_eq!(answer, expected, "{query}");
    }

    let scan = context.table("logs").await?.logical_plan().clone();
    let plan = SessionContext::new_with_config(context.copied_config())
        .state()
        .create_physical_plan(&scan)
        .await?;
    assert!(
        plan.properties().partitioning.partition_count() > 1
            || context.copied_config().target_partitions() == 1
    );
    let error = rows(context, "SELECT monexp_weight(sequence, '(_ + _ + _ + _)*') FROM reads")
        .await
        .unwrap_err();
    assert!(error.to_string().contains("overflow"), "{error}");
    Ok(())
}
