package org.linklab.it;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a jar promises to code that was compiled against it: each visible type and member, with the uses that it allows.
 * A later surface is compatible if it keeps every promise, and asks nothing new of the types that others extend.
 */
record ApiSurface(SortedMap<String, Set<String>> promises) {
    private static final String EXTENDABLE = "extendable";
    private static final String HAS_BODY = "concrete";
    private static final String ABSTRACT = "abstract";
    private static final String SEPARATOR = " | ";

    /** Returns the packages of a bundle's Export-Package, or all packages of a plain jar. */
    static Set<String> exportedPackages(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile())) {
            String header = jar.getManifest().getMainAttributes().getValue("Export-Package");
            return header == null
                    ? classNames(jar).map(ApiSurface::packageOf).collect(Collectors.toSet())
                    : Stream.of(header.replaceAll("\"[^\"]*\"", "").split(","))
                            .map(clause -> clause.split(";", 2)[0])
                            .collect(Collectors.toSet());
        }
    }

    private static Stream<String> classNames(JarFile jar) {
        return jar.stream()
                .map(JarEntry::getName)
                .filter(name -> name.endsWith(".class") && !name.endsWith("-info.class"))
                .map(name ->
                        name.substring(0, name.length() - ".class".length()).replace('/', '.'));
    }

    private static String packageOf(String className) {
        return className.substring(0, className.lastIndexOf('.'));
    }

    /** Reads a jar. The types that it refers to come from the tests' class path. */
    static ApiSurface of(Path file) throws IOException, ReflectiveOperationException {
        ApiSurface surface = new ApiSurface(new TreeMap<>());
        Set<String> packages = exportedPackages(file);
        try (JarFile jar = new JarFile(file.toFile());
                URLClassLoader loader =
                        new URLClassLoader(new URL[] {file.toUri().toURL()}, ApiSurface.class.getClassLoader())) {
            for (String name : classNames(jar)
                    .filter(name -> packages.contains(packageOf(name)))
                    .toList()) {
                Class<?> type = Class.forName(name, false, loader);
                if (visible(type)) {
                    // The annotation is not kept at run time, but its name is in the class file.
                    byte[] bytes = jar.getInputStream(jar.getEntry(name.replace('.', '/') + ".class"))
                            .readAllBytes();
                    surface.add(
                            type, new String(bytes, StandardCharsets.ISO_8859_1).contains("versioning/ProviderType;"));
                }
            }
        }
        return surface;
    }

    private static boolean visible(Class<?> type) {
        return type == null || (visible(type.getModifiers()) && visible(type.getDeclaringClass()));
    }

    private static boolean visible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private void add(Class<?> type, boolean providedByHost) throws IllegalAccessException {
        String name = type.getName();
        boolean extendable =
                !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum() && !providedByHost;
        Set<String> flags = promise(name, type.getModifiers());
        flags.add(type.isInterface() ? "interface" : "class");
        if (extendable) {
            flags.add(EXTENDABLE);
        }
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .forEach(parent -> promises.put(name + " is a " + parent.getTypeName(), Set.of("public")));
        for (Constructor<?> constructor : shown(type.getDeclaredConstructors())) {
            promise(
                    name + " new" + list(constructor.getGenericParameterTypes())
                            + thrown(constructor.getGenericExceptionTypes()),
                    constructor.getModifiers());
        }
        // An abstract method that is inherited must be implemented just the same.
        List<Method> methods = new ArrayList<>(shown(type.getDeclaredMethods()));
        Stream.of(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .forEach(methods::add);
        for (Method method : methods) {
            int modifiers = method.getModifiers();
            boolean isStatic = Modifier.isStatic(modifiers);
            Set<String> uses = promise(
                    name + (isStatic ? " static " : " ") + method.getName() + list(method.getGenericParameterTypes())
                            + " " + method.getGenericReturnType().getTypeName()
                            + thrown(method.getGenericExceptionTypes()),
                    modifiers);
            if (extendable && !isStatic && !Modifier.isFinal(modifiers)) {
                uses.add("overridable");
            }
        }
        for (Field field : shown(type.getDeclaredFields())) {
            boolean isStatic = Modifier.isStatic(field.getModifiers());
            // A constant's value is compiled into its users. They do no harm by keeping to an older limit.
            boolean constant = isStatic
                    && !field.getName().startsWith("MAX_")
                    && Modifier.isPublic(field.getModifiers())
                    && (field.getType().isPrimitive() || field.getType() == String.class);
            promise(
                    name + (isStatic ? " static " : " ") + field.getName() + " "
                            + field.getGenericType().getTypeName() + (constant ? " = " + field.get(null) : ""),
                    field.getModifiers());
        }
    }

    private static <M extends Member> List<M> shown(M[] members) {
        return Stream.of(members)
                .filter(member -> visible(member.getModifiers()) && !member.isSynthetic())
                .toList();
    }

    private static String list(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", ", "(", ")"));
    }

    private static String thrown(Type[] types) {
        return types.length == 0 ? "" : " throws " + list(types);
    }

    private Set<String> promise(String signature, int modifiers) {
        Set<String> flags = new TreeSet<>(Set.of(Modifier.isAbstract(modifiers) ? ABSTRACT : HAS_BODY));
        if (Modifier.isPublic(modifiers)) {
            flags.add("public");
        }
        promises.put(signature, flags);
        return flags;
    }

    /** Returns each way in which this surface would break code that was written for an earlier one. */
    List<String> breaks(ApiSurface earlier) {
        List<String> breaks = new ArrayList<>();
        earlier.promises.forEach((signature, flags) -> {
            Set<String> now = promises.get(signature);
            if (now == null) {
                breaks.add("gone or changed: " + signature);
            } else {
                flags.stream()
                        .filter(flag -> !flag.equals(ABSTRACT) && !now.contains(flag))
                        .forEach(flag -> breaks.add("no longer " + flag + ": " + signature));
            }
        });
        promises.forEach((signature, flags) -> {
            Set<String> owner = earlier.promises.getOrDefault(signature.split(" ", 2)[0], Set.of());
            if (flags.contains(ABSTRACT) && owner.contains(EXTENDABLE) && !earlier.promises.containsKey(signature)) {
                breaks.add("new, and needs a default: " + signature);
            }
        });
        return breaks;
    }

    /** Returns the promises whose signatures start with a pattern. */
    ApiSurface only(Pattern start) {
        SortedMap<String, Set<String>> kept = new TreeMap<>(promises);
        kept.keySet().removeIf(signature -> !start.matcher(signature).lookingAt());
        return new ApiSurface(kept);
    }

    static ApiSurface parse(String text) {
        ApiSurface surface = new ApiSurface(new TreeMap<>());
        for (String line : text.lines().toList()) {
            int at = line.lastIndexOf(SEPARATOR);
            surface.promises.put(
                    line.substring(0, at),
                    Set.of(line.substring(at + SEPARATOR.length()).split(" ")));
        }
        return surface;
    }

    String write() {
        return promises.entrySet().stream()
                .map(entry -> entry.getKey() + SEPARATOR + String.join(" ", new TreeSet<>(entry.getValue())) + "\n")
                .collect(Collectors.joining());
    }
}
