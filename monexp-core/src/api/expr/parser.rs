//! [`Parser`]: the options for reading an expression at run time.

use super::expression::Expr;
use super::near::Near;
use crate::algebra::function::Function;
use crate::algebra::{Builtin, Literal, Operator};
use crate::api::monexp::compiled::Monexp;
use crate::expr::{Alphabet, Formula, Node, NodeId, Note, Tree};
use crate::input::word::Text;
use crate::prelude::*;
use crate::program::linked::Linker;
use crate::syntax::lexer::{Scalar, Token};
use crate::syntax::regex::ReportedGroups;
use crate::syntax::{lexer, parser, posix, regex};

/// The notation of an expression.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Syntax {
    /// The grammar of `monexp!`.
    #[default]
    Monexp,
    /// POSIX extended regular expressions, with `\1` to `\9` and GNU's ``\b \B \< \> \` \'``.
    Posix,
    /// A pattern of the `regex` crate, with that crate's matches and groups: the first alternative
    /// is preferred, and each repeat is greedy or lazy as written.
    Regex,
    /// Text that matches itself.
    Literal,
}

/// Reads expressions, with options.
///
/// ```
/// # use monexp_core::{Parser, Syntax};
/// let doubled = Parser::<bool>::new().syntax(Syntax::Posix).ignore_case(true).parse(r"(.+)\1")?;
/// assert!(doubled.compile()?.is_match("Murmur"));
/// # Ok::<(), monexp_core::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Parser<W: Semiring> {
    syntax: Syntax,
    ignore_case: bool,
    dna: bool,
    lines: bool,
    whole_words: bool,
    near: Option<Near>,
    limits: Limits,
    functions: Vec<Operator<W>>,
}

impl<W: Semiring> Default for Parser<W> {
    fn default() -> Self {
        Self::new()
    }
}

impl<W: Semiring> Parser<W> {
    /// A parser of `monexp!`'s grammar, with the built-in functions and the default limits.
    pub fn new() -> Self {
        Self {
            syntax: Syntax::Monexp,
            ignore_case: false,
            dna: false,
            lines: false,
            whole_words: false,
            near: None,
            limits: Limits::DEFAULT,
            functions: Vec::new(),
        }
    }

    /// Sets the notation.
    pub fn syntax(self, syntax: Syntax) -> Self {
        Self { syntax, ..self }
    }

    /// Sets whether letters and back-references match in any case. A printed expression shows this
    /// for letters only, so one with references must be read back with the same setting.
    pub fn ignore_case(self, ignore_case: bool) -> Self {
        Self { ignore_case, ..self }
    }

    /// Sets whether letters are nucleotides. Case is then ignored, `U` is `T`, and each IUPAC code stands for its bases. A code in the
    /// text is matched only by one that stands for all of its own, so an `N` is matched only by `N` or by any symbol.
    ///
    /// ```
    /// # use monexp_core::Parser;
    /// let site = Parser::<bool>::new().dna(true).parse(r#""GANTC""#)?.compile()?;
    /// assert!(site.is_match("gaatc") && site.is_match("GANUC") && !site.is_match("GNATC"));
    /// # Ok::<(), monexp_core::Error>(())
    /// ```
    pub fn dna(self, dna: bool) -> Self {
        Self { dna, ..self }
    }

    /// Sets whether each line of the text is an alternative of its own, as in a file of patterns for
    /// `grep`. With no line, nothing matches.
    pub fn lines(self, lines: bool) -> Self {
        Self { lines, ..self }
    }

    /// Sets whether a search skips the matches that have a word character beside them. A printed
    /// expression does not show this.
    pub fn whole_words(self, whole_words: bool) -> Self {
        Self { whole_words, ..self }
    }

    /// Sets whether the text is read as `(EXPR)~`, in any syntax. That needs tropical weights.
    pub fn near(self, near: bool) -> Self {
        Self { near: near.then(Near::new), ..self }
    }

    /// The same with the options of that `~`, such as a `max`, which spares the work on all that is further away. With
    /// [`lines`](Self::lines), each line that has an assertion gets a `~` of its own, and the weights of those are added.
    pub fn near_with(self, options: impl Into<Near>) -> Self {
        Self { near: Some(options.into()), ..self }
    }

    /// Sets the limits, for parsing and for all that is done with the expression.
    pub fn limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }

    /// Lets expressions call `F` by its name.
    pub fn function<F: Function<W>>(mut self) -> Self {
        self.functions.push(Operator::of::<F>());
        self
    }

    /// Reads an expression over `char`.
    pub fn parse(&self, text: &str) -> Result<Expr<W>> {
        self.parse_over(text)
    }

    /// Reads an expression over `u8`, in which quoted text stands for its UTF-8 bytes.
    pub fn parse_bytes(&self, text: &str) -> Result<Expr<W, [u8]>> {
        self.parse_over(text)
    }

    /// What `text` says validly, but probably by a habit from the usual regex syntax, such as the sum in
    /// `a+ b`. Each has a message, a span and a remedy. Only [`Syntax::Monexp`] has any.
    pub fn warnings(&self, text: &str) -> Vec<Error> {
        let of = |(offset, line): (usize, &str)| {
            let parsed = lexer::lex(line, Alphabet::Chars)
                .and_then(|tokens| parser::parse(&tokens, Alphabet::Chars, false, &self.limits));
            parsed
                .into_iter()
                .flat_map(|parsed| parsed.warnings)
                .map(move |warning| warning.shifted(offset))
        };
        let is_read = self.syntax == Syntax::Monexp && self.limits.check_length(text.len()).is_ok();
        self.alternatives(text).filter(|_| is_read).flat_map(of).collect()
    }

    fn ignores_case(&self) -> bool {
        self.ignore_case || self.dna
    }

    /// Each line if they are alternatives, or else the whole text, with its offset.
    fn alternatives<'t>(&self, text: &'t str) -> impl Iterator<Item = (usize, &'t str)> {
        let lines = if self.lines { text.split_terminator('\n').collect() } else { vec![text] };
        lines
            .into_iter()
            .scan(0, |next, line| Some((core::mem::replace(next, *next + line.len() + 1), line)))
    }

    pub(crate) fn parse_over<I: ?Sized + Text>(&self, text: &str) -> Result<Expr<W, I>> {
        Linker::of(self.formula(text, I::VIEW.alphabet())?, I::VIEW).finish().map(Expr::from)
    }

    fn formula(&self, text: &str, alphabet: Alphabet) -> Result<Formula<W>> {
        let mut formula = Formula::empty(alphabet, self.limits);
        formula.tree.ignore_case = self.ignores_case();
        self.limits.check_length(text.len())?;
        let is_for_text =
            matches!(self.syntax, Syntax::Posix | Syntax::Literal) || self.whole_words;
        if is_for_text && alphabet == Alphabet::Bytes {
            let message = "POSIX syntax, literal syntax and whole words match text, not bytes";
            return Err(Error::new(ErrorKind::Unsupported, message));
        }
        let mut parts = Vec::new();
        for (offset, line) in self.alternatives(text) {
            parts.extend(self.add(line, &mut formula).map_err(|error| error.shifted(offset))?);
        }
        let tree = &mut formula.tree;
        let any_of = |tree: &mut Tree, parts: Vec<NodeId>| {
            let sum = if let [only] = parts[..] { only } else { tree.push(Node::Sum(parts), None) };
            if self.syntax == Syntax::Regex { tree.push(Node::Language(sum), None) } else { sum }
        };
        if let Some(near) = &self.near {
            let costs = Arc::new(near.clone().checked(alphabet)?);
            // Lines may have different anchors, so each that has any gets a `~` of its own.
            let (anchored, plain): (Vec<_>, Vec<_>) =
                parts.into_iter().partition(|&part| tree.asserts(part));
            let plain = (!plain.is_empty() || anchored.is_empty()).then_some(plain);
            let nears = anchored.into_iter().map(|part| vec![part]).chain(plain).map(|parts| {
                let body = any_of(tree, parts);
                tree.push(Node::Near(costs.clone(), body), Some(0..text.len()))
            });
            let nears = nears.collect_vec();
            tree.root =
                if let [only] = nears[..] { only } else { tree.push(Node::Sum(nears), None) };
        } else {
            tree.root = any_of(tree, parts);
            if self.syntax == Syntax::Regex {
                tree.push(Node::Note(Note::Priority, tree.root), None);
            }
        }
        if self.dna {
            tree.read_as_bases();
        }
        if self.whole_words {
            tree.push(Node::Note(Note::WholeWords, tree.root), None);
        }
        Ok(formula)
    }

    /// Adds the nodes of one alternative, unless it is a line with nothing on it to read.
    fn add(&self, text: &str, formula: &mut Formula<W>) -> Result<Option<NodeId>> {
        let (tree, limits) = (&mut formula.tree, &self.limits);
        Ok(Some(match self.syntax {
            Syntax::Posix => posix::parse(text, tree, limits)?,
            Syntax::Literal => posix::literal(text, tree, limits)?,
            Syntax::Regex => {
                regex::parse(text, (self.ignores_case(), ReportedGroups::All), tree, limits)?
            }
            Syntax::Monexp => match (lexer::lex(text, tree.alphabet)?, self.lines) {
                (tokens, true) if tokens.is_empty() => return Ok(None),
                (tokens, true) => formula.graft(
                    &self.own(&tokens, formula.tree.alphabet)?,
                    &Default::default(),
                    &[],
                ),
                (tokens, false) => {
                    *formula = self.own(&tokens, tree.alphabet)?;
                    formula.tree.root
                }
            },
        }))
    }

    /// Reads `monexp!`'s own grammar.
    fn own(&self, tokens: &[Token], alphabet: Alphabet) -> Result<Formula<W>> {
        let parsed = parser::parse(tokens, alphabet, self.ignores_case(), &self.limits)?;
        if let Some((name, span)) = parsed.splices.first() {
            return Err(Error::new(ErrorKind::UnknownName, format!("no `let` defines `#{name}`"))
                .with_help(format!("start with `let {name} = …;`"))
                .at(span.clone()));
        }
        let scalar = |(scalar, span): (Scalar, Range<usize>)| match scalar {
            Scalar::Literal(literal) => read_literal(&literal).map_err(|error| error.at(span)),
            Scalar::Rust(_) => unreachable!("only the macro's lexer reads Rust"),
        };
        let function = |(name, span): (String, Range<usize>)| {
            let known = self.functions.iter().rfind(|function| function.name() == name);
            known.cloned().ok_or_else(|| self.unknown(&name).at(span))
        };
        Ok(Formula {
            tree: parsed.tree,
            scalars: parsed.scalars.into_iter().map(scalar).collect::<Result<_>>()?,
            functions: parsed.functions.into_iter().map(function).collect::<Result<_>>()?,
            limits: self.limits,
        })
    }

    fn unknown(&self, name: &str) -> Error {
        let builtins =
            Builtin::ALL.into_iter().filter(|f| f.is_offered_by::<W>()).map(Builtin::name);
        let known: Vec<_> =
            builtins.chain(["Or", "Re"]).chain(self.functions.iter().map(Operator::name)).collect();
        Error::new(ErrorKind::UnknownName, format!("unknown function `{name}`"))
            .with_help(format!("the functions are {}", known.join(", ")))
    }
}

impl<W: Semiring> Expr<W> {
    /// Reads an expression. A [`Parser`] has the options: functions of your own, POSIX syntax,
    /// bytes and limits.
    pub fn parse(text: &str) -> Result<Self> {
        Parser::new().parse(text)
    }
}

impl<W: Semiring> core::str::FromStr for Expr<W> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::parse(text)
    }
}

impl<W: Semiring> core::str::FromStr for Monexp<W> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Expr::parse(text)?.compile()
    }
}

/// The weight that `W` reads in a literal scalar.
#[inline(always)]
pub fn read_literal<W: Semiring>(literal: &Literal) -> Result<W> {
    W::from_literal(literal)
        .filter(|k| !k.is_overflow())
        .ok_or_else(|| bad_literal(literal.text(), W::NAME))
}

#[cold]
fn bad_literal(text: &str, weights: &str) -> Error {
    if let Some(c) = text.chars().find(|&c| lexer::pasted(c).is_some()) {
        return lexer::stray(c);
    }
    let text = abridge(text.into(), 40);
    if text.split_once('/').is_some_and(|(_, bottom)| bottom.parse() == Ok(0.0)) {
        return Error::new(ErrorKind::Weight, format!("`{text}` divides by zero"));
    }
    Error::new(ErrorKind::Weight, format!("`{text}` is not a weight of {weights}")).with_help(
        "use a value of this type, or pick other weights: int has `-1`, and real has `1/2`",
    )
}
