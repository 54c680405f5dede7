//! The share sheet, the file picker, the clipboard and the keyboard.

use std::path::Path;
use std::ptr::NonNull;

use block2::RcBlock;
use objc2::rc::Retained;
use objc2::runtime::{AnyObject, Bool, NSObject, NSObjectProtocol, ProtocolObject};
use objc2::{MainThreadOnly, define_class, msg_send};
use objc2_core_foundation::{CGPoint, CGRect, CGSize};
use objc2_foundation::{NSArray, NSError, NSString, NSURL};
use objc2_ui_kit::{
    UIActivityViewController, UIAlertAction, UIAlertActionStyle, UIAlertController,
    UIAlertControllerStyle, UIDocumentPickerDelegate, UIDocumentPickerViewController, UIPasteboard,
    UIPopoverArrowDirection, UIViewController,
};
use objc2_uniform_type_identifiers::UTTypeData;

use super::post;
use crate::platform::{Event, Message, Prompt, disk};

pub struct Sheets {
    presenter: Retained<UIViewController>,
    /// A picker does not keep its delegate alive.
    importer: Retained<Importer>,
}

impl Sheets {
    pub fn new(presenter: Retained<UIViewController>) -> Self {
        // SAFETY: `init` takes nothing and returns the object.
        let importer = unsafe { msg_send![Importer::alloc(presenter.mtm()), init] };
        Self { presenter, importer }
    }

    pub fn share_text(&self, text: &str) {
        let text = NSString::from_str(text);
        if !self.offer(&text) {
            // SAFETY: only the main thread uses the pasteboard.
            unsafe { UIPasteboard::generalPasteboard().setString(Some(&text)) };
            post(Event::Told(Message::Copied));
        }
    }

    pub fn share_file(&self, path: &Path) {
        if !NSURL::from_file_path(path).is_some_and(|address| self.offer(&address)) {
            post(Event::Told(Message::CannotShare));
        }
    }

    pub fn paste(&self) {
        // SAFETY: only the main thread uses the pasteboard.
        let text = unsafe { UIPasteboard::generalPasteboard().string() };
        let text = text.map(|text| text.to_string()).filter(|text| !text.is_empty());
        post(text.map_or(Event::Told(Message::CannotPaste), Event::Pasted));
    }

    pub fn ask_for_text(&self, prompt: &Prompt) {
        let (main, title) = (self.presenter.mtm(), NSString::from_str(&prompt.title));
        let style = UIAlertControllerStyle::Alert;
        let alert = UIAlertController::alertControllerWithTitle_message_preferredStyle(
            Some(&title),
            None,
            style,
            main,
        );
        alert.addTextFieldWithConfigurationHandler(None);
        let Some(field) = alert.textFields().and_then(|fields| fields.firstObject()) else {
            return;
        };
        field.setText(Some(&NSString::from_str(&prompt.text)));
        let on_accept = RcBlock::new(move |_: NonNull<UIAlertAction>| {
            post(Event::Typed(field.text().unwrap_or_default().to_string()));
        });
        for (label, style, handler) in [
            (&prompt.cancel, UIAlertActionStyle::Cancel, None),
            (&prompt.accept, UIAlertActionStyle::Default, Some(&*on_accept)),
        ] {
            let label = NSString::from_str(label);
            alert.addAction(&UIAlertAction::actionWithTitle_style_handler(
                Some(&label),
                style,
                handler,
                main,
            ));
        }
        self.present(&alert);
    }

    pub fn pick_file(&self) {
        // SAFETY: it is a constant of the framework.
        let any_file = NSArray::from_slice(&[unsafe { UTTypeData }]);
        // A copy needs no security scope, and iOS downloads it before the delegate hears of it.
        let picker = UIDocumentPickerViewController::initForOpeningContentTypes_asCopy(
            self.presenter.mtm().alloc(),
            &any_file,
            true,
        );
        picker.setDelegate(Some(ProtocolObject::from_ref(&*self.importer)));
        self.present(&picker);
    }

    /// `item` is a string or a file's URL.
    fn offer(&self, item: &AnyObject) -> bool {
        let on_closing = RcBlock::new(|_, _: Bool, _, error: *mut NSError| {
            if !error.is_null() {
                post(Event::Told(Message::CannotShare));
            }
        });
        // SAFETY: the sheet takes both kinds of item, and copies the block.
        let sheet = unsafe {
            let sheet = UIActivityViewController::initWithActivityItems_applicationActivities(
                self.presenter.mtm().alloc(),
                &NSArray::from_slice(&[item]),
                None,
            );
            sheet.setCompletionWithItemsHandler(RcBlock::as_ptr(&on_closing));
            sheet
        };
        // On an iPad it is a popover, and one with no anchor raises an exception.
        if let Some((popover, view)) =
            sheet.popoverPresentationController().zip(self.presenter.view())
        {
            let CGSize { width, height } = view.bounds().size;
            popover.setSourceView(Some(&view));
            popover
                .setSourceRect(CGRect::new(CGPoint::new(width / 2.0, height / 2.0), CGSize::ZERO));
            popover.setPermittedArrowDirections(UIPopoverArrowDirection::empty());
        }
        self.present(&sheet)
    }

    /// False if another sheet is in the way.
    fn present(&self, sheet: &UIViewController) -> bool {
        let is_free = self.presenter.presentedViewController().is_none();
        if is_free {
            self.presenter.presentViewController_animated_completion(sheet, true, None);
        }
        is_free
    }
}

define_class!(
    // SAFETY: NSObject may be subclassed, and there are no fields to set.
    #[unsafe(super(NSObject))]
    #[thread_kind = MainThreadOnly]
    struct Importer;

    // SAFETY: the superclass implements it.
    unsafe impl NSObjectProtocol for Importer {}

    // SAFETY: the method has the protocol's signature.
    unsafe impl UIDocumentPickerDelegate for Importer {
        #[unsafe(method(documentPicker:didPickDocumentsAtURLs:))]
        fn did_pick(&self, _: &UIDocumentPickerViewController, copies: &NSArray<NSURL>) {
            if let Some(copy) = copies.firstObject().and_then(|copy| copy.to_file_path()) {
                post(disk::imported(&copy));
                // It is in the temporary folder, which iOS also clears.
                let _ = std::fs::remove_file(copy);
            }
        }
    }
);
