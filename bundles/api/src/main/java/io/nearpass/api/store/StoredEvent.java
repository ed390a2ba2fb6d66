package io.nearpass.api.store;

import io.nearpass.api.risk.EventReport;

/**
 * One close approach of one pair, with the newest of the messages about it. Immutable.
 *
 * @param messages how many there are
 */
public record StoredEvent(long id, int messages, EventReport.Trend trend, StoredMessage latest) {}
