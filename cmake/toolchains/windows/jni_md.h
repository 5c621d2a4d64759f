// What jni.h needs to know of 64-bit Windows, for a build with another system's JDK.
#pragma once

#define JNIEXPORT __declspec(dllexport)
#define JNIIMPORT __declspec(dllimport)
#define JNICALL

using jint = long;
using jlong = long long;
using jbyte = signed char;
