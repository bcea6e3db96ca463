//! The links between programs: from a name to its definition, and from there to its uses.

use std::{ops::Range, path::Path, sync::Arc};

use rustc_hash::FxHashMap;

use super::source::{Source, SourceId};
use crate::resolve::Package;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Line {
    pub(super) source: SourceId,
    pub(super) number: usize,
}

/// Where a name is defined.
#[derive(Clone, Copy)]
pub(super) enum Definition {
    Line(Line),
    /// A class is defined by a whole file.
    Class(SourceId),
}

/// The range that stands for the name of a class, which is not written in its file.
pub(super) const CLASS_NAME: Range<usize> = 0..0;

/// The uses of one definition.
#[derive(Default, Clone)]
pub(super) struct Uses {
    /// They are in order. A line that uses the name twice is listed twice.
    pub(super) lines: Vec<Line>,
    /// The number of uses in files that have no page.
    pub(super) unlisted: usize,
}

impl Uses {
    pub(super) fn count(&self) -> usize {
        self.lines.len() + self.unlisted
    }
}

/// The links of one program. The keys are the ranges of names in it.
#[derive(Default, Clone)]
pub(super) struct Links {
    pub(super) definitions: FxHashMap<Range<usize>, Definition>,
    pub(super) uses: FxHashMap<Range<usize>, Uses>,
}

/// One use of a definition. Its paths are absolute.
pub(super) struct Reference {
    /// `None` if the use is in a file that has no page.
    user: Option<Arc<Path>>,
    name: Range<usize>,
    definer: Arc<Path>,
    definition: Range<usize>,
}

/// `own` has the absolute paths of the first files of `package`. The rest have no page, as Go files have none.
pub(super) fn references_in(package: &Package, own: &[Arc<Path>]) -> Vec<Reference> {
    let mut references = Vec::new();
    for file in 0..package.files().len() {
        let mut add = |name, definer, definition| {
            references.push(Reference { user: own.get(file).cloned(), name, definer, definition });
        };
        for (name, place) in package.links(file) {
            let is_the_definition = place.file == file && place.range == name;
            if !is_the_definition && let Some(definer) = own.get(place.file) {
                add(name, definer.clone(), place.range);
            }
        }
        // A package may import another folder of the project.
        for name in package.names(file).into_iter().filter(|name| name.definition.is_none()) {
            if let Some(found) = package.find_definitions(file, name.range.start).elsewhere.into_iter().next() {
                add(name.range, found.path.into(), found.range);
            }
        }
    }
    references
}

/// Returns the links of each source. `root` is the absolute path of the project.
pub(super) fn gather(root: &Path, sources: &[Source], references: impl Iterator<Item = Reference>) -> Vec<Links> {
    let ids = sources.iter().enumerate().map(|(index, source)| (root.join(&source.path), SourceId(index)));
    let by_path = FxHashMap::from_iter(ids);
    let id_of = |path: &Path| by_path.get(path).copied();
    let line_at =
        |source: SourceId, offset| Line { source, number: sources[source.0].listing.lines.line_number(offset) };
    let mut all = vec![Links::default(); sources.len()];
    for Reference { user, name, definer, definition } in references {
        let Some(definer) = id_of(&definer) else { continue };
        let uses = all[definer.0].uses.entry(definition.clone()).or_default();
        let Some(user) = user.as_deref().and_then(id_of) else {
            uses.unlisted += 1;
            continue;
        };
        uses.lines.push(line_at(user, name.start));
        let target = if definition == CLASS_NAME {
            Definition::Class(definer)
        } else {
            Definition::Line(line_at(definer, definition.start))
        };
        all[user.0].definitions.insert(name, target);
    }
    all
}
