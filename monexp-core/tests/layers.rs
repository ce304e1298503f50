//! Each module of the core uses only the layers that are listed before it.

use std::path::Path;

/// The modules of one layer do not use each other.
const LAYERS: [&[&str]; 13] = [
    &["algebra"],
    &["expr"],
    &["syntax"],
    &["support"],
    &["automaton"],
    &["plan"],
    &["simd"],
    &["input"],
    &["engine"],
    &["search", "capture", "decide"],
    &["program"],
    &["runtime"],
    &["api"],
];

fn height(module: &str) -> Option<usize> {
    LAYERS.iter().position(|layer| layer.contains(&module))
}

fn check_folder(folder: &Path, module: &str) {
    for entry in std::fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            check_folder(&path, module);
            continue;
        }
        let source = std::fs::read_to_string(&path).unwrap();
        let before_tests = source.split("#[cfg(test)]").next().unwrap();
        for line in before_tests.lines().filter(|line| !line.trim_start().starts_with("//")) {
            for rest in line.split("crate::").skip(1) {
                let used = rest.split(|c: char| !c.is_alphabetic()).next().unwrap();
                assert!(
                    used == module || height(used) < height(module),
                    "{} uses `{used}`",
                    path.display()
                );
            }
        }
    }
}

#[test]
fn each_module_uses_only_earlier_layers() {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    for entry in std::fs::read_dir(source).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            let module = path.file_name().unwrap().to_str().unwrap();
            assert!(height(module).is_some(), "`{module}` is in no layer");
            check_folder(&path, module);
        }
    }
}
