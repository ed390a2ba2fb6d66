package io.nearpass.web.internal;

import io.nearpass.api.store.EventStore;
import jakarta.servlet.Servlet;
import java.util.Map;
import java.util.Objects;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.servlet.context.ServletContextHelper;
import org.osgi.service.servlet.whiteboard.HttpWhiteboardConstants;
import org.osgi.service.servlet.whiteboard.annotations.RequireHttpWhiteboard;

/** Puts the console on the HTTP whiteboard, in a context of its own. */
@Component(
        service = {},
        configurationPid = WebConfig.PID,
        immediate = true)
@Designate(ocd = WebConfig.class)
@RequireHttpWhiteboard
public final class Console {
    private static final String CONTEXT = "nearpass";

    private final ServiceRegistration<?> helper;
    private final ServiceRegistration<?> servlet;

    @Activate
    public Console(BundleContext context, WebConfig config, @Reference Api api, @Reference EventStore store) {
        String path = config.path().isBlank()
                ? Objects.requireNonNullElse(context.getProperty("nearpass.web.path"), "/nearpass")
                : config.path();
        String token = System.getenv().getOrDefault("NEARPASS_TOKEN", "");
        helper = context.registerService(
                ServletContextHelper.class,
                new ServletContextHelper(context.getBundle()) {},
                FrameworkUtil.asDictionary(Map.of(
                        HttpWhiteboardConstants.HTTP_WHITEBOARD_CONTEXT_NAME, CONTEXT,
                        HttpWhiteboardConstants.HTTP_WHITEBOARD_CONTEXT_PATH, path)));
        servlet = context.registerService(
                Servlet.class,
                new ConsoleServlet(
                        new Guard(token.isBlank() ? config.token() : token, config.hosts()), api.router(), store),
                FrameworkUtil.asDictionary(Map.of(
                        HttpWhiteboardConstants.HTTP_WHITEBOARD_CONTEXT_SELECT,
                        "(" + HttpWhiteboardConstants.HTTP_WHITEBOARD_CONTEXT_NAME + "=" + CONTEXT + ")",
                        HttpWhiteboardConstants.HTTP_WHITEBOARD_SERVLET_NAME,
                        CONTEXT,
                        HttpWhiteboardConstants.HTTP_WHITEBOARD_SERVLET_PATTERN,
                        "/*",
                        HttpWhiteboardConstants.HTTP_WHITEBOARD_SERVLET_MULTIPART_ENABLED,
                        true,
                        HttpWhiteboardConstants.HTTP_WHITEBOARD_SERVLET_MULTIPART_FILESIZETHRESHOLD,
                        Request.MOST_UPLOAD_BYTES,
                        HttpWhiteboardConstants.HTTP_WHITEBOARD_SERVLET_MULTIPART_MAXREQUESTSIZE,
                        (long) Request.MOST_UPLOAD_BYTES)));
    }

    @Deactivate
    void stop() {
        servlet.unregister();
        helper.unregister();
    }
}
