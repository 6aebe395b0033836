//! Unpacks bgzip on several threads.
//!
//! Each of its members states its size, so runs of them can be cut out and unpacked apart. The thread
//! that reads does the cutting, and unpacks a run itself whenever the next one is not ready.
//!
//! At anything unusual (plain gzip, padding, damage, the end), the bytes that have not been handed out
//! go to [`Gzip`] with the rest of the input. So every error and warning is that of one thread.

use std::cell::Cell;
use std::collections::VecDeque;
use std::io::{self, BufRead, Chain, Cursor, Read};
use std::rc::Rc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, OnceLock, mpsc};
use std::thread;

use flate2::bufread::GzDecoder;

use super::gzip::{BGZIP_FIELD, Gzip, MAGIC};

/// The header of a member, whose last two bytes are its size less one.
const HEADER_BYTES: usize = 18;
/// The most that a member holds, which its last four bytes state.
const MEMBER_BYTES: usize = 64 << 10;
/// Members in a run. Unpacked, they stay in the second-level cache.
const RUN_MEMBERS: usize = 4;
/// Runs that are cut ahead for each thread.
const RUNS_AHEAD: usize = 4;

/// Whole members that one thread unpacks.
#[derive(Default)]
struct Run {
    packed: Vec<u8>,
    /// The bytes that each member takes, and those that it says it holds.
    sizes: Vec<(usize, usize)>,
    is_claimed: AtomicBool,
    /// `None` if a member is not as it says.
    unpacked: OnceLock<Option<Vec<u8>>>,
}

impl Run {
    /// Moves the next member here from `source`. If that is not a whole one of bgzip, it returns what it
    /// has taken.
    fn add_member(&mut self, source: &mut impl Read) -> io::Result<Option<Vec<u8>>> {
        let start = self.packed.len();
        source.take(HEADER_BYTES as u64).read_to_end(&mut self.packed)?;
        let header = self.packed[start..].first_chunk::<HEADER_BYTES>();
        let size = header
            .filter(|header| header.starts_with(MAGIC) && header[12..].starts_with(BGZIP_FIELD))
            .map(|header| usize::from(u16::from_le_bytes([header[16], header[17]])) + 1)
            .filter(|&size| size > HEADER_BYTES);
        let Some(size) = size else { return Ok(Some(self.packed.split_off(start))) };
        self.packed.reserve(size);
        source.take((size - HEADER_BYTES) as u64).read_to_end(&mut self.packed)?;
        let holds = self.packed.last_chunk().map_or(0, |&last| u32::from_le_bytes(last) as usize);
        if self.packed.len() < start + size || holds > MEMBER_BYTES {
            return Ok(Some(self.packed.split_off(start)));
        }
        self.sizes.push((size, holds));
        Ok(None)
    }

    /// Unpacks it unless another thread has begun to, and says whether it did.
    fn try_work(&self) -> bool {
        let is_free = !self.is_claimed.swap(true, Ordering::Relaxed);
        is_free.then(|| self.unpacked()).is_some()
    }

    /// Its data. This waits for any thread that is unpacking it.
    fn unpacked(&self) -> Option<&[u8]> {
        let unpack = || {
            let mut unpacked = vec![0; self.sizes.iter().map(|&(_, holds)| holds).sum()];
            let (mut packed, mut room) = (&self.packed[..], &mut unpacked[..]);
            for &(size, holds) in &self.sizes {
                let mut member = GzDecoder::new(packed.split_off(..size)?);
                member.read_exact(room.split_off_mut(..holds)?).ok()?;
                // This last read checks the checksum.
                (member.read(&mut [0]).ok()? == 0 && member.get_ref().is_empty()).then_some(())?;
            }
            Some(unpacked)
        };
        self.unpacked.get_or_init(unpack).as_deref()
    }
}

/// The runs that have been cut, and the threads that help to unpack them.
struct Ahead<R> {
    source: R,
    runs: VecDeque<Arc<Run>>,
    /// What was taken from `source` after the last run, once no more can be cut.
    leftover: Option<Vec<u8>>,
    /// How much of the first run's data has been handed out.
    handed_out: usize,
    /// Whether the last member before the runs had data.
    wants_marker: bool,
    threads: usize,
    helpers: usize,
    /// The helpers end when this is dropped.
    offers: mpsc::Sender<Arc<Run>>,
    offered: Arc<Mutex<mpsc::Receiver<Arc<Run>>>>,
}

impl<R: BufRead> Ahead<R> {
    fn cut_runs(&mut self) -> io::Result<()> {
        while self.leftover.is_none() && self.runs.len() < RUNS_AHEAD * self.threads {
            let mut run = Run::default();
            while self.leftover.is_none() && run.sizes.len() < RUN_MEMBERS {
                self.leftover = run.add_member(&mut self.source)?;
            }
            if !run.sizes.is_empty() {
                self.offer(Arc::new(run));
            }
        }
        Ok(())
    }

    fn offer(&mut self, run: Arc<Run>) {
        // The helpers are plain threads, as the reader may be one of rayon's and must be able to wait.
        if self.helpers + 1 < self.threads && !self.runs.is_empty() {
            let offered = Arc::clone(&self.offered);
            let next = move || offered.lock().ok()?.recv().ok();
            let help = || std::iter::from_fn(next).for_each(|run| _ = run.try_work());
            self.helpers += usize::from(thread::Builder::new().spawn(help).is_ok());
        }
        if self.helpers > 0 {
            let _ = self.offers.send(Arc::clone(&run));
        }
        self.runs.push_back(run);
    }

    /// Fills some of `buffer`, which is not empty. `None` if what follows is for one thread to read.
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<Option<usize>> {
        loop {
            self.cut_runs()?;
            let Some(first) = self.runs.front() else { return Ok(None) };
            while first.unpacked.get().is_none() && self.runs.iter().any(|run| run.try_work()) {}
            let Some(data) = first.unpacked() else { return Ok(None) };
            let count = (&data[self.handed_out..]).read(buffer)?;
            if count > 0 {
                self.handed_out += count;
                return Ok(Some(count));
            }
            self.wants_marker = first.sizes.last().is_some_and(|&(_, holds)| holds > 0);
            self.runs.pop_front();
            self.handed_out = 0;
        }
    }

    fn into_rest(self, lacks_end_marker: Rc<Cell<bool>>) -> Rest<R> {
        let packed = self.runs.iter().map(|run| &run.packed).chain(&self.leftover);
        let taken = Cursor::new(packed.flatten().copied().collect());
        Gzip::new(taken.chain(self.source), self.wants_marker, lacks_end_marker)
    }
}

type Rest<R> = Gzip<Chain<Cursor<Vec<u8>>, R>>;

/// Reads as [`Gzip`] does.
pub(super) struct Bgzip<R> {
    /// One of these two is there.
    ahead: Option<Ahead<R>>,
    rest: Option<Rest<R>>,
    lacks_end_marker: Rc<Cell<bool>>,
}

impl<R: BufRead> Bgzip<R> {
    /// `threads` includes the one that reads.
    pub fn new(source: R, threads: usize, lacks_end_marker: Rc<Cell<bool>>) -> Self {
        let (offers, offered) = mpsc::channel();
        let ahead = Ahead {
            source,
            runs: VecDeque::new(),
            leftover: None,
            handed_out: 0,
            wants_marker: false,
            threads,
            helpers: 0,
            offers,
            offered: Arc::new(Mutex::new(offered)),
        };
        Self { ahead: Some(ahead), rest: None, lacks_end_marker }
    }
}

impl<R: BufRead> Read for Bgzip<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if let Some(ahead) = self.ahead.as_mut().filter(|_| !buffer.is_empty()) {
            if let Some(count) = ahead.read(buffer)? {
                return Ok(count);
            }
            self.rest =
                self.ahead.take().map(|ahead| ahead.into_rest(self.lacks_end_marker.clone()));
        }
        self.rest.as_mut().map_or(Ok(0), |rest| rest.read(buffer))
    }
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use flate2::{Compression, GzBuilder};

    use super::*;

    fn member(data: &[u8], is_bgzip: bool) -> Vec<u8> {
        let builder = GzBuilder::new();
        let builder =
            if is_bgzip { builder.extra([BGZIP_FIELD, &[0; 2]].concat()) } else { builder };
        let mut encoder = builder.write(Vec::new(), Compression::fast());
        encoder.write_all(data).unwrap();
        let mut bytes = encoder.finish().unwrap();
        if is_bgzip {
            let size = bytes.len() as u16 - 1;
            bytes[16..18].copy_from_slice(&size.to_le_bytes());
        }
        bytes
    }

    /// The data up to any error, that error, and whether the end marker is lacking.
    fn outcome<R: Read>(open: impl FnOnce(Rc<Cell<bool>>) -> R) -> (Vec<u8>, Option<String>, bool) {
        let (lacks_end_marker, mut data) = (Rc::<Cell<bool>>::default(), Vec::new());
        let error = open(lacks_end_marker.clone()).read_to_end(&mut data).err();
        let whole_members = if error.is_some() { data.len() / 300 * 300 } else { data.len() };
        (data[..whole_members].into(), error.map(|error| error.to_string()), lacks_end_marker.get())
    }

    #[test]
    fn any_file_reads_as_it_does_on_one_thread() {
        let mut rng = fastrand::Rng::with_seed(1);
        for case in 0..400 {
            let (mut file, mut data) = (Vec::new(), Vec::new());
            for _ in 0..rng.usize(1..60) {
                let part = Vec::from_iter((0..300 * rng.usize(..8).min(1)).map(|_| rng.u8(..9)));
                file.extend(member(&part, case % 4 != 1 || rng.u8(..20) > 0));
                data.extend(part);
            }
            let at = rng.usize(..file.len());
            match case % 8 {
                2 => file.truncate(at),
                3 | 7 => file[at] ^= 1 << rng.u8(..8),
                6 => file.extend([0; 40]),
                _ => {}
            }
            let right = outcome(|marker| Gzip::new(&file[..], false, marker));
            assert!(case % 4 > 1 || right.0 == data);
            for threads in [2, 5] {
                assert_eq!(
                    outcome(|marker| Bgzip::new(&file[..], threads, marker)),
                    right,
                    "{case}"
                );
            }
        }
    }
}
