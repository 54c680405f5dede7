//! ALSA, found when the game runs instead of when it is linked.
//!
//! quad-snd calls the functions below by name. Defining them here, as forwarders, lets the game
//! build without ALSA's dev package and start without ALSA at all.
#![expect(unsafe_code)]

use std::ffi::{c_char, c_int, c_long, c_uint, c_ulong, c_void};
use std::sync::LazyLock;

use libloading::Library;

type Handle = *mut c_void;

// SAFETY: loading ALSA runs no initialiser with preconditions.
static ALSA: LazyLock<Option<Library>> =
    LazyLock::new(|| unsafe { Library::new("libasound.so.2") }.ok());

/// Whether one of the devices that quad-snd tries will open. If none does, quad-snd panics.
pub fn has_device() -> bool {
    extern "C" fn keep_quiet() {}
    const PLAYBACK: c_uint = 0;
    const WITHOUT_WAITING: c_int = 1;
    ALSA.is_some()
        && [c"default", c"pipewire"].iter().any(|name| {
            let mut device = std::ptr::null_mut();
            // SAFETY: the name is a C string, and the device is closed only if it opened. The
            // handler ignores its arguments, which the C calling convention allows.
            unsafe {
                snd_lib_error_set_handler(keep_quiet);
                snd_pcm_open(&mut device, name.as_ptr(), PLAYBACK, WITHOUT_WAITING) >= 0
                    && snd_pcm_close(device) >= 0
            }
        })
}

macro_rules! forward {
    ($($name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)?;)*) => {$(
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $name($($argument: $type),*) $(-> $result)? {
            let alsa = ALSA.as_ref().expect("called only once `has_device` has found ALSA");
            // SAFETY: the signature is the one in ALSA's header, and the caller keeps its rules.
            unsafe {
                let function = alsa.get::<unsafe extern "C" fn($($type),*) $(-> $result)?>(
                    concat!(stringify!($name), "\0").as_bytes(),
                );
                function.expect("ALSA has had this function since 1.0")($($argument),*)
            }
        }
    )*};
}

forward! {
    snd_lib_error_set_handler(handler: extern "C" fn()) -> c_int;
    snd_pcm_open(pcm: *mut Handle, name: *const c_char, stream: c_uint, mode: c_int) -> c_int;
    snd_pcm_close(pcm: Handle) -> c_int;
    snd_pcm_prepare(pcm: Handle) -> c_int;
    snd_pcm_wait(pcm: Handle, timeout: c_int) -> c_int;
    snd_pcm_writei(pcm: Handle, buffer: *const c_void, frames: c_ulong) -> c_long;
    snd_pcm_recover(pcm: Handle, error: c_int, silent: c_int) -> c_int;
    snd_pcm_hw_params(pcm: Handle, params: Handle) -> c_int;
    snd_pcm_hw_params_malloc(params: *mut Handle) -> c_int;
    snd_pcm_hw_params_free(params: Handle);
    snd_pcm_hw_params_any(pcm: Handle, params: Handle) -> c_int;
    snd_pcm_hw_params_set_access(pcm: Handle, params: Handle, access: c_uint) -> c_int;
    snd_pcm_hw_params_set_format(pcm: Handle, params: Handle, format: c_int) -> c_int;
    snd_pcm_hw_params_set_buffer_size(pcm: Handle, params: Handle, frames: c_ulong) -> c_int;
    snd_pcm_hw_params_set_channels(pcm: Handle, params: Handle, channels: c_uint) -> c_int;
    snd_pcm_hw_params_set_rate_near(
        pcm: Handle, params: Handle, rate: *mut c_uint, direction: *mut c_int
    ) -> c_int;
    snd_pcm_sw_params(pcm: Handle, params: Handle) -> c_int;
    snd_pcm_sw_params_malloc(params: *mut Handle) -> c_int;
    snd_pcm_sw_params_free(params: Handle);
    snd_pcm_sw_params_current(pcm: Handle, params: Handle) -> c_int;
    snd_pcm_sw_params_set_start_threshold(pcm: Handle, params: Handle, frames: c_ulong) -> c_int;
}
