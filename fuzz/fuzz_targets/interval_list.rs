#![no_main]

use tersegraph::formats::Format;

libfuzzer_sys::fuzz_target!(|data: &[u8]| tersegraph_fuzz::read(Some(Format::IntervalList), data));
