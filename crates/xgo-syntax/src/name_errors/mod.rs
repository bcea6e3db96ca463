//! The errors that the compiler finds after it has parsed a file: wrong names, lost imports, `=` for `:=`, and so on.
//!
//! A false alarm is worse than a miss, so each rule reports only what the compiler is certain to refuse. Each file
//! beside this one has the rules for one topic. `trial` tries the fixes that they propose.

mod calls;
mod class_fields;
mod context;
mod damage;
mod declarations;
mod guesses;
mod habits;
mod jumps;
mod owners;
mod parameters;
mod problem;
mod returns;
mod search;
mod setters;
mod trial;
mod unknown;
mod unused;
mod uses;

pub(crate) use self::{
    context::Request,
    problem::Problem,
    search::{can_be_checked, problems},
    trial::{try_fixes, work_of_trials},
};
