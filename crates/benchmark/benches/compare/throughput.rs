//! Parsing whole files.

use tree_sitter::Parser;

use crate::{
    measure::{medians, parse, parser, parsers, print_row, timed},
    sources::Sources,
};

const JSON_SAMPLES: [&str; 2] = [include_str!("../../../../src/grammar.json"), tree_sitter_xgo::NODE_TYPES];

/// Small sets of files are repeated up to this.
const LEAST_BYTES: usize = 4_000_000;

#[derive(Default)]
struct Total {
    seconds: f64,
    bytes: usize,
    nodes: usize,
}

impl Total {
    fn add(&mut self, parser: &mut Parser, text: &str) {
        let (seconds, tree) = timed(|| parse(parser, text, None));
        self.seconds += seconds;
        self.bytes += text.len();
        self.nodes += tree.root_node().descendant_count();
    }

    fn megabytes_a_second(&self) -> f64 {
        self.bytes as f64 / self.seconds / 1e6
    }

    fn nanoseconds_a_node(&self) -> f64 {
        self.seconds * 1e9 / self.nodes as f64
    }
}

pub fn run(sources: &Sources, rounds: usize) {
    let [mut ours, mut peer] = parsers();
    let mut json = parser(tree_sitter_json::LANGUAGE.into());
    let go_bytes = sources.go.iter().map(String::len).sum::<usize>().max(1);
    let [our_speed, peer_speed, our_go, peer_go, our_xgo, json] = medians(rounds, || {
        let [mut our_go, mut peer_go, mut our_xgo, mut their_json] = std::array::from_fn(|_| Total::default());
        let (mut programs, mut documents) = (sources.xgo.iter().cycle(), JSON_SAMPLES.iter().cycle());
        for (index, text) in
            sources.go.iter().cycle().take(sources.go.len() * LEAST_BYTES.div_ceil(go_bytes)).enumerate()
        {
            // Whichever comes second finds the text in the cache.
            let mut turns = [(&mut our_go, &mut ours), (&mut peer_go, &mut peer)];
            turns.rotate_left(index % 2);
            turns.into_iter().for_each(|(total, parser)| total.add(parser, text));
            while our_xgo.nodes <= our_go.nodes / 8 {
                programs.by_ref().take(sources.xgo.len()).for_each(|program| our_xgo.add(&mut ours, program));
            }
            while their_json.nodes <= our_go.nodes / 8 {
                documents.by_ref().take(1).for_each(|document| their_json.add(&mut json, document));
            }
        }
        [
            our_go.megabytes_a_second(),
            peer_go.megabytes_a_second(),
            our_go.nanoseconds_a_node(),
            peer_go.nanoseconds_a_node(),
            our_xgo.nanoseconds_a_node(),
            their_json.nanoseconds_a_node(),
        ]
    });
    print_row("throughput on Go, MB/s", [our_speed, peer_speed]);
    print_row("ns a node on Go", [our_go, peer_go]);
    print_row("ns a node on XGo, beside the peer on Go", [our_xgo, peer_go]);
    print_row("ns a node on XGo, beside tree-sitter-json on JSON", [our_xgo, json]);
}
