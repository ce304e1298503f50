//! Where the boxes, labels and bends of a diagram go. `layout-rs` ranks and orders them; it is
//! given a backend that records points in place of drawing.

use crate::automaton::diagram::{Diagram, DiagramNode, NodeShape};
use crate::prelude::*;
use layout::adt::dag::NodeHandle;
use layout::core::base::Orientation::TopToBottom;
use layout::core::format::{ClipHandle, RenderBackend};
pub(super) use layout::core::geometry::Point;
use layout::core::geometry::Position;
use layout::core::style::StyleAttr;
use layout::std_shapes::shapes::{Arrow, Element, ShapeKind};
use layout::topo::layout::VisualGraph;

/// The cell of the 14-pixel monospace font.
pub(super) const CELL: Point = Point { x: 8.5, y: 18.0 };
/// How far a loop reaches from its box.
pub(super) const LOOP: f64 = 30.0;

pub(super) struct NodeBox {
    pub centre: Point,
    pub size: Point,
    /// The label of the box's loop, if it has one.
    pub loop_label: Option<String>,
}

pub(super) struct Route {
    pub from: usize,
    pub to: usize,
    pub bends: Vec<Point>,
}

/// Arrows run down. A chain is placed so too, with x and y swapped, and is turned back when it is drawn.
#[derive(Default)]
pub(super) struct Placement {
    pub is_across: bool,
    pub places: Vec<NodeBox>,
    pub routes: Vec<Route>,
    pub labels: Vec<(Point, String)>,
}

pub(super) fn width(text: &str) -> f64 {
    text.chars().map(|c| if c < '\u{2e80}' { CELL.x } else { 2.0 * CELL.x }).sum()
}

fn size_of(node: &DiagramNode) -> Point {
    let columns = node.lines.iter().map(|line| width(line)).fold(0.0, f64::max);
    match node.shape {
        NodeShape::Start => Point::splat(8.0),
        _ => Point::new(columns + 30.0, CELL.y * node.lines.len() as f64 + 18.0),
    }
}

impl Placement {
    pub fn new(diagram: &Diagram) -> Self {
        let mut labels = Map::<(usize, usize), Vec<&str>>::default();
        for arrow in &diagram.arrows {
            labels.entry((arrow.from, arrow.to)).or_default().push(&arrow.label);
        }
        let (mut placement, mut graph, mut handles) =
            (Self::default(), VisualGraph::new(TopToBottom), Vec::new());
        for (id, node) in diagram.nodes.iter().enumerate() {
            let (size, loop_label) =
                (size_of(node), labels.get(&(id, id)).map(|labels| labels.join(", ")));
            let room = loop_label.as_ref().map_or(0.0, |label| 2.0 * (LOOP + width(label)));
            let mut element =
                Element::create(ShapeKind::new_box(""), StyleAttr::simple(), TopToBottom, size);
            element.pos =
                Position::new(Point::zero(), size, Point::zero(), Point::new(32.0 + room, 44.0));
            handles.push(graph.add_node(element));
            placement.places.push(NodeBox { centre: Point::zero(), size, loop_label });
        }
        for ((from, to), labels) in labels.into_iter().filter(|((from, to), _)| from != to) {
            let mut arrow = Arrow::simple_with_properties(
                &labels.join(", "),
                placement.routes.len().to_string(),
            );
            arrow.look.font_size = 10;
            graph.add_edge(arrow, handles[from], handles[to]);
            placement.routes.push(Route { from, to, bends: Vec::new() });
        }
        if !handles.is_empty() {
            // The crate's own last pass can make boxes overlap, and then panics. So it only finds
            // the rows and their order.
            graph.do_it(false, false, true, &mut placement);
        }
        let key = |point: Point| (point.x.round() as i64, point.y.round() as i64);
        let nodes: Map<_, _> =
            graph.iter_nodes().map(|node| (key(graph.pos(node).center()), node)).collect();
        placement.is_across = is_chain(&graph);
        if placement.is_across {
            placement.turn(&mut graph, &handles);
        }
        straighten(&mut graph);
        for point in placement.routes.iter_mut().flat_map(|route| &mut route.bends) {
            *point = nodes.get(&key(*point)).map_or(*point, |&node| graph.pos(node).center());
        }
        for node in graph.iter_nodes() {
            if let ShapeKind::Connector(Some(label)) = &graph.element(node).shape {
                placement.labels.push((graph.pos(node).center(), label.clone()));
            }
        }
        for (place, handle) in placement.places.iter_mut().zip(handles) {
            place.centre = graph.pos(handle).center();
        }
        placement
    }

    /// Swaps the width and height of each box and label, and spaces the rows anew.
    fn turn(&mut self, graph: &mut VisualGraph, handles: &[NodeHandle]) {
        let mut top = 0.0;
        for level in 0..graph.dag.num_levels() {
            let row = graph.dag.row(level).clone();
            let mut extent = |node| match (
                handles.iter().position(|&handle| handle == node),
                &graph.element(node).shape,
            ) {
                (Some(id), _) => {
                    let NodeBox { size, loop_label, .. } = &mut self.places[id];
                    *size = size.transpose();
                    let room = |label: &String| {
                        Point::new(2.0 * (LOOP + CELL.y), (width(label) - size.y).max(0.0))
                    };
                    size.add(Point::splat(24.0))
                        .add(loop_label.as_ref().map_or(Point::zero(), room))
                }
                (_, ShapeKind::Connector(Some(label))) => Point::new(CELL.y, width(label) + 28.0),
                _ => Point::splat(8.0),
            };
            let sizes = Vec::from_iter(row.iter().copied().map(&mut extent));
            let height = sizes.iter().map(|size| size.y).fold(0.0, f64::max);
            for (node, size) in row.into_iter().zip(sizes) {
                let centre = Point::new(0.0, top + height / 2.0);
                *graph.pos_mut(node) = Position::new(centre, size, Point::zero(), Point::zero());
            }
            top += height;
        }
    }
}

/// Whether no two boxes share a row, and there are enough of them to make a tall picture.
fn is_chain(graph: &VisualGraph) -> bool {
    let boxes =
        |level| graph.dag.row(level).iter().filter(|&&node| !graph.is_connector(node)).count();
    let counts = Vec::from_iter((0..graph.dag.num_levels()).map(boxes));
    counts.iter().all(|&count| count <= 1) && counts.iter().sum::<usize>() > 4
}

/// Moves each row, in turn, as near to the mean of its neighbours as its order allows. The first
/// sweeps also sort it by that mean, which undoes crossings.
fn straighten(graph: &mut VisualGraph) {
    const SWEEPS: usize = 40;
    let mut rows =
        (0..graph.dag.num_levels()).map(|level| graph.dag.row(level).clone()).collect_vec();
    let levels = (0..rows.len()).chain((0..rows.len()).rev());
    for (sweep, level) in
        (0..SWEEPS).flat_map(|sweep| levels.clone().map(move |level| (sweep, level)))
    {
        let mean = |node| {
            let neighbours = graph.preds(node).iter().chain(graph.succ(node));
            let xs: Vec<f64> = neighbours.map(|&other| graph.pos(other).center().x).collect_vec();
            xs.iter().sum::<f64>() / xs.len().max(1) as f64
        };
        let row = &mut rows[level];
        if sweep < SWEEPS / 2 {
            row.sort_by(|&a, &b| mean(a).total_cmp(&mean(b)));
        }
        // Runs of nodes that touch: their count, and the sum of where each wants the row to start.
        let (mut runs, mut offsets, mut used) = (Vec::<(usize, f64)>::new(), Vec::new(), 0.0);
        for &node in &*row {
            let width =
                graph.pos(node).size(true).x + if graph.is_connector(node) { 8.0 } else { 0.0 };
            let offset = used + width / 2.0;
            let mut run = (1, mean(node) - offset);
            while let Some(last) = runs.pop_if(|last| last.1 / last.0 as f64 > run.1 / run.0 as f64)
            {
                run = (last.0 + run.0, last.1 + run.1);
            }
            runs.push(run);
            offsets.push(offset);
            used += width;
        }
        let starts = runs
            .into_iter()
            .flat_map(|(count, sum)| core::iter::repeat_n(sum / count as f64, count));
        for ((&node, offset), start) in row.iter().zip(offsets).zip(starts) {
            graph.pos_mut(node).set_x(start + offset);
        }
    }
}

impl RenderBackend for Placement {
    /// An arrow that points upwards arrives reversed, with its head first.
    fn draw_arrow(
        &mut self,
        path: &[(Point, Point)],
        _: bool,
        head: (bool, bool),
        _: &StyleAttr,
        index: Option<String>,
        _: &str,
    ) {
        if let Some(route) =
            index.and_then(|index| self.routes.get_mut(index.parse::<usize>().ok()?))
        {
            route.bends = path[1..path.len() - 1].iter().map(|&(_, point)| point).collect_vec();
            if head.0 {
                route.bends.reverse();
            }
        }
    }

    fn draw_rect(
        &mut self,
        _: Point,
        _: Point,
        _: &StyleAttr,
        _: Option<String>,
        _: Option<ClipHandle>,
    ) {
    }
    fn draw_text(&mut self, _: Point, _: &str, _: &StyleAttr) {}
    fn draw_line(&mut self, _: Point, _: Point, _: &StyleAttr, _: Option<String>) {}
    fn draw_circle(&mut self, _: Point, _: Point, _: &StyleAttr, _: Option<String>) {}
    fn create_clip(&mut self, _: Point, _: Point, _: usize) -> ClipHandle {
        0
    }
}
