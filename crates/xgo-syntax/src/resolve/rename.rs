//! Renames a name, or refuses. A rename is tried on a copy, where every name must keep its definition.

use std::{collections::BTreeMap, ops::Range, sync::Arc};

use super::{
    facts::Definition,
    file::File,
    package::{Package, Target},
    scopes::Binding,
    unseen,
};
use crate::{
    languages::xgo::classes::{self, Class},
    syntax::has_faults,
    text::Edit,
};

/// The reason why a rename might change what a program does.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Refusal(String);

fn refuse_if(is_refused: bool, reason: impl FnOnce() -> String) -> Result<(), Refusal> {
    if is_refused { Err(Refusal(reason())) } else { Ok(()) }
}

/// The compiler, or a framework, finds these names by their spelling.
fn is_special(name: &str) -> bool {
    matches!(name, "main" | "init" | "Main" | "MainEntry")
        || ["XGo", "Gop"].iter().any(|prefix| name.starts_with(prefix))
        || name.trim_end_matches(|last: char| last.is_ascii_alphanumeric()).ends_with("__")
}

impl Package {
    /// Checks all that must hold for both the old name and the new one.
    fn check_name(&self, target: Target, name: &str, data: &[String]) -> Result<(), Refusal> {
        let file = &self.files()[target.file];
        let is_top_level = self.binding(target).is_some_and(|binding| binding.is_top_level());
        let is_member = target.binding.is_some_and(|binding| file.is_member(binding));
        let has_meaning = matches!(name, "_" | "this" | "self") || (is_top_level && is_special(name));
        refuse_if(has_meaning, || format!("`{name}` has a special meaning to the compiler"))?;
        let is_capital = name.starts_with(char::is_uppercase);
        refuse_if(is_member && is_capital && self.kind(target) == Definition::Function, || {
            format!("a method such as `{name}` may be called through an interface or by a framework")
        })?;
        refuse_if(
            is_member && file.class != Some(Class::Plain) && data.iter().any(|text| unseen::is_in_data(text, name)),
            || format!("the project's assets refer to `{name}`"),
        )?;
        unseen::find(self, target, name).map_or(Ok(()), |reason| Err(Refusal(reason)))
    }

    fn renamable(&self, file: usize, offset: usize, data: &[String]) -> Result<(Range<usize>, Target), Refusal> {
        let unknown = || Refusal("this is not a name whose definition is known; a name after a dot needs types".into());
        let (name, target) = self.target_at(file, offset).ok_or_else(unknown)?;
        let binding = self
            .binding(target)
            .ok_or_else(|| Refusal("a class has the name of its file, so rename the file".into()))?;
        let home = &self.files()[target.file];
        let old = home.text_of(&binding.name);
        refuse_if(binding.kind == Definition::Package, || format!("`{old}` is an imported package"))?;
        let is_library = home.package.as_ref().is_some_and(|package| package != "main");
        refuse_if(is_library && binding.is_top_level() && old.starts_with(char::is_uppercase), || {
            format!("other packages may use `{old}`")
        })?;
        self.check_name(target, old, data)?;
        Ok((name.range.clone(), target))
    }

    /// Whether other files may use the name at `offset`.
    pub fn is_shared(&self, file: usize, offset: usize) -> bool {
        self.target_at(file, offset).is_some_and(|(_, target)| self.binding(target).is_none_or(Binding::is_top_level))
    }

    /// Returns the range of the name at `offset`, unless no new name would make its [rename](Self::rename) safe.
    pub fn prepare_rename(&self, file: usize, offset: usize, data: &[String]) -> Result<Range<usize>, Refusal> {
        self.renamable(file, offset, data).map(|(range, _)| range)
    }

    /// Returns the edits, for each index of a file, that give the name at `offset` and all its uses a new name.
    ///
    /// `data` are the texts of the project's other files that may name a member, such as `assets/index.json`.
    pub fn rename(
        &self,
        file: usize,
        offset: usize,
        new: &str,
        data: &[String],
    ) -> Result<BTreeMap<usize, Vec<Edit>>, Refusal> {
        let (range, target) = self.renamable(file, offset, data)?;
        let home = &self.files()[target.file];
        let old = home.text_of(&self.place(target).range);
        let is_name =
            new.chars().all(|it| it.is_alphanumeric() || it == '_') && new.starts_with(|it: char| !it.is_numeric());
        refuse_if(!is_name, || format!("`{new}` is not a name"))?;
        refuse_if(home.document().language().keywords().any(|keyword| keyword == new), || {
            format!("`{new}` is a keyword")
        })?;
        // `area` may stand for `Area`, and the new name is then given in the same form.
        let new =
            &classes::capitalised(new).filter(|_| self.files()[file].text_of(&range) != old).unwrap_or(new.into());
        if new == old {
            return Ok(BTreeMap::new());
        }
        self.check_name(target, new, data)?;

        let mut edits: BTreeMap<usize, Vec<Edit>> = BTreeMap::new();
        for place in self.uses_of(target) {
            let (user, is_member) = (&self.files()[place.file], target.binding.is_some_and(|it| home.is_member(it)));
            let is_lower_case = user.text_of(&place.range) != old;
            refuse_if(is_lower_case && !new.starts_with(|first: char| first.is_ascii_uppercase()), || {
                format!("`{old}` is also called in lower case, so its new name must start with a capital")
            })?;
            let is_exposed = self.binding(target).is_some_and(|it| it.is_top_level()) && !is_member;
            refuse_if(is_exposed && user.class == Some(Class::Other), || {
                format!("the framework of {} may have a member that would hide `{new}`", user.name())
            })?;
            let written = if is_lower_case { new[..1].to_ascii_lowercase() + &new[1..] } else { new.into() };
            edits.entry(place.file).or_default().push(Edit::new(place.range, written));
        }
        self.try_rename(target, new, &edits)?;
        Ok(edits)
    }

    fn try_rename(&self, target: Target, new: &str, edits: &BTreeMap<usize, Vec<Edit>>) -> Result<(), Refusal> {
        let mut files = self.files().to_vec();
        for (&index, edits) in edits {
            let document = files[index].document().with_edits(edits).ok().filter(|it| !has_faults(it.tree()));
            let document = document.ok_or_else(|| Refusal(format!("`{new}` cannot be a name here")))?;
            files[index] = Arc::new(File::new(files[index].name(), document));
        }
        let renamed = Self::new(files);
        for (index, (before, after)) in self.files().iter().zip(renamed.files()).enumerate() {
            let mut pairs = before.names.uses.iter().zip(&after.names.uses);
            let changed = pairs.find(|(old, new)| self.resolve(index, old) != renamed.resolve(index, new));
            let place = changed
                .map(|(old, _)| old.range.start)
                .or((before.names.uses.len() != after.names.uses.len()).then_some(0));
            refuse_if(place.is_some(), || {
                format!(
                    "`{new}` would hide another name, or be hidden by one, {}",
                    unseen::at(before, place.unwrap_or(0))
                )
            })?;
        }
        refuse_if(renamed.is_defined_twice(target, new), || format!("`{new}` is already defined"))
    }

    fn is_defined_twice(&self, target: Target, name: &str) -> bool {
        let (Some(own), home) = (self.binding(target), &self.files()[target.file]) else { return false };
        let named = |file: &File, test: &dyn Fn(&Binding) -> bool| {
            let definitions = file.names.uses.iter().filter_map(|it| {
                it.binding.map(|index| &file.names.bindings[index]).filter(|binding| binding.name == it.range)
            });
            definitions.filter(|binding| file.text_of(&binding.name) == name && test(binding)).count()
        };
        let is_label = |kind| kind == Definition::Label;
        let neighbours =
            (0..self.files().len()).filter(|&it| self.share_names(it, target.file)).map(|it| &self.files()[it]);
        let is_global = own.is_top_level() && target.binding.is_some_and(|it| !home.is_member(it));
        named(home, &|other| other.scope == own.scope && is_label(other.kind) == is_label(own.kind)) > 1
            || (is_global
                && neighbours.into_iter().any(|file| named(file, &|other| other.kind == Definition::Package) > 0))
            || (is_global
                && self
                    .globals
                    .get(name)
                    .is_some_and(|all| all.iter().any(|it| *it != target && self.share_names(it.file, target.file))))
    }
}
