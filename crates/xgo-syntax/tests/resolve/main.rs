//! What the names of a package mean, and all that an editor asks about them.

mod completion;
mod definitions;
mod frameworks;
mod hover;
mod imports;
mod limits;
mod machine;
mod rename;
mod signatures;
mod small_languages;
