//! Counts a needle's matches with memchr, on request.
//!
//!     memchr-peer TEXT
//!
//! Once the text is read it prints "ready". Each line of its input is then a needle in hexadecimal,
//! for which it prints the matches and the seconds that compiling and counting took.
//! Without arguments it prints memchr's version, and whether it searches with AVX2.

use memchr::memmem::Finder;
use std::error::Error;
use std::io::BufRead;
use std::time::Instant;

/// Overlapping matches count, as they do in Lodestone; `find_iter` would skip them.
fn count(needle: &[u8], mut text: &[u8]) -> u64 {
    let finder = Finder::new(needle);
    let mut matches = 0;
    while let Some(at) = finder.find(text) {
        matches += 1;
        text = &text[at + 1..];
    }
    matches
}

/// A finder's debug form names the searcher that it chose, up to memchr 2.5.
fn describe() -> String {
    let chosen = format!("{:?}", Finder::new("needle"));
    let vectors = if chosen.contains("GenericSIMD256") { "with AVX2" } else { "(AVX2 not confirmed)" };
    format!("{} {}", env!("MEMCHR_VERSION").replace('-', " "), vectors)
}

fn main() -> Result<(), Box<dyn Error>> {
    let path = match std::env::args_os().nth(1) {
        Some(path) => path,
        None => return Ok(println!("{}", describe())),
    };
    let text = std::fs::read(path)?;
    println!("ready");
    for line in std::io::stdin().lock().lines() {
        let hex = line?;
        let needle = (0..hex.len() / 2)
            .map(|i| u8::from_str_radix(&hex[2 * i..2 * i + 2], 16))
            .collect::<Result<Vec<u8>, _>>()?;
        let start = Instant::now();
        let matches = count(&needle, &text);
        println!("{} {:e}", matches, start.elapsed().as_secs_f64());
    }
    Ok(())
}
