//! The inputs: eight real files, or seeded imitations of them.

use std::path::Path;

pub struct Corpus {
    pub unicode_data: String,
    pub english: String,
    pub russian: String,
    pub chinese: String,
    pub dna: String,
    pub log: String,
    pub veryl: String,
    /// One on each line.
    pub words: String,
}

/// A small seeded generator.
pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % bound
    }

    pub fn word(&mut self, letters: &str, length: usize) -> String {
        let letters: Vec<char> = letters.chars().collect();
        (0..length).map(|_| letters[self.below(letters.len())]).collect()
    }

    fn prose(&mut self, letters: &str, known: &[&str], lines: usize) -> String {
        let word = |random: &mut Self| match (random.below(40 * known.len()), 1 + random.below(8)) {
            (index, _) if index < known.len() => known[index].to_owned(),
            (index, length) => {
                random.word(letters, length) + if index % 12 == 0 { "," } else { "" }
            }
        };
        let line = |_| (0..self.below(14)).map(|_| word(self)).collect::<Vec<_>>().join(" ") + "\n";
        (0..lines).map(line).collect()
    }
}

impl Corpus {
    /// The DNA without its headers, line ends and ambiguous letters.
    pub fn bases(&self) -> String {
        self.dna.to_lowercase().chars().filter(|&c| "acgt".contains(c)).collect()
    }

    pub fn read(folder: &Path) -> Result<Self, String> {
        let read = |name: &str| {
            let path = folder.join(name);
            let text = std::fs::read_to_string(&path)
                .map_err(|error| format!("{}: {error}", path.display()))?;
            Ok::<_, String>(text.trim_start_matches('\u{feff}').replace("\r\n", "\n"))
        };
        let (unicode_data, english) = (read("UnicodeData-15.0.0.txt")?, read("sherlock.txt")?);
        let of_rebar = |name: &str| read(name).or_else(|_| read(&format!("../rebar/{name}")));
        Ok(Self {
            unicode_data,
            english,
            russian: read("ru-medium.txt")?,
            chinese: of_rebar("literal-sherlock-zh.txt")
                .unwrap_or_else(|_| Self::generate().chinese),
            dna: read("dna.fasta")?,
            words: read("english.txt").unwrap_or_else(|_| Self::generate().words),
            log: of_rebar("unstructured-to-json-extract.txt")
                .unwrap_or_else(|_| Self::generate().log),
            veryl: of_rebar("lexer-veryl-single.txt").unwrap_or_else(|_| Self::generate().veryl),
        })
    }

    pub fn generate() -> Self {
        let mut random = Random(1);
        let record = |code: usize| {
            let length = 8 + random.below(40);
            let (name, category) = (
                random.word("ABCDEFGHILMNORST ", length),
                ["Lu", "Ll", "So", "bad"][random.below(4)],
            );
            format!("{code:04X};{name};{category};0;L;;;;;N;;;;{:04X};\n", code + 32)
        };
        let unicode_data = (0..35_000).map(record).collect();
        let english = [
            "Sherlock Holmes",
            "Holmes",
            "Watson",
            "Irene",
            "Nothing",
            "the",
            "there",
            "detective",
        ];
        let english = random.prose("eeetttaaooiinnsshhrrdlcumwfgypb", &english, 13_000);
        let russian = random.prose(
            "ооееааииннттсрвлкмдпуяыь",
            &["Шерлок", "Холмс", "Спасибо", "Знать", "что"],
            1_000,
        );
        let chinese = random.prose(
            "我我的的你你是了不们这一他在有好么就那要会来人什说没到吗想去能尔斯",
            &["福尔摩斯"],
            5_000,
        );
        let dna = random.word("acgt", 1_000_000);
        let entry = |message: &str| {
            let (second, level, request) =
                (random.below(60), random.word("IIWE", 1), random.word("0123456789abcdef-", 36));
            format!(
                "2031/04/17 06:25:{second:02} {level}4: [17936:140245395805952:(17998)]: ({request}): {message} {{/src/main.cc:search():830}}\n"
            )
        };
        let log = english.lines().take(100).map(entry).collect();
        let assignment = |number: usize| {
            let (name, sign) = (random.word("abc", 1 + number % 9), random.word("+-*&|^", 1));
            format!("    assign {name:9} = {number} {sign} 1;\n")
        };
        let veryl = (0..5_000).map(assignment).collect();
        let words = english.split_whitespace().flat_map(|word| [word, "\n"]).collect();
        Self { unicode_data, english, russian, chinese, dna, log, veryl, words }
    }
}
