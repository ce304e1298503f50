//! Each weighted job under each small change, beside the plain job read in the same way. `build.rs` writes the cells.

mod events;
mod script;
mod subject;

use crate::corpus::Corpus;
use crate::own::Own;
use crate::race::seconds;
use monexp::{Arctic, Log, Monexp, Product, Tropical, monexp};
use script::Script;
use subject::{Reading, Sample, Subject, finding_best, weighing};

const MOST_SLOWDOWN: f64 = 4.0;
const WORST_SHOWN: usize = 12;
/// Each cell takes turns with its plain job for about so many seconds, and at least three times.
const BUDGET: f64 = 0.05;
const LONGEST_TEXT: usize = 600_000;

const READINGS: [Reading; 3] = [Reading::Whole, Reading::Lines, Reading::Stream];
const ORIGINS: [&str; 2] = ["monexp!", "parsed"];

#[derive(Clone, Copy)]
enum Text {
    English,
    Dna,
}

struct Cell {
    job: &'static str,
    variation: &'static str,
    text: Text,
    script: Script,
    build: fn() -> [Subject; 2],
}

static CELLS: &[Cell] = include!(concat!(env!("OUT_DIR"), "/cells.rs"));

impl Cell {
    fn sample(&self, corpus: &Corpus) -> Sample {
        let text = match self.text {
            Text::English => corpus.english.clone(),
            Text::Dna => corpus.dna.to_lowercase(),
        };
        let text = self.script.spell(&text[..text.floor_char_boundary(LONGEST_TEXT)]);
        Sample { lines: text.lines().map(String::from).collect(), text }
    }
}

/// Something to time, and the bytes that it reads.
type Run<'a> = (&'a dyn Fn() -> f64, usize);

/// The slowdown of each cell, with its name.
#[derive(Default)]
struct Grid(Vec<(f64, String)>);

impl Grid {
    /// Prints how many times slower `varied` is than `plain`, by the best of their turns, and gives its answer.
    fn measure(&mut self, name: String, plain: Run<'_>, varied: Run<'_>) -> f64 {
        let (mut speeds, mut spent, mut turns, mut answer) = ([0.0f64; 2], 0.0, 0, 0.0);
        while turns < 3 || spent < BUDGET {
            for (speed, (run, bytes)) in speeds.iter_mut().zip([plain, varied]) {
                let time;
                (time, answer) = seconds(run);
                (*speed, spent) = (speed.max(bytes as f64 / time / 1e6), spent + time);
            }
            turns += 1;
        }
        let slowdown = speeds[0] / speeds[1];
        if name.contains("plain") {
            print!("{:>9.0}", speeds[1]);
        } else {
            print!("{slowdown:>8.1}{}", if slowdown > MOST_SLOWDOWN { '!' } else { 'x' });
            self.0.push((slowdown, format!("{name}: {:.0} MB/s", speeds[1])));
        }
        answer
    }

    fn print_worst(mut self) {
        self.0.sort_by(|a, b| b.0.total_cmp(&a.0));
        let missed = self.0.iter().filter(|cell| cell.0 > MOST_SLOWDOWN).count();
        println!(
            "\n{missed} of {} cells are more than {MOST_SLOWDOWN} times slower. The worst:",
            self.0.len()
        );
        for (slowdown, name) in self.0.iter().take(WORST_SHOWN) {
            println!("  {slowdown:>6.1}x {name}");
        }
    }
}

fn assert_close(answer: f64, expected: f64, name: &str) {
    assert!((answer - expected).abs() <= 1e-9 * expected.abs(), "{name}: {answer}, not {expected}");
}

pub fn run(corpus: &Corpus) {
    let mut grid = Grid::default();
    println!(
        "\nThe plain job in MB/s, and each variation's slowdown: whole, by lines and streamed, by {ORIGINS:?}"
    );
    for cells in CELLS.chunk_by(|a, b| a.job == b.job) {
        println!("\n{}", cells[0].job);
        let (plain, plain_sample) = ((cells[0].build)(), cells[0].sample(corpus));
        for cell in cells {
            print!("  {:<14}", cell.variation);
            let (varied, sample, mut answers) = ((cell.build)(), cell.sample(corpus), Vec::new());
            for (origin, (plain, varied)) in ORIGINS.iter().zip(plain.iter().zip(&varied)) {
                for reading in READINGS {
                    let name = format!("{}, {}, {reading:?}, {origin}", cell.job, cell.variation);
                    let plain: Run<'_> =
                        (&|| plain(&plain_sample, reading), plain_sample.text.len());
                    answers.push(grid.measure(
                        name,
                        plain,
                        (&|| varied(&sample, reading), sample.text.len()),
                    ));
                }
            }
            // A stream gives what the whole text does, and a parsed expression what the macro does.
            for (answer, expected) in answers.iter().zip([0, 1, 0, 0, 1, 0]) {
                assert_close(*answer, answers[expected], cell.variation);
            }
            println!();
        }
    }
    events::run(&mut grid);
    grid.print_worst();
}
