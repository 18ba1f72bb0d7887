package io.flextwin.formats.topology;

/** Where a file says something: on a line, at a JSON path, or with neither, in the file as a whole. */
public record Place(long line, String path) {
    public static final Place FILE = new Place(0, "");

    public static Place line(long line) {
        return new Place(line, "");
    }

    /** A message as {@code FILE:LINE: text} or {@code FILE: PATH: text}. */
    String message(String file, String text) {
        return file + (line > 0 ? ":" + line : "") + (path.isEmpty() ? "" : ": " + path) + ": " + text;
    }

    @Override
    public String toString() {
        return line > 0 ? "line " + line : path;
    }
}
