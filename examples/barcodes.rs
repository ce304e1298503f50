//! Sorts sequencer reads by the barcode that each holds, within two edits. A read that is as near to one barcode as to another
//! is reported as a tie, and given to neither.
//!
//! Usage: `barcodes [BARCODES.fasta READS]`, where the reads are FASTA or FASTQ. With no paths, it sorts a few reads of its own.

use monexp::{Expr, MonexpSet, Near, Tropical};
use std::collections::BTreeMap;
use std::error::Error;

const MOST_EDITS: f64 = 2.0;

const BARCODES: &str = ">liver\nACGTTGCAAGCT\n>lung\nACGTTGCAACGT\n>skin\nTGCACCATGGAT\n";
const READS: &str = "\
>exact\nGGACGTTGCAAGCTTTAGGCATT
>misread\nCTGCACATGGATCCGATTACAGA
>between\nTTACGTTGCAACCTGGATCCATG
>unmarked\nGATTACAGATTACAGATTACAGA
";

/// The name and the sequence of each record.
fn records(file: &str) -> Vec<(&str, String)> {
    let mut all = Vec::<(&str, String)>::new();
    let mut lines = file.trim_start_matches('\u{feff}').lines();
    while let Some(line) = lines.next() {
        match (line.strip_prefix(['>', '@']), all.last_mut()) {
            (Some(header), _) => all.push((header.split(' ').next().unwrap_or(""), String::new())),
            // In FASTQ, a line of qualities follows.
            _ if line.starts_with('+') => _ = lines.next(),
            (_, Some((_, sequence))) => *sequence += &line.trim().to_uppercase(),
            _ => {}
        }
    }
    all
}

fn main() -> Result<(), Box<dyn Error>> {
    let read =
        |path: &str| std::fs::read_to_string(path).map_err(|error| format!("{path}: {error}"));
    let (barcodes, reads) = match &Vec::from_iter(std::env::args().skip(1))[..] {
        [] => (BARCODES.into(), READS.into()),
        [barcodes, reads] => (read(barcodes)?, read(reads)?),
        _ => return Err("usage: barcodes [BARCODES.fasta READS]".into()),
    };
    let barcodes = records(&barcodes);
    let near =
        barcodes.iter().map(|(_, bases)| Expr::<Tropical>::word(&bases[..]).near(Near::new()));
    let set = MonexpSet::new(near)?;

    let mut counts = BTreeMap::<&str, usize>::new();
    for (name, bases) in records(&reads) {
        let found = set.find_all_within(&bases, Tropical::new(MOST_EDITS))?;
        let edits =
            found.iter().map(|(_, found)| found.weight().value()).fold(f64::INFINITY, f64::min);
        let nearest = found.iter().filter(|(_, found)| found.weight().value() == edits);
        let mut samples = Vec::from_iter(nearest.map(|&(index, _)| barcodes[index].0));
        samples.sort_unstable();
        samples.dedup();
        let (bin, verdict) = match samples[..] {
            [] => ("(none)", "no barcode".into()),
            [only] => (only, format!("{only}, edits: {edits}")),
            _ => ("(tie)", format!("a tie between {}, edits: {edits}", samples.join(" and "))),
        };
        println!("{name}\t{verdict}");
        *counts.entry(bin).or_default() += 1;
    }
    println!();
    counts.iter().for_each(|(bin, count)| println!("{bin}\t{count}"));
    Ok(())
}
