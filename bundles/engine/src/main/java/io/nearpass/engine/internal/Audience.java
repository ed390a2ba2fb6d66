package io.nearpass.engine.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.engine.ResultListener;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** Offers results to the listener services, none of which can harm the caller. */
record Audience(Providers<ResultListener> listeners, Supervisor supervisor, double timeLimit) {
    void tell(Consumer<ResultListener> news) {
        for (Installed<ResultListener> listener : listeners.all()) {
            supervisor.run(timeLimit, calls -> tell(calls, listener, news), hang -> false);
        }
    }

    private static boolean tell(Calls calls, Installed<ResultListener> listener, Consumer<ResultListener> news) {
        try {
            return calls.invoke(listener, service -> {
                news.accept(service);
                return true;
            });
        } catch (NearpassException | CancellationException e) {
            System.getLogger("io.nearpass.engine").log(System.Logger.Level.WARNING, "{0}", e.getMessage());
            return false;
        }
    }
}
