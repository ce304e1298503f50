//! Trees as text with the fewest parentheses. The text parses back, in the macro too.

use crate::algebra::Builtin;
use crate::expr::class::{Members, unrank};
use crate::expr::near::costs::Costs;
use crate::expr::{
    Alphabet, Anchor, Callee, Class, Formula, Node, NodeId, Note, Symbol, Term, Tree,
};
use crate::prelude::*;
use crate::quoted::byte_string;
use crate::syntax::regex;
use core::cell::RefCell;
use once_cell::race::OnceBox;

/// The levels of binding, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Level {
    Implication,
    Sum,
    Conjunction,
    Product,
    Prefix,
    Postfix,
    Atom,
}

struct Printer<'a> {
    tree: &'a Tree,
    scalar: &'a dyn Fn(usize) -> String,
    function: &'a dyn Fn(usize) -> &'static str,
    /// The groups that the present `Re` has named. A pattern may use a name once, but a spliced expression more often.
    named: RefCell<OrderedSet<usize>>,
}

impl Tree {
    /// The text of the node `id`, with each scalar and each function of the user's spelt by these.
    pub(crate) fn print(
        &self,
        id: NodeId,
        scalar: &dyn Fn(usize) -> String,
        function: &dyn Fn(usize) -> &'static str,
    ) -> String {
        Printer { tree: self, scalar, function, named: RefCell::default() }
            .print(id, Level::Implication)
    }
}

impl<W: Semiring> Formula<W> {
    /// The text of the node `id`, with each scalar as `show` gives it.
    pub fn print(&self, id: NodeId, show: fn(&W) -> String) -> String {
        let scalar = |k: usize| show(&self.scalars[k]);
        let function = |index: usize| self.functions[index].name();
        self.tree.print(id, &scalar, &function)
    }

    /// The error for an expression that takes weights from symbols, where `what` cannot.
    pub fn refuse_weighted(&self, what: &str) -> Result<()> {
        if !self.tree.facts(self.tree.root).has_weighted {
            return Ok(());
        }
        let message =
            format!("{what} cannot hold a `Sym` that has a weight, or one over text or bytes");
        Err(Error::new(ErrorKind::Unsupported, message).with_help("weigh a word, or derive by one"))
    }

    /// The error for an expression with assertions, where `what` has none.
    pub fn refuse_assertions(&self, what: &str) -> Result<()> {
        let tree = &self.tree;
        if !tree.facts(tree.root).has_assertion {
            return Ok(());
        }
        let id = tree.under(tree.root).into_iter().find(|&id| tree.assertion(id).is_some());
        let text =
            id.map(|id| abridge(self.print(id, |k| format!("{k:?}")), 60)).unwrap_or_default();
        let message = format!("{what} have no anchors or other assertions, such as `{text}`");
        Err(Error::new(ErrorKind::Unsupported, message)
            .with_help("only a compiled plan runs this expression"))
    }
}

/// The node `id` of a `Re`, in the `regex` crate's syntax.
pub(crate) fn pattern(tree: &Tree, id: NodeId) -> String {
    Printer { tree, scalar: &|_| String::new(), function: &|_| "", named: RefCell::default() }
        .pattern(id, Level::Sum)
}

impl<W: Semiring + fmt::Display> Term<W> {
    /// The text with every reference kept, for a reader who also sees the context.
    pub(crate) fn as_written(&self) -> String {
        let formula = Formula::transcribe(self);
        formula.print(formula.tree.root, W::to_string)
    }
}

impl<W: Semiring + fmt::Display> fmt::Display for Term<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let formula = Formula::from_term(self);
        f.write_str(&formula.print(formula.tree.root, W::to_string))
    }
}

impl<W: Semiring> fmt::Debug for Term<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let formula = Formula::from_term(self);
        f.write_str(&formula.print(formula.tree.root, |k| format!("{k:?}")))
    }
}

impl fmt::Display for Class {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let bare = |symbol| letter(symbol).map_or_else(|| quote(&[symbol]), String::from);
        match &self.0 {
            Members::Any => f.write_str("_"),
            Members::Tokens { all, none } => {
                let bits = (0..u64::BITS).filter(|bit| (all | none) >> bit & 1 == 1);
                let sign = |bit: u32| if all >> bit & 1 == 1 { "" } else { "!" };
                write_list(f, bits.map(|bit| format!("{}Sym(#{bit})", sign(bit))), " & ")
            }
            Members::Ranges(alphabet, ranges) => match **ranges {
                [] => f.write_str("0"),
                [(low, high)] if low == high => f.write_str(&bare(alphabet.symbol(low))),
                [(low, high)] => {
                    let [low, high] = [low, high].map(|rank| quote(&[alphabet.symbol(rank)]));
                    write!(f, "{low}..={high}")
                }
                _ => f.write_str(&quote_pattern(&class_pattern(self, *alphabet))),
            },
        }
    }
}

impl Printer<'_> {
    fn print(&self, id: NodeId, at_least: Level) -> String {
        let (text, level) = self.bare(id);
        if level < at_least { format!("({text})") } else { text }
    }

    fn list(&self, parts: &[NodeId], level: Level, separator: &str) -> String {
        parts.iter().map(|&part| self.print(part, level)).collect_vec().join(separator)
    }

    fn bare(&self, id: NodeId) -> (String, Level) {
        let name = |variable: usize| &self.tree.variables[variable].name;
        match *self.tree.node(id) {
            Node::Class(ref class) => (class.to_string(), Level::Atom),
            Node::Weighted(index, body) => {
                let class = self.bare(body).0;
                let pattern = class.trim_start_matches("Sym(").trim_end_matches(')');
                (format!("Sym({pattern} => #{index})"), Level::Atom)
            }
            Node::Sum(ref parts) if parts.is_empty() => ("0".into(), Level::Atom),
            Node::Product(ref parts) if parts.is_empty() => ("1".into(), Level::Atom),
            Node::Sum(ref parts) => (self.list(parts, Level::Sum, " + "), Level::Sum),
            Node::Product(ref parts) => self.product(parts),
            Node::Repeat { body, min, max } => {
                (self.print(body, Level::Postfix) + &counts(min, max), Level::Postfix)
            }
            Node::Left(k, body) => (
                format!("[{}]*>{}", (self.scalar)(k), self.print(body, Level::Prefix)),
                Level::Prefix,
            ),
            Node::Right(body, k) => (
                format!("{}<*[{}]", self.print(body, Level::Postfix), (self.scalar)(k)),
                Level::Postfix,
            ),
            Node::Call(callee, ref parts) => self.call(callee, parts),
            Node::Language(body) => {
                self.named.take();
                (quote_pattern(&self.pattern(body, Level::Sum)), Level::Atom)
            }
            Node::Group { variable, ref captured, body } => {
                let mut text =
                    format!("({})_{}", self.print(body, Level::Implication), name(variable));
                if !captured.is_empty() {
                    text += &format!("^{}", quote_word(captured));
                }
                (text, Level::Postfix)
            }
            Node::Reference(variable) => (format!("${}", name(variable)), Level::Atom),
            Node::Anchor(Anchor::START) => ("Start()".into(), Level::Atom),
            Node::Anchor(Anchor::END) => ("End()".into(), Level::Atom),
            Node::Anchor(anchor) => (quote_pattern(&anchor.pattern()), Level::Atom),
            Node::Look { is_ahead, is_negated, body } => {
                let (way, sign) =
                    (if is_ahead { "" } else { "<" }, if is_negated { '!' } else { '=' });
                (format!("(?{way}{sign}{})", self.print(body, Level::Implication)), Level::Atom)
            }
            Node::Near(ref costs, body) => {
                // After a bare `~`, counts in braces would be taken for its options.
                let options = near_options(costs, self.tree.alphabet);
                let level = if options == "~" { Level::Prefix } else { Level::Postfix };
                (self.print(body, Level::Postfix) + &options, level)
            }
            Node::Note(_, body) => self.bare(body),
            Node::Splice(index) => (format!("#{index}"), Level::Atom),
        }
    }

    fn call(&self, callee: Callee, parts: &[NodeId]) -> (String, Level) {
        let name = match (callee, parts) {
            (Callee::Builtin(Builtin::And), _) => {
                return (self.list(parts, Level::Product, " & "), Level::Conjunction);
            }
            (Callee::Builtin(Builtin::Not), &[body]) => {
                return (format!("!{}", self.print(body, Level::Atom)), Level::Prefix);
            }
            (Callee::Builtin(Builtin::Impl), &[left, right]) => {
                let (left, right) =
                    (self.print(left, Level::Sum), self.print(right, Level::Implication));
                return (format!("{left} -> {right}"), Level::Implication);
            }
            (Callee::Builtin(builtin), _) => builtin.name(),
            (Callee::User(index), _) => (self.function)(index),
        };
        (format!("{name}({})", self.list(parts, Level::Implication, ", ")), Level::Atom)
    }

    fn symbol(&self, id: NodeId) -> Option<Symbol> {
        if let Node::Class(class) = self.tree.node(id) { class.only_symbol() } else { None }
    }

    fn flatten(&self, parts: &[NodeId], factors: &mut Vec<NodeId>) {
        for &part in parts {
            match self.tree.node(part) {
                Node::Product(inner) if !inner.is_empty() => self.flatten(inner, factors),
                _ => factors.push(part),
            }
        }
    }

    fn product(&self, nested: &[NodeId]) -> (String, Level) {
        let mut parts = Vec::new();
        self.flatten(nested, &mut parts);
        let (mut text, mut level) = (String::new(), Level::Product);
        // Whether the text ends in something that a letter may follow with no space.
        let mut tight = false;
        for run in parts.chunk_by(|&a, &b| self.symbol(a).is_some() && self.symbol(b).is_some()) {
            let symbols: Option<Vec<Symbol>> = run.iter().map(|&id| self.symbol(id)).collect();
            let piece = match symbols {
                Some(symbols) => {
                    symbols.iter().map(|&s| letter(s)).collect::<Option<String>>().unwrap_or_else(
                        || {
                            level = if run.len() == parts.len() { Level::Atom } else { level };
                            quote(&symbols)
                        },
                    )
                }
                None => self.print(run[0], Level::Product),
            };
            let is_word = |c: char| c.is_ascii_lowercase() || "*?".contains(c);
            if text.ends_with(')') && piece.starts_with('_')
                || text.ends_with('~')
                    && (piece.starts_with(['0', '1']) || piece.starts_with("inf"))
            {
                text.push('.');
            } else if !(text.is_empty() || tight && piece.chars().all(is_word)) {
                text.push(' ');
            }
            tight = piece.chars().all(is_word);
            text += &piece;
        }
        (text, level)
    }

    /// The inside of a `Re`, in the `regex` crate's syntax.
    fn pattern(&self, id: NodeId, at_least: Level) -> String {
        let list = |parts: &[NodeId], level, separator| {
            parts.iter().map(|&part| self.pattern(part, level)).collect_vec().join(separator)
        };
        let (text, level) = match *self.tree.node(id) {
            Node::Class(ref class) => (class_pattern(class, self.tree.alphabet), Level::Atom),
            Node::Sum(ref parts) if !parts.is_empty() => (list(parts, Level::Sum, "|"), Level::Sum),
            // An anchor after this must not be read back as the pattern's edge.
            Node::Product(ref parts) if parts.is_empty() && at_least == Level::Product => {
                ("()".into(), Level::Atom)
            }
            Node::Anchor(anchor) | Node::Note(Note::Edge(anchor) | Note::BranchEdge(anchor), _) => {
                (anchor.pattern(), Level::Postfix)
            }
            Node::Note(Note::Lazy, body) => {
                (self.pattern(body, Level::Postfix) + "?", Level::Postfix)
            }
            Node::Note(Note::Group(index), body) => {
                let (name, body) =
                    (&self.tree.pattern_groups[index], self.pattern(body, Level::Sum));
                let is_named = !name.starts_with(|c: char| c.is_ascii_digit())
                    && self.named.borrow_mut().insert(index);
                (
                    if is_named { format!("(?<{name}>{body})") } else { format!("({body})") },
                    Level::Atom,
                )
            }
            Node::Product(ref parts) => (list(parts, Level::Product, ""), Level::Product),
            Node::Repeat { body, min: 1, max: None } => {
                (self.pattern(body, Level::Atom) + "+", Level::Postfix)
            }
            Node::Repeat { body, min, max } => {
                (self.pattern(body, Level::Atom) + &counts(min, max), Level::Postfix)
            }
            _ => (r"[^\s\S]".into(), Level::Atom),
        };
        if level < at_least { format!("({text})") } else { text }
    }
}

fn counts(min: usize, max: Option<usize>) -> String {
    match (min, max) {
        (0, None) => "*".into(),
        (0, Some(1)) => "?".into(),
        (_, None) => format!("{{{min},}}"),
        (_, Some(max)) if max == min => format!("{{{min}}}"),
        (_, Some(max)) => format!("{{{min},{max}}}"),
    }
}

/// The symbol as a bare letter, if it can be one.
fn letter(symbol: Symbol) -> Option<char> {
    symbol.rank().map(unrank).filter(char::is_ascii_lowercase)
}

fn quote(symbols: &[Symbol]) -> String {
    let bytes = Symbol::bytes_of(symbols);
    match symbols {
        [Symbol::Char(c)] => format!("{c:?}"),
        [Symbol::Byte(_)] => format!("b'{}'", bytes.escape_ascii()),
        [Symbol::Byte(_), ..] => byte_string(&bytes),
        _ => quote_word(&bytes),
    }
}

fn quote_word(bytes: &[u8]) -> String {
    str::from_utf8(bytes).map_or_else(|_| byte_string(bytes), |text| format!("{text:?}"))
}

/// Patterns hold no quote and no control character, so a raw string always fits.
fn quote_pattern(pattern: &str) -> String {
    format!("Re({}\"{pattern}\")", if pattern.contains('\\') { "r" } else { "" })
}

pub(crate) fn class_pattern(class: &Class, fallback: Alphabet) -> String {
    let alphabet = if let Members::Ranges(own, _) = class.0 { own } else { fallback };
    let escape = |rank: u32| match unrank(rank) {
        c if regex_syntax::is_meta_character(c) => format!("\\{c}"),
        '\n' => r"\n".into(),
        c if c == ' ' || (c.is_ascii_graphic() && c != '"') => c.into(),
        c if c.is_alphanumeric() && alphabet == Alphabet::Chars => c.into(),
        c if rank < 0x100 => format!("\\x{:02X}", u32::from(c)),
        c => format!("\\u{{{:X}}}", u32::from(c)),
    };
    let list = |ranges: &[(u32, u32)]| -> String {
        let item = |&(low, high): &(u32, u32)| match high - low {
            0 => escape(low),
            1 => escape(low) + &escape(high),
            _ => format!("{}-{}", escape(low), escape(high)),
        };
        ranges.iter().map(item).collect()
    };
    let (inside, outside) = (class.ranges(alphabet), class.complement(alphabet));
    let name = (inside.len() > 8).then(|| common_name(class)).flatten();
    let text = match (&*inside, &*outside.ranges(alphabet), name) {
        (_, [], _) => "(?s:.)".into(),
        ([], ..) => r"[^\s\S]".into(),
        (&[(low, high)], ..) if low == high => escape(low),
        (.., Some(name)) => name.into(),
        (inside, outside, _) if outside.len() < inside.len() => format!("[^{}]", list(outside)),
        (inside, ..) => format!("[{}]", list(inside)),
    };
    let has_high_byte = alphabet == Alphabet::Bytes && inside.last().is_some_and(|r| r.1 > 0x7f);
    if has_high_byte { format!("(?-u:{text})") } else { text }
}

/// The short name of a large class that people often write.
fn common_name(class: &Class) -> Option<&'static str> {
    const NAMES: [&str; 13] = [
        r"\w",
        r"\W",
        r"\d",
        r"\D",
        r"\s",
        r"\S",
        r"\pL",
        r"\PL",
        r"\pN",
        r"\pP",
        r"\p{Lu}",
        r"\p{Ll}",
        r"\p{Alphabetic}",
    ];
    static CLASSES: OnceBox<[Option<Class>; 13]> = OnceBox::new();
    let classes = CLASSES.get_or_init(|| Box::new(NAMES.map(regex::class)));
    classes.iter().position(|known| known.as_ref() == Some(class)).map(|index| NAMES[index])
}

/// The `~` and its options.
fn near_options(costs: &Costs, alphabet: Alphabet) -> String {
    let options = Costs::NAMES.iter().zip(costs.options).zip(Costs::DEFAULT.options);
    let options = options
        .filter(|((_, cost), usual)| cost != usual)
        .map(|((name, cost), _)| format!("{name} = {}", cost.0));
    let rules = costs.rules.iter().flat_map(|rule| {
        let from = quote(&spellings(&rule.from, alphabet)[0]);
        spellings(&rule.to, alphabet)
            .into_iter()
            .map(move |to| format!("{from} => {} = {}", quote(&to), rule.cost.0))
    });
    match Vec::from_iter(options.chain(rules)).join(", ") {
        all if all.is_empty() => "~".into(),
        all => format!("~{{{all}}}"),
    }
}

/// The words of a side of a rule, which are several if case is ignored. Past a few hundred, the later
/// letters are shown in one case.
fn spellings(side: &[Class], alphabet: Alphabet) -> Vec<Vec<Symbol>> {
    side.iter().fold(vec![Vec::new()], |words, class| {
        let cases = if words.len() < 256 { usize::MAX } else { 1 };
        let ranges = class.ranges(alphabet);
        let symbols = ranges
            .iter()
            .flat_map(|&(low, high)| low..=high)
            .take(cases)
            .map(|rank| alphabet.symbol(rank));
        symbols
            .flat_map(|symbol| words.iter().map(move |word| [&word[..], &[symbol]].concat()))
            .collect_vec()
    })
}
