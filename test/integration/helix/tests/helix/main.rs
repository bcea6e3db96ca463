//! Tests of editors/helix. They share one run of its installer.

mod engine;
mod highlights;
mod indents;
mod install;
mod structure;
