//! The functions in SQL, against the library's own answers. It is one program, so that it is linked once.

#[cfg(feature = "ballista")]
#[path = "../../examples/cluster/nodes.rs"]
mod nodes;
mod queries;

use datafusion::arrow::util::display::{ArrayFormatter, FormatOptions};
use datafusion::error::Result;
use datafusion::prelude::SessionContext;

fn context() -> SessionContext {
    let mut context = SessionContext::new();
    monexp_datafusion::register(&mut context).unwrap();
    context
}

/// Each row of the answer, with `|` between its columns.
async fn rows(context: &SessionContext, query: &str) -> Result<Vec<String>> {
    let (mut rows, options) = (Vec::new(), FormatOptions::new().with_null("NULL"));
    for batch in context.sql(query).await?.collect().await? {
        let columns = Vec::from_iter(
            batch.columns().iter().map(|column| ArrayFormatter::try_new(column, &options).unwrap()),
        );
        let row = |row| {
            Vec::from_iter(columns.iter().map(|column| column.value(row).to_string())).join("|")
        };
        rows.extend((0..batch.num_rows()).map(row));
    }
    Ok(rows)
}

#[tokio::test]
async fn the_three_queries_on_datafusion() {
    queries::check(&context(), "datafusion").await.unwrap();
}

#[cfg(feature = "ballista")]
#[tokio::test(flavor = "multi_thread")]
async fn the_three_queries_on_ballista() {
    let checks = nodes::locally(async |context| Ok(queries::check(&context, "ballista").await?));
    tokio::time::timeout(std::time::Duration::from_secs(300), checks).await.unwrap().unwrap();
}

#[tokio::test]
async fn each_weight_has_its_type() {
    for (weights, expression, expected) in [
        ("nat", "a*a*", "3|UInt64"),
        ("bool", "a*a*", "true|Boolean"),
        ("int", "[-2]*>a*a*", "-6|Int64"),
        ("real", "([1/2]*>a)*", "0.25|Float64"),
        ("Tropical", "([1]*>a + [3]*>aa)*", "2.0|Float64"),
        ("tropical", "b", "inf|Float64"),
        ("arctic", "([1]*>a + [3]*>aa)*", "3.0|Float64"),
        ("viterbi", "([0.5]*>a + [0.1]*>aa)*", "0.25|Float64"),
        ("log", "([1]*>a)*", "2.0|Float64"),
    ] {
        let call = format!("monexp_weight(t, '{expression}', '{weights}')");
        let query = format!("SELECT {call}, arrow_typeof({call}) FROM (VALUES ('aa')) AS v(t)");
        assert_eq!(rows(&context(), &query).await.unwrap(), [expected], "{weights}");
    }
}

#[tokio::test]
async fn every_string_type_and_null() {
    for data_type in
        ["Utf8", "LargeUtf8", "Utf8View", "Dictionary(Int8, Utf8)", "Dictionary(UInt32, LargeUtf8)"]
    {
        let query = format!(
            "SELECT monexp_weight(t, '_* a _*'), monexp_contains(t, 'a'), monexp_find(t, 'a a*')
             FROM (SELECT arrow_cast(t, '{data_type}') AS t FROM (VALUES ('éaa'), (NULL), (''), ('éaa')) AS v(t))"
        );
        let found = "2|true|[{start: 2, end: 4, weight: 1}]";
        assert_eq!(
            rows(&context(), &query).await.unwrap(),
            [found, "NULL|NULL|NULL", "0|false|[]", found]
        );
    }
    for (calls, expected) in [
        (
            "monexp_weight(NULL, 'a'), monexp_contains(t, NULL), monexp_find(t, 'a', 'tropical', NULL)",
            "NULL|NULL|NULL",
        ),
        ("monexp_find(arrow_cast(nullif(t, 'a'), 'Dictionary(Int8, Utf8)'), 'a')", "NULL"),
        (
            "monexp_weight('aa', 'a*' || 'a*'), monexp_find('a', 'a', 'bool', true)",
            "3|[{start: 0, end: 1, weight: true}]",
        ),
        (
            "monexp_find(t, '[-1]*>a', 'tropical', -0.5), monexp_find(t, 'a', 'arctic', 1 + 1)",
            "[{start: 0, end: 1, weight: -1.0}]|[]",
        ),
    ] {
        let query = format!("SELECT {calls} FROM (VALUES ('a')) AS v(t)");
        assert_eq!(rows(&context(), &query).await.unwrap(), [expected]);
    }
}

#[tokio::test]
async fn a_prepared_query_takes_its_expression_as_a_parameter() {
    let context = context();
    rows(&context, "PREPARE q(TEXT) AS SELECT monexp_weight(t, $1) FROM (VALUES ('aa')) AS v(t)")
        .await
        .unwrap();
    assert_eq!(rows(&context, "EXECUTE q('a*a*')").await.unwrap(), ["3"]);
}

#[tokio::test]
async fn a_bad_call_fails_when_it_is_planned() {
    for (call, cause) in [
        ("monexp_weight(t, 'a + (b')", "monexp_weight: this `(` has no `)` (at byte 4)"),
        ("monexp_weight(t, 'a + ' || '(b')", "this `(` has no `)` (at byte 4)"),
        ("monexp_contains(t, 'ExtDist(a, b)')", "takes 3 arguments"),
        ("monexp_weight(t, 'a', 'natural')", "there are no weights 'natural'; they are nat, bool"),
        ("monexp_weight(t, 'a', t)", "the weights must be a string literal"),
        ("monexp_weight('a', t)", "only the first argument"),
        ("monexp_weight(1, 'a')", "the text must be a string, not Int64"),
        ("monexp_weight(t)", "write monexp_weight(text, expression [, weights])"),
        ("monexp_find(t, 'a', 'nat', 1)", "a bound needs 'tropical'"),
        ("monexp_find(t, 'a', 'viterbi', -1)", "the bound `-1` is not a weight"),
    ] {
        let query = format!("SELECT {call} FROM (VALUES ('a')) AS v(t)");
        let planned = async { context().sql(&query).await?.into_optimized_plan() }.await;
        assert!(
            planned.as_ref().is_err_and(|error| error.to_string().contains(cause)),
            "{call}: {planned:?}"
        );
    }
}

#[tokio::test]
async fn only_a_row_that_is_weighed_can_overflow() {
    let (context, long) = (context(), "a".repeat(70));
    let values = format!(
        "SELECT arrow_cast(t, 'Dictionary(Int8, Utf8)') AS t, n FROM (VALUES ('a', 1), ('{long}', 2)) AS v(t, n)"
    );
    rows(&context, &format!("CREATE TABLE words AS {values}")).await.unwrap();
    assert_eq!(
        rows(&context, "SELECT monexp_weight(t, '(a + a)*') FROM words WHERE n = 1").await.unwrap(),
        ["2"]
    );
    for function in ["monexp_weight", "monexp_find"] {
        let error = rows(&context, &format!("SELECT {function}(t, '(a + a)*') FROM words"))
            .await
            .unwrap_err()
            .to_string();
        assert!(error.contains("overflow") && error.contains("in the text \"aaaa"), "{error}");
    }
}
