//! The view that takes every touch, with the samples between frames.

use std::cell::RefCell;

use gesture::{Phase, Touch};
use objc2::rc::Retained;
use objc2::{DefinedClass, MainThreadMarker, MainThreadOnly, define_class, msg_send};
use objc2_core_foundation::CGRect;
use objc2_foundation::NSSet;
use objc2_ui_kit::{UIEvent, UITouch, UIView};

use super::{game_window, post};
use crate::platform::Event;

/// UIKit keeps one `UITouch` for as long as a finger is down. A finger's number is the place of
/// that object's address here.
type Places = RefCell<Vec<Option<usize>>>;

define_class!(
    // SAFETY: UIView is made to be subclassed, and each override keeps its signature. A view that
    // does not pass touches on must override all four, as this does.
    #[unsafe(super(UIView))]
    #[thread_kind = MainThreadOnly]
    #[ivars = Places]
    pub struct TouchView;

    impl TouchView {
        #[unsafe(method(touchesBegan:withEvent:))]
        fn began(&self, touches: &NSSet<UITouch>, event: Option<&UIEvent>) {
            self.report(Phase::Down, touches, event);
        }

        #[unsafe(method(touchesMoved:withEvent:))]
        fn moved(&self, touches: &NSSet<UITouch>, event: Option<&UIEvent>) {
            self.report(Phase::Move, touches, event);
        }

        #[unsafe(method(touchesEnded:withEvent:))]
        fn ended(&self, touches: &NSSet<UITouch>, event: Option<&UIEvent>) {
            self.report(Phase::Up, touches, event);
        }

        #[unsafe(method(touchesCancelled:withEvent:))]
        fn cancelled(&self, touches: &NSSet<UITouch>, event: Option<&UIEvent>) {
            self.report(Phase::Cancel, touches, event);
        }
    }
);

impl TouchView {
    pub fn new(mtm: MainThreadMarker, frame: CGRect) -> Retained<Self> {
        let view = Self::alloc(mtm).set_ivars(Places::default());
        // SAFETY: this is UIView's designated initialiser.
        let view: Retained<Self> = unsafe { msg_send![super(view), initWithFrame: frame] };
        view.setMultipleTouchEnabled(true);
        view
    }

    fn report(&self, phase: Phase, touches: &NSSet<UITouch>, event: Option<&UIEvent>) {
        let mm_per_point = game_window::display().mm_per_dp;
        for touch in touches {
            let finger = self.number(&touch, phase);
            let history = event.filter(|_| phase == Phase::Move);
            let history = history.and_then(|event| event.coalescedTouchesForTouch(&touch));
            // The history ends with a copy of the touch itself.
            for sample in history.map_or(vec![touch], |samples| samples.to_vec()) {
                let (at, most) = (sample.locationInView(Some(self)), sample.maximumPossibleForce());
                let across_mm = 2.0 * sample.majorRadius() as f32 * mm_per_point;
                post(Event::Touch(Touch {
                    t_ms: sample.timestamp() * 1000.0,
                    finger,
                    phase,
                    x: at.x as f32,
                    y: at.y as f32,
                    pressure: (most > 0.0).then(|| (sample.force() / most) as f32),
                    size: (across_mm > 0.0).then_some(across_mm),
                }));
            }
        }
    }

    fn number(&self, touch: &UITouch, phase: Phase) -> u32 {
        let (mut places, address) = (self.ivars().borrow_mut(), std::ptr::from_ref(touch).addr());
        let find = |content| places.iter().position(|&place| place == content);
        let number = find(Some(address)).or_else(|| find(None)).unwrap_or(places.len());
        if number == places.len() {
            places.push(None);
        }
        places[number] = matches!(phase, Phase::Down | Phase::Move).then_some(address);
        number as u32
    }
}
