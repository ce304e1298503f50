//! SVG, drawn from a [`Placement`].

use crate::automaton::diagram::{Diagram, DiagramNode, NodeShape};
use crate::automaton::exploration::Exploration;
use crate::automaton::placement::{CELL, LOOP, NodeBox, Placement, Point, Route, width};
use crate::prelude::*;

/// Layout time grows faster than the square of the arrows, and more could not be read.
const MOST_ARROWS: usize = 300;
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
            return Err(
                Error::new(ErrorKind::Limit, message).with_help("allow fewer states, or use DOT")
            );
        }
        let Placement { is_across, places, routes, labels } = Placement::new(&diagram);
        let mut canvas = Canvas { is_across, ..Canvas::default() };
        routes.iter().for_each(|route| canvas.route(route, &places));
        labels.iter().for_each(|(centre, text)| canvas.text(canvas.turned(*centre), text, "label"));
        for (id, (node, place)) in diagram.nodes.iter().zip(&places).enumerate() {
            canvas.node(id, node, place);
        }
        if diagram.nodes.is_empty() {
            canvas.text(Point::zero(), "no states: the expression is 0", "label");
        }
        Ok(canvas.finish())
    }
}

#[derive(Default)]
struct Canvas {
    is_across: bool,
    arrows: String,
    shapes: String,
    bounds: Option<(Point, Point)>,
}

impl Canvas {
    /// A point or a size of the placement, as it is drawn. Across, what was to the right is below.
    fn turned(&self, point: Point) -> Point {
        if self.is_across { point.transpose() } else { point }
    }

    fn cover(&mut self, point: Point) {
        let (low, high) = self.bounds.unwrap_or((point, point));
        let low = Point::new(low.x.min(point.x), low.y.min(point.y));
        self.bounds = Some((low, Point::new(high.x.max(point.x), high.y.max(point.y))));
    }

    fn text(&mut self, centre: Point, text: &str, class: &str) {
        let half = Point::new(width(text) / 2.0, CELL.y / 2.0);
        [centre.sub(half), centre.add(half)].into_iter().for_each(|corner| self.cover(corner));
        let (x, y, text) = (centre.x, centre.y + 5.0, escape(text));
        let halo = if class == "label" {
            r##" stroke="#fff" stroke-width="5" paint-order="stroke""##
        } else {
            ""
        };
        self.shapes += &format!(
            r##"<text class="{class}" x="{x:.1}" y="{y:.1}" fill="#1b1f24"{halo}>{text}</text>"##
        );
    }

    fn rectangle(&mut self, centre: Point, size: Point, look: &str) {
        let corner = centre.sub(size.scale(0.5));
        [corner, corner.add(size)].into_iter().for_each(|corner| self.cover(corner));
        let (Point { x, y }, Point { x: width, y: height }) = (corner, size);
        self.shapes += &format!(
            r#"<rect x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}" {look}/>"#
        );
    }

    /// Draws cubic curves: a start, then two controls and an end for each.
    fn arrow(&mut self, points: &[Point]) {
        let points = Vec::from_iter(points.iter().map(|&point| self.turned(point)));
        points.iter().for_each(|&point| self.cover(point));
        let points: Vec<String> =
            points.iter().map(|p| format!("{:.1} {:.1}", p.x, p.y)).collect_vec();
        self.arrows += &format!(
            "<path d=\"M{}C{}\" marker-end=\"url(#head)\"/>\n",
            points[0],
            points[1..].join(" ")
        );
    }

    fn route(&mut self, Route { from, to, bends }: &Route, places: &[NodeBox]) {
        // Arrows meet a box at its top or bottom, spread out by the side that they come from.
        let port = |place: &NodeBox, towards: Point| {
            let (gap, half) = (towards.sub(place.centre), (place.size.x / 2.0 - 12.0).max(0.0));
            place.centre.add(Point::new(
                half * gap.x / (gap.x.abs() + half + 24.0),
                place.size.y.copysign(gap.y) / 2.0,
            ))
        };
        let start = port(&places[*from], bends.first().copied().unwrap_or(places[*to].centre));
        let end = port(&places[*to], bends.last().copied().unwrap_or(places[*from].centre));
        let mut points = vec![start];
        for (index, &point) in bends.iter().chain([&end]).enumerate() {
            let last = points[points.len() - 1];
            let (across, down) = (point.x - last.x, (point.y - last.y) / 2.0);
            // The ends lean along the arrow, and the bends are upright.
            let lean = |is_end: bool| {
                Point::new(
                    if is_end { (across / 4.0).clamp(-down.abs(), down.abs()) } else { 0.0 },
                    down,
                )
            };
            points.extend([
                last.add(lean(index == 0)),
                point.sub(lean(index == bends.len())),
                point,
            ]);
        }
        self.arrow(&points);
    }

    fn node(&mut self, id: usize, node: &DiagramNode, place: &NodeBox) {
        let NodeBox { centre, size, .. } = *place;
        if let Some(label) = &place.loop_label {
            let beside = |x: f64, y: f64| centre.add(Point::new(size.x / 2.0 + x, y));
            self.arrow(&[
                beside(-1.0, -7.0),
                beside(1.2 * LOOP, -24.0),
                beside(1.2 * LOOP, 24.0),
                beside(-1.0, 7.0),
            ]);
            let reach = self.turned(Point::new(width(label), CELL.y)).x / 2.0;
            self.text(self.turned(beside(LOOP + 2.0 + reach, 0.0)), label, "label");
        }
        let (centre, size) = (self.turned(centre), self.turned(size));
        match node.shape {
            NodeShape::State { is_final, is_cut } => {
                let (class, fill, stroke) = if is_cut {
                    ("state cut", "#fff4e8", "#c2410c")
                } else {
                    ("state", "#f2f6fc", "#33415c")
                };
                self.shapes += &format!(r#"<g id="state-{id}" class="{class}">"#);
                self.rectangle(
                    centre,
                    size,
                    &format!(r#"rx="16" fill="{fill}" stroke="{stroke}""#),
                );
                if is_final {
                    self.rectangle(
                        centre,
                        size.sub(Point::splat(7.0)),
                        &format!(r#"rx="13" fill="none" stroke="{stroke}""#),
                    );
                }
            }
            NodeShape::Function => {
                self.shapes += r#"<g class="function">"#;
                self.rectangle(
                    centre,
                    size,
                    r##"fill="#fff" stroke="#33415c" stroke-dasharray="5 3""##,
                );
            }
            NodeShape::Start => {
                self.shapes += r#"<g class="start">"#;
                self.rectangle(centre, size, r##"rx="4" fill="#33415c""##);
            }
        }
        for (row, line) in node.lines.iter().enumerate() {
            let down = CELL.y * (row as f64 - (node.lines.len() - 1) as f64 / 2.0);
            self.text(
                centre.add(Point::new(0.0, down)),
                line,
                if row == 0 { "term" } else { "note" },
            );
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

/// Text that XML reads as text. It cannot hold control characters, or U+FFFE and U+FFFF.
fn escape(text: &str) -> String {
    let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), "\u{fffd}")
}
