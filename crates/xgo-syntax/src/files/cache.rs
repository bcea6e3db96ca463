//! Keeps what was made from files on disk, until they change.

use std::{
    collections::HashMap,
    fs,
    hash::{DefaultHasher, Hash, Hasher},
    path::{Path, PathBuf},
    time::SystemTime,
};

use rayon::prelude::*;

use super::{disk::CLOCK_STEP, source};

#[derive(Clone)]
struct Entry<T> {
    /// `None` if the time and the length cannot be trusted yet.
    stamp: Option<(SystemTime, u64)>,
    hash: u64,
    value: T,
}

pub(crate) struct Cache<T>(HashMap<PathBuf, Entry<T>>);

impl<T> Default for Cache<T> {
    fn default() -> Self {
        Self(HashMap::new())
    }
}

impl<T: Clone + Send + Sync> Cache<T> {
    /// Returns the value for each path, or `None` if the file cannot be read. `make` gets the text of a changed file.
    pub(crate) fn load(
        &mut self,
        paths: &[PathBuf],
        make: impl Fn(&Path, String) -> Option<T> + Sync,
    ) -> Vec<Option<T>> {
        let load = |path: &PathBuf| {
            let metadata = fs::metadata(path).ok().filter(|it| it.is_file())?;
            let time = metadata.modified().ok().filter(|time| time.elapsed().is_ok_and(|age| age > CLOCK_STEP));
            let (stamp, known) = (time.map(|time| (time, metadata.len())), self.0.get(path));
            if let Some(known) = known.filter(|known| stamp.is_some() && known.stamp == stamp) {
                return Some(known.clone());
            }
            let (bytes, mut hasher) = (source::read(path).ok()?, DefaultHasher::new());
            bytes.hash(&mut hasher);
            let unchanged = known.filter(|known| known.hash == hasher.finish()).map(|known| known.value.clone());
            Some(Entry {
                stamp,
                hash: hasher.finish(),
                value: unchanged.or_else(|| make(path, source::decode(&bytes).ok()?))?,
            })
        };
        let entries: Vec<_> = paths.par_iter().with_min_len(8).map(load).collect();
        let keep = |(path, entry): (&PathBuf, Option<Entry<T>>)| {
            let value = entry.as_ref().map(|entry| entry.value.clone());
            self.0.extend(entry.map(|entry| (path.clone(), entry)));
            value
        };
        paths.iter().zip(entries).map(keep).collect()
    }

    pub(crate) fn retain(&mut self, keep: impl Fn(&Path) -> bool) {
        self.0.retain(|path, _| keep(path));
    }
}
