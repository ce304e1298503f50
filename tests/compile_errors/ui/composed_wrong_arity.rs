use monexp::operad::*;

fn main() {
    let (ext_dist, plus) = (Operation::<u64, 3>::ext_dist(), Operation::plus);
    ext_dist.compose(monexp::graded![plus(), Operation::identity(), plus()]).apply([1, 2, 3, 4]);
}
