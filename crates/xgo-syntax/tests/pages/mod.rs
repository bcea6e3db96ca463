//! What the tests of `highlight --site` share.

use std::{collections::BTreeMap, fs, path::Path};

use percent_encoding::percent_decode_str;
use regex::Regex;

use crate::process::{command, finish, folder_with, with_slashes};

pub fn files_in(folder: &Path) -> BTreeMap<String, String> {
    let paths = ignore::WalkBuilder::new(folder).standard_filters(false).build().map(|it| it.unwrap().into_path());
    let name = |path: &Path| with_slashes(path.strip_prefix(folder).unwrap().to_str().unwrap());
    paths.filter(|it| it.is_file()).map(|it| (name(&it), fs::read_to_string(it).unwrap())).collect()
}

/// Returns the number of links. A test writes its links to the web with the host `a.example`.
pub fn assert_every_link_arrives(site: &Path) -> usize {
    let (link, mut count) = (Regex::new(r#"href="([^"\x23]*)\x23?([^"]*)""#).unwrap(), 0);
    for (name, html) in files_in(site) {
        assert!(!html.contains("<script"), "{name}");
        for (_, [address, id]) in link.captures_iter(&html).map(|it| it.extract()) {
            if address.starts_with("https://a.example/") {
                continue;
            }
            assert!(!address.starts_with('/') && !address.contains([':', '?', ' ']), "{name}: {address}");
            let target = site.join(&name).parent().unwrap().join(&*percent_decode_str(address).decode_utf8().unwrap());
            let page = if address.is_empty() { html.clone() } else { fs::read_to_string(target).expect(address) };
            let id = percent_decode_str(id).decode_utf8().unwrap();
            assert!(id.is_empty() || page.contains(&format!("id=\"{id}\"")), "{name}: {address}#{id}");
            count += 1;
        }
    }
    count
}

/// Makes the site of a project that has these files, checks its links, and returns its pages.
pub fn site_of(files: &[(&str, &str)]) -> BTreeMap<String, String> {
    let (project, out) = (folder_with(files), folder_with(&[]));
    let outcome = finish(command("highlight --site").arg(out.path()).arg(project.path()), b"");
    assert_eq!((outcome.code, outcome.errors.as_str()), (Some(0), ""));
    assert_every_link_arrives(out.path());
    files_in(out.path())
}
