package org.sluice.bindings;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.bytedeco.javacpp.annotation.Adapter;

/**
 * Passes a primitive array to C++ as a {@code std::span} of its length, valid during the call. The
 * array is copied in, and back out unless the parameter is also {@code @Const}. Null is an empty
 * span.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
@Adapter("sluice::jni::SpanAdapter")
public @interface Span {
  /** The adapter's template argument. Left empty, JavaCPP takes the array's element type. */
  String value() default "";
}
