//! Finds and reads files.

mod cache;
mod git;
mod output;
mod package;
mod search;
pub mod source;
mod write;

pub(crate) use self::{
    cache::Cache,
    output::{Output, read_inside},
    package::{assets, is_package_file, package_files},
    search::{find_programs, nearby_programs},
    write::replace_text,
};
