//! Work that is worse than near-linear. It is shared among threads, and a front end can follow and stop it.

use std::cell::RefCell;
use std::sync::Arc;

use super::batch;

/// Work of fewer steps is done by one thread, and no watcher hears of it.
const FEW_STEPS: f64 = 1e6;

/// Work of more steps takes minutes.
const MANY_STEPS: f64 = 1e11;

/// What to tell a user before work of so many `steps`, if anything.
pub fn warning(steps: f64) -> Option<String> {
    let time = match steps / 1e9 / batch::thread_count() as f64 {
        ..3e3 => "minutes",
        ..1e5 => "hours",
        _ => "days",
    };
    let cause = "this family has no near-linear rule for that";
    (steps > MANY_STEPS)
        .then(|| format!("{cause}: it takes about {steps:.0e} steps, which may be {time}"))
}

/// Whoever waits for long work.
pub trait Watcher: Send + Sync {
    /// So many `tasks` begin, which take about so many `steps` of a nanosecond or a few.
    fn begin(&self, tasks: usize, steps: f64);

    /// So many more are done. If this returns false, the work ends soon and its answer means nothing.
    fn advance(&self, tasks: usize) -> bool;
}

thread_local! {
    static WATCHER: RefCell<Option<Arc<dyn Watcher>>> = const { RefCell::new(None) };
}

/// Runs `work`, and has `watcher` follow whatever long work it starts on this thread.
pub fn watched<T>(watcher: Arc<dyn Watcher>, work: impl FnOnce() -> T) -> T {
    struct Restore(Option<Arc<dyn Watcher>>);

    impl Drop for Restore {
        fn drop(&mut self) {
            WATCHER.set(self.0.take());
        }
    }

    let _earlier = Restore(WATCHER.replace(Some(watcher)));
    work()
}

/// The line from one piece of long work to any watcher.
pub(crate) struct Meter(Option<Arc<dyn Watcher>>);

impl Meter {
    pub fn start(tasks: usize, steps: f64) -> Self {
        let watcher = WATCHER.with_borrow(Clone::clone).filter(|_| steps >= FEW_STEPS);
        watcher.iter().for_each(|watcher| watcher.begin(tasks, steps));
        Self(watcher)
    }

    /// As [`Watcher::advance`].
    pub fn advance(&self, tasks: usize) -> bool {
        self.0.as_ref().is_none_or(|watcher| watcher.advance(tasks))
    }
}

/// Has each thread `start` a state and `run` some of the tasks `0..tasks` on it, and returns the states.
///
/// Of t threads, number i takes the tasks i, i + t and so on. So sums of floats are the same in each run.
pub fn share<S: Send>(
    tasks: usize,
    steps: f64,
    start: impl Fn() -> S + Sync,
    run: impl Fn(&mut S, usize) + Sync,
) -> Vec<S> {
    let meter = Meter::start(tasks, steps);
    let threads = if steps < FEW_STEPS { 1 } else { batch::thread_count() };
    batch::map_in_grains(threads, 1, |thread| {
        let mut state = start();
        let own = (thread..tasks).step_by(threads).take_while(|_| meter.advance(1));
        own.for_each(|task| run(&mut state, task));
        state
    })
}

/// The answer to each task, found as in [`share`].
pub fn map<S: Send, T: Copy + Default + Send>(
    tasks: usize,
    steps: f64,
    start: impl Fn() -> S + Sync,
    answer: impl Fn(&mut S, usize) -> T + Sync,
) -> Vec<T> {
    let run = |(state, answers): &mut (S, Vec<T>), task| answers.push(answer(state, task));
    let shares = share(tasks, steps, || (start(), Vec::new()), run);
    let of = |task: usize| shares[task % shares.len()].1.get(task / shares.len()).copied();
    (0..tasks).map(|task| of(task).unwrap_or_default()).collect()
}

/// The sum of the `len` values that all tasks add to, found as in [`share`].
pub fn sum<S: Send>(
    (tasks, steps): (usize, f64),
    len: usize,
    start: impl Fn() -> S + Sync,
    add: impl Fn(&mut S, usize, &mut [f64]) + Sync,
) -> Vec<f64> {
    let run = |(state, sums): &mut (S, Vec<f64>), task| add(state, task, sums);
    let mut shares = share(tasks, steps, || (start(), vec![0.0; len]), run).into_iter();
    let (_, mut total) = shares.next().expect("there is a thread");
    shares.for_each(|(_, sums)| total.iter_mut().zip(sums).for_each(|(total, sum)| *total += sum));
    total
}
