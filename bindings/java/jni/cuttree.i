// The JNI layer: the package-private class Native, with one method for each C function, less its prefix.
// Failures arrive as exceptions, results in arrays of one element, and text as UTF-8 bytes: JNI's own strings would
// garble characters outside the basic plane.
%module Native

%{
#include "bridge.hpp"
namespace bridge = cuttree::jni;
%}

%pragma(java) moduleclassmodifiers = "final class"
%pragma(java) jniclassclassmodifiers = "final class"
%pragma(java) jniclasscode = %{
  static {
    NativeLibrary.load();
  }
%}
// SWIG would put the constants in a public interface.
%rename("$ignore", regextarget=1) "^CUTTREE_";
%rename("%(strip:[cuttree_])s", %$isfunction) "";

%define JAVA_TYPES(PATTERN, JNI, INNER, OUTER, CONVERSION)
%typemap(jni) PATTERN JNI
%typemap(jtype) PATTERN INNER
%typemap(jstype) PATTERN OUTER
%typemap(javain) PATTERN CONVERSION
%enddef

// Numbers and statuses. The message is fetched in the native call that failed.
%apply int { int32_t };
%apply long long { int64_t };
JAVA_TYPES(cuttree_status, "void", "void", "void", "")
%typemap(out) cuttree_status "bridge::throw_unless_ok(jenv, $1);"
%typemap(javaout) cuttree_status { $jnicall; }
%ignore cuttree_status_text;

// Arrays.
%define NUMBERS(NUMBER, JNI, JAVA)
JAVA_TYPES(NUMBER*, JNI, JAVA, JAVA, "$javainput")
%typemap(in) const NUMBER* (bridge::Elements<NUMBER> held), NUMBER* (bridge::Elements<NUMBER> held) %{
  if (!held.hold(jenv, $input)) return $null;
  $1 = held.data();
%}
%typemap(argout) const NUMBER* ""
%typemap(argout) NUMBER* "held$argnum.keep_changes();"
%typemap(in) NUMBER* RESULT (NUMBER result = 0) "$1 = &result;"
%typemap(argout) NUMBER* RESULT "bridge::give(jenv, $input, *$1);"
%enddef
NUMBERS(int8_t, "jbooleanArray", "boolean[]")
NUMBERS(int32_t, "jintArray", "int[]")
NUMBERS(int64_t, "jlongArray", "long[]")
NUMBERS(double, "jdoubleArray", "double[]")

// Text.
JAVA_TYPES(const char*, "jbyteArray", "byte[]", "String", "Text.terminated($javainput)")
JAVA_TYPES(const char* path, "jbyteArray", "byte[]", "java.nio.file.Path", "Text.terminated($javainput)")
JAVA_TYPES(const char* text, "jbyteArray", "byte[]", "byte[]", "$javainput")
%typemap(in) const char* (bridge::Elements<char> held) %{
  if (!held.hold(jenv, $input)) return $null;
  $1 = held.data();
%}
%typemap(freearg) const char* ""
%typemap(out) const char* "$result = bridge::bytes_of(jenv, $1);"
%typemap(javaout) const char* { return Text.decoded($jnicall); }

JAVA_TYPES(const char* const*, "jbyteArray", "byte[]", "String[]", "Text.joined($javainput)")
%typemap(in) const char* const* (bridge::Labels labels) %{
  if (!labels.hold(jenv, $input)) return $null;
  $1 = const_cast<$1_ltype>(labels.data());
%}
%typemap(argout) const char* const* ""

JAVA_TYPES(char**, "jobjectArray", "byte[][]", "byte[][]", "$javainput")
%typemap(in) char** (char* text = nullptr) "$1 = &text;"
%typemap(argout) const char** "bridge::give_text(jenv, $input, *$1);"
%typemap(argout) char** "bridge::give_text(jenv, $input, *$1); cuttree_text_free(*$1);"

JAVA_TYPES((char* text, int64_t capacity), "jobjectArray", "byte[][]", "byte[][]", "$javainput")
%typemap(in) (char* text, int64_t capacity) (char text[CUTTREE_WEIGHT_TEXT_CAPACITY]) "$1 = text; $2 = sizeof text;"
%typemap(argout) (char* text, int64_t capacity) "bridge::give_text(jenv, $input, $1);"
%typemap(freearg) (char* text, int64_t capacity) ""

// Handles travel as addresses. A new one is freed here if an exception keeps it from reaching Java.
%define HANDLE(NAME)
JAVA_TYPES(cuttree_ ## NAME*, "jlong", "long", "long", "$javainput")
%typemap(in) cuttree_ ## NAME* "$1 = bridge::pointer_at<$*1_ltype>($input);"
JAVA_TYPES(cuttree_ ## NAME**, "jlongArray", "long[]", "long[]", "$javainput")
%typemap(in) cuttree_ ## NAME** ($*1_ltype made = nullptr) "$1 = &made;"
%typemap(argout) cuttree_ ## NAME** {
  if (!bridge::give(jenv, $input, bridge::address_of(*$1))) cuttree_ ## NAME ## _free(*$1);
}
%enddef

// A handle that users hold is leased for the whole call, so that neither close() nor the collector can free it.
// SWIG puts `post` in a finally block, where its brace closes the try that `pre` opens.
%define LEASED_HANDLE(NAME, CLASS)
HANDLE(NAME)
%typemap(jstype) cuttree_ ## NAME* CLASS
%typemap(javain, pre="    try (Handle.Lease $javainputLease = $javainput.handle.lease()) {", post="    }")
    cuttree_ ## NAME* "$javainputLease.address"
%ignore cuttree_ ## NAME ## _free;
%inline {
static void NAME ## _free(int64_t address) { cuttree_ ## NAME ## _free(bridge::pointer_at<cuttree_ ## NAME>(address)); }
}
%enddef

HANDLE(options)
HANDLE(stats)
HANDLE(list)
LEASED_HANDLE(graph, "Graph")
LEASED_HANDLE(tree, "CutTree")
LEASED_HANDLE(cactus, "Cactus")
LEASED_HANDLE(iterator, "CutCursor")

// Each call gets C options of its own, whose callback knows this call's JNIEnv.
JAVA_TYPES(const cuttree_options*, "jobject", "CallOptions", "Options", "")
%typemap(javain, pre="    try (CallOptions $javainputOpen = new CallOptions($javainput)) {", post="    }")
    const cuttree_options* "$javainputOpen"
%typemap(in) const cuttree_options* (bridge::Progress progress) %{
  $1 = progress.attach(jenv, $input);
  if ($1 == nullptr) return $null;
%}

%include "cuttree_common.i"
