// What the JNI code that JavaCPP generates needs from us: spans and exceptions.
#pragma once

#include <jni.h>

#include <cstddef>
#include <exception>
#include <new>
#include <span>
#include <stdexcept>
#include <type_traits>

#include "sluice/context.hpp"
#include "sluice/simd.hpp"

namespace sluice::jni {

// The JavaCPP adapter behind @Span. Its members are the ones that generated code uses.
template <class Element>
struct SpanAdapter {
  SpanAdapter(const Element* elements, jlong length, void* elements_owner)
      : data(const_cast<Element*>(elements)),
        size(static_cast<std::size_t>(length)),
        owner(elements_owner) {}

  // C++ may spell an element differently from JNI, as with std::int64_t and jlong.
  template <class Target>
  operator std::span<Target>() const {
    static_assert(sizeof(Target) == sizeof(Element));
    static_assert(std::is_integral_v<Target> == std::is_integral_v<Element>);
    return {reinterpret_cast<Target*>(data), size};
  }
  operator Element*() const { return data; }
  static void deallocate(void* /*owner*/) {}

  Element* data;
  std::size_t size;
  void* owner;
};

inline jthrowable new_throwable(JNIEnv* env, const char* class_name, const char* message) {
  if (jclass type = env->FindClass(class_name)) {
    env->ThrowNew(type, message);
  }
  // The caller releases its arrays, and then throws this or whatever prevented it.
  jthrowable pending = env->ExceptionOccurred();
  env->ExceptionClear();
  return pending;
}

// The Java twin of the exception being handled. JavaCPP's own handler knows one Java class per
// method, so cmake/generate_jni.cmake puts this one in its place.
inline jthrowable translate_exception(JNIEnv* env) {
  try {
    throw;
  } catch (const Cancelled& error) {
    return new_throwable(env, "java/util/concurrent/CancellationException", error.what());
  } catch (const std::bad_alloc&) {
    return new_throwable(env, "java/lang/OutOfMemoryError", "a native kernel ran out of memory");
  } catch (const std::invalid_argument& error) {
    return new_throwable(env, "java/lang/IllegalArgumentException", error.what());
  } catch (const std::logic_error& error) {
    return new_throwable(env, "java/lang/IllegalStateException", error.what());
  } catch (const std::exception& error) {
    return new_throwable(env, "java/lang/RuntimeException", error.what());
  } catch (...) {
    return new_throwable(env, "java/lang/RuntimeException", "a native kernel failed");
  }
}

inline const char* current_vector_level() { return vector_level_name(vector_level()); }

}  // namespace sluice::jni
