//! Runs every workload beside its peers, checks that all give one answer, and prints ratios.
//!
//! Usage: `monexp-bench [CORPUS_FOLDER] [--only TEXT]`

mod build_time;
mod captures;
mod cliffs;
mod corpus;
mod counts;
mod events;
mod feeds;
mod footprint;
mod grid;
mod growth;
mod lookups;
mod models;
mod motifs;
mod near;
mod openfst;
mod own;
mod race;
mod records;
mod sassy;
mod scratch;
mod search;
mod sets;
mod streams;
mod threads;
mod tokens;
mod validate;
mod weighted;

use corpus::Corpus;
use std::path::PathBuf;
use std::process::ExitCode;

type Workload = fn(&Corpus);

const WORKLOADS: [(&str, Workload); 50] = [
    ("validate", validate::unicode_data),
    ("conditions", validate::conditions),
    ("count-pairs", counts::dna),
    ("count-gap", counts::gap),
    ("count-word", counts::word),
    ("count-lexicon", counts::lexicon),
    ("count-whole-words", counts::whole_words),
    ("count-other-weights", counts::other_weights),
    ("model-share", models::gc_content),
    ("model-markov", models::markov),
    ("model-stretch", models::best_stretch),
    ("motif-edits", motifs::edits),
    ("motif-matrix", motifs::matrix),
    ("distance", weighted::edit_distance),
    ("near-lines", near::lines),
    ("near-reads", near::reads),
    ("near-barcodes", near::barcodes),
    ("near-distances", near::distances),
    ("near-queries", near::queries),
    ("near-sizes", near::sizes::run),
    ("extdist", weighted::ext_dist),
    ("events-connections", events::connections),
    ("events-funnel", events::funnel),
    ("events-valleys", events::valleys),
    ("feeds", feeds::run),
    ("lookups", lookups::run),
    ("sets-lines", sets::lines),
    ("sets-words", sets::words),
    ("sets-near", sets::near),
    ("sets-thick", sets::thick),
    ("sets-growth", sets::growth),
    ("grid", grid::run),
    ("streams", streams::run),
    ("repeated", search::repeated_word),
    ("find", search::find_iter),
    ("captures-lines", captures::lines),
    ("captures-names", captures::names),
    ("captures-lexer", captures::lexer),
    ("parse-characters", records::characters),
    ("parse-log", records::log),
    ("parse-veryl", tokens::veryl),
    ("parse-strings", tokens::strings),
    ("threads", threads::run),
    ("growth", growth::calls),
    ("growth-references", growth::references),
    ("growth-search", cliffs::run),
    ("growth-ranked", cliffs::ranked),
    ("growth-near", near::growth::run),
    ("build-expressions", build_time::run),
    ("build-footprint", footprint::run),
];

fn main() -> ExitCode {
    let (mut arguments, mut folder, mut only) = (std::env::args().skip(1), None, String::new());
    while let Some(argument) = arguments.next() {
        match argument.as_str() {
            "--only" => only = arguments.next().unwrap_or_default(),
            _ => folder = Some(PathBuf::from(argument)),
        }
    }
    let chosen: Vec<_> = WORKLOADS.iter().filter(|(name, _)| name.contains(&only)).collect();
    match folder.as_deref().map_or_else(|| Ok(Corpus::generate()), Corpus::read) {
        Ok(_) if chosen.is_empty() => {
            eprintln!("error: the workloads are {:?}", WORKLOADS.map(|pair| pair.0))
        }
        Ok(corpus) => {
            chosen.iter().for_each(|(_, workload)| workload(&corpus));
            return ExitCode::SUCCESS;
        }
        Err(message) => eprintln!("error: {message}"),
    }
    ExitCode::from(2)
}
