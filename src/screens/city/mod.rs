//! The city: driving in it, training, and the panel in which a therapist makes one.

mod demonstration;
mod driving;
mod goals;
mod hub;
mod hud;
mod loading;
mod names;
mod panel;
mod plan;
mod review;
mod ride;
mod study;
mod trace;
mod trip;
mod view;

pub use driving::Driving;
pub use hub::Hub;
pub use panel::Panel;
pub use review::Replay;
pub use trip::Trip;
