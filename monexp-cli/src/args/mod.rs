//! The commands and their flags.

mod grep;

pub use grep::Grep;

use crate::input::labels::encoding;
use crate::weights::{Via, Weights};
use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{ArgGroup, Args, Parser, Subcommand, ValueEnum};
use encoding_rs::Encoding;
use monexp::Limit;
use std::ffi::OsString;
use std::ops::RangeInclusive;
use std::path::PathBuf;

/// Regular expressions that count, cost and score text.
#[derive(Parser)]
#[command(
    name = "monexp",
    version,
    args_override_self = true,
    after_help = "\
Examples:
  monexp weight 'a*a*' aa                        count the ways to match: 3
  monexp grep -n '\"Holmes\" _* \"Watson\"' book.txt
  monexp serve                                   open the playground

Exit status: 0; 1 if nothing is found or two expressions differ; 2 on an error."
)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

impl Cli {
    /// Reads the program's arguments, or exits.
    pub fn read() -> Self {
        Self::try_parse().unwrap_or_else(|mut error| {
            let is_grep = std::env::args_os().nth(1).is_some_and(|command| command == "grep");
            let flag =
                error.get(ContextKind::InvalidArg).map(ToString::to_string).unwrap_or_default();
            if is_grep && error.kind() == ErrorKind::InvalidValue && flag.starts_with("--weights") {
                let tip =
                    "`-w` picks the weights here; to match whole words, write `--word-regexp`";
                error.remove(ContextKind::SuggestedValue);
                error.insert(ContextKind::Suggested, ContextValue::StyledStrs(vec![tip.into()]));
            }
            error.exit()
        })
    }
}

#[derive(Subcommand)]
pub enum Command {
    /// Print the weight of each word
    #[command(after_help = "\
Examples:
  monexp weight '_* a _* b _*' aabb abab
  monexp weight -w tropical '([1]*>a + [3]*>b)*' --file words.txt
  monexp weight --whole --file book.txt '_* \"Holmes\" _*'")]
    Weight(Weight),
    /// Print the derivative by a word
    #[command(after_help = "\
Examples:
  monexp derive --via set '(a+b)*ab' a
  monexp derive --via gradcomb --steps 'ExtDist(a*b* + b*a*, b*a*b*, a*b*a*)' aaa")]
    Derive(Derive),
    /// Write the derivative automaton
    #[command(after_help = "\
Examples:
  monexp automaton --via maybe --format svg '(a+b)*ab' > dfa.svg
  monexp automaton --via lincomb --format json --max-states 50 'Spread(_*a_*, _*b_*)'")]
    Automaton(Automaton),
    /// Say which plan weighs words, what it costs, and why
    #[command(after_help = "Example:\n  monexp explain '(Max(a*, b*) c)*'")]
    Explain(Explain),
    /// Print each final context of a word, with its weight
    #[command(after_help = "Example:\n  monexp captures '_* (_{1,})_x $x _*' aaaa")]
    Captures(Captures),
    /// Print the matches in a text
    #[command(after_help = "\
Examples:
  monexp find --syntax posix --json '([a-z]+) \\1' 'it is is so'
  monexp find --near 1 '\"cat\"' 'the cot sat'
  monexp find --near 1 '\"Holmes\"' --replace X 'Mr Halmes said'
  monexp find --each --expr-file barcodes.fasta --near 1 --fasta reads.fastq
  monexp find -w arctic --best '([2]*>t + [-1]*>_) ([3]*>a + _)' gattaca")]
    Find(Find),
    /// Print the lines that hold a match
    #[command(after_help = "\
Examples:
  monexp grep -c '\"Holmes\"' book.txt
  monexp grep -n -F --near 2 detective book.txt
  monexp grep --each -c -E -f rules.txt server.log
  monexp grep -x '_* \"error\" _* & !(_* \"retry\" _*)' server.log")]
    Grep(Box<Grep>),
    /// Say whether two expressions give every word the same weight
    #[command(after_help = "Example:\n  monexp equiv -w bool '(a+b)*' '(a*b*)*'")]
    Equiv(Equiv),
    /// List words of non-zero weight: the first, the best, or some at random
    #[command(after_help = "\
Examples:
  monexp words -n 5 '(a + ab + b)*'
  monexp words --best -w tropical '([2]*>a + [3]*>b){1,}'
  monexp words --sample --length 8..12 --seed 1 --syntax regex '[a-z]+@[a-z]+[.]org'")]
    Words(Words),
    /// Print the sum of the weights of all words
    #[command(after_help = "\
Examples:
  monexp total -w rat '([1/4]*>a + [1/2]*>b)*'
  monexp total --length 8 '(a + b)* & !(_* aa _*)'")]
    Total(Total),
    /// Serve the playground on 127.0.0.1
    #[command(after_help = "Example:\n  monexp serve --port 0")]
    Serve {
        /// The port; 0 picks a free one
        #[arg(long, default_value_t = 8080)]
        port: u16,
        /// Answer one query for this route, as the server asks of its workers
        #[arg(long, hide = true)]
        worker: Option<String>,
    },
    /// Print completions for a shell
    #[command(
        after_help = "Example:\n  monexp completions bash > ~/.local/share/bash-completion/completions/monexp"
    )]
    Completions { shell: clap_complete::Shell },
}

/// The flags of every command that reads an expression.
#[derive(Args)]
pub struct Common {
    /// The expression, unless --expr-file gives it
    #[arg(value_name = "EXPR")]
    pub first: Option<OsString>,
    /// The weights [default: nat, or bool for grep, any other syntax, maybe and set]
    #[arg(short, long)]
    pub weights: Option<Weights>,
    /// Read the expression from a file
    #[arg(long, value_name = "PATH")]
    pub expr_file: Vec<PathBuf>,
    /// The notation of the expression
    #[arg(long, default_value = "monexp")]
    pub syntax: Syntax,
    /// Match letters in any case
    #[arg(short, long)]
    pub ignore_case: bool,
    /// Read letters as nucleotides: in any case, with IUPAC codes, and for find and grep on both strands
    #[arg(long)]
    pub dna: bool,
    /// The encoding of files without a byte-order mark, such as windows-1252 [default: utf-8]
    #[arg(long, value_parser = encoding)]
    pub encoding: Option<&'static Encoding>,
    /// Put the expression and the input in NFC, which joins accents to their letters
    #[arg(long)]
    pub normalize: bool,
    #[arg(long, value_name = "NAME=N", value_parser = limit)]
    #[arg(help = format!("Set one of the limits: {}", limit_names()))]
    pub limit: Vec<(Limit, u64)>,
    /// Print JSON, one value to a line
    #[arg(long)]
    pub json: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Syntax {
    /// The grammar of the macro
    Monexp,
    /// POSIX extended regular expressions
    Posix,
    /// A pattern of the regex crate, with its order of alternatives
    Regex,
    /// Text that matches itself
    Literal,
}

/// The flags of every command that reads files of text.
#[derive(Args)]
pub struct Reading {
    /// Leave line ends as they are, end lines only at LF, and count offsets in the file
    #[arg(long)]
    pub raw: bool,
    /// Read bytes that do not decode as U+FFFD
    #[arg(long)]
    pub lossy: bool,
    /// Make each FASTA or FASTQ record one word, and put its name before each result
    #[arg(long, conflicts_with = "raw")]
    pub fasta: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum When {
    /// If the output is a terminal, and neither NO_COLOR nor TERM=dumb is set
    Auto,
    Always,
    Never,
}

/// The flags of both commands that search.
#[derive(Args)]
pub struct Matching {
    /// Match what is at most K edits away; short for tropical weights, (EXPR)~ and --within K
    #[arg(long, value_name = "K", allow_negative_numbers = true, value_parser = edits)]
    pub near: Option<String>,
    /// When to colour the matches and their edits
    #[arg(long, alias = "colour", value_name = "WHEN", default_value = "auto")]
    #[arg(num_args = 0..=1, require_equals = true, default_missing_value = "auto")]
    pub color: When,
}

/// The flags of every command that takes several expressions.
#[derive(Args)]
pub struct Several {
    /// An expression, in place of EXPR; several are alternatives, unless there is --each
    #[arg(
        short = 'e',
        long,
        value_name = "EXPR",
        allow_hyphen_values = true,
        conflicts_with = "expr_file"
    )]
    pub regexp: Vec<String>,
    /// Take each -e, and each line or FASTA record of a file of patterns, by itself, and put its number or name before each result
    #[arg(long)]
    pub each: bool,
}

#[derive(Args)]
pub struct Weight {
    #[command(flatten)]
    pub common: Common,
    #[command(flatten)]
    pub several: Several,
    #[command(flatten)]
    pub reading: Reading,
    /// The words [default: each line of the input]
    #[arg(value_name = "WORD")]
    pub words: Vec<String>,
    /// Use the paper's derivatives in this monad, not the fastest plan
    #[arg(long, conflicts_with = "each")]
    pub via: Option<Via>,
    /// Read this file, not standard input
    #[arg(short, long, value_name = "PATH")]
    pub file: Option<PathBuf>,
    /// Make the input one word, without its last line end
    #[arg(long)]
    pub whole: bool,
}

#[derive(Args)]
pub struct Derive {
    #[command(flatten)]
    pub common: Common,
    /// The word to derive by
    pub word: Option<String>,
    /// The monad
    #[arg(long, default_value = "lincomb")]
    pub via: Via,
    /// Show the monadic value after each symbol first
    #[arg(long)]
    pub steps: bool,
}

#[derive(Args)]
pub struct Automaton {
    #[command(flatten)]
    pub common: Common,
    /// The monad
    #[arg(long, default_value = "lincomb")]
    pub via: Via,
    /// The format; att is the text format of OpenFst and rustfst [default: dot]
    #[arg(long)]
    pub format: Option<Format>,
    /// With --format att, write each weight as the cost that OpenFst takes it for
    #[arg(long)]
    pub costs: bool,
    /// Cut the automaton at this many states [default: 1000, or 40 for svg]
    #[arg(long, value_name = "N")]
    pub max_states: Option<std::num::NonZeroUsize>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Dot,
    Svg,
    Json,
    Att,
}

#[derive(Args)]
pub struct Explain {
    #[command(flatten)]
    pub common: Common,
    /// Use the weights that this monad implies
    #[arg(long)]
    pub via: Option<Via>,
}

#[derive(Args)]
pub struct Captures {
    #[command(flatten)]
    pub common: Common,
    /// The word to match
    pub word: Option<String>,
    /// Print only the preferred captures, and every capture of a repeated group
    #[arg(long)]
    pub best: bool,
}

#[derive(Args)]
#[command(group = ArgGroup::new("bound").args(["within", "near"]))]
pub struct Find {
    #[command(flatten)]
    pub common: Common,
    #[command(flatten)]
    pub several: Several,
    #[command(flatten)]
    pub reading: Reading,
    #[command(flatten)]
    pub matching: Matching,
    /// Print only the match with the best weight
    #[arg(long, conflicts_with_all = ["within", "near", "overlapping"])]
    pub best: bool,
    /// Print the matches whose weight is at least as good as K, taking the better of any that overlap
    #[arg(long, value_name = "K", allow_hyphen_values = true)]
    pub within: Option<String>,
    /// With --within or --near, print the best match that ends at each offset
    #[arg(long, requires = "bound")]
    pub overlapping: bool,
    /// Print the text with each match replaced; $name is a group, $0 the match and $$ a dollar sign
    #[arg(long, value_name = "TEMPLATE", allow_hyphen_values = true, conflicts_with_all = ["overlapping", "json", "each", "dna"])]
    pub replace: Option<String>,
    /// The text to search, or with --fasta its file [default: all of the input]
    pub text: Option<String>,
    /// Read this file, not standard input
    #[arg(short, long, value_name = "PATH")]
    pub file: Option<PathBuf>,
}

#[derive(Args)]
pub struct Equiv {
    #[command(flatten)]
    pub common: Common,
    /// The other expression, unless a second --expr-file gives it
    #[arg(value_name = "EXPR")]
    pub second: Option<String>,
}

#[derive(Args)]
pub struct Words {
    #[command(flatten)]
    pub common: Common,
    /// How many words to list
    #[arg(short = 'n', long, default_value_t = 10)]
    pub count: usize,
    /// List the best words, by a selective semiring
    #[arg(long, conflicts_with = "sample")]
    pub best: bool,
    /// Draw each word in proportion to its weight; with bool weights, all are equally likely
    #[arg(long)]
    pub sample: bool,
    /// The lengths to draw from, both ends included, or one length [default: all]
    #[arg(long, value_name = "A..B", requires = "sample", value_parser = lengths)]
    pub length: Option<RangeInclusive<usize>>,
    /// Makes the draws repeatable
    #[arg(long, value_name = "S", requires = "sample")]
    pub seed: Option<u64>,
}

#[derive(Args)]
pub struct Total {
    #[command(flatten)]
    pub common: Common,
    /// Sum only the words of this many symbols
    #[arg(long, value_name = "N")]
    pub length: Option<usize>,
}

fn lengths(text: &str) -> Result<RangeInclusive<usize>, String> {
    let (min, max) = text.split_once("..=").or(text.split_once("..")).unwrap_or((text, text));
    match (min.parse(), max.parse()) {
        (Ok(min), Ok(max)) if min <= max => Ok(min..=max),
        (Ok(_), Ok(_)) => Err("the range runs backwards".into()),
        _ => Err("write it as `8` or `8..12`".into()),
    }
}

/// The deepest nesting that the command's stack is sure to hold.
const DEEPEST: u64 = 1000;

fn limit(text: &str) -> Result<(Limit, u64), String> {
    let (name, value) = text.split_once('=').ok_or("write it as in `work=1000000`")?;
    let value =
        value.replace('_', "").parse().map_err(|_| format!("`{value}` is not a whole number"))?;
    match Limit::ALL.iter().find(|limit| limit.name() == name) {
        Some(Limit::Depth) if value > DEEPEST => Err(format!("the depth can be at most {DEEPEST}")),
        Some(&limit) => Ok((limit, value)),
        None => Err(format!("the limits are {}", limit_names())),
    }
}

fn edits(text: &str) -> Result<String, String> {
    match text.parse::<f64>() {
        Ok(most @ 0.0..) => Ok(most.to_string()),
        _ => Err("it must be a number that is not negative".into()),
    }
}

fn limit_names() -> String {
    Limit::ALL.iter().map(|limit| limit.name()).collect::<Vec<_>>().join(", ")
}
