package io.flextwin.app.embedded;

/** One version of a subject. The components are named as in Confluent's API, which shows them as they are. */
record SchemaVersion(String subject, int version, int id, String schema) {}
