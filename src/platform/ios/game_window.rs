//! The window's contents, and when a frame is drawn.

use std::cell::Cell;

use macroquad::miniquad::{gl, window};
use objc2::rc::Retained;
use objc2::runtime::NSObjectProtocol;
use objc2::{DefinedClass, MainThreadMarker, MainThreadOnly, define_class, msg_send, sel};
use objc2_foundation::{NSRunLoop, NSRunLoopCommonModes};
use objc2_quartz_core::CADisplayLink;
use objc2_ui_kit::{
    UIApplication, UIDevice, UIImpactFeedbackGenerator, UIRectEdge, UIUserInterfaceIdiom, UIView,
    UIViewController, UIWindow, UIWindowScene,
};

use super::fingers::TouchView;
use super::motion::Accelerometer;
use super::sheets::Sheets;
use super::{REQUESTS, frame_is_due, post, scene, units};
use crate::platform::phone::Request;
use crate::platform::{Display, Event};

/// A vibration this long is the strongest tap. The Taptic Engine has strengths, not lengths.
const STRONGEST_MS: f64 = 90.0;
const FAINTEST: f64 = 0.4;
const FRAMES_BETWEEN_DRAINS: u64 = 1000;

pub struct GameWindow {
    window: Retained<UIWindow>,
    root: Retained<Root>,
    link: Retained<CADisplayLink>,
    accelerometer: Accelerometer,
    sheets: Sheets,
    haptics: Retained<UIImpactFeedbackGenerator>,
    frames: Cell<u64>,
}

impl GameWindow {
    /// Puts miniquad's view, which gets touches wrong, inside one that takes them instead.
    pub fn new(mtm: MainThreadMarker) -> Self {
        let picture = picture();
        let window = picture.window().expect("miniquad puts its view in a window at launch");
        let miniquads = window.rootViewController().expect("and gives that window a controller");
        let (root, view) = (Root::new(mtm), TouchView::new(mtm, window.bounds()));
        root.setView(Some(&view));
        window.setRootViewController(Some(&root));
        root.addChildViewController(&miniquads);
        view.addSubview(&picture);
        miniquads.didMoveToParentViewController(Some(&root));
        picture.setUserInteractionEnabled(false);

        // SAFETY: the picture is a GLKView, and `Root` has `tick:` with a display link's signature.
        let link = unsafe {
            // UIKit then never draws it by itself, as it might in the background.
            let () = msg_send![&picture, setEnableSetNeedsDisplay: false];
            let link = CADisplayLink::displayLinkWithTarget_selector(&root, sel!(tick:));
            link.setPaused(true);
            link.addToRunLoop_forMode(&NSRunLoop::mainRunLoop(), NSRunLoopCommonModes);
            link
        };
        Self {
            sheets: Sheets::new(root.clone().into_super()),
            accelerometer: Accelerometer::new(),
            haptics: UIImpactFeedbackGenerator::new(mtm),
            frames: Cell::new(0),
            window,
            root,
            link,
        }
    }

    pub fn show_in(&self, scene: &UIWindowScene) {
        self.window.setWindowScene(Some(scene));
        self.window.makeKeyAndVisible();
    }

    pub fn resume(&self) {
        post(Event::Resumed);
        self.link.setPaused(false);
    }

    /// iOS ends an app that uses OpenGL in the background, so the last frame is drawn right now.
    pub fn pause(&self) {
        if self.link.isPaused() {
            return;
        }
        self.link.setPaused(true);
        post(Event::Paused);
        self.frame();
        // SAFETY: the frame has loaded OpenGL, and a GLKView's `bindDrawable` sets its context.
        unsafe {
            let () = msg_send![&picture(), bindDrawable];
            gl::glFinish();
        }
    }

    fn frame(&self) {
        // miniquad draws as if its view filled the screen, so it must, whatever the window does.
        let (picture, screen) = (picture(), self.window.screen().bounds());
        if picture.frame() != screen {
            picture.setFrame(screen);
        }
        // SAFETY: the picture is a GLKView.
        let () = unsafe { msg_send![&picture, display] };
        if self.frames.replace(self.frames.get() + 1).is_multiple_of(FRAMES_BETWEEN_DRAINS) {
            drain_miniquads_queue(self.root.mtm());
        }
        REQUESTS.take().into_iter().for_each(|request| self.carry_out(request));
    }

    fn carry_out(&self, request: Request) {
        match request {
            Request::Share { text } => self.sheets.share_text(&text),
            Request::ShareFile { path } => self.sheets.share_file(&path),
            Request::Paste => self.sheets.paste(),
            Request::AskForText(prompt) => self.sheets.ask_for_text(&prompt),
            Request::Import => self.sheets.pick_file(),
            Request::Sense { on } => self.accelerometer.turn(on),
            Request::Vibrate { ms } => {
                let strength = (f64::from(ms) / STRONGEST_MS).clamp(FAINTEST, 1.0);
                self.haptics.impactOccurredWithIntensity(strength);
            }
            Request::Claim(claims) => {
                self.root.ivars().set(claims.edges);
                self.root.setNeedsUpdateOfScreenEdgesDeferringSystemGestures();
            }
        }
    }
}

/// miniquad's OpenGL view.
fn picture() -> Retained<UIView> {
    // SAFETY: it is a UIView that is never released, and this is the main thread.
    unsafe { Retained::retain(window::apple_view().cast()) }.expect("miniquad makes it at launch")
}

/// macroquad queues a request in every frame, for a thread of miniquad's that reads them only when
/// a message wakes it. Under a scene delegate none comes, so this sends the one that keeps it idle.
fn drain_miniquads_queue(mtm: MainThreadMarker) {
    let app = UIApplication::sharedApplication(mtm);
    // SAFETY: the delegate is miniquad's, which is never released and has this method.
    unsafe {
        if let Some(delegate) = app.delegate() {
            let () = msg_send![&delegate, applicationWillResignActive: &*app];
        }
    }
}

pub fn display() -> Display {
    let picture = picture();
    let (whole, px_per_point) = (picture.bounds().size, picture.contentScaleFactor());
    // What a window smaller than the screen cuts off counts as covered.
    let insets = picture.window().map_or([0.0; 4], |window| {
        let (safe, seen) = (window.safeAreaInsets(), window.bounds().size);
        let cut = |whole: f64, seen: f64| (whole - seen).max(0.0);
        let right = safe.right + cut(whole.width, seen.width);
        [safe.left, safe.top, right, safe.bottom + cut(whole.height, seen.height)]
    });
    let idiom = UIDevice::currentDevice(picture.mtm()).userInterfaceIdiom();
    Display {
        width: whole.width as f32,
        height: whole.height as f32,
        px_per_dp: px_per_point as f32,
        mm_per_dp: units::mm_per_point(idiom == UIUserInterfaceIdiom::Pad, px_per_point),
        insets: insets.map(|inset| inset as f32),
    }
}

define_class!(
    /// The window's controller. Its field says whether strokes from the edges are the game's.
    // SAFETY: UIViewController is made to be subclassed, and each override keeps its signature.
    #[unsafe(super(UIViewController))]
    #[thread_kind = MainThreadOnly]
    #[ivars = Cell<bool>]
    struct Root;

    // SAFETY: the superclass implements it.
    unsafe impl NSObjectProtocol for Root {}

    impl Root {
        #[unsafe(method(tick:))]
        fn tick(&self, _: &CADisplayLink) {
            scene::game_window().filter(|_| frame_is_due()).inspect(|window| window.frame());
        }

        #[unsafe(method(prefersStatusBarHidden))]
        fn hides_the_status_bar(&self) -> bool {
            true
        }

        #[unsafe(method(preferredScreenEdgesDeferringSystemGestures))]
        fn claimed_edges(&self) -> UIRectEdge {
            if self.ivars().get() { UIRectEdge::All } else { UIRectEdge::None }
        }
    }
);

impl Root {
    fn new(mtm: MainThreadMarker) -> Retained<Self> {
        // SAFETY: `init` takes nothing and returns the controller.
        unsafe { msg_send![super(Self::alloc(mtm).set_ivars(Cell::new(false))), init] }
    }
}
