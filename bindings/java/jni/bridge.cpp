#include "bridge.hpp"

#include <cstring>
#include <limits>
#include <new>

namespace cuttree::jni {
namespace {

void throw_out_of_memory(JNIEnv* env, const char* message) {
  if (jclass error = env->FindClass("java/lang/OutOfMemoryError")) env->ThrowNew(error, message);
}

// The method of the class Failures that makes the exception.
const char* factory_of(cuttree_status status) {
  switch (status) {
    case CUTTREE_ERROR_ARGUMENT:
      return "argument";
    case CUTTREE_ERROR_PARSE:
      return "parse";
    case CUTTREE_ERROR_IO:
      return "io";
    case CUTTREE_ERROR_LIMIT:
      return "limit";
    case CUTTREE_ERROR_CANCELLED:
      return "cancelled";
    case CUTTREE_ERROR_UNSUPPORTED:
      return "unsupported";
    default:
      return "internal";
  }
}

}  // namespace

void throw_unless_ok(JNIEnv* env, cuttree_status status) {
  if (status == CUTTREE_OK || failed(env)) return;
  if (status == CUTTREE_ERROR_MEMORY) return throw_out_of_memory(env, "cuttree: out of native memory");
  jbyteArray message = bytes_of(env, cuttree_last_error());
  if (message == nullptr) return;
  jclass failures = env->FindClass("cuttree/Failures");
  if (failures == nullptr) return;
  jmethodID make = env->GetStaticMethodID(failures, factory_of(status), "([B)Ljava/lang/RuntimeException;");
  if (make == nullptr) return;
  jobject exception = env->CallStaticObjectMethod(failures, make, message);
  if (!failed(env)) env->Throw(static_cast<jthrowable>(exception));
}

jbyteArray bytes_of(JNIEnv* env, const char* text) {
  const std::size_t length = std::strlen(text);
  if (length > std::numeric_limits<jsize>::max()) {
    throw_out_of_memory(env, "cuttree: the text is too long for a Java array; write it to a file");
    return nullptr;
  }
  const auto size = static_cast<jsize>(length);
  jbyteArray bytes = env->NewByteArray(size);
  if (bytes != nullptr) env->SetByteArrayRegion(bytes, 0, size, reinterpret_cast<const jbyte*>(text));
  return bytes;
}

void give_text(JNIEnv* env, jobjectArray result, const char* text) {
  if (failed(env)) return;
  if (jbyteArray bytes = bytes_of(env, text)) env->SetObjectArrayElement(result, 0, bytes);
}

bool Labels::hold(JNIEnv* env, jbyteArray joined) {
  if (joined == nullptr) return true;
  if (!bytes_.hold(env, joined)) return false;
  const char* end = bytes_.data() + env->GetArrayLength(joined);
  try {
    for (const char* label = bytes_.data(); label < end; label += std::strlen(label) + 1) starts_.push_back(label);
  } catch (const std::bad_alloc&) {
    throw_unless_ok(env, CUTTREE_ERROR_MEMORY);
    return false;
  }
  return true;
}

cuttree_options* Progress::attach(JNIEnv* env, jobject call_options) {
  env_ = env;
  call_options_ = call_options;
  jclass type = env->GetObjectClass(call_options);
  should_stop_ = env->GetMethodID(type, "shouldStop", "(JJ)Z");
  if (should_stop_ == nullptr) return nullptr;
  jfieldID address = env->GetFieldID(type, "address", "J");
  if (address == nullptr) return nullptr;
  auto* options = pointer_at<cuttree_options>(env->GetLongField(call_options, address));
  throw_unless_ok(env, cuttree_options_set_progress(options, report, this));
  return failed(env) ? nullptr : options;
}

// A listener's exception stays pending while the library unwinds, and then reaches the caller.
std::int32_t Progress::report(std::int64_t done, std::int64_t total, void* progress) {
  const auto& self = *static_cast<Progress*>(progress);
  if (failed(self.env_)) return 1;
  const jboolean stop = self.env_->CallBooleanMethod(self.call_options_, self.should_stop_, jlong{done}, jlong{total});
  return failed(self.env_) || stop == JNI_TRUE ? 1 : 0;
}

}  // namespace cuttree::jni
