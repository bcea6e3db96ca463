//! Why a file is not written or not shown.

use super::message::Message;

messages! {
    "files":

    // A program that is to be replaced
    not_ordinary();
    read_only();
    link_to_other_kind();
    #[cfg_attr(not(unix), allow(dead_code, reason = "only Unix counts links"))]
    hard_links();
    changed_meanwhile();

    // A site
    not_a_folder(path: &str);
    not_our_page();
    link_outside_project();
    site_of_file();
    cannot_create(path: &str, cause: Message);
}
