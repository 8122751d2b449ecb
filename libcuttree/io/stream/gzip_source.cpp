#include <algorithm>
#include <new>
#include <vector>

#include "base/error.hpp"
#include "io/stream/byte_source.hpp"

#ifdef CUTTREE_WITHOUT_ZLIB

std::unique_ptr<cuttree::ByteSource> cuttree::inflate_gzip(std::unique_ptr<ByteSource> source,
                                                           const Options& /*options*/, Monitor& /*monitor*/) {
  fail(CUTTREE_ERROR_UNSUPPORTED, source->name(),
       ": this build reads no gzip, since zlib was not found; unpack the file, or install zlib's headers, and then "
       "cuttree again");
}

#else

#include <zlib.h>

namespace cuttree {
namespace {

class GzipSource : public ByteSource {
 public:
  GzipSource(std::unique_ptr<ByteSource> source, const Options& options, Monitor& monitor)
      : ByteSource(source->name()), source_(std::move(source)), options_(options), monitor_(monitor) {
    stream_.zalloc = [](void*, uInt count, uInt size) {
      return operator new (std::size_t{count} * size, std::nothrow);
    };
    stream_.zfree = [](void*, void* block) { operator delete(block); };
    constexpr int gzip_wrapper = 16;
    check(inflateInit2(&stream_, MAX_WBITS + gzip_wrapper));
  }
  ~GzipSource() override { inflateEnd(&stream_); }

 private:
  static constexpr std::size_t piece_size = 1U << 16U;
  static constexpr std::int64_t always_allowed_bytes = 64 << 20;

  std::size_t read_some(char* buffer, std::size_t capacity) override {
    const auto room = static_cast<uInt>(std::min(capacity, 4 * piece_size));
    stream_.next_out = reinterpret_cast<Bytef*>(buffer);
    stream_.avail_out = room;
    monitor_.poll();
    while (stream_.avail_out == room) {
      if (stream_.avail_in == 0 && !refill() && is_between_members_) return 0;
      // Zero bytes may pad a file after its last member.
      if (is_between_members_ && *stream_.next_in == 0) {
        ++stream_.next_in;
        --stream_.avail_in;
        continue;
      }
      const int status = inflate(&stream_, Z_NO_FLUSH);
      is_between_members_ = status == Z_STREAM_END;
      check(is_between_members_ ? inflateReset(&stream_) : status);
    }
    const std::size_t count = room - stream_.avail_out;
    inflated_bytes_ += static_cast<std::int64_t>(count);
    if (inflated_bytes_ > always_allowed_bytes && inflated_bytes_ / packed_bytes_ >= expansion_limit_) {
      fail(CUTTREE_ERROR_LIMIT, name(), ": the gzip data expands past the limit of ", expansion_limit_,
           " times its size; unpack it first, or raise ", options_.mention("expansion_limit"));
    }
    return count;
  }

  bool refill() {
    stream_.next_in = reinterpret_cast<Bytef*>(packed_.data());
    stream_.avail_in = static_cast<uInt>(source_->read(packed_.data(), packed_.size()));
    packed_bytes_ += stream_.avail_in;
    return stream_.avail_in > 0;
  }

  void check(int status) const {
    if (status == Z_OK) return;
    if (status == Z_MEM_ERROR) throw std::bad_alloc();
    if (status == Z_BUF_ERROR) fail(CUTTREE_ERROR_PARSE, name(), ": the gzip data is truncated");
    fail(CUTTREE_ERROR_PARSE, name(),
         ": the gzip data is damaged: ", stream_.msg != nullptr ? stream_.msg : "no detail");
  }

  std::unique_ptr<ByteSource> source_;
  const Options& options_;
  std::int64_t expansion_limit_ = options_.integer("expansion_limit");
  Monitor& monitor_;
  std::vector<char> packed_ = std::vector<char>(piece_size);
  z_stream stream_{};
  bool is_between_members_ = false;
  std::int64_t packed_bytes_ = 0;
  std::int64_t inflated_bytes_ = 0;
};

}  // namespace

std::unique_ptr<ByteSource> inflate_gzip(std::unique_ptr<ByteSource> source, const Options& options, Monitor& monitor) {
  return std::make_unique<GzipSource>(std::move(source), options, monitor);
}

}  // namespace cuttree

#endif
