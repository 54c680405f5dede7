//! From bytes in whatever encoding to UTF-8 text with `\n` line ends.

use std::io::{self, Read};

use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::Problem;

const CHUNK_BYTES: usize = 64 * 1024;

/// Decodes UTF-8, UTF-16 or Windows-1252, drops a byte-order mark and ends every line with `\n`.
pub fn decode(bytes: &[u8]) -> Result<String, Problem> {
    let mut text = Vec::new();
    Reader::new(bytes).read_to_end(&mut text).map_err(|error| {
        let problem = Problem::new(error.to_string());
        let line = 1 + memchr::memchr_iter(b'\n', &text).count();
        if text.is_empty() { problem } else { problem.on_line(line) }
    })?;
    String::from_utf8(text).map_err(|error| Problem::new(error.to_string()))
}

/// [`decode`] for a stream of any length, in constant memory.
///
/// A file with no byte-order mark is Windows-1252 if its first byte outside ASCII is not valid
/// UTF-8. A file that changes encoding after that is an error, since either reading would be a guess.
/// The text before the fault comes first, so that the caller can tell its line.
pub struct Reader<R> {
    source: R,
    decoder: Option<Decoder>,
    may_be_legacy: bool,
    may_be_cut_off: bool,
    after_carriage_return: bool,
    finished: bool,
    /// Why the text ends where `clean` does.
    fault: Option<String>,
    raw: Vec<u8>,
    clean: Vec<u8>,
    handed_out: usize,
}

impl<R: Read> Reader<R> {
    /// Wraps `source`, which needs no buffer of its own.
    pub fn new(source: R) -> Self {
        Self {
            source,
            decoder: None,
            may_be_legacy: false,
            may_be_cut_off: false,
            after_carriage_return: false,
            finished: false,
            fault: None,
            raw: Vec::new(),
            clean: Vec::new(),
            handed_out: 0,
        }
    }

    /// Drops half a character at the very end, as a writer that was killed may leave.
    #[must_use]
    pub fn may_be_cut_off(self) -> Self {
        Self { may_be_cut_off: true, ..self }
    }

    fn refill(&mut self) -> io::Result<()> {
        self.raw.clear();
        self.raw.reserve(CHUNK_BYTES);
        self.finished = self.pull(CHUNK_BYTES)? < CHUNK_BYTES;
        // Take the rest of a character that the chunk cuts, so that it can be judged as UTF-8.
        if self.raw.last().is_some_and(|byte| !byte.is_ascii()) {
            self.pull(3)?;
        }
        let decoder = self.decoder.get_or_insert_with(|| {
            let marked = marked_encoding(&self.raw);
            self.may_be_legacy = marked.is_none();
            marked.unwrap_or(UTF_8).new_decoder_with_bom_removal()
        });
        if self.may_be_legacy && !self.raw.is_ascii() {
            self.may_be_legacy = false;
            if let Err(error) = str::from_utf8(&self.raw)
                && self.raw[..error.valid_up_to()].is_ascii()
            {
                *decoder = WINDOWS_1252.new_decoder_without_bom_handling();
            }
        }
        let room = decoder.max_utf8_buffer_length_without_replacement(self.raw.len());
        self.clean.resize(room.unwrap_or(0), 0);
        let must_be_whole = self.finished && !self.may_be_cut_off;
        let (result, _, written) =
            decoder.decode_to_utf8_without_replacement(&self.raw, &mut self.clean, must_be_whole);
        self.clean.truncate(written);
        self.handed_out = 0;
        if memchr::memchr(0, &self.clean).is_some() {
            self.clean.clear();
            self.fault = Some("is not a text file".into());
        } else if result != DecoderResult::InputEmpty {
            let name = decoder.encoding().name();
            self.fault = Some(format!("holds bytes that are not valid {name}"));
        }
        self.unify_line_ends();
        Ok(())
    }

    fn pull(&mut self, bytes: usize) -> io::Result<usize> {
        self.source.by_ref().take(bytes as u64).read_to_end(&mut self.raw)
    }

    fn unify_line_ends(&mut self) {
        let text = &mut self.clean;
        let Some(&last) = text.last() else { return };
        let (mut read, mut kept) = (usize::from(self.after_carriage_return && text[0] == b'\n'), 0);
        self.after_carriage_return = last == b'\r';
        while let Some(length) = memchr::memchr(b'\r', &text[read..]) {
            text.copy_within(read..read + length, kept);
            text[kept + length] = b'\n';
            (read, kept) = (read + length + 1, kept + length + 1);
            read += usize::from(text.get(read) == Some(&b'\n'));
        }
        text.drain(kept..read);
    }
}

impl<R: Read> Read for Reader<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.handed_out == self.clean.len() {
            if let Some(fault) = &self.fault {
                let message = format!("{fault}; save it as plain text in UTF-8");
                return Err(io::Error::new(io::ErrorKind::InvalidData, message));
            } else if self.finished {
                break;
            }
            self.refill()?;
        }
        let count = (&self.clean[self.handed_out..]).read(buffer)?;
        self.handed_out += count;
        Ok(count)
    }
}

/// The encoding that a byte-order mark declares, or that the zero bytes of UTF-16 betray.
fn marked_encoding(start: &[u8]) -> Option<&'static Encoding> {
    Encoding::for_bom(start).map(|(encoding, _)| encoding).or(match start {
        [1..=255, 0, ..] => Some(UTF_16LE),
        [0, 1..=255, ..] => Some(UTF_16BE),
        _ => None,
    })
}
