//! The names of encodings, as the web, Python and Windows spell them.

use encoding_rs::Encoding;

/// Names that the web does not have, without their hyphens, and the web's name for each.
const ALIASES: [(&str, &str); 17] = [
    ("utf16", "utf-16le"),
    ("utf16le", "utf-16le"),
    ("utf16be", "utf-16be"),
    ("utf8sig", "utf-8"),
    ("utf8bom", "utf-8"),
    ("cp65001", "utf-8"),
    ("cp874", "windows-874"),
    ("cp932", "shift_jis"),
    ("cp936", "gbk"),
    ("cp949", "euc-kr"),
    ("cp950", "big5"),
    ("eucjp", "euc-jp"),
    ("euckr", "euc-kr"),
    ("koi8r", "koi8-r"),
    ("latin9", "iso-8859-15"),
    ("macroman", "macintosh"),
    ("shiftjis", "shift_jis"),
];

pub fn encoding(label: &str) -> Result<&'static Encoding, String> {
    let bare = label.to_lowercase().replace(['-', '_', ' '], "");
    let alias = ALIASES.iter().find(|pair| pair.0 == bare).map_or(&*bare, |pair| pair.1);
    let spellings = [label, &label.replace('_', "-"), alias];
    let found =
        spellings.iter().find_map(|name| Encoding::for_label_no_replacement(name.as_bytes()));
    found.ok_or_else(|| "use a name such as utf-8, utf-16le, windows-1252 or shift_jis".into())
}
