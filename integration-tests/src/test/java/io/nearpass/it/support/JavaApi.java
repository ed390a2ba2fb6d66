package io.nearpass.it.support;

import com.tngtech.archunit.core.domain.JavaClass;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Describes types as lines, each of which a program could rely on. Whatever breaks such a program removes a line. */
public final class JavaApi {
    private static final String PROVIDER_TYPE = "org.osgi.annotation.versioning.ProviderType";

    private static final String NOISE = "\\b(java|io\\.nearpass|org\\.orekit|org\\.hipparchus)(\\.[a-z]+)*\\.|^public ";

    private JavaApi() {}

    /** Returns the lines of a type, or none if it is not visible outside its package. */
    public static Stream<String> lines(JavaClass type) {
        Class<?> real = type.reflect();
        for (Class<?> outer = real; outer != null; outer = outer.getEnclosingClass()) {
            if (!isVisible(outer.getModifiers())) {
                return Stream.empty();
            }
        }
        List<String> facts = new ArrayList<>(List.of(real.toGenericString().replace(real.getName(), "this")));
        Stream.concat(Stream.ofNullable(real.getGenericSuperclass()), Stream.of(real.getGenericInterfaces()))
                .map(Type::getTypeName)
                .filter(name -> !name.matches("java.lang.(Object|Record|Enum.*)"))
                .forEach(name -> facts.add("is a " + name));
        Stream.of(real.getDeclaredFields()).filter(JavaApi::isVisible).forEach(field -> facts.add(describe(field)));
        Stream.of(real.getDeclaredConstructors())
                .filter(JavaApi::isVisible)
                .forEach(constructor -> facts.add(constructor.toGenericString().replace(real.getName() + "(", "new(")));
        Stream.of(real.getDeclaredMethods())
                .filter(method ->
                        isVisible(method) && !method.getName().matches("equals|hashCode|toString|valueOf|values")
                                || isAccessor(method))
                .forEach(method -> facts.add(method.toGenericString().replaceAll("\\b(abstract|default) ", "")));
        if (real.isRecord()) {
            facts.add("has components "
                    + Stream.of(real.getRecordComponents())
                            .map(RecordComponent::getName)
                            .toList());
        }
        if (real.isInterface() && !type.isAnnotatedWith(PROVIDER_TYPE)) {
            // One line for all, so that a further one breaks it as it would every implementation.
            facts.add("requires "
                    + Stream.of(real.getMethods())
                            .filter(method ->
                                    Modifier.isAbstract(method.getModifiers()) && method.getDefaultValue() == null)
                            .filter(method -> !method.getDeclaringClass().equals(Annotation.class))
                            .map(method -> method.getName() + "/" + method.getParameterCount())
                            .sorted()
                            .toList());
        }
        return facts.stream()
                .map(fact -> real.getName().replace("io.nearpass.", "") + ": "
                        + fact.replace(real.getName() + ".", "").replaceAll(NOISE, ""));
    }

    private static boolean isAccessor(Method method) {
        return method.getDeclaringClass().isRecord()
                && Stream.of(method.getDeclaringClass().getRecordComponents())
                        .anyMatch(part -> part.getAccessor().equals(method));
    }

    /** A text constant is compiled into its users, and so is part of the promise. */
    private static String describe(Field field) {
        try {
            boolean text = field.getType() == String.class && Modifier.isStatic(field.getModifiers());
            return field.toGenericString() + (text ? " = " + field.get(null) : "");
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }

    private static boolean isVisible(Member member) {
        return isVisible(member.getModifiers()) && !member.isSynthetic();
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
