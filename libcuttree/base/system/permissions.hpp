// Who may use a file that replaces another, on POSIX systems.
#pragma once

#ifndef _WIN32

#include <sys/stat.h>

#include <string>

namespace cuttree {

// Gives the open file the owner, mode, access list and extended attributes of the old one, as far as this user and file
// system allow. What cannot be kept gives nobody more rights: another group does not inherit the old group's.
void copy_permissions(const std::string& old_path, const struct stat& old, int descriptor);

}  // namespace cuttree

#endif
