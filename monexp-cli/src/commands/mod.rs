//! One module for each command.

mod automaton;
mod captures;
mod derive;
mod find;
mod find_output;
mod grep;
mod questions;
mod replace;
mod row;
mod weight;
mod words;

use crate::args::{Cli, Command};
use crate::failure::Result;
use clap::CommandFactory;
use std::io::Write;
use std::process::ExitCode;

pub fn run(command: Command, out: &mut dyn Write) -> Result<ExitCode> {
    let succeeded = match command {
        Command::Weight(args) => weight::run(&args, out).map(|()| true),
        Command::Derive(args) => derive::run(&args, out).map(|()| true),
        Command::Automaton(args) => automaton::run(&args, out).map(|()| true),
        Command::Explain(args) => questions::explain(&args, out).map(|()| true),
        Command::Captures(args) => captures::run(&args, out).map(|()| true),
        Command::Words(args) => words::list(&args, out).map(|()| true),
        Command::Total(args) => words::total(&args, out).map(|()| true),
        Command::Equiv(args) => questions::equiv(&args, out),
        Command::Find(args) => find::run(&args, out),
        Command::Grep(args) => return grep::run(*args, out),
        Command::Serve { worker: Some(route), .. } => {
            crate::serve::worker::run(&route, out).map(|()| true)
        }
        Command::Serve { port, .. } => crate::serve::run(port, out).map(|()| true),
        Command::Completions { shell } => {
            // The generator panics if it cannot write, so it never sees the real output.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "monexp", &mut script);
            Ok(out.write_all(&script).map(|()| true)?)
        }
    };
    Ok(ExitCode::from(u8::from(!succeeded?)))
}
