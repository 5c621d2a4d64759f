package org.sluice.api;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Writes one package's signatures as Java that compiles: a line for each member. */
final class Stubs {
  private static final Set<String> OF_EVERY_OBJECT = Set.of("toString", "equals", "hashCode");
  private static final Set<String> OF_EVERY_ENUM = Set.of("values", "valueOf");

  private final Exports exports;

  /** What a type's name can do without: annotations, and the packages that need no import. */
  private final Pattern needless;

  private Stubs(Exports exports, PackageElement home) {
    this.exports = exports;
    needless =
        Pattern.compile(
            "@[\\w.]+ ?|\\b(java\\.lang|" + Pattern.quote(home.toString()) + ")\\.(?=[A-Z@])");
  }

  /** Returns all packages, each from a line that starts with {@code package}. */
  static String of(Exports exports) {
    return exports.packages().stream()
        .map(home -> "package " + home + ";\n\n" + new Stubs(exports, home).typesOf(home))
        .collect(joining("\n"));
  }

  private String typesOf(PackageElement home) {
    return Exports.partsOf(home).stream().map(this::declare).collect(joining("\n"));
  }

  private String declare(Element element) {
    if (element instanceof TypeElement type) {
      return header(type) + " {\n" + body(type).indent(2) + "}\n";
    }
    if (element instanceof ExecutableElement method) {
      return signature(method) + implementation(method) + "\n";
    }
    if (element.getKind() == ElementKind.ENUM_CONSTANT) {
      return element + ",\n";
    }
    Object value = ((VariableElement) element).getConstantValue();
    String text = value == null ? zero(element.asType()) : exports.literal(value);
    return modifiers(element) + variable(element) + " = " + text + ";\n";
  }

  private String header(TypeElement type) {
    String name = type.getSimpleName() + generics(type.getTypeParameters());
    String interfaces = list(type.getInterfaces(), this::name);
    String implemented = clause(" implements ", interfaces);
    return switch (type.getKind()) {
      case INTERFACE -> "public interface " + name + clause(" extends ", interfaces);
      case ENUM -> "public enum " + name + implemented;
      case RECORD ->
          "public record %s(%s)%s"
              .formatted(name, list(type.getRecordComponents(), this::variable), implemented);
      case CLASS -> {
        String parent = name(type.getSuperclass());
        String extended = parent.equals("Object") ? "" : " extends " + parent;
        yield modifiers(type) + "class " + name + extended + implemented;
      }
      default -> throw new IllegalArgumentException(type + " is of a kind that has no stub");
    };
  }

  private String body(TypeElement type) {
    List<? extends Element> parts =
        Exports.partsOf(type).stream().filter(part -> isPromised(type, part)).toList();
    var text = new StringBuilder();
    if (type.getKind() == ElementKind.CLASS
        && parts.stream().noneMatch(part -> part.getKind() == ElementKind.CONSTRUCTOR)) {
      // In place of a default one, which would be public. The stubs of subclasses need one too.
      text.append(type.getModifiers().contains(Modifier.ABSTRACT) ? "protected " : "private ");
      text.append(type.getSimpleName()).append("() {}\n");
    }
    parts.stream().filter(Stubs::isConstant).map(this::declare).forEach(text::append);
    text.append(type.getKind() == ElementKind.ENUM ? ";\n" : "");
    parts.stream().filter(part -> !isConstant(part)).map(this::declare).forEach(text::append);
    return text.toString();
  }

  private static boolean isConstant(Element part) {
    return part.getKind() == ElementKind.ENUM_CONSTANT;
  }

  private boolean isPromised(TypeElement type, Element part) {
    String name = part.getSimpleName().toString();
    return !exports.isHidden(part)
        && !OF_EVERY_OBJECT.contains(name)
        && !(type.getKind() == ElementKind.ENUM && OF_EVERY_ENUM.contains(name));
  }

  private String signature(ExecutableElement method) {
    String parameters = list(method.getParameters(), this::variable);
    String name =
        method.getKind() == ElementKind.CONSTRUCTOR
            ? ownerOf(method).getSimpleName().toString()
            : name(method.getReturnType()) + " " + method.getSimpleName();
    return "%s%s(%s)%s"
        .formatted(
            modifiers(method),
            (generics(method.getTypeParameters()) + " " + name).strip(),
            method.isVarArgs() ? parameters.replaceFirst("\\[]( \\w+)$", "...$1") : parameters,
            clause(" throws ", list(method.getThrownTypes(), this::name)));
  }

  private String implementation(ExecutableElement method) {
    if (method.getModifiers().contains(Modifier.ABSTRACT)) {
      return ";";
    }
    TypeElement owner = ownerOf(method);
    List<? extends Element> components = owner.getRecordComponents();
    boolean mustDelegate =
        method.getKind() == ElementKind.CONSTRUCTOR
            && owner.getKind() == ElementKind.RECORD
            && !list(components, this::variable)
                .equals(list(method.getParameters(), this::variable));
    return mustDelegate
        ? " { this(" + list(components, component -> zero(component.asType())) + "); }"
        : " { throw null; }";
  }

  private static TypeElement ownerOf(ExecutableElement method) {
    return (TypeElement) requireNonNull(method.getEnclosingElement());
  }

  private String generics(List<? extends TypeParameterElement> parameters) {
    return parameters.isEmpty() ? "" : "<" + list(parameters, this::bounded) + ">";
  }

  private String bounded(TypeParameterElement parameter) {
    String bounds = parameter.getBounds().stream().map(this::name).collect(joining(" & "));
    return parameter + (bounds.equals("Object") ? "" : " extends " + bounds);
  }

  private String variable(Element variable) {
    return name(variable.asType()) + " " + variable.getSimpleName();
  }

  private String name(TypeMirror type) {
    return needless.matcher(type.toString().replace("...", "[]")).replaceAll("");
  }

  private static String zero(TypeMirror type) {
    if (type.getKind() == TypeKind.BOOLEAN) {
      return "false";
    }
    return type.getKind().isPrimitive() ? "0" : "null";
  }

  private static String modifiers(Element element) {
    return element.getModifiers().stream().sorted().map(word -> word + " ").collect(joining());
  }

  private static String clause(String keyword, String names) {
    return names.isEmpty() ? "" : keyword + names;
  }

  private static <T> String list(List<? extends T> items, Function<T, String> text) {
    return items.stream().map(text).collect(joining(", "));
  }
}
