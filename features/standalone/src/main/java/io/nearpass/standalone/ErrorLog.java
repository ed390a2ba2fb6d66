package io.nearpass.standalone;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.log.FormatterLogger;
import org.osgi.service.log.LoggerFactory;

/**
 * A log service that turns each error into one line and drops the rest. Without one, Declarative Services prints a
 * stack trace for a component that fails. It is a proxy because only one of a logger's many methods matters here.
 */
final class ErrorLog implements InvocationHandler {
    private final Consumer<String> problems;
    private volatile String previous = "";

    private ErrorLog(Consumer<String> problems) {
        this.problems = problems;
    }

    static void register(BundleContext context, Consumer<String> problems) {
        Class<?>[] roles = {LoggerFactory.class, FormatterLogger.class};
        Object log = Proxy.newProxyInstance(ErrorLog.class.getClassLoader(), roles, new ErrorLog(problems));
        context.registerService(LoggerFactory.class, (LoggerFactory) log, null);
    }

    @Override
    public @Nullable Object invoke(Object log, Method method, Object[] arguments) throws ReflectiveOperationException {
        return switch (method.getName()) {
            case "getLogger" -> log;
            case "isErrorEnabled" -> true;
            case "getName", "toString" -> "nearpass";
            case "equals", "hashCode" -> method.invoke(this, arguments);
            case "error" -> {
                error(arguments);
                yield null;
            }
            default -> method.getReturnType() == boolean.class ? false : null;
        };
    }

    private void error(Object[] arguments) {
        StringBuilder line = new StringBuilder(String.valueOf(arguments[0]));
        for (int i = 1; i < arguments.length; i++) {
            for (Object detail : arguments[i] instanceof Object[] many ? many : new Object[] {arguments[i]}) {
                int placeholder = line.indexOf("{}");
                if (detail instanceof Throwable failure) {
                    line.append(": ").append(Diagnosis.of(failure));
                } else if (placeholder >= 0) {
                    line.replace(placeholder, placeholder + 2, String.valueOf(detail));
                }
            }
        }
        // A failed component fails again each time that somebody asks for its service.
        String text = line.toString();
        if (!text.equals(previous)) {
            previous = text;
            problems.accept(text);
        }
    }
}
