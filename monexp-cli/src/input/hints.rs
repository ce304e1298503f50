//! Warnings for input that is read without an error, but probably not as it was meant.

use crate::failure::warn;
use std::path::Path;
use unicode_normalization::UnicodeNormalization;

/// What to watch for. Each warning is given once.
#[derive(Default)]
pub struct Hints {
    pub fasta: bool,
    /// Characters which show that the input stores an accent otherwise than the expression does.
    pub accents: Vec<char>,
    /// Whether to watch for a lone CR among lines that end in LF.
    pub lone_return: bool,
    /// Whether to say that a file that is read as binary may be UTF-16 or UTF-32.
    pub wide_text: bool,
    /// Whether a file has started with a record of nucleotides.
    pub has_bases: bool,
}

impl Hints {
    pub fn check(&mut self, name: &str, text: &str, is_first: bool) {
        self.has_bases |= is_first && starts_with_bases(text);
        if self.fasta && is_first && looks_like_fasta(text) {
            self.fasta = false;
            let help =
                "`--fasta` reads each record as one word, without its header and line breaks";
            warn(&format!("{name} looks like FASTA or FASTQ, but is read as plain text"), help);
        }
        if !self.accents.is_empty() && !text.is_ascii() && text.contains(&self.accents[..]) {
            self.accents.clear();
            let message = format!(
                "{name} and the expression store accents differently, one apart from its letter and one not"
            );
            warn(&message, "`--normalize` puts both in one form");
        }
    }

    /// For a search with `--fasta` and without `--dna` that has found nothing.
    pub fn mention_dna(&self) {
        if self.has_bases {
            let help = "`--dna` also searches the other strand, in any case and with IUPAC codes";
            warn("nothing was found in these nucleotides, as they are written", help);
        }
    }

    pub fn warn_of_lone_return(&mut self, name: &str, line: u64) {
        self.lone_return = false;
        let message = format!(
            "{name}:{line}: a lone CR ends this line, though others end in LF, so later lines count one more"
        );
        warn(&message, "`--raw` lets only LF end a line");
    }
}

/// The characters that only the other way to store the accents of `expression` has.
pub fn other_accents(expression: &str) -> Vec<char> {
    let mut own: Vec<char> = expression.chars().filter(|c| !c.is_ascii()).collect();
    own.sort_unstable();
    own.dedup();
    let apart = own.iter().flat_map(|&c| std::iter::once(c).nfd().skip(1));
    let mut other: Vec<char> = apart.chain(expression.nfc().filter(|c| !c.is_ascii())).collect();
    other.retain(|c| own.binary_search(c).is_err());
    other.sort_unstable();
    other.dedup();
    other
}

/// Whether the first line of a sequence is mostly nucleotides. A protein has a fourth of those letters.
fn starts_with_bases(text: &str) -> bool {
    let mut lines = text
        .lines()
        .map(str::trim)
        .filter(|line| !line.is_empty() && !line.starts_with([';', '#']));
    let sequence = lines.nth(1).unwrap_or("").as_bytes();
    let bases = sequence.iter().filter(|symbol| b"ACGTUNacgtun".contains(symbol)).count();
    3 * bases > 2 * sequence.len()
}

fn looks_like_fasta(text: &str) -> bool {
    let mut lines = text.lines().filter(|line| !line.is_empty() && !line.starts_with([';', '#']));
    let (header, sequence) = (lines.next().unwrap_or(""), lines.next().unwrap_or("").trim_end());
    let is_bases = sequence.len() >= 4 && sequence.chars().all(|c| "ACGTUNacgtun".contains(c));
    let is_letters = sequence.len() >= 30
        && sequence.chars().all(|c| c.is_ascii_alphabetic() || "*-".contains(c));
    let is_fastq =
        header.starts_with('@') && lines.next().is_some_and(|line| line.starts_with('+'));
    (header.starts_with('>') || is_fastq) && (is_bases || is_letters)
}

/// Warns if the expression asks for a carriage return, other than to rule one out.
pub fn check_return(expression: &str, has_escapes: bool) {
    let mut parts = expression.split("[^").enumerate();
    let asks = parts.any(|(index, part)| {
        let part = if index == 0 { part } else { part.split_once(']').map_or("", |pair| pair.1) };
        let escapes = [r"\r", r"\x0d", r"\x0D", r"\u{d}", r"\u{D}"];
        has_escapes && escapes.iter().any(|escape| part.contains(escape))
    });
    if asks || !has_escapes && expression.contains('\r') {
        warn(
            "the expression has a `\\r`, but every line end of the input is read as `\\n`",
            "`--raw` leaves line ends as they are",
        );
    }
}

/// With `--dna`, warns of a negated class that leaves out all four bases, and with them every code.
pub fn check_negated_bases(expression: &str) {
    let mut classes = expression
        .split("[^")
        .skip(1)
        .filter_map(|rest| Some(rest.split_once(']')?.0.replace(r"\n", "").to_uppercase()));
    if let Some(class) = classes.find(|class| {
        class.contains('N')
            || "ACG".chars().all(|base| class.contains(base)) && class.contains(['T', 'U'])
    }) {
        let message = format!("with `--dna`, `[^{class}]` matches no nucleotide, not even an `N`");
        warn(&message, "to tell an `N` from the bases, use `-i` in the place of `--dna`");
    }
}

/// Warns of the first blank line among `patterns`, which are the lines of a file.
pub fn check_blank_lines(patterns: &str, path: &Path) {
    if let Some(index) = patterns.lines().position(str::is_empty) {
        let (name, line) = (path.display(), index + 1);
        warn(
            &format!(
                "{name}:{line}: this blank line is the empty pattern, which a search finds in every line"
            ),
            "delete it, unless that is meant",
        );
    }
}
