//! One step of a circuit as straight-line Rust, with a variable for each register.

use crate::growth::{Headroom, headroom};
use crate::names::{Names, local};
use crate::symbols::Symbols;
use crate::weights::Style;
use monexp_core::compiler::{Assertion, Circuit, Constant, ConstantId, Feed, ONE, Op, OpId};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

/// LLVM tries to vectorise a step that has no checks. For a list of thirty words that held a build up for over 25 seconds.
const MOST_UNCHECKED: usize = 40;

pub struct Generator<'a> {
    names: &'a Names<'a>,
    circuit: &'a Circuit,
    style: Style,
    pub symbols: Symbols<'a>,
    /// Arrays of coefficients, defined before the loop.
    arrays: Vec<TokenStream>,
    /// Whether sums and products are written without overflow checks.
    is_unchecked: bool,
}

pub fn constant_name(id: ConstantId) -> TokenStream {
    local(format_args!("k{id}")).into_token_stream()
}

pub fn register_name(index: usize) -> TokenStream {
    local(format_args!("r{index}")).into_token_stream()
}

pub fn clone(value: TokenStream) -> TokenStream {
    quote!(::core::clone::Clone::clone(&#value))
}

impl<'a> Generator<'a> {
    /// `None` if the symbols have too many blocks.
    pub fn new(names: &'a Names<'a>, style: Style, circuit: &'a Circuit) -> Option<Self> {
        let symbols = Symbols::new(names, circuit)?;
        Some(Self { names, circuit, style, symbols, arrays: Vec::new(), is_unchecked: false })
    }

    pub fn constants(&self) -> TokenStream {
        self.circuit.constants.iter().enumerate().map(|(id, k)| self.constant(id, k)).collect()
    }

    /// Defines all that the steps written so far need, and the registers at the start of a word.
    pub fn prologue(&self) -> TokenStream {
        let (constants, arrays, table) = (self.constants(), &self.arrays, self.symbols.table());
        let registers = self.circuit.registers.iter().enumerate().map(|(index, register)| {
            let (name, initial) = (register_name(index), clone(constant_name(register.initial)));
            quote!(let mut #name = #initial;)
        });
        quote!(#constants #(#arrays)* #table #(#registers)*)
    }

    /// A block whose value is the weight so far.
    pub fn weight(&self) -> TokenStream {
        let ops = self.ops(&self.circuit.needed_by([self.circuit.result]));
        let result = clone(self.value(self.circuit.result));
        quote!({ #ops #result })
    }

    pub fn semiring(&self) -> TokenStream {
        let (krate, weight) = (&self.names.header.krate, &self.names.header.weight);
        quote!(<#weight as #krate::Semiring>)
    }

    fn plus(&self, a: &TokenStream, b: &TokenStream) -> TokenStream {
        let semiring = self.semiring();
        if self.is_unchecked {
            quote!(#a.wrapping_add(#b))
        } else {
            quote!(#semiring::plus(&#a, &#b))
        }
    }

    fn times(&self, a: &TokenStream, b: &TokenStream) -> TokenStream {
        let semiring = self.semiring();
        if self.is_unchecked {
            quote!(#a.wrapping_mul(#b))
        } else {
            quote!(#semiring::times(&#a, &#b))
        }
    }

    /// The sum, in the order given, so that the part computed last is added last.
    fn sum(&self, parts: impl IntoIterator<Item = TokenStream>) -> TokenStream {
        let (mut parts, total) = (parts.into_iter(), local("sum"));
        let first =
            clone(parts.next().unwrap_or_else(|| constant_name(monexp_core::compiler::ZERO)));
        let sums = parts.map(|part| self.plus(&quote!(#total), &part));
        quote!({ let #total = #first; #(let #total = #sums;)* #total })
    }

    fn scaled(&self, op: OpId, k: ConstantId) -> TokenStream {
        match &self.circuit.ops[op] {
            Op::One => constant_name(k),
            _ if k == ONE => self.value(op),
            _ => self.times(&self.value(op), &constant_name(k)),
        }
    }

    fn value(&self, op: OpId) -> TokenStream {
        match self.circuit.ops[op] {
            Op::One => constant_name(ONE),
            Op::Register(index) => register_name(index),
            _ => local(format_args!("v{op}")).into_token_stream(),
        }
    }

    /// Defines `name`, within the limit on a weight's size if weights can grow.
    fn define(&self, name: &TokenStream, value: &TokenStream) -> TokenStream {
        let (runtime, weight, limits) =
            (self.names.runtime(), &self.names.header.weight, local("limits"));
        match self.style {
            Style::General => quote!(let #name: #weight = #runtime::bounded(#value, #limits)?;),
            _ => quote!(let #name: #weight = #value;),
        }
    }

    fn constant(&self, id: ConstantId, constant: &Constant) -> TokenStream {
        let (runtime, k) = (self.names.runtime(), constant_name);
        let value = match *constant {
            Constant::Holds(_) => quote!(#runtime::indicator(false)),
            _ if self.circuit.constants.is_positional(id) => quote!(#runtime::indicator(false)),
            Constant::Cost(_) => unreachable!("a `~` is never a loop"),
            Constant::Bit(bit) => quote!(#runtime::indicator(#bit)),
            Constant::Scalar(index) => self.names.scalar(index),
            Constant::Plus(a, b) => self.plus(&k(a), &k(b)),
            Constant::Times(a, b) => self.times(&k(a), &k(b)),
            Constant::Star(body) => {
                let body = k(body);
                quote!(#runtime::star(&#body)?)
            }
            Constant::Apply(callee, ref arguments) => {
                self.names.call(callee, &arguments.iter().map(|&id| k(id)).collect::<Vec<_>>())
            }
        };
        self.define(&k(id), &value)
    }

    fn ops(&self, needed: &[bool]) -> TokenStream {
        let (runtime, semiring) = (self.names.runtime(), self.semiring());
        let define = |(id, op): (OpId, &Op)| {
            let operands: Vec<_> = op.operands().into_iter().map(|op| self.value(op)).collect();
            let value = match op {
                Op::One
                | Op::Register(_)
                | Op::Port(_)
                | Op::Holds(Assertion::Mark(_) | Assertion::Amended(..)) => {
                    return None;
                }
                Op::Holds(Assertion::Sides(table)) => {
                    let [before, after] = ["before", "after"].map(local);
                    quote!(#runtime::indicator(#table >> (6 * #before + #after) & 1 == 1))
                }
                Op::Weight(index) => {
                    let weights = local("weights");
                    clone(quote!(#weights[#index]))
                }
                Op::Linear(parts) => self.sum(parts.iter().map(|&(op, k)| self.scaled(op, k))),
                Op::Times(..) => self.times(&operands[0], &operands[1]),
                Op::Apply(callee, _) => self.names.call(*callee, &operands),
                Op::Any(_) => quote!(#runtime::indicator(#(!#semiring::is_zero(&#operands))|*)),
            };
            Some(self.define(&self.value(id), &value))
        };
        self.circuit
            .ops
            .iter()
            .enumerate()
            .filter(|&(id, _)| needed[id])
            .filter_map(define)
            .collect()
    }

    pub fn step(&mut self) -> TokenStream {
        let (circuit, mut step) = (self.circuit, self.side());
        step.extend(self.ops(&circuit.needed_by_step()));
        let next = |index: usize| local(format_args!("n{index}")).into_token_stream();
        for (index, register) in circuit.registers.iter().enumerate() {
            let value = self.fed(&register.feeds);
            step.extend(self.define(&next(index), &value));
        }
        let (registers, nexts) = ((0..circuit.registers.len()).map(register_name), (0..).map(next));
        let [before, after] = ["before", "after"].map(local);
        let moves_on = circuit.assertions().next().map(|_| quote!(#before = #after;));
        quote!(#step #(#registers = #nexts;)* #moves_on)
    }

    /// Defines `after` as the side of the present symbol, if there are anchors.
    pub fn side(&mut self) -> TokenStream {
        if self.circuit.assertions().next().is_none() {
            return TokenStream::new();
        }
        let (after, side) = (local("after"), self.symbols.side());
        quote!(let #after = #side;)
    }

    /// The sum of the feeds that the present symbol opens.
    fn fed(&mut self, feeds: &[Feed]) -> TokenStream {
        let (mut parts, mut branches, total) = (Vec::new(), Vec::new(), local("total"));
        for group in feeds.chunk_by(|a, b| a.value == b.value) {
            let is_guarded = group.iter().any(|feed| feed.guard.is_some());
            if is_guarded
                && matches!(self.style, Style::Float | Style::Cost(_) | Style::Whole)
                && self.symbols.blocks.is_some()
            {
                let coefficient = self.coefficient(group);
                parts.push(self.times(&self.value(group[0].value), &coefficient));
                continue;
            }
            for feed in group {
                let value = self.scaled(feed.value, feed.weight);
                let (weight, zero) =
                    (&self.names.header.weight, constant_name(monexp_core::compiler::ZERO));
                match (feed.guard.map(|guard| self.symbols.mask(guard)), self.style) {
                    (None, _) => parts.push(value),
                    (Some(mask), Style::Unsigned | Style::Signed) => {
                        parts.push(quote!((#value & #mask as #weight)))
                    }
                    (Some(mask), Style::Bit) => {
                        parts.push(
                            quote!(::core::hint::select_unpredictable(#mask != 0, #value, #zero)),
                        );
                    }
                    (Some(mask), _) => {
                        let sum = self.plus(&quote!(#total), &value);
                        branches.push(quote!(let #total = if #mask != 0 { #sum } else { #total };));
                    }
                }
            }
        }
        let sum = self.sum(parts);
        quote!({ let #total = #sum; #(#branches)* #total })
    }

    /// The sum of the weights of `feeds` that the present symbol opens, looked up in an array.
    fn coefficient(&mut self, feeds: &[Feed]) -> TokenStream {
        let (mut choices, blocks) = (Vec::<Vec<ConstantId>>::new(), self.symbols.blocks.as_ref());
        let choice_of = |block| {
            let open = feeds.iter().filter(|feed| self.symbols.passes(block, feed.guard));
            let open: Vec<_> = open.map(|feed| feed.weight).collect();
            choices.iter().position(|known| *known == open).unwrap_or_else(|| {
                choices.push(open);
                choices.len() - 1
            }) as u8
        };
        let choice_of: Vec<u8> =
            (0..blocks.map_or(0, |blocks| blocks.count())).map(choice_of).collect();
        if let (Style::Whole, [shut, open]) = (self.style, &choices[..]) {
            let [shut, open] =
                [shut, open].map(|choice| self.sum(choice.iter().map(|&k| constant_name(k))));
            let (weight, mask) = (
                &self.names.header.weight,
                self.symbols.lookup(|block| choice_of[block].wrapping_neg()),
            );
            return quote!(<#weight>::pick(#mask, #open, #shut));
        }
        // A length that is a power of two lets a mask stand in for the bounds check.
        choices.resize(choices.len().next_power_of_two(), Vec::new());
        let values = choices.iter().map(|open| self.sum(open.iter().map(|&k| constant_name(k))));
        let (array, mask) = (local(format_args!("c{}", self.arrays.len())), choices.len() - 1);
        let definition = quote!(let #array = &[#(#values),*];);
        self.arrays.push(definition);
        let choice = self.symbols.lookup(|block| choice_of[block]);
        quote!(#array[#choice as ::core::primitive::usize & #mask])
    }

    /// For machine integers: the length of a stretch, the test that it cannot overflow, and a step
    /// with no checks.
    pub fn unchecked_step(&mut self) -> Option<(usize, TokenStream, TokenStream)> {
        let magnitude = match self.style {
            _ if self.circuit.registers.len() > MOST_UNCHECKED => return None,
            Style::Unsigned => quote!(),
            Style::Signed => quote!(.unsigned_abs()),
            _ => return None,
        };
        let Headroom { steps, limit } = headroom(self.circuit, self.names.parsed, &self.symbols)?;
        let registers = (0..self.circuit.registers.len()).map(register_name);
        self.is_unchecked = true;
        let step = self.step();
        self.is_unchecked = false;
        Some((steps, quote!((0 #(| #registers #magnitude)*) <= #limit), step))
    }
}
