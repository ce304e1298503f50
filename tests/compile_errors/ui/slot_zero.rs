use monexp::operad::*;

fn main() {
    let (ext_dist, plus) = (Operation::<u64, 3>::ext_dist(), Operation::plus);
    ext_dist.compose_at(Slot::<0>, plus());
}
