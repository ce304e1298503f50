//! The loop of generated code over a word, and its tests on the present symbol.
//!
//! Text is read by bytes. A symbol becomes a *key*: its byte if it has only one, and otherwise a
//! number past those for its block. Each test is a column of one table, indexed by the key.

use crate::names::{Names, local, number};
use crate::pattern;
use monexp_core::compiler::{Alphabet, Blocks, Circuit};
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use std::collections::BTreeMap;

const MOST_BLOCKS: usize = 256;
const LONG_STRETCH: usize = 64;
/// The most operations in all the copies of one step.
const COPIES_BUDGET: usize = 1000;

pub struct Symbols<'a> {
    names: &'a Names<'a>,
    circuit: &'a Circuit,
    /// None for tokens, which are tested by their patterns.
    pub blocks: Option<Blocks>,
    /// The block of each key.
    keys: Vec<usize>,
    columns: Vec<Vec<u8>>,
}

impl<'a> Symbols<'a> {
    /// `None` if the table would be too large.
    pub fn new(names: &'a Names<'a>, circuit: &'a Circuit) -> Option<Self> {
        let (alphabet, mut keys) = (names.header.alphabet, Vec::new());
        let mut blocks = None;
        if alphabet != Alphabet::Tokens {
            let all = circuit.blocks(alphabet).ok().filter(|b| b.count() <= MOST_BLOCKS)?;
            keys.extend(
                (0..=if alphabet == Alphabet::Bytes { 0xff } else { 0x7f })
                    .map(|byte| all.of_byte(byte)),
            );
            keys.extend((0..all.count()).filter(|_| alphabet == Alphabet::Chars));
            blocks = Some(all);
        }
        Some(Self { names, circuit, blocks, keys, columns: Vec::new() })
    }

    /// Whether the symbols of `block` pass `guard`.
    pub fn passes(&self, block: usize, guard: Option<usize>) -> bool {
        let blocks = self.blocks.as_ref();
        guard
            .zip(blocks)
            .is_none_or(|(guard, blocks)| blocks.is_in(block, &self.circuit.guards[guard]))
    }

    /// The signed byte that `value` gives to the present symbol's block.
    pub fn lookup(&mut self, value: impl Fn(usize) -> u8) -> TokenStream {
        let column: Vec<u8> = self.keys.iter().map(|&block| value(block)).collect();
        let index = self.columns.iter().position(|known| *known == column).unwrap_or_else(|| {
            self.columns.push(column);
            self.columns.len() - 1
        });
        let (table, key, start) = (local("table"), local("key"), number(index * self.keys.len()));
        quote!(#table[#start + #key])
    }

    /// All ones if the present symbol passes `guard`, and otherwise zero, as an `i64`.
    pub fn mask(&mut self, guard: usize) -> TokenStream {
        let Some(blocks) = &self.blocks else {
            let (key, (all, none)) = (local("key"), self.circuit.guards[guard].patterns());
            return quote!((-((#key & (#all | #none) == #all) as ::core::primitive::i64)));
        };
        let masks: Vec<u8> = (0..blocks.count())
            .map(|b| if self.passes(b, Some(guard)) { 0xff } else { 0 })
            .collect();
        self.lookup(|block| masks[block])
    }

    /// The side of the present symbol, as an `i64`.
    pub fn side(&mut self) -> TokenStream {
        let (Some(blocks), sides) = (&self.blocks, self.circuit.sides()) else {
            let runtime = self.names.runtime();
            return quote!(#runtime::Side::Other as ::core::primitive::i64);
        };
        let sides: Vec<_> =
            (0..blocks.count()).map(|block| sides.of(Some(blocks.sample(block)))).collect();
        self.lookup(|block| sides[block] as u8)
    }

    /// Defines the table. It must come after every test has been written.
    pub fn table(&self) -> TokenStream {
        let (table, bytes) = (local("table"), Literal::byte_string(&self.columns.concat()));
        let runtime = self.names.runtime();
        quote!(let #table = const { &#runtime::widen(#bytes) };)
    }

    /// Shows each symbol of the word to the `Sym`s, and runs `step` on it.
    pub fn each_seen(&self, step: &TokenStream) -> TokenStream {
        let [word, chunk, see, key, index, symbol, last, weights] =
            ["word", "chunk", "see", "key", "index", "symbol", "last", "weights"].map(local);
        let (runtime, usize) = (self.names.runtime(), quote!(::core::primitive::usize));
        let all = quote!(::core::iter::Iterator::enumerate(#word.iter()));
        let (all, first, look, own_key) = match (&self.blocks, self.names.header.alphabet) {
            (Some(blocks), Alphabet::Chars) => {
                let block = self.wide_block(blocks, quote!(#index));
                let key =
                    quote!(if #symbol.is_ascii() { #symbol as #usize } else { 0x80 + #block });
                let look = quote!(#see(#last.replace(#symbol).as_ref(), &#symbol));
                (quote!(#word.char_indices()), quote!(#chunk.before.copied()), look, key)
            }
            (blocks, _) => {
                let own = if blocks.is_some() { quote!(*#symbol as #usize) } else { quote!(#key) };
                (all, quote!(#chunk.before), quote!(#see(#last.replace(#symbol), #symbol)), own)
            }
        };
        let mut step = quote!(
            let (#key, #weights) = #look;
            #runtime::check_weights(&#weights, #chunk.origin, #index)?;
            let #key = #own_key;
            #step
        );
        // Under each pattern stands a copy of the step. rustc drops from it all that the pattern rules out,
        // which leaves the state machine that one would write by hand.
        let patterns = self.names.lexed.syms.iter().map(|sym| &sym.pattern);
        let patterns = BTreeMap::from_iter(patterns.map(|tokens| (tokens.to_string(), tokens)));
        if self.blocks.is_none() && patterns.len() * self.circuit.cost() <= COPIES_BUDGET {
            let (copy, krate, patterns) = (
                local("step"),
                &self.names.header.krate,
                patterns.into_values().flat_map(pattern::copies),
            );
            step = quote!(
                let mut #copy = ::core::convert::identity(#[inline(always)] || {
                    #step
                    ::core::result::Result::<(), #krate::Error>::Ok(())
                });
                match *#symbol { #(#patterns if true => #copy()?,)* _ => #copy()? };
            );
        }
        quote!(let mut #last = #first; for (#index, #symbol) in #all { #step })
    }

    /// The block of the character past ASCII that is at the offset `at`.
    fn wide_block(&self, blocks: &Blocks, at: TokenStream) -> TokenStream {
        let (runtime, word) = (self.names.runtime(), local("word"));
        match &blocks.wide_runs()[..] {
            &[(_, only)] => quote!(#only as ::core::primitive::usize),
            runs => {
                let runs = runs.iter().map(|(first, block)| quote!((#first, #block)));
                quote!(#runtime::block_at(#word, #at, &[#(#runs),*]))
            }
        }
    }

    /// Runs `step` on each symbol of text or bytes. A stretch of at most `length` symbols takes the
    /// `quick` step instead, if `condition` holds at its start.
    pub fn each(
        &self,
        step: &TokenStream,
        quick: Option<(usize, TokenStream, TokenStream)>,
    ) -> TokenStream {
        let [word, key, stretch, symbol, index, offset] =
            ["word", "key", "stretch", "symbol", "index", "offset"].map(local);
        let usize = quote!(::core::primitive::usize);
        let (all, read_key) = match (&self.blocks, self.names.header.alphabet) {
            (Some(blocks), Alphabet::Chars) => {
                let block = self.wide_block(blocks, quote!(#offset + #index));
                let key = quote!(match *#symbol { ..0x80 => *#symbol as #usize, ..0xc0 => continue, _ => 0x80 + #block });
                (quote!(#word.as_bytes()), key)
            }
            _ => (quote!(#word), quote!(*#symbol as #usize)),
        };
        let each = |symbols: &TokenStream, step: &TokenStream| quote!(for (#index, #symbol) in ::core::iter::Iterator::enumerate(#symbols.iter()) { let #key = #read_key; #step });
        let Some((length, condition, quick)) = quick else {
            let each = each(&all, step);
            return quote!(let #offset = 0; #each);
        };
        // A long stretch of ASCII is worth the test that spares it one for each byte.
        let ascii =
            (self.names.header.alphabet == Alphabet::Chars && length >= LONG_STRETCH).then(|| {
                let [fours, four, rest] = ["fours", "four", "rest"].map(local);
                let ascii_step = quote!(let #key = (*#symbol & 0x7f) as #usize; #quick);
                quote!(if #stretch.len() >= #LONG_STRETCH && #stretch.is_ascii() {
                // rustc unrolls the inner loop, which spares it moving each register to the next.
                let (#fours, #rest) = #stretch.as_chunks::<4>();
                for #four in #fours { for #symbol in #four { #ascii_step } }
                for #symbol in #rest { #ascii_step }
            } else)
            });
        let (checked, quick) = (each(&quote!(#stretch), step), each(&quote!(#stretch), &quick));
        quote!(
            let mut #offset = 0;
            for #stretch in #all.chunks(#length) {
                if #condition { #ascii { #quick } } else { #checked }
                #offset += #stretch.len();
            }
        )
    }
}
