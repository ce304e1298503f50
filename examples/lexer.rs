//! A lexer is a sum of groups. The longest match wins, and then the first alternative, so `let` is a keyword
//! and `letter` a name. What is in no group is skipped, and the last alternative takes any stray symbol.

use monexp::monexp;

fn main() {
    let lexer = monexp!(bool:
        ("let" + "in")_keyword
        + (Re(r"[\p{L}_]\w*"))_name
        + (Re(r"[0-9]+(\.[0-9]+)?"))_number
        + (Re(r"[-+*/=()]|<=?|>=?"))_sign
        + Re(r"\s+|#.*")
        + (_)_stray
    );
    let source = "let letter = 2.5 in letter <= π € # enough";
    for token in lexer.lex(source) {
        println!("{:>2}  {:<8}{}", token.found.start(), token.name, token.found.as_str());
    }

    let kinds: Vec<_> = lexer.lex(source).map(|token| token.name).collect();
    assert_eq!(
        kinds,
        ["keyword", "name", "sign", "number", "keyword", "name", "sign", "name", "stray"]
    );
    assert_eq!(lexer.captures("2.5").map(|captures| captures.number.parse()), Some(Ok(2.5)));
}
