#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| tersegraph_fuzz::mapped(data));
