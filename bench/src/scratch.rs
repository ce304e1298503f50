//! A user's crate with one dependency, in a folder of its own, to be built and measured.

use crate::race::seconds;
use std::path::{Path, PathBuf};
use std::process::Command;

pub struct ScratchCrate {
    folder: PathBuf,
}

impl ScratchCrate {
    pub fn with_monexp() -> Self {
        let library = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
        Self::new("monexp", &format!("{{ path = {library:?} }}"))
    }

    pub fn with_regex() -> Self {
        Self::new("regex", "\"1\"")
    }

    fn new(dependency: &str, source: &str) -> Self {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("target/scratch").join(dependency);
        let manifest = format!(
            "[package]\nname = \"user\"\nedition = \"2024\"\n[workspace]\n\
             [dependencies]\n{dependency} = {source}\n[profile.release]\nstrip = true\n"
        );
        std::fs::create_dir_all(folder.join("src")).unwrap();
        std::fs::write(folder.join("Cargo.toml"), manifest).unwrap();
        let scratch = Self { folder };
        scratch.set_main("").cargo(&["fetch"]);
        scratch
    }

    pub fn set_main(&self, body: &str) -> &Self {
        std::fs::write(self.folder.join("src/main.rs"), format!("fn main() {{ {body} }}\n"))
            .unwrap();
        self
    }

    /// Gives the seconds that the command took. Cargo builds a dependency from a registry without incremental
    /// compilation, so one from a path is built that way too.
    pub fn cargo(&self, arguments: &[&str]) -> f64 {
        let mut command = Command::new("cargo");
        command.args(arguments).arg("--quiet").current_dir(&self.folder);
        command.env("CARGO_INCREMENTAL", "0").env("CARGO_TARGET_DIR", "target");
        let (time, status) = seconds(|| command.status());
        assert!(
            status.is_ok_and(|status| status.success()),
            "cargo {arguments:?} failed in {}",
            self.folder.display()
        );
        time
    }

    /// The bytes of the stripped release binary.
    pub fn release_size(&self) -> u64 {
        self.cargo(&["build", "--release"]);
        let binary = format!("target/release/user{}", std::env::consts::EXE_SUFFIX);
        std::fs::metadata(self.folder.join(binary)).unwrap().len()
    }
}
