//! Times several ways to do one job, in turns, so that they meet the same machine.

use std::hint::black_box;
use std::time::{Duration, Instant};

const LEAST_ROUNDS: usize = 5;
const MOST_ROUNDS: usize = 200;
const BUDGET: Duration = Duration::from_secs(1);

struct Entrant<'a> {
    name: &'static str,
    bytes: usize,
    /// Gives the seconds that it took.
    job: Box<dyn FnMut() -> f64 + 'a>,
    times: Vec<f64>,
}

pub struct Race<'a> {
    bytes: usize,
    answer: Option<u64>,
    entrants: Vec<Entrant<'a>>,
}

/// The median speed of each entrant, in MB/s.
pub struct Speeds(Vec<(&'static str, f64)>);

pub fn seconds<T>(job: impl FnOnce() -> T) -> (f64, T) {
    let start = Instant::now();
    let result = black_box(job());
    (start.elapsed().as_secs_f64(), result)
}

impl<'a> Race<'a> {
    pub fn new(title: &str, bytes: usize) -> Self {
        println!("\n{title}");
        Self { bytes, answer: None, entrants: Vec::new() }
    }

    /// Adds an entrant, whose answer must be that of the others.
    pub fn add(&mut self, name: &'static str, mut job: impl FnMut() -> u64 + 'a) -> &mut Self {
        let answer = job();
        self.add_sample(name, self.bytes, *self.answer.clone().get_or_insert(answer), job);
        self.answer.get_or_insert(answer);
        self
    }

    /// Adds an entrant that is too slow for more than `bytes` of the input.
    pub fn add_sample(
        &mut self,
        name: &'static str,
        bytes: usize,
        expected: u64,
        mut job: impl FnMut() -> u64 + 'a,
    ) -> &mut Self {
        assert_eq!(job(), expected, "{name} gives another answer");
        self.entrants.push(Entrant {
            name,
            bytes,
            job: Box::new(move || seconds(&mut job).0),
            times: Vec::new(),
        });
        self
    }

    /// Adds an entrant in another process, which gives its own time with its answer.
    pub fn add_timed(
        &mut self,
        name: &'static str,
        job: impl Fn() -> (f64, u64) + 'a,
    ) -> &mut Self {
        assert_eq!(Some(job().1), self.answer, "{name} gives another answer");
        self.entrants.push(Entrant {
            name,
            bytes: self.bytes,
            job: Box::new(move || job().0),
            times: Vec::new(),
        });
        self
    }

    pub fn run(&mut self) -> Speeds {
        let start = Instant::now();
        for _ in
            (0..MOST_ROUNDS).take_while(|&round| round < LEAST_ROUNDS || start.elapsed() < BUDGET)
        {
            for entrant in &mut self.entrants {
                entrant.times.push((entrant.job)());
            }
        }
        println!("  all answer {}", self.answer.unwrap_or_default());
        let speed = |entrant: &mut Entrant<'_>| {
            entrant.times.sort_by(f64::total_cmp);
            let speed = entrant.bytes as f64 / entrant.times[entrant.times.len() / 2] / 1e6;
            println!("  {:<24}{speed:>10.1} MB/s", entrant.name);
            (entrant.name, speed)
        };
        Speeds(self.entrants.iter_mut().map(speed).collect())
    }
}

impl Speeds {
    /// The ratio of `name` to the fastest of `others`, and which that is.
    pub fn ratio(&self, name: &str, others: &[&str]) -> (f64, &'static str) {
        let fastest = |names: &[&str]| {
            let named = self.0.iter().filter(|entrant| names.contains(&entrant.0));
            *named.max_by(|a, b| a.1.total_cmp(&b.1)).expect("a name of this race")
        };
        let ((_, ours), (other, theirs)) = (fastest(&[name]), fastest(others));
        (ours / theirs, other)
    }

    /// Prints that ratio.
    pub fn compare(&self, name: &str, others: &[&str], target: f64) -> &Self {
        let (ratio, other) = self.ratio(name, others);
        let verdict = if ratio >= target { "holds" } else { "MISSED" };
        println!("  => {name} is {ratio:.2}x {other} (target {target}x: {verdict})");
        self
    }

    /// Prints it for the macro's value and for the parsed one.
    pub fn compare_both(&self, others: &[&str], target: f64) -> &Self {
        self.compare("monexp!", others, target).compare("run-time", others, target)
    }
}

/// How many of `lines` pass `test`.
pub fn count(lines: &[&str], mut test: impl FnMut(&str) -> bool) -> u64 {
    black_box(lines).iter().map(|line| u64::from(test(line))).sum()
}
