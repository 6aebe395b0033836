//! The colours of records.

use std::fmt;

/// Red, green and blue, in a byte each.
#[derive(Clone, Copy)]
pub struct Color(u32);

impl Color {
    /// From a hue in turns, and a saturation and a lightness up to 1.
    fn of_hsl(hue: f64, saturation: f64, lightness: f64) -> Self {
        let channel = |twelfths: f64| {
            let at = (twelfths + 12.0 * hue) % 12.0;
            let depth = saturation * lightness.min(1.0 - lightness);
            (255.0 * (lightness - depth * (at - 3.0).min(9.0 - at).clamp(-1.0, 1.0))).round() as u32
        };
        Self(channel(0.0) << 16 | channel(8.0) << 8 | channel(4.0))
    }
}

impl fmt::Display for Color {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{:06x}", self.0)
    }
}

/// The colours of a shape. `Display` writes them as attributes.
#[derive(Clone, Copy)]
pub struct Paint {
    fill: Color,
    pub stroke: Color,
    is_bold: bool,
}

impl Paint {
    /// Orange and blue stay apart for colour-blind readers.
    pub fn of(highlighted: bool) -> Self {
        let (fill, stroke) = if highlighted { (0xfed7aa, 0xc2410c) } else { (0xdbeafe, 0x3b6fb6) };
        Self { fill: Color(fill), stroke: Color(stroke), is_bold: false }
    }

    /// That of a class, with a heavy outline for a highlight. Irrational steps in hue and in lightness keep the first
    /// classes far apart, however many follow.
    pub fn of_class(class: u32, highlighted: bool) -> Self {
        let hue = (0.6 + f64::from(class) * 0.381_966_011).fract();
        let shade = 0.16 * (f64::from(class) * std::f64::consts::SQRT_2).fract();
        let [fill, stroke] = [0.86, 0.44].map(|light| Color::of_hsl(hue, 0.75, light - shade));
        Self { fill, stroke, is_bold: highlighted }
    }

    /// The heavy outline alone, for a legend.
    pub fn outline() -> Self {
        Self { fill: Color(0xffffff), stroke: Color(0x1f2937), is_bold: true }
    }
}

impl fmt::Display for Paint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let width = if self.is_bold { r#" stroke-width="3""# } else { "" };
        write!(f, r#"fill="{}" stroke="{}"{width}"#, self.fill, self.stroke)
    }
}
