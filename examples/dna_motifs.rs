//! For each record of a FASTA file: counts a gapped motif, finds the best window of a score matrix,
//! and finds a primer with up to two edits. With no path, it reads `examples/promoters.fasta`.

use monexp::{Arctic, Tropical, monexp};

fn main() -> std::io::Result<()> {
    let file = match std::env::args().nth(1) {
        Some(path) => std::fs::read_to_string(path)?,
        None => include_str!("promoters.fasta").into(),
    };
    let pairs = monexp!(_* ttga _{4,30} tat _*);
    let matrix = monexp!(Arctic: ([2]*>t + [-1]*>_) ([3]*>a + [-2]*>_) ([1]*>(t + c) + [-1]*>_) ([2]*>a + _));
    let primer = monexp!(Tropical: "gctagctcagtcctagg"~);

    for record in file.split('>').skip(1) {
        let mut lines = record.lines();
        let (name, dna) =
            (lines.next().unwrap_or_default(), lines.collect::<String>().to_lowercase());
        println!("{name}\n  ttga…tat pairs: {}", pairs.weight(&dna));
        if let Some(best) = matrix.find_best(&dna) {
            println!(
                "  best window: {} at {:?}, scoring {}",
                best.as_str(),
                best.range(),
                best.weight()
            );
        }
        for found in primer.find_within(&dna, Tropical::new(2.0)) {
            println!(
                "  primer: {} at {:?}, edits: {}",
                found.as_str(),
                found.range(),
                found.weight()
            );
        }
    }
    Ok(())
}
