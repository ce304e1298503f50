//! SVG. `layout-rs` places the boxes and routes the arrows; the drawing is done here.

use super::diagram::{Diagram, Node, Shape};
use super::exploration::Exploration;
use crate::prelude::*;
use layout::core::base::Orientation::TopToBottom;
use layout::core::format::{ClipHandle, RenderBackend};
use layout::core::geometry::{Point, Position};
use layout::core::style::StyleAttr;
use layout::std_shapes::shapes::{Arrow, Element, ShapeKind};
use layout::topo::layout::VisualGraph;

/// Layout time grows faster than the square of the arrows, and more could not be read.
const MOST_ARROWS: usize = 300;
/// The cell of the 14-pixel monospace font.
const CELL: Point = Point { x: 8.5, y: 18.0 };
const MARGIN: f64 = 16.0;

impl<W: Semiring + fmt::Display> Exploration<W> {
    /// The automaton as a picture. A final state has a double outline and its weight after `⇒`,
    /// and functions are dashed boxes. State `n` is the element with the id `state-n`.
    ///
    /// # Errors
    /// Past 300 arrows.
    pub fn to_svg(&self) -> Result<String> {
        let diagram = Diagram::new(self);
        if diagram.arrows.len() > MOST_ARROWS {
            let message = format!("the picture is too large: the limit is {MOST_ARROWS} arrows");
            return Err(Error::new(ErrorKind::Limit, message).with_help("allow fewer states, or use DOT"));
        }
        let mut canvas = Canvas::default();
        let places = lay_out(&diagram, &mut canvas);
        for (id, (node, place)) in diagram.nodes.iter().zip(places).enumerate() {
            canvas.node(id, node, place);
        }
        if diagram.nodes.is_empty() {
            canvas.text(Point::zero(), "no states: the expression is 0", "label");
        }
        Ok(canvas.finish())
    }
}

fn size_of(node: &Node) -> Point {
    let columns = node.lines.iter().map(|line| width(line)).fold(0.0, f64::max);
    match node.shape {
        Shape::Start => Point::splat(8.0),
        _ => Point::new(columns + 30.0, CELL.y * node.lines.len() as f64 + 18.0),
    }
}

fn width(text: &str) -> f64 {
    text.chars().map(|c| if c < '\u{2e80}' { CELL.x } else { 2.0 * CELL.x }).sum()
}

/// Draws the arrows, and returns where each box goes.
fn lay_out(diagram: &Diagram, canvas: &mut Canvas) -> Vec<Position> {
    let mut graph = VisualGraph::new(TopToBottom);
    let mut add = |node: &Node| {
        let mut element = Element::create(ShapeKind::new_box(""), StyleAttr::simple(), TopToBottom, size_of(node));
        element.pos = Position::new(Point::zero(), size_of(node), Point::zero(), Point::new(36.0, 26.0));
        graph.add_node(element)
    };
    let handles: Vec<_> = diagram.nodes.iter().map(&mut add).collect();
    let mut labels = Map::<(usize, usize), Vec<&str>>::default();
    diagram.arrows.iter().for_each(|arrow| labels.entry((arrow.from, arrow.to)).or_default().push(&arrow.label));
    for ((from, to), labels) in labels {
        // Without a label there is no point to bend at, and opposite arrows would overlap.
        let label = labels.join(", ");
        let bends = label.is_empty() && to < from && matches!(diagram.nodes[from].shape, Shape::Function);
        let mut arrow = Arrow::simple(if bends { " " } else { &label });
        arrow.look.font_size = 10;
        graph.add_edge(arrow, handles[from], handles[to]);
    }
    if !handles.is_empty() {
        graph.do_it(false, false, false, canvas);
    }
    handles.into_iter().map(|handle| graph.pos(handle)).collect()
}

#[derive(Default)]
struct Canvas {
    arrows: String,
    shapes: String,
    bounds: Option<(Point, Point)>,
}

impl Canvas {
    fn cover(&mut self, point: Point) {
        let (low, high) = self.bounds.unwrap_or((point, point));
        let low = Point::new(low.x.min(point.x), low.y.min(point.y));
        self.bounds = Some((low, Point::new(high.x.max(point.x), high.y.max(point.y))));
    }

    fn text(&mut self, centre: Point, text: &str, class: &str) {
        let half = Point::new(width(text) / 2.0, CELL.y / 2.0);
        [centre.sub(half), centre.add(half)].into_iter().for_each(|corner| self.cover(corner));
        let (x, y, text) = (centre.x, centre.y + 5.0, escape(text));
        let halo = if class == "label" { r##" stroke="#fff" stroke-width="5" paint-order="stroke""## } else { "" };
        self.shapes += &format!(r##"<text class="{class}" x="{x:.1}" y="{y:.1}" fill="#1b1f24"{halo}>{text}</text>"##);
    }

    fn rectangle(&mut self, centre: Point, size: Point, look: &str) {
        let corner = centre.sub(size.scale(0.5));
        [corner, corner.add(size)].into_iter().for_each(|corner| self.cover(corner));
        let (Point { x, y }, Point { x: width, y: height }) = (corner, size);
        self.shapes += &format!(r#"<rect x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}" {look}/>"#);
    }

    fn node(&mut self, id: usize, node: &Node, place: Position) {
        let (centre, size) = (place.center(), place.size(false));
        match node.shape {
            Shape::State { is_final, is_cut } => {
                let (class, fill, stroke) = if is_cut { ("state cut", "#fff4e8", "#c2410c") } else { ("state", "#f2f6fc", "#33415c") };
                self.shapes += &format!(r#"<g id="state-{id}" class="{class}">"#);
                self.rectangle(centre, size, &format!(r#"rx="16" fill="{fill}" stroke="{stroke}""#));
                if is_final {
                    self.rectangle(centre, size.sub(Point::splat(7.0)), &format!(r#"rx="13" fill="none" stroke="{stroke}""#));
                }
            }
            Shape::Function => {
                self.shapes += r#"<g class="function">"#;
                self.rectangle(centre, size, r##"fill="#fff" stroke="#33415c" stroke-dasharray="5 3""##);
            }
            Shape::Start => {
                self.shapes += r#"<g class="start">"#;
                self.rectangle(centre, size, r##"rx="4" fill="#33415c""##);
            }
        }
        for (row, line) in node.lines.iter().enumerate() {
            let down = CELL.y * (row as f64 - (node.lines.len() - 1) as f64 / 2.0);
            self.text(centre.add(Point::new(0.0, down)), line, if row == 0 { "term" } else { "note" });
        }
        self.shapes += "</g>\n";
    }

    fn finish(self) -> String {
        let (low, high) = self.bounds.unwrap_or((Point::zero(), Point::zero()));
        let Point { x, y } = low.sub(Point::splat(MARGIN));
        let Point { x: width, y: height } = high.sub(low).add(Point::splat(2.0 * MARGIN));
        let Self { arrows, shapes, .. } = self;
        format!(
            r##"<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="Derivative automaton" width="{width:.0}" height="{height:.0}" viewBox="{x:.0} {y:.0} {width:.0} {height:.0}" font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="14" text-anchor="middle" xml:space="preserve">
<defs><marker id="head" viewBox="0 0 10 10" refX="10" refY="5" markerWidth="8" markerHeight="8" orient="auto"><path class="head" d="M0 1L10 5L0 9z" fill="#55627a"/></marker></defs>
<rect class="paper" x="{x:.0}" y="{y:.0}" width="{width:.0}" height="{height:.0}" fill="#fff"/>
<g class="arrows" fill="none" stroke="#55627a" stroke-width="1.3">
{arrows}</g>
{shapes}
</svg>
"##
        )
    }
}

impl RenderBackend for Canvas {
    fn draw_text(&mut self, centre: Point, text: &str, _: &StyleAttr) {
        if !text.trim().is_empty() {
            self.text(centre, text, "label");
        }
    }

    /// The path is the start and its control point, then each further point after its own.
    fn draw_arrow(&mut self, path: &[(Point, Point)], _: bool, head: (bool, bool), _: &StyleAttr, _: Option<String>, _: &str) {
        let mut points = vec![path[0].0, path[0].1];
        for &(control, point) in &path[1..] {
            points.extend([control, point, point.add(point.sub(control))]);
        }
        points.pop();
        if head.0 {
            points.reverse();
        }
        points.iter().for_each(|&point| self.cover(point));
        let points: Vec<String> = points.iter().map(|p| format!("{:.1} {:.1}", p.x, p.y)).collect();
        self.arrows += &format!("<path d=\"M{}C{}\" marker-end=\"url(#head)\"/>\n", points[0], points[1..].join(" "));
    }

    // Boxes are drawn afterwards, from their positions.
    fn draw_rect(&mut self, _: Point, _: Point, _: &StyleAttr, _: Option<String>, _: Option<ClipHandle>) {}
    fn draw_line(&mut self, _: Point, _: Point, _: &StyleAttr, _: Option<String>) {}
    fn draw_circle(&mut self, _: Point, _: Point, _: &StyleAttr, _: Option<String>) {}
    fn create_clip(&mut self, _: Point, _: Point, _: usize) -> ClipHandle {
        0
    }
}

/// Text that XML reads as text. It cannot hold control characters, or U+FFFE and U+FFFF.
fn escape(text: &str) -> String {
    let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), "\u{fffd}")
}
