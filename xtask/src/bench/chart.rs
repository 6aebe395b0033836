//! The chart of space against time, from the table of the suite `libraries`.

use std::ops::RangeInclusive;

/// A logarithmic axis: powers of ten, and where the first and the last are drawn.
struct Axis {
    powers: RangeInclusive<i32>,
    from: f64,
    to: f64,
}

impl Axis {
    fn around(values: impl Iterator<Item = f64> + Clone, from: f64, to: f64) -> Self {
        let least = values.clone().fold(f64::MAX, f64::min).log10().floor() as i32;
        let most = values.fold(0.0, f64::max).log10().floor() as i32 + 1;
        Self { powers: least..=most, from, to }
    }

    fn at(&self, value: f64) -> f64 {
        let decades = f64::from(self.powers.end() - self.powers.start());
        self.from
            + (self.to - self.from) * (value.log10() - f64::from(*self.powers.start())) / decades
    }

    /// Each power of ten, and where it is drawn.
    fn ticks(&self) -> impl Iterator<Item = (f64, f64)> {
        self.powers.clone().map(|power| 10_f64.powi(power)).map(|value| (value, self.at(value)))
    }
}

struct Point<'a> {
    name: &'a str,
    bits: f64,
    nanos: f64,
}

fn point(row: &str) -> Option<Point<'_>> {
    let cells: Vec<_> = row.split('|').map(str::trim).collect();
    let ["", name, bits, nanos, ""] = cells[..] else { return None };
    Some(Point { name, bits: bits.parse().ok()?, nanos: nanos.parse().ok()? })
}

/// The chart as SVG, if `tables` hold that suite's.
pub fn draw(tables: &str) -> Option<String> {
    let suite = tables.split("\n## ").find(|suite| suite.starts_with("libraries\n"))?;
    let points: Vec<_> = suite.lines().filter_map(point).collect();
    let space = Axis::around(points.iter().map(|point| point.bits), 70.0, 610.0);
    let time = Axis::around(points.iter().map(|point| point.nanos), 330.0, 20.0);

    let mut shapes = vec![
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="640" height="380" font-family="sans-serif" font-size="13">"#.to_owned(),
        r#"<rect width="640" height="380" fill="white"/>"#.to_owned(),
        r#"<text x="340" y="370" text-anchor="middle">bits a vertex</text>"#.to_owned(),
        r#"<text transform="translate(16 175) rotate(-90)" text-anchor="middle">ns to list a vertex's neighbours</text>"#.to_owned(),
    ];
    for (value, x) in space.ticks() {
        shapes.push(format!(r#"<path d="M{x:.0} 20V330" stroke="gainsboro"/>"#));
        shapes.push(format!(r#"<text x="{x:.0}" y="348" text-anchor="middle">{value}</text>"#));
    }
    for (value, y) in time.ticks() {
        shapes.push(format!(r#"<path d="M70 {y:.0}H610" stroke="gainsboro"/>"#));
        shapes.push(format!(r#"<text x="63" y="{y:.0}" dy="4" text-anchor="end">{value}</text>"#));
    }
    for point in &points {
        let x = space.at(point.bits);
        let y = time.at(point.nanos);
        let is_crowded = |side: f64| {
            points.iter().any(|other| {
                (1.0..110.0).contains(&(side * (space.at(other.bits) - x)))
                    && (time.at(other.nanos) - y).abs() < 14.0
            })
        };
        // A label goes to the right of its point, or else to the left, or else below.
        let (dx, dy, anchor) = match (is_crowded(1.0), is_crowded(-1.0)) {
            (false, _) => (9, 4, "start"),
            (true, false) => (-9, 4, "end"),
            (true, true) => (-4, 19, "start"),
        };
        let fill = if point.name.starts_with("tersegraph") { "firebrick" } else { "dimgray" };
        shapes.push(format!(r#"<circle cx="{x:.0}" cy="{y:.0}" r="5" fill="{fill}"/>"#));
        shapes.push(format!(
            r#"<text x="{x:.0}" y="{y:.0}" dx="{dx}" dy="{dy}" text-anchor="{anchor}" fill="{fill}">{}</text>"#,
            point.name
        ));
    }
    Some(shapes.join("\n") + "\n</svg>\n")
}

#[cfg(test)]
mod tests {
    use super::draw;

    #[test]
    fn a_row_becomes_a_point_on_logarithmic_axes() {
        let tables =
            "\n## libraries\n\n| a | b | c |\n|---|---|---|\n| x | 10 | 10 |\n| y | 100 | 100 |\n";
        let chart = draw(tables).unwrap();
        assert!(chart.contains(r#"cx="70" cy="330""#) && chart.contains(r#"cx="340" cy="175""#));
        assert_eq!(draw("\n## arcs\n"), None);
    }
}
