//! Which kind of code each expression gets. That all of it is right is tested through the macro;
//! these tests notice when a fast path is lost.

fn try_expand(input: &str) -> syn::Result<String> {
    Ok(crate::expand::expand(format!("monexp {input}").parse().unwrap())?.to_string())
}

fn expand(input: &str) -> String {
    try_expand(input).unwrap()
}

#[test]
fn each_expression_takes_its_fast_path() {
    let wide_sum =
        |count: usize| (0..count).map(|k| format!("[k{k}]*>a")).collect::<Vec<_>>().join("+");
    for (input, present, absent) in [
        ("bool: _* a & !b", "from_table", "interpreted"),
        ("bool: _* a _{24}", "interpreted", "from_table"),
        ("_* gat _* aca _*", "is_ascii", "__c0"),
        ("_* gat _* aca _*", "wrapping_add", "wrapping_mul"),
        ("ExtDist(a*b* + b*a*, b*a*b*, a*b*a*)", "wrapping_add", "__c0"),
        ("i64: ([-2]*>a + b)*", "unsigned_abs", "is_ascii"),
        ("([1000]*>a)*", "from_loop", "wrapping"),
        ("([k]*>a)*", "from_loop", "wrapping"),
        ("Max(a*, b*) c*", "from_loop", "wrapping"),
        ("Tropical: ([2]*>a + [3]*>_)*", ":: pick", "bounded"),
        ("Tropical: ([0.5]*>a + [3]*>_)*", "__c0", "Whole"),
        ("Tropical: Max([2]*>a, b)", "from_loop", "Whole"),
        ("f64: ([0.5]*>_)*", "from_loop", "__c0"),
        ("Gf2: (a + ab)*", "select_unpredictable", "bounded"),
        ("Log: a*", "bounded", "select_unpredictable"),
        ("Lang: a*", "interpreted", "from_loop"),
        ("_* a{400} b*", "from_loop", "interpreted"),
        ("_* a{1001}", "interpreted", "from_loop"),
        ("a + 0{65000}", "from_loop", "interpreted"),
        ("a + 0{66000}", "interpreted", "from_loop"),
        ("#[constant_memory] a + 0{66000}", "from_loop", "interpreted"),
        (&wide_sum(300), "from_loop", "interpreted"),
        (&wide_sum(600), "interpreted", "from_loop"),
    ] {
        let code = expand(input);
        assert!(code.contains(present) && !code.contains(absent), "{input}");
        assert_eq!(code, expand(input), "the same input gives the same code");
    }
}

#[test]
fn a_stretch_is_as_long_as_its_growth_allows() {
    // Doubling reaches the allowed growth of 2²⁴ in 24 steps, which leaves 2³⁸ for the registers.
    let code = expand("(a + a)*");
    assert!(
        code.contains("chunks (24usize)") && code.contains(&format!("<= {}u64", 1u64 << 38)),
        "{code}"
    );
    for (input, steps) in [
        ("([4]*>a + [3]*>b)*", 12),
        ("([2]*>[3]*>a)*", 9),
        ("((a + b) [3]*>1)*", 14),
        ("((a + ab)<*[3] c?)*", 12),
        ("((a<*[3] + ab<*[2]) (c + d)?)*", 11),
        ("a* b*", 1024),
        ("_* a{30}", 528),
    ] {
        assert!(expand(input).contains(&format!("chunks ({steps}usize)")), "{input}");
    }
    assert!(!expand("_* a{200}").contains("chunks"));
}

#[test]
fn costs_run_on_integers_only_while_a_step_stays_small() {
    // A step may add 2²⁰, shared between two operations and a feed.
    for (input, largest) in [("([K]*>a)*", (1 << 20) / 3), ("([K]*>[K]*>a)*", (1 << 20) / 6)] {
        let is_whole = |k: u32| {
            expand(&format!("Tropical: {}", input.replace('K', &k.to_string()))).contains("Whole")
        };
        assert!(is_whole(largest) && !is_whole(largest + 1), "{input}");
    }
}

#[test]
fn constant_memory_is_refused_with_its_cause() {
    for (input, cause) in [
        ("(Max(a*, b*) c)*", "this call"),
        ("bool: (a*)_x $x", "this reads the context"),
        ("#other a", "inside this splice"),
    ] {
        let error = try_expand(&format!("#[constant_memory] {input}")).unwrap_err();
        assert!(error.to_string().contains(cause), "{input}: {error}");
        assert!(try_expand(input).is_ok(), "{input}");
    }
}

#[test]
fn rustc_checks_what_the_macro_assumes_or_cannot_know() {
    for name in "bool u64 i64 f64 Gf2 Tropical Arctic Viterbi Log Lang".split(' ') {
        assert!(expand(&format!("{name}: a")).contains("confirm"), "{name}");
    }
    for name in ["BigInt", "BigRational"] {
        assert_eq!(expand(&format!("{name}: a")).contains("confirm"), cfg!(feature = "num"));
    }
    let (known, unknown) = (expand("u64: Max(a, b)"), expand("Mine: Max(a, b)"));
    assert!(known.contains("confirm") && !known.contains("is_offered_by"));
    assert!(unknown.contains("is_offered_by") && !unknown.contains("confirm"));
    assert!(expand("#[groups(Named)] (a)_x").contains("let Named { r#x : _ }"));
    assert!(!expand("#[groups(())] (a)_x").contains("r#x"));
}
