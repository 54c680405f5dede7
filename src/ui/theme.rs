//! The colours, sizes and text styles that all screens share.

use crate::gfx::{Colour, Style};

pub const INK: Colour = Colour::hex(0xffffff);
pub const SOFT_INK: Colour = Colour::hex(0xe2dcec);
/// For text on gold or on signal.
pub const DARK_INK: Colour = Colour::hex(0x2b1405);
pub const GOLD: Colour = Colour::hex(0xffd23e);
/// A nerve's signal, and whatever is chosen or switched on.
pub const SIGNAL: Colour = Colour::hex(0x6ff3ff);
pub const GOOD: Colour = Colour::hex(0x62f0a6);
pub const DANGER: Colour = Colour::hex(0xff6b7d);

/// The least width and height of anything that can be touched.
pub const TARGET: f32 = 48.0;
pub const BUTTON: f32 = 56.0;
pub const GAP: f32 = 10.0;
pub const RADIUS: f32 = 18.0;

pub const HEADLINE: Style = Style::bold(28.0, INK);
pub const TITLE: Style = Style::bold(21.0, INK);
pub const STRONG: Style = Style::bold(17.0, INK);
pub const BODY: Style = Style::regular(15.0, SOFT_INK);
pub const SMALL: Style = Style::regular(13.0, SOFT_INK);
