//! Runs rows in the models of the rebar benchmark suite, checks each count, and prints our speed over each peer's.

mod engines;
#[cfg(hyperscan)]
mod hyperscan;
mod row;
mod rules;

use engines::{Job, Ours, Pcre2, Regex, job};
use row::{Model, Row, source_code};
use std::hint::black_box;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::Instant;

const USAGE: &str = "usage: monexp-rebar ROWS.jsonl... [--source PATH] [--only TEXT] [--peers COUNT] [--captures-iter]
       monexp-rebar --rules PATH [--source PATH]";
const PEERS: [&str; 3] = ["regex", "PCRE2 JIT", "Hyperscan"];

/// A sample repeats its job for about so many seconds, so that reading the clock does not count.
const SAMPLE: f64 = 1e-4;
/// The seconds for each row, unless its fewest rounds take longer.
const BUDGET: f64 = 0.3;
const FEWEST_ROUNDS: usize = 3;

/// Our speed over that of each peer that ran.
type Ratios = [Option<f64>; PEERS.len()];

fn main() -> ExitCode {
    run().map_or_else(
        |message| {
            eprintln!("error: {message}");
            ExitCode::from(2)
        },
        |()| ExitCode::SUCCESS,
    )
}

fn run() -> Result<(), String> {
    let mut source = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let (mut files, mut only, mut peers) = (Vec::new(), String::new(), PEERS.len());
    let (mut reuses, mut rules) = (true, None);
    let mut arguments = std::env::args().skip(1);
    while let Some(argument) = arguments.next() {
        match argument.as_str() {
            "--source" => source = arguments.next().ok_or(USAGE)?.into(),
            "--rules" => rules = Some(PathBuf::from(arguments.next().ok_or(USAGE)?)),
            "--only" => only = arguments.next().ok_or(USAGE)?,
            "--peers" => peers = arguments.next().and_then(|n| n.parse().ok()).ok_or(USAGE)?,
            "--captures-iter" => reuses = false,
            _ => files.push(PathBuf::from(argument)),
        }
    }
    let (source, mut rows) = (source_code(&source)?, Vec::new());
    if let Some(path) = rules {
        return rules::race(&path, &source);
    }
    for file in &files {
        rows.extend(Row::all(file, &only, &source)?);
    }
    if rows.is_empty() {
        return Err(format!("there is no row to run\n{USAGE}"));
    }

    println!("{:<44}{:>14}{}", "", "monexp, µs", PEERS.map(|peer| format!("{peer:>11}")).concat());
    let (mut searches, mut compilations) = (Vec::new(), Vec::new());
    for row in &rows {
        let (seconds, ratios) = race(row, peers, reuses)?;
        let cell = |ratio: Option<f64>| ratio.map_or(" ".repeat(11), |r| format!("{r:>11.2}"));
        println!("{:<44}{:>14.3}{}", row.name, seconds * 1e6, ratios.map(cell).concat());
        if row.model == Model::Compile { &mut compilations } else { &mut searches }.push(ratios);
    }
    summarise("Searches", &searches);
    summarise("Compiling", &compilations);
    Ok(())
}

/// Our median time for a row, and its ratios to the first so many `peers`.
fn race(row: &Row, peers: usize, reuses: bool) -> Result<(f64, Ratios), String> {
    let ours = if reuses { our_job::<true>(row) } else { our_job::<false>(row) };
    let mut ours = ours.ok_or(format!("{}: monexp refuses the pattern", row.name))?;
    let expected = row.count.or_else(|| job::<Regex>(row).map(|mut regex| regex()));
    let count = ours();
    if expected != Some(count) {
        return Err(format!("{}: monexp counts {count}, and not {expected:?}", row.name));
    }
    let peer = |index: usize| match index {
        _ if index >= peers => None,
        0 => job::<Regex>(row),
        1 => job::<Pcre2>(row).and_then(|mut job| (job() == count).then_some(job)),
        #[cfg(hyperscan)]
        2 => job::<hyperscan::Hyperscan>(row),
        _ => None,
    };
    let [ours, theirs @ ..] = median_times([Some(ours), peer(0), peer(1), peer(2)]);
    let ours = ours.expect("our job ran");
    Ok((ours, theirs.map(|theirs| Some(theirs? / ours))))
}

/// A Unicode pattern reads text, unless its haystack is not UTF-8.
fn our_job<const REUSES: bool>(row: &Row) -> Option<Job<'_>> {
    let as_text = row.is_unicode.then(|| job::<Ours<str, REUSES>>(row)).flatten();
    as_text.or_else(|| job::<Ours<[u8], REUSES>>(row))
}

/// The jobs take turns, so that they meet the same machine.
fn median_times<const N: usize>(jobs: [Option<Job<'_>>; N]) -> [Option<f64>; N] {
    let sample = |job: &mut Job<'_>, repeats: u32| {
        let start = Instant::now();
        (0..repeats).for_each(|_| _ = black_box(job()));
        start.elapsed().as_secs_f64() / f64::from(repeats)
    };
    let mut entrants = jobs.map(|job| Some((job?, Vec::<f64>::new())));
    let (start, mut rounds) = (Instant::now(), 0);
    while rounds < FEWEST_ROUNDS || start.elapsed().as_secs_f64() < BUDGET {
        for (job, times) in entrants.iter_mut().flatten() {
            let repeats = times.last().map_or(1, |time| 1 + (SAMPLE / time.max(1e-9)) as u32);
            times.push(sample(job, repeats));
        }
        rounds += 1;
    }
    entrants.map(|entrant| entrant.map(|(_, times)| sorted(times)[rounds / 2]))
}

fn sorted(mut numbers: Vec<f64>) -> Vec<f64> {
    numbers.sort_by(f64::total_cmp);
    numbers
}

fn summarise(title: &str, rows: &[Ratios]) {
    println!("\n{title}");
    for (index, peer) in PEERS.iter().enumerate() {
        let ratios = sorted(rows.iter().filter_map(|ratios| ratios[index]).collect());
        let (count, Some(least)) = (ratios.len(), ratios.first()) else { continue };
        let mean = (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / count as f64).exp();
        let (median, tenth) = (ratios[count / 2], ratios[count / 10]);
        println!(
            "  over {peer}, on {count} rows: geometric mean {mean:.2}, median {median:.2}, \
             nine in ten at {tenth:.2} or more, least {least:.2}"
        );
    }
}
