//! Writes `written.rs`: a test for each shared case and for some random expressions.

use monexp_reference::generate::Choices;
use monexp_reference::model::{Matrix, Model};
use monexp_reference::series::Ast;
use monexp_reference::{agree, cases, for_each_model};

const RANDOM_PER_WEIGHT: u64 = 16;
const SYMS_PER_WEIGHT: u64 = 6;

fn write_tests<W: Model>(out: &mut String, syms: &mut Vec<String>) {
    let (ty, name) = (W::RUST, W::CLI);
    for (index, case) in cases::all().iter().enumerate() {
        // Expressions that are refused are among the compile errors in `tests/compile_errors`.
        let compiles = case.field("error").is_none() || case.field("word").is_some();
        if case.field("weights") == Some(name) && compiles && !case.is_text_only() {
            let expr = case.expr();
            *out += &format!(
                "#[test]\nfn case_{index}() {{ CASES[{index}].check(&monexp!({ty}: {expr})); }}\n"
            );
        }
    }
    for seed in
        (0..RANDOM_PER_WEIGHT).map(|index| index + 100 * out.len() as u64).collect::<Vec<_>>()
    {
        let Some((ast, _)) = agree::proper::<W>(&mut Choices::seeded(seed), 4, false) else {
            continue;
        };
        // Every other one hides the weight and the scalars from the macro.
        let (mut text, mut written) = (ast.to_string(), ty);
        if seed % 2 == 1 {
            written = "Hidden";
            for scalar in W::SCALARS {
                text = text.replace(
                    &format!("[{scalar}]"),
                    &format!("[<{ty} as Model>::read({scalar:?})]"),
                );
            }
        }
        let alias = if written == ty { String::new() } else { format!("type Hidden = {ty};") };
        *out += &format!(
            "#[test]\nfn random_{name}_{seed}() {{ {alias} random::<{ty}>({seed}, &monexp!({written}: {text})); }}\n"
        );
    }
    for seed in (0..SYMS_PER_WEIGHT).map(|index| index + 100 * name.len() as u64) {
        let ast = Choices::seeded(seed).with_syms().expression::<W>(3, false);
        if ast.any(&|e| matches!(e, Ast::Sym(_))) && !ast.is_improper::<W>() {
            syms.push(format!(
                "#[test]\nfn syms_{name}_{seed}() {{ with_syms::<{ty}>({seed}, &monexp!({ty}: {ast})); }}\n"
            ));
        }
    }
}

#[test]
fn the_written_tests_are_up_to_date() {
    let (mut out, mut syms) = (String::new(), Vec::new());
    for_each_model!(write_tests(&mut out, &mut syms));
    out.extend(syms.drain(..));
    write_tests::<Matrix>(&mut out, &mut syms);
    out.extend(syms);
    if std::env::var_os("OVERWRITE").is_some() {
        return std::fs::write("src/written.rs", out).unwrap();
    }
    assert!(out.lines().eq(include_str!("written.rs").lines()), "run this test with OVERWRITE=1");
}
