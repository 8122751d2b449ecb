#include "base/system/permissions.hpp"

#ifndef _WIN32

#include <fcntl.h>
#include <unistd.h>

#if defined(__linux__)
#include <sys/xattr.h>
#elif defined(__APPLE__)
#include <copyfile.h>
#endif

#include <string_view>

#include "base/function_ref.hpp"

namespace cuttree {
namespace {

void copy_mode(const struct stat& old, int descriptor, bool with_group) {
  fchmod(descriptor, old.st_mode & (S_IRWXU | S_IRWXO | (with_group ? S_IRWXG : 0)));
}

#ifdef __linux__

constexpr const char* access_list_name = "system.posix_acl_access";

// Calls a function that first tells the size of its bytes. Empty if it fails.
std::string bytes_from(FunctionRef<ssize_t(char*, std::size_t)> ask) {
  const ssize_t size = ask(nullptr, 0);
  if (size <= 0) return {};
  std::string bytes(size, '\0');
  const ssize_t length = ask(bytes.data(), bytes.size());
  bytes.resize(length > 0 ? length : 0);
  return bytes;
}

std::string attribute_of(const std::string& path, const char* name) {
  return bytes_from([&](char* bytes, std::size_t size) { return getxattr(path.c_str(), name, bytes, size); });
}

// After a version of 4 bytes, each entry of the list has 8: a tag of 2, rights of 2 and an id, low bytes first.
void deny_owning_group(std::string& access_list) {
  constexpr char owning_group_tag = 4;
  for (std::size_t entry = 4; entry + 8 <= access_list.size(); entry += 8) {
    if (access_list[entry] == owning_group_tag) access_list[entry + 2] = 0;
  }
}

// The other attributes of security vouch for the old content, or give it powers.
bool outlives_content(std::string_view name) {
  return name.starts_with("user.") || name == "security.selinux" || name == "system.nfs4_acl";
}

void copy_rights(const std::string& old_path, const struct stat& old, int descriptor, bool has_group) {
  std::string access_list = attribute_of(old_path, access_list_name);
  fremovexattr(descriptor, access_list_name);  // the folder's default
  // With a list, the mode's bits for the group are its mask, which must not become the group's own rights.
  copy_mode(old, descriptor, has_group && access_list.empty());
  if (!has_group) deny_owning_group(access_list);
  if (!access_list.empty()) fsetxattr(descriptor, access_list_name, access_list.data(), access_list.size(), 0);

  const std::string names =
      bytes_from([&](char* bytes, std::size_t size) { return listxattr(old_path.c_str(), bytes, size); });
  for (std::size_t start = 0; start < names.size(); start = names.find('\0', start) + 1) {
    const char* name = &names[start];
    if (!outlives_content(name)) continue;
    const std::string value = attribute_of(old_path, name);
    fsetxattr(descriptor, name, value.data(), value.size(), 0);
  }
}

#else

void copy_rights([[maybe_unused]] const std::string& old_path, const struct stat& old, int descriptor, bool has_group) {
  copy_mode(old, descriptor, has_group);
#ifdef __APPLE__
  if (const int source = open(old_path.c_str(), O_RDONLY | O_CLOEXEC); source >= 0) {
    fcopyfile(source, descriptor, nullptr, COPYFILE_ACL | COPYFILE_XATTR);
    close(source);
  }
#endif
}

#endif

}  // namespace

void copy_permissions(const std::string& old_path, const struct stat& old, int descriptor) {
  const bool has_group =
      fchown(descriptor, old.st_uid, old.st_gid) == 0 || fchown(descriptor, static_cast<uid_t>(-1), old.st_gid) == 0;
  copy_rights(old_path, old, descriptor, has_group);
}

}  // namespace cuttree

#endif
