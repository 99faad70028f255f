//! The ways in which work is spread over threads. All keep the order of their items, so no result depends on
//! timing. Those that stream hold a bounded number of items.
//!
//! Channels and threads are compiled anew for each type that they carry, at about 30 kB. So they get boxes here.

use std::any::Any;
use std::collections::VecDeque;
use std::marker::PhantomData;
use std::sync::mpsc::{self, Receiver, Sender};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};

use super::order::Order;

/// More jobs than this at once cost memory and gain nothing: one thread feeds them all.
const MOST_JOBS: usize = 16;

type Task = Box<dyn FnOnce() + Send>;

/// What crosses a channel.
type Parcel = Box<dyn Any + Send>;

fn unwrapped<T: 'static>(parcel: Parcel) -> T {
    *parcel.downcast().expect("both ends of a channel have one type")
}

fn spawn(task: Task) -> JoinHandle<()> {
    thread::spawn(task)
}

/// Does the same work on so many threads, of which this is one.
pub(crate) fn on_threads(threads: usize, work: &(dyn Fn() + Sync)) {
    thread::scope(|scope| {
        (1..threads).for_each(|_| _ = scope.spawn(work));
        work();
    });
}

/// Jobs that run side by side, and give their results in the order of their start. Handing one over wakes a
/// thread, so it should be worth a millisecond.
///
/// The threads belong to these jobs alone, and end with them. In a pool that all stages share, a job that
/// waits for another stage could wait for ever, and so could a process that Python has forked.
pub(crate) struct Jobs<T> {
    threads: usize,
    workers: usize,
    tasks: Sender<Task>,
    queue: Arc<Mutex<Receiver<Task>>>,
    running: VecDeque<Receiver<Parcel>>,
    results: PhantomData<T>,
}

impl<T: Send + 'static> Jobs<T> {
    pub fn new(threads: usize) -> Self {
        let (tasks, queue) = mpsc::channel();
        let queue = Arc::new(Mutex::new(queue));
        Self {
            threads: threads.min(MOST_JOBS),
            workers: 0,
            tasks,
            queue,
            running: VecDeque::new(),
            results: PhantomData,
        }
    }

    /// Starts a job. If enough are running already, waits for the oldest and gives its result.
    pub fn start(&mut self, job: impl FnOnce() -> T + Send + 'static) -> Option<T> {
        if self.threads <= 1 {
            return Some(job());
        }
        if self.workers < self.threads {
            start_worker(self.queue.clone());
            self.workers += 1;
        }
        let (sender, result) = mpsc::sync_channel(1);
        let task = move || _ = sender.send(Box::new(job()) as Parcel);
        self.tasks.send(Box::new(task)).expect("the queue is held here");
        self.running.push_back(result);
        if self.running.len() > self.threads { self.finish_oldest() } else { None }
    }

    pub fn finish_oldest(&mut self) -> Option<T> {
        Some(unwrapped(self.running.pop_front()?.recv().expect("a job has panicked")))
    }
}

fn start_worker(queue: Arc<Mutex<Receiver<Task>>>) {
    let next_task = move || queue.lock().ok()?.recv().ok();
    spawn(Box::new(move || std::iter::from_fn(next_task).for_each(|task| task())));
}

/// Does a [job](Jobs) for each item, and gives the results in their order. A lone item needs no thread.
pub(crate) fn map<I: Send + 'static, T: Send + 'static>(
    items: impl Iterator<Item = I> + Send,
    threads: usize,
    work: impl Fn(I) -> T + Send + Sync + 'static,
) -> impl Iterator<Item = T> + Send {
    let work = Arc::new(work);
    let mut items = items.fuse().peekable();
    let mut jobs = Jobs::new(threads);
    std::iter::from_fn(move || {
        while let Some(item) = items.next() {
            if jobs.running.is_empty() && (threads <= 1 || items.peek().is_none()) {
                return Some(work(item));
            }
            let work = work.clone();
            if let Some(result) = jobs.start(move || work(item)) {
                return Some(result);
            }
        }
        jobs.finish_oldest()
    })
}

/// Does some work for each item, where all items and results are held anyway, and gives the results in their order.
///
/// Light items are grouped into jobs that weigh `enough`. The heaviest start first and no thread waits for another,
/// so one large label does not hold up the rest.
pub(crate) fn map_all<I: Send, T: Send>(
    items: impl IntoIterator<Item = I>,
    weight: fn(&I) -> usize,
    enough: usize,
    threads: usize,
    work: impl Fn(I) -> T + Sync,
) -> Vec<T> {
    let mut jobs: Vec<(usize, Vec<I>)> = Vec::new();
    for item in items {
        match jobs.last_mut().filter(|(load, _)| *load < enough) {
            Some((load, job)) => *load += weight(job.push_mut(item)),
            None => jobs.push((weight(&item), vec![item])),
        }
    }
    let mut results: Vec<Vec<T>> = jobs.iter().map(|_| Vec::new()).collect();
    let mut waiting: Vec<_> = jobs.into_iter().zip(&mut results).collect();
    waiting.order_by_key(|((load, _), _)| *load);
    let threads = threads.min(MOST_JOBS).min(waiting.len());
    let waiting = Mutex::new(waiting);
    let next_job = || waiting.lock().ok()?.pop();
    let take_jobs = || {
        while let Some(((_, job), results)) = next_job() {
            results.extend(job.into_iter().map(&work));
        }
    };
    on_threads(threads, &take_jobs);
    results.into_iter().flatten().collect()
}

/// Does two pieces of work, side by side if there are threads for that.
pub(crate) fn both<A, B: Send>(
    threads: usize,
    first: impl FnOnce() -> A,
    second: impl FnOnce() -> B + Send,
) -> (A, B) {
    if threads <= 1 {
        return (first(), second());
    }
    thread::scope(|scope| {
        let second = scope.spawn(second);
        (first(), second.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    })
}

/// Runs an iterator on another thread, a little ahead of its reader. Items cross in batches of about
/// `batch_weight`, so that light ones do not pay for a wake-up each.
pub(crate) fn ahead<T: Send + 'static>(
    mut items: impl Iterator<Item = T> + Send + 'static,
    weight: impl Fn(&T) -> usize + Send + 'static,
    batch_weight: usize,
) -> impl Iterator<Item = T> + Send {
    let (sender, receiver) = mpsc::sync_channel::<Parcel>(4);
    let mut producer = Some(spawn(Box::new(move || {
        let mut batch = Vec::new();
        let mut load = 0;
        for item in &mut items {
            load += weight(&item);
            batch.push(item);
            if load >= batch_weight {
                load = 0;
                if sender.send(Box::new(std::mem::take(&mut batch))).is_err() {
                    return;
                }
            }
        }
        sender.send(Box::new(batch)).ok();
    })));
    let batches = std::iter::from_fn(move || {
        let batch = receiver.recv().ok().map(unwrapped::<Vec<T>>);
        // A panic must not pass for the end of the data.
        if let Some(Err(panic)) = producer.take_if(|_| batch.is_none()).map(JoinHandle::join) {
            std::panic::resume_unwind(panic);
        }
        batch
    });
    batches.flatten()
}

/// The items of lists that jobs have made, with an error in the place of a list that failed.
pub(crate) fn flattened<T, E>(
    lists: impl Iterator<Item = Result<Vec<T>, E>>,
) -> impl Iterator<Item = Result<T, E>> {
    lists.flat_map(|list| {
        let (items, error) = match list {
            Ok(items) => (items, None),
            Err(error) => (Vec::new(), Some(Err(error))),
        };
        items.into_iter().map(Ok).chain(error)
    })
}
