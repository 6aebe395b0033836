//! The few shapes that pictures are made of.

use std::fmt::{self, Write};

use crate::paint::Paint;

/// The width of a picture, unless a tree needs more, and the blank border inside it.
pub const WIDTH: f64 = 900.0;
pub const MARGIN: f64 = 28.0;

/// A generous width for one character of a label.
pub const CHAR_WIDTH: f64 = 6.6;

pub const INK: &str = "#1f2937";
pub const MUTED: &str = "#6b7280";
pub const RULE: &str = "#e5e7eb";

pub type Point = (f64, f64);

/// Text that is safe between tags.
pub struct Escaped<'a>(pub &'a str);

impl fmt::Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|c| match c {
            '&' => f.write_str("&amp;"),
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            // XML cannot hold these at all.
            '\0'..='\u{1f}' | '\u{fffe}' | '\u{ffff}' => f.write_char('\u{fffd}'),
            c => f.write_char(c),
        })
    }
}

pub fn text_width(text: &str) -> f64 {
    text.chars().map(char_width).sum()
}

/// From U+2E80 on, most characters are East Asian or emoji, and twice as wide.
fn char_width(c: char) -> f64 {
    if c < '\u{2e80}' { CHAR_WIDTH } else { 2.0 * CHAR_WIDTH }
}

/// As much of `text` as fits in `room`, if that is enough to be of use.
pub fn fitted(text: &str, room: f64) -> Option<String> {
    if text_width(text) <= room {
        return Some(text.to_owned());
    }
    let mut left = room - CHAR_WIDTH;
    let fits = |&c: &char| {
        left -= char_width(c);
        left >= 0.0
    };
    let start: String = text.chars().take_while(fits).collect();
    // The start of a number would read as another number.
    (start.chars().count() >= 3 && text.parse::<u64>().is_err()).then(|| start + "…")
}

/// A picture that grows downwards.
pub struct Svg {
    body: String,
    pub width: f64,
    /// Where the next part goes.
    pub bottom: f64,
}

impl Svg {
    pub fn new() -> Self {
        Self { body: String::new(), width: WIDTH, bottom: MARGIN / 2.0 }
    }

    pub fn element(&mut self, element: fmt::Arguments<'_>) {
        writeln!(self.body, "{element}").expect("a string takes any text");
    }

    /// A bold line of text, unless it is empty.
    pub fn heading(&mut self, text: &str) {
        if !text.is_empty() {
            let (y, text) = (self.bottom + 16.0, Escaped(text));
            self.element(format_args!(
                r#"<text x="{MARGIN}" y="{y:.1}" font-weight="bold" fill="{INK}">{text}</text>"#
            ));
            self.bottom += 26.0;
        }
    }

    /// Text whose middle is at the height of `at`; `anchor` is `start`, `middle` or `end`.
    pub fn text(&mut self, (x, y): Point, anchor: &str, color: &str, text: &str) {
        let (y, text) = (y + 4.0, Escaped(text));
        self.element(format_args!(
            r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}" fill="{color}">{text}</text>"#
        ));
    }

    /// Text that starts at `at` and runs at `degrees` from the horizontal, never upside down.
    pub fn slanted_text(&mut self, at: Point, degrees: f64, color: &str, text: &str) {
        let flipped = degrees.to_radians().cos() < -1e-9;
        let degrees = if flipped { degrees + 180.0 } else { degrees };
        self.element(format_args!(
            r#"<g transform="rotate({degrees:.1} {:.1} {:.1})">"#,
            at.0, at.1
        ));
        self.text(at, if flipped { "end" } else { "start" }, color, text);
        self.element(format_args!("</g>"));
    }

    /// A line through `points`, with a tooltip unless `title` is empty.
    pub fn line(
        &mut self,
        points: impl IntoIterator<Item = Point>,
        color: impl fmt::Display,
        width: f64,
        title: &str,
    ) {
        let points: Vec<_> = points.into_iter().map(|(x, y)| format!("{x:.1},{y:.1}")).collect();
        let (points, title) = (points.join(" "), tooltip(title));
        self.element(format_args!(
            r#"<polyline points="{points}" fill="none" stroke="{color}" stroke-width="{width:.1}">{title}</polyline>"#
        ));
    }

    pub fn circle(&mut self, (x, y): Point, radius: f64, color: &str) {
        self.element(format_args!(
            r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius:.1}" fill="none" stroke="{color}"/>"#
        ));
    }

    pub fn rectangle(&mut self, (x, y): Point, (width, height): Point, paint: Paint, title: &str) {
        let title = tooltip(title);
        self.element(format_args!(
            r#"<rect x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}" rx="3" {paint}>{title}</rect>"#
        ));
    }

    /// A closed outline, given as path data.
    pub fn shape(&mut self, outline: &str, paint: Paint, title: &str) {
        let title = tooltip(title);
        self.element(format_args!(r#"<path d="{outline}" {paint}>{title}</path>"#));
    }

    /// Says what the highlight means.
    pub fn legend(&mut self, paint: Paint, text: &str) {
        self.rectangle((MARGIN, self.bottom + 2.0), (22.0, 12.0), paint, "");
        self.text((MARGIN + 30.0, self.bottom + 8.0), "start", INK, text);
        self.bottom += 18.0;
    }

    pub fn finish(self) -> String {
        let (width, height, body) =
            (self.width.ceil(), (self.bottom + MARGIN / 2.0).ceil(), self.body);
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="Helvetica, Arial, sans-serif" font-size="12">
<rect width="100%" height="100%" fill="white"/>
{body}</svg>
"#
        )
    }
}

fn tooltip(title: &str) -> String {
    if title.is_empty() { String::new() } else { format!("<title>{}</title>", Escaped(title)) }
}

/// The point `radius` from `center`, `turns` clockwise from the top.
pub fn polar(center: Point, radius: f64, turns: f64) -> Point {
    let (sine, cosine) = (turns * std::f64::consts::TAU).sin_cos();
    (center.0 + radius * sine, center.1 - radius * cosine)
}
