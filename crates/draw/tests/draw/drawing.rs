//! A picture as the shapes that a viewer would show.

use std::f64::consts::TAU;

use tersegraph_dataset::{Builder, Dataset};
use tersegraph_draw::Picture;

pub type Point = (f64, f64);

/// A table with a column `name`, which keeps its coordinates.
pub fn table(builder: Builder, text: &str) -> Dataset {
    builder.name("name").keep_model(true).read(text.as_bytes()).unwrap()
}

/// Coordinates are written to a tenth of a pixel, and neighbouring shapes leave a pixel free.
#[track_caller]
pub fn assert_near(found: f64, expected: f64, pixels: f64) {
    assert!((found - expected).abs() <= pixels, "{found} is not within {pixels} of {expected}");
}

#[derive(Debug)]
pub struct Shape {
    pub tag: String,
    pub tooltip: Option<String>,
    pub stroke: String,
    pub fill: String,
    /// A rectangle's top left and bottom right, or the points that a line or an outline passes.
    pub points: Vec<Point>,
}

impl Shape {
    pub fn first(&self) -> Point {
        self.points[0]
    }

    pub fn last(&self) -> Point {
        self.points[self.points.len() - 1]
    }
}

#[derive(Debug, Default)]
pub struct Drawing {
    pub shapes: Vec<Shape>,
    pub texts: Vec<(String, Point)>,
    /// Centres and radii.
    pub circles: Vec<(Point, f64)>,
}

impl Drawing {
    pub fn of(dataset: &Dataset) -> Self {
        Self::new(Picture::of(dataset))
    }

    /// Also checks that the picture is well-formed SVG, with every shape on the page.
    pub fn new(picture: Picture<'_>) -> Self {
        let svg = picture.to_svg().unwrap();
        let document = roxmltree::Document::parse(&svg).unwrap();
        let root = document.root_element();
        assert!(root.has_tag_name(("http://www.w3.org/2000/svg", "svg")));
        let mut drawing = Self::default();
        for node in root.descendants().filter(|node| node.is_element()) {
            let number = |name| node.attribute(name).unwrap().parse::<f64>().unwrap();
            let texts = node.descendants().filter(|node| node.is_text());
            let text: String = texts.filter_map(|node| node.text()).collect();
            let tag = node.tag_name().name();
            let points = match tag {
                "rect" if node.has_attribute("x") => {
                    let (x, y) = (number("x"), number("y"));
                    vec![(x, y), (x + number("width"), y + number("height"))]
                }
                "polyline" => node.attribute("points").unwrap().split(' ').map(point).collect(),
                "path" => {
                    let steps = node.attribute("d").unwrap().split(['M', 'A', 'L', 'Z']);
                    steps.filter(|step| !step.is_empty()).map(point).collect()
                }
                "text" => {
                    drawing.texts.push((text, (number("x"), number("y"))));
                    continue;
                }
                "circle" => {
                    drawing.circles.push(((number("cx"), number("cy")), number("r")));
                    continue;
                }
                _ => continue,
            };
            let page = |side| 0.0..=root.attribute(side).unwrap().parse::<f64>().unwrap();
            let on_page = |(x, y): &Point| page("width").contains(x) && page("height").contains(y);
            assert!(points.iter().all(on_page), "{points:?}");
            let (tooltip, stroke) = (node.has_children().then_some(text), node.attribute("stroke"));
            let (tag, stroke) = (tag.into(), stroke.unwrap().into());
            drawing.shapes.push(Shape {
                tag,
                tooltip,
                stroke,
                fill: node.attribute("fill").unwrap().into(),
                points,
            });
        }
        drawing
    }

    /// The tooltips, sorted. Only records and bags have one.
    pub fn tooltips(&self) -> Vec<&str> {
        let mut all: Vec<_> = self.shapes.iter().filter_map(|s| s.tooltip.as_deref()).collect();
        all.sort_unstable();
        all
    }

    #[track_caller]
    pub fn shape(&self, tooltip: &str) -> &Shape {
        self.shapes.iter().find(|shape| shape.tooltip.as_deref() == Some(tooltip)).expect(tooltip)
    }

    /// Where `text` is first written.
    pub fn text(&self, text: &str) -> Option<Point> {
        self.texts.iter().find(|(written, _)| written == text).map(|&(_, at)| at)
    }

    /// The distance of a point from the first circle's centre, and its turns clockwise from the top.
    pub fn polar(&self, (x, y): Point) -> (f64, f64) {
        let (center, _) = self.circles[0];
        let (right, up) = (x - center.0, center.1 - y);
        (right.hypot(up), (right.atan2(up) / TAU).rem_euclid(1.0))
    }
}

/// The last two numbers of `text`.
fn point(text: &str) -> Point {
    let mut numbers = text.trim().rsplit([' ', ',']).map(|number| number.parse().unwrap());
    let y = numbers.next().unwrap();
    (numbers.next().unwrap(), y)
}
