//! sassy as a peer, in a process of its own.

use std::cell::RefCell;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};

/// The program in `bench/sassy`, which has been given a text.
pub struct Sassy(RefCell<Child>);

impl Sassy {
    pub fn start(text: &str) -> Self {
        let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/sassy");
        let mut command = Command::new("cargo");
        command.args(["run", "--quiet", "--release"]).current_dir(folder);
        command.env("RUSTFLAGS", "-C target-cpu=x86-64-v3").env("CARGO_TARGET_DIR", "target");
        let sassy =
            Self(command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap().into());
        writeln!(sassy.0.borrow_mut().stdin.as_mut().unwrap(), "{text}").unwrap();
        sassy
    }

    pub fn ask(&self, job: &str, word: &str, bound: u64) -> (f64, u64) {
        let (mut child, mut line) = (self.0.borrow_mut(), String::new());
        writeln!(child.stdin.as_mut().unwrap(), "{job} {word} {bound}").unwrap();
        BufReader::new(child.stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
        let (seconds, answer) = line.trim().split_once(' ').expect("an answer from sassy");
        (seconds.parse().unwrap(), answer.parse().unwrap())
    }
}

impl Drop for Sassy {
    fn drop(&mut self) {
        self.0.get_mut().wait().unwrap();
    }
}
