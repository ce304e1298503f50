//! One mistake gives one message, on the guilty token. `TRYBUILD=overwrite` renews the snapshots.

#[test]
fn messages() {
    trybuild::TestCases::new().compile_fail("ui/*.rs");
}

#[test]
fn each_is_one_error_that_shows_no_typenum() {
    let files = std::fs::read_dir("ui").unwrap().map(|entry| entry.unwrap().path());
    let snapshots: Vec<_> =
        files.filter(|path| path.extension().is_some_and(|end| end == "stderr")).collect();
    assert!(snapshots.len() >= 20);
    for path in snapshots {
        let text = std::fs::read_to_string(&path).unwrap();
        assert_eq!(text.lines().filter(|line| line.starts_with("error")).count(), 1, "{path:?}");
        assert!(!text.contains("UInt") && !text.contains("UTerm"), "{path:?}");
    }
}
