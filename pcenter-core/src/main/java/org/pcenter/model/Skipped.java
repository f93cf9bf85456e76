package org.pcenter.model;

/**
 * A place of the input that is not in the instance, because the user asked to leave out such
 * places.
 *
 * @param id the place's id in its file
 * @param reason a phrase such as "it has no position"
 */
public record Skipped(String id, String reason) {}
