//! The game as the library that `Native.java` loads. Its exports are in `src/lib.rs` and
//! `src/platform/android`.

use immunopolis as _;

/// The standard library is linked against an unwinder, and Android 7 has none to offer. A panic
/// aborts, so nothing ever unwinds: these only need to exist.
#[cfg(all(target_os = "android", feature = "no-unwinder"))]
#[expect(unsafe_code)]
mod unwinder {
    use std::ffi::c_int;

    #[cfg(panic = "unwind")]
    compile_error!("`no-unwinder` needs a profile with panic = \"abort\"");

    /// Every backtrace is empty.
    #[unsafe(no_mangle)]
    extern "C" fn _Unwind_Backtrace() -> c_int {
        const END_OF_STACK: c_int = 5;
        END_OF_STACK
    }

    macro_rules! never_called {
        ($($name:ident)*) => {$(
            #[unsafe(no_mangle)]
            extern "C" fn $name() -> ! {
                std::process::abort()
            }
        )*};
    }

    never_called! {
        _Unwind_GetDataRelBase _Unwind_GetIP _Unwind_GetIPInfo _Unwind_GetLanguageSpecificData
        _Unwind_GetRegionStart _Unwind_GetTextRelBase _Unwind_Resume _Unwind_SetGR _Unwind_SetIP
    }

    #[cfg(target_arch = "arm")]
    never_called! {
        _Unwind_VRS_Get _Unwind_VRS_Set __aeabi_unwind_cpp_pr0 __aeabi_unwind_cpp_pr1
        __gnu_unwind_frame
    }
}
