### Why a file is not written or not shown.

## A program that is to be replaced

not_ordinary = it is not an ordinary file
read_only = it is read-only
link_to_other_kind = it is a link to another kind of file
hard_links = it has several hard links, which would be separated
changed_meanwhile = it was changed by another program

## A site

not_a_folder = { $path } is a link or a file, and not a folder
not_our_page = not replaced, because it has been edited or this command did not write it; to get a new page, delete or rename this file and run the command again
link_outside_project = not shown, because it is a link to a file outside the project
site_of_file = a site is made from a folder, and this is a file
cannot_create = cannot create { $path }: { $cause }
