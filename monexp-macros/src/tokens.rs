//! The lexer for Rust tokens. Names and literals go through the text lexer, so that both mean the
//! same; only paths, patterns, closures and Rust scalars are read here.

use crate::closure::Closure;
use crate::sym::Sym;
use monexp_core::compiler::{self, Alphabet, Scalar, Token, TokenKind};
use monexp_core::{Limits, Literal};
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::ToTokens;
use std::collections::HashMap;
use std::ops::Range;
use syn::{Error, Result};

/// rustc reads a token's whole line to give its column, so habits are sought only among so many tokens.
const LONGEST_TYPED: usize = 500;

/// What to make of `Sym`s with code that are spelt alike. They can still differ, since hygiene can give one name to
/// two variables, and a macro cannot see that.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Twins {
    #[default]
    Merged,
    Apart,
}

#[derive(Default)]
pub struct Lexed {
    pub tokens: Vec<Token>,
    /// The Rust tokens that each unit of a span stands for.
    sources: Vec<TokenStream>,
    pub scalars: Vec<TokenStream>,
    pub closures: Vec<Closure>,
    pub syms: Vec<Sym>,
    /// The first `Sym` of each spelling.
    sym_indices: HashMap<String, usize>,
    twins: Twins,
    /// For the twins that were merged, constant expressions that are all true if that was right.
    pub twins_are_equal: Vec<TokenStream>,
    alphabet: Alphabet,
}

impl Lexed {
    pub fn new(tokens: &[TokenTree], alphabet: Alphabet, twins: Twins) -> Result<Self> {
        let mut lexed = Self { alphabet, twins, ..Self::default() };
        lexed.read(tokens, 0)?;
        Ok(lexed)
    }

    /// The Rust tokens of the last unit of `span`: a function's path, or a splice's name.
    pub fn source(&self, span: &Range<usize>) -> TokenStream {
        self.sources[span.end - 1].clone()
    }

    /// A compile error on the tokens that `error` blames.
    pub fn report(&self, error: &monexp_core::Error) -> Error {
        self.error(error.span(), error.message(), error.help())
    }

    pub fn error(&self, span: Option<Range<usize>>, message: &str, help: Option<&str>) -> Error {
        let text =
            help.map_or_else(|| message.to_owned(), |help| format!("{message}\nhelp: {help}"));
        let sources = self.sources.get(span.unwrap_or(0..self.sources.len())).unwrap_or_default();
        Error::new_spanned(
            sources.first().into_iter().chain(sources.last()).cloned().collect::<TokenStream>(),
            text,
        )
    }

    fn push(&mut self, kinds: impl IntoIterator<Item = TokenKind>, source: impl ToTokens) {
        let span = self.sources.len()..self.sources.len() + 1;
        self.tokens.extend(kinds.into_iter().map(|kind| Token {
            kind,
            span: span.clone(),
            is_joined: false,
        }));
        self.sources.push(source.into_token_stream());
    }

    fn read(&mut self, mut rest: &[TokenTree], depth: usize) -> Result<()> {
        let mut before = None;
        while let [first, ..] = rest {
            let (path, start) = (path_length(rest), self.tokens.len());
            let length = match rest {
                [TokenTree::Ident(name), TokenTree::Group(pattern), ..]
                    if name == "Sym" && pattern.delimiter() == Delimiter::Parenthesis =>
                {
                    self.sym(name, pattern).map(|()| 2)?
                }
                _ if path > 1 => {
                    let tokens: TokenStream = rest[..path].iter().cloned().collect();
                    self.push([TokenKind::Path(tokens.to_string().replace(' ', ""))], tokens);
                    path
                }
                [TokenTree::Group(group), after @ ..] if group.delimiter() == Delimiter::None => {
                    self.fragment(group, after.first(), depth).map(|()| 1)?
                }
                [TokenTree::Group(group), after @ ..]
                    if group.delimiter() == Delimiter::Bracket =>
                {
                    let last = self.tokens.iter().rev().take(2).map(|token| &token.kind);
                    let has_operator = last.eq(&['*', '<'].map(TokenKind::Punct))
                        || is_punct(after.first(), '*') && is_punct(after.get(1), '>');
                    if has_operator {
                        self.scalar(group)?
                    } else {
                        self.stray_brackets(group)
                    }
                    1
                }
                [TokenTree::Group(braces), after @ ..] if Closure::is_in(braces) => {
                    let closure = Closure::parse(braces, after.first(), self.closures.len())?;
                    self.push([TokenKind::Path(closure.name.clone())], braces);
                    self.closures.push(closure);
                    1
                }
                [TokenTree::Group(group), ..] => self.group(group, depth).map(|()| 1)?,
                [TokenTree::Punct(punct), ..] => {
                    self.push([TokenKind::Punct(punct.as_char())], punct);
                    1
                }
                _ => self.text(first).map(|()| 1)?,
            };
            let is_after_plus = is_punct(before, '+') && self.tokens[start - 1].is_joined;
            if let (Some(before), Some(token)) = (before, self.tokens.get_mut(start))
                && start < LONGEST_TYPED
                && (is_after_plus || is_sign(first, '+'))
            {
                // Tokens that are far apart came through a `macro_rules!`, and tell nothing of a habit.
                token.is_joined = spaces(before, first).map_or(is_after_plus, |spaces| spaces == 0);
            }
            (before, rest) = (rest.get(length - 1), &rest[length..]);
        }
        Ok(())
    }

    fn text(&mut self, token: &TokenTree) -> Result<()> {
        match compiler::lex(&token.to_string(), self.alphabet) {
            Ok(tokens) => self.push(tokens.into_iter().map(|token| token.kind), token),
            Err(error) => {
                self.push([], token);
                let span = self.sources.len() - 1..self.sources.len();
                return Err(self.error(Some(span), error.message(), error.help()));
            }
        }
        Ok(())
    }

    /// Reads what `macro_rules!` put in place of an `$e:expr` or the like, which stays one part.
    fn fragment(&mut self, group: &Group, next: Option<&TokenTree>, depth: usize) -> Result<()> {
        let inside: Vec<_> = group.stream().into_iter().collect();
        let last = self.tokens.last().map(|token| &token.kind);
        let is_name = matches!(last, Some(TokenKind::Punct('#' | '$')));
        let is_whole = match &inside[..] {
            [TokenTree::Ident(word)] => is_name || word.to_string().starts_with(char::is_uppercase),
            [TokenTree::Group(scalar)] if scalar.delimiter() == Delimiter::Bracket => {
                return self.scalar(scalar);
            }
            [_] => true,
            _ => path_length(&inside) == inside.len(),
        };
        if is_whole {
            return self.read(&inside, depth + 1);
        }
        self.group(group, depth)?;
        // No `)` was written, so a `_name` after it is no group.
        if let Some(TokenTree::Ident(word)) = next.filter(|next| next.to_string().starts_with('_'))
        {
            self.push([TokenKind::Punct('.')], word);
        }
        Ok(())
    }

    fn group(&mut self, group: &Group, depth: usize) -> Result<()> {
        Limits::DEFAULT
            .check_depth(depth)
            .map_err(|error| Error::new(group.span_open(), error.message()))?;
        let inside: Vec<_> = group.stream().into_iter().collect();
        let (open, close) =
            if group.delimiter() == Delimiter::Brace { ('{', '}') } else { ('(', ')') };
        let marker = |span: Span| Ident::new("_", span);
        self.push([TokenKind::Punct(open)], marker(group.span_open()));
        self.read(&inside, depth + 1)?;
        self.push([TokenKind::Punct(close)], marker(group.span_close()));
        Ok(())
    }

    /// Brackets with no `*>` or `<*` beside them are for the parser to refuse. They may be meant as a class.
    fn stray_brackets(&mut self, group: &Group) {
        let source = group.span().source_text();
        let inside = source.as_deref().and_then(|text| text.strip_prefix('[')?.strip_suffix(']'));
        let inside = inside.filter(|inside| inside.trim() == *inside).unwrap_or("…");
        self.push([TokenKind::Scalar(Scalar::Literal(Literal::new(inside)))], group);
    }

    fn scalar(&mut self, group: &Group) -> Result<()> {
        let literal = Literal::new(&plain_text(group.stream()));
        let scalar = if literal.is_standard() {
            Scalar::Literal(literal)
        } else {
            let message = "a scalar must be a literal or a Rust expression\nhelp: write `[2]*>a`; a class of symbols is `Re(\"[…]\")`";
            syn::parse2::<syn::Expr>(group.stream())
                .map_err(|_| Error::new(group.span(), message))?;
            self.scalars.push(group.stream());
            Scalar::Rust(self.scalars.len() - 1)
        };
        self.push([TokenKind::Scalar(scalar)], group);
        Ok(())
    }

    fn sym(&mut self, name: &Ident, group: &Group) -> Result<()> {
        let (sym, alphabet) = (Sym::parse(group)?, self.alphabet);
        let has_weight = sym.has_weight(alphabet);
        let twin = *self.sym_indices.entry(sym.tokens().to_string()).or_insert(self.syms.len());
        let index =
            if sym.has_code() && self.twins == Twins::Apart { self.syms.len() } else { twin };
        match self.syms.get(index) {
            None => self.syms.push(sym),
            Some(first) if sym.has_code() => self.twins_are_equal.extend(first.same_hygiene(&sym)),
            Some(_) => {}
        }
        monexp_core::generated::check_patterns(index + 1)
            .map_err(|e| Error::new(group.span(), e.message()))?;
        let earlier = self.syms[..index].iter().filter(|sym| sym.has_weight(alphabet));
        let (pattern, weight) =
            ((alphabet == Alphabet::Tokens).then_some(index), has_weight.then(|| earlier.count()));
        self.push([TokenKind::Sym { pattern, weight }], quote::quote!(#name #group));
        Ok(())
    }
}

pub fn is_sign(token: &TokenTree, sign: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == sign)
}

fn is_punct(token: Option<&TokenTree>, sign: char) -> bool {
    token.is_some_and(|token| is_sign(token, sign))
}

/// The spaces between two tokens, if the second is written right after the first. A line end is one.
fn spaces(first: &TokenTree, second: &TokenTree) -> Option<usize> {
    let (end, start) = proc_macro::is_available()
        .then(|| (first.span().unwrap().end(), second.span().unwrap()))?;
    match start.line().checked_sub(end.line())? {
        0 => start.column().checked_sub(end.column()).filter(|&spaces| spaces <= 4),
        lines => (lines == 1).then_some(1),
    }
}

/// The tokens that a path such as `a::B` or `::a::B` takes at the start of `tokens`.
fn path_length(tokens: &[TokenTree]) -> usize {
    let mut length = usize::from(matches!(tokens.first(), Some(TokenTree::Ident(_))));
    while let [TokenTree::Punct(a), TokenTree::Punct(b), TokenTree::Ident(_), ..] =
        &tokens[length..]
        && [a.as_char(), b.as_char()] == [':', ':']
    {
        length += 3;
    }
    length
}

/// The text of `tokens`, seeing through the invisible groups of `macro_rules!` fragments.
fn plain_text(tokens: TokenStream) -> String {
    let text = |token: TokenTree| match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            plain_text(group.stream())
        }
        token => token.to_string(),
    };
    tokens.into_iter().map(text).collect::<Vec<_>>().join(" ")
}
