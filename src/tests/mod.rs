//! The whole game, played without a window.
