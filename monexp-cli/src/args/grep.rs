//! The flags of `grep`, most of which are those of GNU grep.

use super::{Common, Matching, Reading, Several};
use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches};
use std::path::PathBuf;

#[derive(Args)]
#[command(disable_help_flag = true)]
pub struct Grep {
    #[command(flatten)]
    pub common: Common,
    #[command(flatten)]
    pub several: Several,
    #[command(flatten)]
    pub reading: Reading,
    /// The files to search [default: standard input]
    #[arg(value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// Short for --syntax posix
    #[arg(short = 'E', long, conflicts_with_all = ["syntax", "fixed_strings"])]
    pub extended_regexp: bool,
    /// Short for --syntax literal
    #[arg(short = 'F', long, conflicts_with = "syntax")]
    pub fixed_strings: bool,
    /// A file with an expression on each line, as if each had an -e
    #[arg(short, long, value_name = "PATH", conflicts_with = "expr_file")]
    pub file: Vec<PathBuf>,
    /// Search all files under each folder [default: this one]
    #[arg(short, long)]
    pub recursive: bool,
    #[command(flatten)]
    pub globs: Globs,
    /// Skip the folders whose names match
    #[arg(long, value_name = "GLOB")]
    pub exclude_dir: Vec<String>,
    /// Print the lines of a binary file as any others
    #[arg(short = 'a', long, overrides_with = "skips_binary")]
    pub text: bool,
    /// Take a binary file to have no match
    #[arg(short = 'I')]
    pub skips_binary: bool,
    /// Say nothing of the files that cannot be read
    #[arg(short = 's', long)]
    pub no_messages: bool,
    /// Print only the name of each file with a selected line
    #[arg(short = 'l', long, overrides_with = "files_without_match")]
    pub files_with_matches: bool,
    /// Print only the name of each file with none
    #[arg(short = 'L', long)]
    pub files_without_match: bool,
    /// Put the file's name before each line, even if there is one file
    #[arg(short = 'H', long, overrides_with = "no_filename")]
    pub with_filename: bool,
    /// Leave it out, even if there are several
    #[arg(short = 'h', long)]
    pub no_filename: bool,
    /// Match only where no letter, digit or underscore is on either side
    #[arg(long)]
    pub word_regexp: bool,
    #[command(flatten)]
    pub matching: Matching,
    /// Print only how many lines are selected
    #[arg(short, long)]
    pub count: bool,
    /// Put its number before each line
    #[arg(short = 'n', long)]
    pub line_number: bool,
    /// Put its offset in the file before each line, or with -o before each match
    #[arg(short, long, conflicts_with_all = ["fasta", "normalize"])]
    pub byte_offset: bool,
    /// Also print so many lines after each that is selected
    #[arg(short = 'A', long, value_name = "N")]
    pub after_context: Option<usize>,
    /// Also print so many lines before it
    #[arg(short = 'B', long, value_name = "N")]
    pub before_context: Option<usize>,
    /// Also print so many on both sides
    #[arg(short = 'C', long, value_name = "N")]
    pub context: Option<usize>,
    /// Stop reading a file after so many selected lines
    #[arg(short, long, value_name = "N", allow_negative_numbers = true)]
    pub max_count: Option<i64>,
    /// Select the lines that hold no match
    #[arg(short = 'v', long)]
    pub invert_match: bool,
    /// Match whole lines only
    #[arg(short = 'x', long)]
    pub line_regexp: bool,
    /// Print each non-empty match on a line of its own
    #[arg(short, long)]
    pub only_matching: bool,
    /// Print nothing, and stop at the first selected line
    #[arg(short, long, alias = "silent")]
    pub quiet: bool,
    /// Print help
    #[arg(long, action = ArgAction::Help)]
    help: (),
}

impl Grep {
    pub fn lists_files(&self) -> bool {
        self.files_with_matches || self.files_without_match
    }

    pub fn prints_lines(&self) -> bool {
        !(self.count || self.quiet || self.lists_files())
    }

    /// The lines of context before a selected one and after it, if any flag asks for some, or for none.
    pub fn context(&self) -> Option<(usize, usize)> {
        let (before, after) =
            (self.before_context.or(self.context), self.after_context.or(self.context));
        before
            .or(after)
            .filter(|_| self.prints_lines())
            .map(|_| (before.unwrap_or(0), after.unwrap_or(0)))
    }

    /// A negative count sets no bound.
    pub fn most_lines(&self) -> u64 {
        self.max_count.and_then(|count| count.try_into().ok()).unwrap_or(u64::MAX)
    }
}

/// Each glob of `--include` and `--exclude`, and whether it includes. Their order matters, which a derived parser would lose.
pub struct Globs(pub Vec<(String, bool)>);

impl Args for Globs {
    fn augment_args(command: Command) -> Command {
        let flag = |name, help| {
            Arg::new(name).long(name).value_name("GLOB").action(ArgAction::Append).help(help)
        };
        command
            .arg(flag("include", "Search only the files whose names match"))
            .arg(flag("exclude", "Skip the files whose names match"))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Globs {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut all = Vec::new();
        for name in ["include", "exclude"] {
            let globs = matches.get_many::<String>(name).into_iter().flatten();
            let places = matches.indices_of(name).into_iter().flatten();
            all.extend(places.zip(globs.map(|glob| (glob.clone(), name == "include"))));
        }
        all.sort();
        Ok(Self(all.into_iter().map(|(_, glob)| glob).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|new| *self = new)
    }
}
