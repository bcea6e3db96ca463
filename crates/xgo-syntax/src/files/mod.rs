//! Finds and reads files.

mod cache;
mod disk;
mod git;
mod output;
mod package;
mod paths;
mod search;
pub mod source;
mod write;

pub(crate) use self::{
    cache::Cache,
    output::{Output, read_inside},
    package::{assets, name_of, package_files},
    paths::{canonical, folder_of, is_folder, size_of},
    search::{find_programs, find_programs_and, nearby_programs},
    write::replace_text,
};
pub use self::{disk::Disk, write::stop_writing};
