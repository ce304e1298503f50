//! The series of an expression, by its definition: every way to cut the word is tried.

use crate::model::{BigInt, Model};
use crate::near::Near;
use crate::symbols;
use std::collections::BTreeMap;
use std::fmt;
use std::ops::Range;

/// An expression, as the paper defines one.
#[derive(Clone, Debug)]
pub enum Ast {
    /// Its text, and the words to which it gives one.
    Atom(&'static str, fn(&str) -> bool),
    /// The text of an atom with anchors, and the spans of a text to which it gives one.
    Anchored(&'static str, fn(&str, Range<usize>) -> bool),
    /// The `Sym` with this index in [`symbols::TEXTS`].
    Sym(usize),
    /// A look-around: `=`, `!`, `<=` or `<!`, and its body.
    Look(&'static str, Box<Ast>),
    /// `E~{…}`
    Near(Near),
    /// `E + F + …`
    Sum(Vec<Ast>),
    /// `E F`
    Product(Box<Ast>, Box<Ast>),
    /// `E{min,max}`
    Repeat(Box<Ast>, usize, Option<usize>),
    /// `[k]*>E`
    Left(&'static str, Box<Ast>),
    /// `E<*[k]`
    Right(Box<Ast>, &'static str),
    /// `Name(E, …)`
    Call(&'static str, Vec<Ast>),
    /// `(E)_x`
    Group(&'static str, Box<Ast>),
    /// `$x`
    Reference(&'static str),
}

/// The word of each variable that is set.
pub type Context = BTreeMap<&'static str, String>;
/// A weight for each end and final context.
type Reached<W> = BTreeMap<(usize, Context), W>;

fn merged<W: Model>(all: impl IntoIterator<Item = ((usize, Context), W)>) -> Reached<W> {
    let mut reached = Reached::<W>::new();
    for (key, weight) in all {
        reached.entry(key).and_modify(|sum| *sum = sum.plus(&weight)).or_insert(weight);
    }
    reached.retain(|_, weight| !weight.is_zero());
    reached
}

impl Ast {
    /// Whether `holds` of this or of any part of it.
    pub fn any(&self, holds: &impl Fn(&Self) -> bool) -> bool {
        holds(self)
            || match self {
                Self::Atom(..)
                | Self::Anchored(..)
                | Self::Sym(_)
                | Self::Near(_)
                | Self::Reference(_) => false,
                Self::Sum(parts) | Self::Call(_, parts) => parts.iter().any(|part| part.any(holds)),
                Self::Product(a, b) => a.any(holds) || b.any(holds),
                Self::Repeat(e, ..)
                | Self::Left(_, e)
                | Self::Right(e, _)
                | Self::Group(_, e)
                | Self::Look(_, e) => e.any(holds),
            }
    }

    /// Whether it has an anchor or a look-around.
    pub fn has_assertion(&self) -> bool {
        self.any(&|e| matches!(e, Self::Anchored(..) | Self::Look(..)))
    }

    /// Whether it has a group, a reference or an assertion.
    pub fn is_contextual(&self) -> bool {
        self.has_assertion() || self.any(&|e| matches!(e, Self::Group(..) | Self::Reference(_)))
    }

    /// Whether the body of some star gives the empty word a weight that has no star.
    pub fn is_improper<W: Model>(&self) -> bool {
        self.any(&|e| matches!(e, Self::Repeat(body, _, None) if !body.is_improper::<W>() && body.weight::<W>("").star().is_none()))
    }

    /// The weight of `word`.
    pub fn weight<W: Model>(&self, word: &str) -> W {
        self.contexts::<W>(word).values().fold(W::zero(), |sum, weight| sum.plus(weight))
    }

    /// The weight of each span of `text` that starts at `start`, by its end, unless it is zero.
    pub fn ends<W: Model>(&self, text: &str, start: usize) -> BTreeMap<usize, W> {
        let reached = self.from::<W>(text, start, &Context::new()).into_iter();
        let ends = merged(reached.map(|((end, _), weight)| ((end, Context::new()), weight)));
        ends.into_iter().map(|((end, _), weight)| (end, weight)).collect()
    }

    /// The weight of `word` in each final context.
    pub fn contexts<W: Model>(&self, word: &str) -> BTreeMap<Context, W> {
        let reached = self.from::<W>(word, 0, &Context::new());
        reached
            .into_iter()
            .filter(|((end, _), _)| *end == word.len())
            .map(|((_, c), k)| (c, k))
            .collect()
    }

    fn after<W: Model>(&self, word: &str, before: &Reached<W>) -> Reached<W> {
        merged(before.iter().flat_map(|((at, context), k)| {
            self.from::<W>(word, *at, context)
                .into_iter()
                .map(move |(key, weight)| (key, k.times(&weight)))
        }))
    }

    fn from<W: Model>(&self, word: &str, at: usize, context: &Context) -> Reached<W> {
        let each_end = |weight: &dyn Fn(usize) -> W| {
            let ends = (at..=word.len()).filter(|&end| word.is_char_boundary(end));
            merged(ends.map(|end| ((end, context.clone()), weight(end))))
        };
        let bit = |holds| if holds { W::one() } else { W::zero() };
        let from = |e: &Self| e.from::<W>(word, at, context);
        match self {
            Self::Atom(_, holds) => each_end(&|end| bit(holds(&word[at..end]))),
            Self::Anchored(_, holds) => each_end(&|end| bit(holds(word, at..end))),
            Self::Sym(index) => each_end(&|end| match Vec::from_iter(word[at..end].chars())[..] {
                [symbol] => symbols::weight(*index, word[..at].chars().next_back(), symbol),
                _ => W::zero(),
            }),
            Self::Near(near) => each_end(&|end| near.weight(&word[at..end])),
            Self::Look(sign, e) => {
                let mut starts = (0..=at).filter(|&start| word.is_char_boundary(start));
                let found = match sign.starts_with('<') {
                    true => starts.any(|start| e.ends::<W>(word, start).contains_key(&at)),
                    false => !e.ends::<W>(word, at).is_empty(),
                };
                each_end(&|end| bit(end == at && found == sign.ends_with('=')))
            }
            Self::Reference(x) => {
                each_end(&|end| bit(context.get(x).is_some_and(|w| *w == word[at..end])))
            }
            Self::Sum(parts) => merged(parts.iter().flat_map(from)),
            Self::Product(a, b) => b.after(word, &from(a)),
            Self::Left(k, e) => {
                merged(from(e).into_iter().map(|(key, w)| (key, W::read(k).times(&w))))
            }
            Self::Right(e, k) => {
                merged(from(e).into_iter().map(|(key, w)| (key, w.times(&W::read(k)))))
            }
            Self::Group(x, e) => merged(from(e).into_iter().map(|((end, mut context), weight)| {
                context.insert(x, word[at..end].to_owned());
                ((end, context), weight)
            })),
            Self::Call(name, parts) => {
                let parts: Vec<_> = parts.iter().map(from).collect();
                let total = |part: &Reached<W>, end| {
                    part.iter()
                        .filter(|(key, _)| key.0 == end)
                        .fold(W::zero(), |sum, (_, k)| sum.plus(k))
                };
                each_end(&|end| {
                    apply(name, &parts.iter().map(|part| total(part, end)).collect::<Vec<_>>())
                })
            }
            Self::Repeat(e, min, max) => {
                let start = merged([((at, context.clone()), W::one())]);
                let mut powers =
                    std::iter::successors(Some(start), |power| Some(e.after(word, power)))
                        .skip(*min);
                match max {
                    Some(max) => merged(powers.take(max - min + 1).flatten()),
                    None => e.star_after(word, powers.next().unwrap_or_default()),
                }
            }
        }
    }

    /// With `k` the weight of the empty word and `P` the rest, the star is `(k*P)* k*`. With
    /// captures, the contexts are closed under iterations instead.
    fn star_after<W: Model>(&self, word: &str, mut latest: Reached<W>) -> Reached<W> {
        let mut all = Reached::new();
        if self.is_contextual() {
            while !latest.is_empty() {
                latest.retain(|key, _| W::CLI != "bool" || !all.contains_key(key));
                all = merged(all.into_iter().chain(latest.clone()));
                latest = self.after(word, &latest);
            }
            return all;
        }
        let star = self.weight::<W>("").star().expect("a proper expression");
        while !latest.is_empty() {
            latest.values_mut().for_each(|weight| *weight = weight.times(&star));
            all = merged(all.into_iter().chain(latest.clone()));
            latest = merged(latest.into_iter().flat_map(|(key, k)| {
                let (at, once) = (key.0, self.after(word, &merged([(key, k)])));
                once.into_iter().filter(move |(key, _)| key.0 > at)
            }));
        }
        all
    }
}

fn apply<W: Model>(name: &str, arguments: &[W]) -> W {
    let bit = |holds| if holds { W::one() } else { W::zero() };
    // A float cannot tell large integers apart.
    let exactly = |weight: &W| weight.to_string().parse::<BigInt>().ok();
    let by_number = |a: &&W, b: &&W| match exactly(a).zip(exactly(b)) {
        Some((a, b)) => a.cmp(&b),
        None => a.number().total_cmp(&b.number()),
    };
    let (max, min) =
        (arguments.iter().max_by(by_number).unwrap(), arguments.iter().min_by(by_number).unwrap());
    let integer = |weight: &W| exactly(weight).unwrap_or_else(|| (weight.number() as i128).into());
    match name {
        "And" => arguments.iter().fold(W::one(), |product, weight| product.times(weight)),
        "Not" => bit(arguments[0].is_zero()),
        "Impl" => bit(arguments[0].is_zero() || !arguments[1].is_zero()),
        "Max" => max.clone(),
        "Min" => min.clone(),
        "ExtMult" => max.times(min),
        _ if max.is_overflow() || min.is_overflow() => max.plus(min),
        _ => W::read(&(integer(max) - integer(min)).to_string()),
    }
}

impl fmt::Display for Ast {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let list =
            |parts: &[Self], by| parts.iter().map(Self::to_string).collect::<Vec<_>>().join(by);
        match self {
            Self::Atom(text, _) | Self::Anchored(text, _) => f.write_str(text),
            Self::Sym(index) => f.write_str(symbols::TEXTS[*index]),
            Self::Near(near) => near.fmt(f),
            Self::Look(sign, e) => write!(f, "(?{sign}{e})"),
            Self::Sum(parts) => write!(f, "({})", list(parts, " + ")),
            Self::Product(a, b) => write!(f, "({a} . {b})"),
            Self::Repeat(e, 0, None) => write!(f, "({e})*"),
            Self::Repeat(e, min, max) => {
                write!(f, "({e}){{{min},{}}}", max.map_or(String::new(), |m| m.to_string()))
            }
            Self::Left(k, e) => write!(f, "([{k}]*>({e}))"),
            Self::Right(e, k) => write!(f, "(({e})<*[{k}])"),
            Self::Call(name, parts) => write!(f, "{name}({})", list(parts, ", ")),
            Self::Group(x, e) => write!(f, "(({e})_{x})"),
            Self::Reference(x) => write!(f, "(${x})"),
        }
    }
}
