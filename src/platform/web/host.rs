//! Calls into `web/site/host.js`. A request crosses as JSON, with or without some raw bytes.

use std::borrow::Cow;

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::platform::Prompt;
use crate::scene::Scene;

#[derive(Serialize)]
#[serde(tag = "do", rename_all = "camelCase")]
pub enum Request<'a> {
    Start,
    Now,
    Date,
    Display,
    Poll,
    Read { name: &'a str },
    Write { name: &'a str, text: &'a str },
    Rename { from: &'a str, to: &'a str },
    Remove { name: &'a str },
    IsShelfStored,
    Share { text: &'a str },
    ShareFile { name: &'a str },
    Paste,
    AskForText(Prompt),
    Import,
    TakeFile,
    Vibrate { ms: u32 },
    AskForMotion,
    Sense { on: bool },
    LogBytes,
    AppendLog { session: &'a str, rows: Vec<(&'a str, Cow<'a, str>)> },
    ForgetPlayer { player: &'a str, tables: &'a [&'a str] },
    DeleteLogs,
    StartExport { tables: &'a [&'a str] },
    NextRows,
    TakeRows,
    AddToDownload,
    FinishDownload { name: &'a str },
    CancelExport,
    EndFrame { rest: u32, nested: bool, scene: Option<&'a Scene> },
}

/// The reply to a request, read as JSON.
pub fn ask<T: DeserializeOwned>(request: &Request<'_>) -> T {
    serde_json::from_slice(&call(request)).expect("host.js is built together with this file")
}

pub fn call(request: &Request<'_>) -> Vec<u8> {
    send(request, &[])
}

#[expect(unsafe_code)]
pub fn send(request: &Request<'_>, bytes: &[u8]) -> Vec<u8> {
    #[link(wasm_import_module = "env")]
    unsafe extern "C" {
        /// Carries out a request, and returns the length of the reply.
        fn host_call(request: *const u8, length: usize, bytes: *const u8, count: usize) -> usize;
        /// Copies that reply out.
        fn host_reply(into: *mut u8);
    }
    let request = serde_json::to_vec(request).expect("a request holds only text and numbers");
    // SAFETY: the host reads within the two slices, then writes as many bytes as it announced.
    unsafe {
        let mut reply =
            vec![0; host_call(request.as_ptr(), request.len(), bytes.as_ptr(), bytes.len())];
        host_reply(reply.as_mut_ptr());
        reply
    }
}
