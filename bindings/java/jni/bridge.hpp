// What the typemaps of cuttree.i call. While a Java exception is pending, nothing here starts other JNI work.
#pragma once

#include <jni.h>

#include <cstdint>
#include <vector>

#include "cuttree.h"

namespace cuttree::jni {

inline bool failed(JNIEnv* env) { return env->ExceptionCheck() == JNI_TRUE; }

// Leaves the exception for a status pending, unless that of a progress listener already is.
void throw_unless_ok(JNIEnv* env, cuttree_status status);

jbyteArray bytes_of(JNIEnv* env, const char* text);
void give_text(JNIEnv* env, jobjectArray result, const char* text);

template <class Handle>
Handle* pointer_at(std::int64_t address) {
  return reinterpret_cast<Handle*>(address);  // NOLINT(performance-no-int-to-ptr): Java has no pointers
}

inline std::int64_t address_of(const void* handle) { return reinterpret_cast<std::intptr_t>(handle); }

// The JNI functions for arrays of one C type.
template <class Number>
struct ArrayOf;

#define CUTTREE_ARRAY_OF(Number, java_type, Name)                          \
  template <>                                                              \
  struct ArrayOf<Number> {                                                 \
    using Element = java_type;                                             \
    using Array = java_type##Array;                                        \
    static constexpr auto get = &JNIEnv::Get##Name##ArrayElements;         \
    static constexpr auto release = &JNIEnv::Release##Name##ArrayElements; \
    static constexpr auto set = &JNIEnv::Set##Name##ArrayRegion;           \
  }
CUTTREE_ARRAY_OF(char, jbyte, Byte);
CUTTREE_ARRAY_OF(std::int8_t, jboolean, Boolean);
CUTTREE_ARRAY_OF(std::int32_t, jint, Int);
CUTTREE_ARRAY_OF(std::int64_t, jlong, Long);
CUTTREE_ARRAY_OF(double, jdouble, Double);
#undef CUTTREE_ARRAY_OF

// Stores a result in an array of one element, unless the call has failed.
template <class Number>
bool give(JNIEnv* env, typename ArrayOf<Number>::Array result, Number value) {
  if (failed(env)) return false;
  const typename ArrayOf<Number>::Element element = value;
  (env->*ArrayOf<Number>::set)(result, 0, 1, &element);
  return !failed(env);
}

// The elements of a Java array, or null, for one call. They are not held as critical: that would stop the collector
// for a whole build and forbid callbacks.
template <class Number>
class Elements {
  using Java = ArrayOf<Number>;

 public:
  Elements() = default;
  Elements(const Elements&) = delete;
  Elements& operator=(const Elements&) = delete;
  ~Elements() {
    if (elements_ != nullptr) (env_->*Java::release)(array_, elements_, release_mode_);
  }

  bool hold(JNIEnv* env, typename Java::Array array) {
    if (array == nullptr) return true;
    env_ = env;
    array_ = array;
    elements_ = (env->*Java::get)(array, nullptr);
    if (elements_ == nullptr) throw_unless_ok(env, CUTTREE_ERROR_MEMORY);
    return elements_ != nullptr;
  }
  [[nodiscard]] Number* data() const { return reinterpret_cast<Number*>(elements_); }
  void keep_changes() { release_mode_ = 0; }

 private:
  JNIEnv* env_ = nullptr;
  typename Java::Array array_ = nullptr;
  typename Java::Element* elements_ = nullptr;
  jint release_mode_ = JNI_ABORT;
};

// Labels that arrive as one array of bytes, with a zero after each.
class Labels {
 public:
  bool hold(JNIEnv* env, jbyteArray joined);
  [[nodiscard]] const char* const* data() const { return starts_.empty() ? nullptr : starts_.data(); }

 private:
  Elements<char> bytes_;
  std::vector<const char*> starts_;
};

// Passes the progress of one call to its CallOptions object.
class Progress {
 public:
  // The object's C options, with the callback set; null if an exception is pending.
  cuttree_options* attach(JNIEnv* env, jobject call_options);

 private:
  static std::int32_t report(std::int64_t done, std::int64_t total, void* progress);

  JNIEnv* env_ = nullptr;
  jobject call_options_ = nullptr;
  jmethodID should_stop_ = nullptr;
};

}  // namespace cuttree::jni
