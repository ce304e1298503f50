//! The code that each example of the playground copies, with the weights that the page shows. `OVERWRITE=1 npm test` writes this.

use monexp::monexp;

#[test]
#[rustfmt::skip]
fn it_weighs_as_the_page_does() {
    assert_eq!(monexp!(u64: ExtDist(a*b* + b*a*, b*a*b*, a*b*a*)).weight("aaa").to_string(), "3");
    assert_eq!(monexp!(u64: ExtDist(a*b* + b*a*, b*a*b*, a*b*a*)).weight("aab").to_string(), "0");
    assert_eq!(monexp!(u64: ExtDist(a*b* + b*a*, b*a*b*, a*b*a*) c*).weight("aac").to_string(), "2");
    assert_eq!(monexp!(bool: ((a*)_x b $x)* c $x).weight("abaca").to_string(), "true");
    assert_eq!(monexp!(bool: (a + b)* abb).weight("ababb").to_string(), "true");
    assert_eq!(monexp!(bool: (a + b)* abb).weight("ababb").to_string(), "true");
    assert_eq!(monexp!(u64: (a + aa)*).weight("aaaaaaaaa").to_string(), "55");
    assert_eq!(monexp!(u64: _* '1' ([2]*>_)*).weight("101010").to_string(), "42");
    assert_eq!(monexp!(bool: _* '0'..='9' _* & !(_* "123" _*)).weight("a124").to_string(), "true");
    assert_eq!(monexp!(monexp::Tropical: ([1]*>a + [1.5]*>(ab) + [1]*>b)*).weight("abab").to_string(), "3");
    assert_eq!(monexp!(f64: Mean(_* a _*, _* b _*)).weight("abb").to_string(), "1.5");
    assert_eq!(monexp!(monexp::Lang: ([["0"]]*>a + [["1"]]*>b + [["x"]]*>(ab))*).weight("abb").to_string(), "[\"011\",\"x1\"]");
    assert_eq!(monexp!(u64: _* (_{1,})_x $x _*).weight("aaaa").to_string(), "4");
    assert_eq!(Vec::from_iter(monexp!(monexp::Tropical: (detective)~{swap = 1}).find_within("The detective, a detectvie and the defective detctiv met a deputy.", f64::from(2).into()).map(|found| found.weight().to_string())), ["0","1","1","2"]);
    assert_eq!(Vec::from_iter(monexp!(bool: (?<='$') (Re("[0-9]+"))_dollars ('.' (Re("[0-9]{2}"))_cents)?).find_iter("2 teas at $3.50, and 12 cakes for $20.").map(|found| found.weight().to_string())), ["true","true"]);
    assert_eq!(monexp!(u64: Re("[01a-c]*") & Re(r"[^\n]*[01][^\n]*") & !(_* aa _*)).weight("b0111a0b").to_string(), "1");
}
