//! The calls between Rust and Java: those of `Native.java` one way, those of `Host.java` the other.
#![expect(unsafe_code, reason = "Java finds the exports by their names")]

use std::sync::{Mutex, PoisonError};

use jni::errors::ThrowRuntimeExAndDefault;
use jni::objects::{Global, JByteArray, JClass, JObject, JString};
use jni::sys::jint;
use jni::{Env, EnvUnowned, JavaVM, jni_sig, jni_str};
use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::{engine, inbox};
use crate::platform::IMPORT_LIMIT_BYTES;
use crate::platform::phone::{Request, Setup};
use crate::platform::report::Report;

static START: Mutex<Option<(Host, Start)>> = Mutex::new(None);

#[derive(Deserialize)]
pub struct Start {
    #[serde(flatten)]
    pub setup: Setup,
    pub has_audio: bool,
}

pub fn take_start() -> Option<(Host, Start)> {
    START.lock().unwrap_or_else(PoisonError::into_inner).take()
}

/// The one object of `Host.java`.
pub struct Host {
    vm: JavaVM,
    object: Global<JObject<'static>>,
}

impl Host {
    pub fn now_ms(&self) -> f64 {
        self.call(|env, host| env.call_method(host, jni_str!("nowMs"), jni_sig!("()D"), &[])?.d())
    }

    pub fn minutes_ahead_of_utc(&self) -> i32 {
        self.call(|env, host| {
            env.call_method(host, jni_str!("minutesAheadOfUtc"), jni_sig!("()I"), &[])?.i()
        })
    }

    pub fn ask(&self, request: &Request) {
        let json = serde_json::to_string(request).expect("its only path came from Java, as text");
        self.call(|env, host| {
            let (json, signature) = (env.new_string(json)?, jni_sig!("(Ljava/lang/String;)V"));
            env.call_method(host, jni_str!("ask"), signature, &[(&json).into()])?.v()
        });
    }

    /// Each call has its own frame of local references, and is checked for an exception.
    fn call<T>(&self, call: impl FnOnce(&mut Env, &JObject) -> jni::errors::Result<T>) -> T {
        let result = self.vm.attach_current_thread(|env| call(env, &self.object));
        result.expect("Host.java is built together with this file, and throws nothing")
    }
}

/// Why a call from Java failed. Java gets it as an exception.
#[derive(Debug, thiserror::Error)]
enum Fault {
    #[error(transparent)]
    Jni(#[from] jni::errors::Error),
    #[error("Java sent JSON that Rust does not expect: {0}")]
    Json(#[from] serde_json::Error),
}

fn serve<'call>(
    mut env: EnvUnowned<'call>,
    call: impl FnOnce(&mut Env<'call>) -> Result<(), Fault>,
) {
    env.with_env(call).resolve::<ThrowRuntimeExAndDefault>();
}

fn parse<T: DeserializeOwned>(env: &Env, json: &JString) -> Result<T, Fault> {
    Ok(serde_json::from_str(&json.try_to_string(env)?)?)
}

#[unsafe(no_mangle)]
extern "system" fn Java_org_immunopolis_game_Native_start(
    env: EnvUnowned,
    _: JClass,
    host: JObject,
    json: JString,
) {
    serve(env, |env| {
        let host = Host { vm: env.get_java_vm()?, object: env.new_global_ref(&host)? };
        *START.lock().unwrap_or_else(PoisonError::into_inner) = Some((host, parse(env, &json)?));
        Ok(())
    });
}

#[unsafe(no_mangle)]
extern "system" fn Java_org_immunopolis_game_Native_display(
    env: EnvUnowned,
    _: JClass,
    json: JString,
) {
    serve(env, |env| parse(env, &json).map(inbox::set_display));
}

#[unsafe(no_mangle)]
extern "system" fn Java_org_immunopolis_game_Native_report(
    env: EnvUnowned,
    _: JClass,
    json: JString,
    file: JByteArray,
) {
    serve(env, |env| {
        let bytes = if file.is_null() { Vec::new() } else { env.convert_byte_array(&file)? };
        if inbox::post(parse::<Report>(env, &json)?.into_event(|| bytes)) {
            engine::request_frame();
        }
        Ok(())
    });
}

#[unsafe(no_mangle)]
extern "system" fn Java_org_immunopolis_game_Native_awaitSleep(_: EnvUnowned, _: JClass) {
    inbox::await_sleep();
}

#[unsafe(no_mangle)]
extern "system" fn Java_org_immunopolis_game_Native_importLimit(_: EnvUnowned, _: JClass) -> jint {
    IMPORT_LIMIT_BYTES as jint
}
