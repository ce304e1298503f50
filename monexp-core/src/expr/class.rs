//! Symbols and sets of symbols. A derivative is taken once per class, never per symbol.

use crate::prelude::*;

/// One symbol of a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Symbol {
    /// A symbol of a `str`.
    Char(char),
    /// A symbol of a `[u8]`.
    Byte(u8),
    /// A token, known only by which of the expression's `Sym` patterns it matches, a bit each.
    Token(u64),
}

impl From<char> for Symbol {
    fn from(symbol: char) -> Self {
        Self::Char(symbol)
    }
}

impl From<u8> for Symbol {
    fn from(symbol: u8) -> Self {
        Self::Byte(symbol)
    }
}

impl Symbol {
    /// The symbol's rank in a `char` or byte alphabet.
    #[inline]
    pub(crate) fn rank(self) -> Option<u32> {
        match self {
            Self::Char(c) => Some(rank(c)),
            Self::Byte(byte) => Some(byte.into()),
            Self::Token(_) => None,
        }
    }

    /// The bytes that `symbols` spell. Tokens have none.
    pub(crate) fn bytes_of(symbols: &[Self]) -> Vec<u8> {
        let mut bytes = Vec::new();
        symbols.iter().for_each(|symbol| symbol.append_to(&mut bytes));
        bytes
    }

    pub(crate) fn append_to(self, text: &mut Vec<u8>) {
        match self {
            Self::Char(c) => text.extend(c.encode_utf8(&mut [0; 4]).as_bytes()),
            Self::Byte(byte) => text.push(byte),
            Self::Token(_) => {}
        }
    }
}

/// The kind of symbol that an expression reads.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Alphabet {
    /// `char`.
    #[default]
    Chars,
    /// `u8`.
    Bytes,
    /// The user's type.
    Tokens,
}

const SURROGATES: u32 = 0x800;

/// Characters are numbered without the gap of the surrogates, so that ranges have no holes.
#[inline]
pub(crate) fn rank(c: char) -> u32 {
    u32::from(c) - if c > '\u{d7ff}' { SURROGATES } else { 0 }
}

pub(crate) fn unrank(rank: u32) -> char {
    char::from_u32(rank + if rank > 0xd7ff { SURROGATES } else { 0 }).unwrap_or(char::MAX)
}

impl Alphabet {
    pub(crate) fn last_rank(self) -> u32 {
        if self == Self::Bytes { 0xff } else { rank(char::MAX) }
    }

    pub(crate) fn symbol(self, rank: u32) -> Symbol {
        if self == Self::Bytes { Symbol::Byte(rank as u8) } else { Symbol::Char(unrank(rank)) }
    }
}

/// A set of symbols: the label of a transition.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Class(pub(crate) Members);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Members {
    Any,
    /// Inclusive ranges of ranks: sorted, apart, and not the whole alphabet.
    Ranges(Alphabet, Arc<[(u32, u32)]>),
    /// The tokens that match every pattern in `all` and no pattern in `none`.
    Tokens {
        all: u64,
        none: u64,
    },
}

impl Class {
    pub(crate) const ANY: Self = Self(Members::Any);

    pub(crate) fn new(alphabet: Alphabet, ranges: impl IntoIterator<Item = (u32, u32)>) -> Self {
        let mut ranges = ranges.into_iter().collect_vec();
        ranges.sort_unstable();
        ranges.dedup_by(|next, kept| {
            let touches = next.0 <= kept.1 + 1;
            if touches {
                kept.1 = kept.1.max(next.1);
            }
            touches
        });
        if ranges == [(0, alphabet.last_rank())] {
            return Self::ANY;
        }
        Self(Members::Ranges(alphabet, ranges.into()))
    }

    pub(crate) fn single(alphabet: Alphabet, rank: u32) -> Self {
        Self(Members::Ranges(alphabet, Arc::new([(rank, rank)])))
    }

    pub(crate) fn pattern(index: usize) -> Self {
        Self(Members::Tokens { all: 1 << index, none: 0 })
    }

    /// Whether `symbol` is in the class.
    #[inline]
    pub fn contains(&self, symbol: Symbol) -> bool {
        match (&self.0, symbol) {
            (Members::Any, _) => true,
            (&Members::Tokens { all, none }, Symbol::Token(bits)) => {
                bits & all == all && bits & none == 0
            }
            (Members::Tokens { .. }, _) => false,
            (Members::Ranges(_, ranges), _) => symbol.rank().is_some_and(|rank| {
                // A class such as `\w` has hundreds of ranges, but only its first few are ASCII.
                let first = match rank {
                    ..128 => ranges.iter().find(|range| range.1 >= rank),
                    _ => ranges.get(ranges.partition_point(|range| range.1 < rank)),
                };
                first.is_some_and(|range| range.0 <= rank)
            }),
        }
    }

    /// The patterns that a token must match, and those that it must not.
    #[doc(hidden)]
    pub fn patterns(&self) -> (u64, u64) {
        if let Members::Tokens { all, none } = self.0 { (all, none) } else { (0, 0) }
    }

    /// The characters in the class, in order. A byte is the character with its number, and `_` gives all
    /// characters whatever its alphabet. A class of tokens has none.
    pub fn char_ranges(&self) -> impl Iterator<Item = core::ops::RangeInclusive<char>> + use<> {
        let ranges = self.ranges(Alphabet::Chars).into_owned();
        ranges.into_iter().map(|(low, high)| unrank(low)..=unrank(high))
    }

    pub(crate) fn is_over(&self, alphabet: Alphabet) -> bool {
        match self.0 {
            Members::Any => true,
            Members::Ranges(own, _) => own == alphabet,
            Members::Tokens { .. } => alphabet == Alphabet::Tokens,
        }
    }

    /// The number of symbols in a class of `char`s or of bytes.
    pub(crate) fn size(&self, alphabet: Alphabet) -> usize {
        self.ranges(alphabet).iter().map(|(low, high)| (high - low + 1) as usize).sum()
    }

    /// The symbol that so many others in the class come before.
    pub(crate) fn nth(&self, alphabet: Alphabet, index: usize) -> Option<Symbol> {
        let mut left = u32::try_from(index).ok()?;
        self.ranges(alphabet).iter().find_map(|&(low, high)| {
            match left.checked_sub(high - low + 1) {
                Some(rest) => {
                    left = rest;
                    None
                }
                None => Some(alphabet.symbol(low + left)),
            }
        })
    }

    pub(crate) fn is_any(&self) -> bool {
        self.0 == Members::Any
    }

    pub(crate) fn is_empty(&self) -> bool {
        match &self.0 {
            Members::Ranges(_, ranges) => ranges.is_empty(),
            Members::Tokens { all, none } => all & none != 0,
            Members::Any => false,
        }
    }

    /// The ranks in the class; none for tokens.
    pub(crate) fn ranges(&self, alphabet: Alphabet) -> Cow<'_, [(u32, u32)]> {
        match &self.0 {
            Members::Ranges(_, ranges) => Cow::Borrowed(ranges),
            Members::Any => vec![(0, alphabet.last_rank())].into(),
            Members::Tokens { .. } => Cow::Borrowed(&[]),
        }
    }

    /// The same ranges, as code points or bytes.
    pub(crate) fn code_points(&self, alphabet: Alphabet) -> impl Iterator<Item = (u32, u32)> {
        let ranges = if alphabet == Alphabet::Tokens {
            Vec::new()
        } else {
            self.ranges(alphabet).into_owned()
        };
        ranges.into_iter().map(|(low, high)| (unrank(low).into(), unrank(high).into()))
    }

    pub(crate) fn only_symbol(&self) -> Option<Symbol> {
        match &self.0 {
            Members::Ranges(alphabet, ranges) => match **ranges {
                [(low, high)] if low == high => Some(alphabet.symbol(low)),
                _ => None,
            },
            _ => None,
        }
    }

    /// The least symbol of a class that is not empty.
    pub(crate) fn sample(&self, alphabet: Alphabet) -> Symbol {
        match &self.0 {
            Members::Ranges(alphabet, ranges) => alphabet.symbol(ranges[0].0),
            Members::Any if alphabet == Alphabet::Tokens => Symbol::Token(0),
            Members::Any => alphabet.symbol(0),
            Members::Tokens { all, .. } => Symbol::Token(*all),
        }
    }

    pub(crate) fn complement(&self, alphabet: Alphabet) -> Self {
        let (mut gaps, mut next) = (Vec::new(), 0);
        for &(low, high) in self.ranges(alphabet).iter() {
            gaps.extend((low > next).then(|| (next, low - 1)));
            next = high + 1;
        }
        gaps.extend((next <= alphabet.last_rank()).then(|| (next, alphabet.last_rank())));
        Self::new(alphabet, gaps)
    }

    pub(crate) fn overlaps(&self, other: &Self) -> bool {
        match (self.only_symbol(), other.only_symbol()) {
            (Some(symbol), _) => other.contains(symbol),
            (_, Some(symbol)) => self.contains(symbol),
            _ => !self.intersection(other).is_empty(),
        }
    }

    pub(crate) fn intersection(&self, other: &Self) -> Self {
        match (&self.0, &other.0) {
            (Members::Any, _) => other.clone(),
            (&Members::Tokens { all, none }, &Members::Tokens { all: more, none: nor }) => {
                Self(Members::Tokens { all: all | more, none: none | nor })
            }
            _ if self.only_symbol().is_some_and(|symbol| other.contains(symbol)) => self.clone(),
            (&Members::Ranges(alphabet, _), Members::Ranges(..)) if self != other => {
                let outside = [self.complement(alphabet), other.complement(alphabet)];
                Self::union(alphabet, &outside).complement(alphabet)
            }
            _ => self.clone(),
        }
    }

    /// The union of classes of `char`s or of bytes.
    pub(crate) fn union<'a>(alphabet: Alphabet, all: impl IntoIterator<Item = &'a Self>) -> Self {
        Self::new(alphabet, all.into_iter().flat_map(|class| class.ranges(alphabet).into_owned()))
    }
}

/// The most `Sym` patterns that are told apart at once: each doubles the blocks.
const MOST_PATTERNS: u32 = 10;

/// Splits the alphabet into blocks on which each of `classes` is constant, least symbol first.
pub(crate) fn partition(alphabet: Alphabet, classes: &[Class]) -> Result<Vec<Class>> {
    if alphabet == Alphabet::Tokens {
        return partition_tokens(classes);
    }
    Ok(blocks_of_runs(alphabet, &runs(alphabet, classes)))
}

/// For `char`s or bytes: the first rank of each run of symbols that share such a block, and that block.
pub(crate) fn runs(alphabet: Alphabet, classes: &[Class]) -> Vec<(u32, u32)> {
    let ranges = classes.iter().map(|class| class.ranges(alphabet)).collect_vec();
    let mut cuts = vec![0, alphabet.last_rank() + 1];
    for &(low, high) in ranges.iter().flat_map(|ranges| ranges.iter()) {
        cuts.extend([low, high + 1]);
    }
    cuts.sort_unstable();
    cuts.dedup();

    // Each class in turn moves the intervals that it covers to new blocks. For each block, `moved` has the last that they went to.
    let (mut block_of, mut moved) = (vec![0; cuts.len() - 1], vec![0]);
    for ranges in &ranges {
        let (first_new, mut at) = (moved.len(), 0);
        for &(low, high) in ranges.iter() {
            at += match cuts.get(at + 1) {
                Some(&next) if next == low => 1,
                _ => cuts[at..].partition_point(|&cut| cut < low),
            };
            while cuts[at] <= high {
                let old = block_of[at];
                if moved[old] < first_new {
                    moved[old] = moved.len();
                    moved.push(0);
                }
                (block_of[at], at) = (moved[old], at + 1);
            }
        }
    }
    let (mut numbers, mut count) = (vec![None; moved.len()], 0);
    let run = |(&cut, block): (&u32, usize)| {
        let number = *numbers[block].get_or_insert(count);
        count = count.max(number + 1);
        (cut, number)
    };
    cuts.iter().zip(block_of).map(run).collect_vec()
}

pub(crate) fn blocks_of_runs(alphabet: Alphabet, runs: &[(u32, u32)]) -> Vec<Class> {
    let mut members = Vec::new();
    for (index, &(first, block)) in runs.iter().enumerate() {
        let last = runs.get(index + 1).map_or(alphabet.last_rank(), |next| next.0 - 1);
        members.resize(members.len().max(block as usize + 1), Vec::new());
        members[block as usize].push((first, last));
    }
    members.into_iter().map(|ranges| Class::new(alphabet, ranges)).collect_vec()
}

fn partition_tokens(classes: &[Class]) -> Result<Vec<Class>> {
    let used = classes.iter().fold(0, |used, class| match class.0 {
        Members::Tokens { all, none } => used | all | none,
        _ => used,
    });
    if used.count_ones() > MOST_PATTERNS {
        let message = format!("the limit is {MOST_PATTERNS} `Sym` patterns leaving one state");
        return Err(Error::new(ErrorKind::Limit, message));
    }
    if used == 0 {
        return Ok(vec![Class::ANY]);
    }
    let subsets = core::iter::successors(Some(used), |&s| s.checked_sub(1).map(|s| s & used));
    Ok(subsets.map(|none| Class(Members::Tokens { all: used & !none, none })).collect_vec())
}
