//! The scene's lifecycle, which newer SDKs require and miniquad does not have.

use std::cell::OnceCell;
use std::rc::Rc;

use objc2::runtime::NSObjectProtocol;
use objc2::{MainThreadOnly, define_class};
use objc2_ui_kit::{
    UIResponder, UIScene, UISceneConnectionOptions, UISceneDelegate, UISceneSession, UIWindowScene,
    UIWindowSceneDelegate,
};

use super::game_window::GameWindow;

thread_local! {
    /// iOS may drop a scene and its delegate in the background. The game stays.
    static WINDOW: OnceCell<Rc<GameWindow>> = const { OnceCell::new() };
}

/// None until the first scene has connected.
pub fn game_window() -> Option<Rc<GameWindow>> {
    WINDOW.with(|window| window.get().cloned())
}

define_class!(
    // SAFETY: UIResponder may be subclassed, and there are no fields for UIKit to leave unset.
    #[unsafe(super(UIResponder))]
    #[thread_kind = MainThreadOnly]
    #[name = "ImmunopolisSceneDelegate"]
    pub struct Delegate;

    // SAFETY: the superclass implements it.
    unsafe impl NSObjectProtocol for Delegate {}

    // SAFETY: each method has the protocol's signature.
    unsafe impl UISceneDelegate for Delegate {
        #[unsafe(method(scene:willConnectToSession:options:))]
        fn will_connect(&self, scene: &UIScene, _: &UISceneSession, _: &UISceneConnectionOptions) {
            if let Some(scene) = scene.downcast_ref::<UIWindowScene>() {
                let game_window =
                    game_window().unwrap_or_else(|| Rc::new(GameWindow::new(self.mtm())));
                WINDOW.with(|kept| kept.get_or_init(|| game_window).clone()).show_in(scene);
            }
        }

        #[unsafe(method(sceneDidBecomeActive:))]
        fn did_become_active(&self, _: &UIScene) {
            game_window().inspect(|window| window.resume());
        }

        #[unsafe(method(sceneWillResignActive:))]
        fn will_resign_active(&self, _: &UIScene) {
            game_window().inspect(|window| window.pause());
        }
    }

    // SAFETY: all of its methods are optional.
    unsafe impl UIWindowSceneDelegate for Delegate {}
);
