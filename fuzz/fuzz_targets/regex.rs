#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| monexp_reference::fuzz::regex(data));
