package io.flextwin.formats.trace;

import static io.flextwin.formats.trace.TraceColumns.BETA;
import static io.flextwin.formats.trace.TraceColumns.DESTINATION;
import static io.flextwin.formats.trace.TraceColumns.GBPS;
import static io.flextwin.formats.trace.TraceColumns.HOLDING;
import static io.flextwin.formats.trace.TraceColumns.ID;
import static io.flextwin.formats.trace.TraceColumns.SCHEME;
import static io.flextwin.formats.trace.TraceColumns.SLOTS;
import static io.flextwin.formats.trace.TraceColumns.SOURCE;
import static io.flextwin.formats.trace.TraceColumns.TIME;

import io.flextwin.core.BadInputException;
import io.flextwin.core.Micros;
import io.flextwin.core.event.NetworkSpec;
import io.flextwin.core.network.Topology;
import io.flextwin.core.protection.Protection;
import io.flextwin.core.spectrum.Transmission;
import io.flextwin.formats.text.Cells;
import io.flextwin.formats.text.CsvHeader;
import io.flextwin.formats.text.CsvRows;
import io.flextwin.formats.text.CsvRows.Row;
import io.flextwin.formats.text.Decimals;
import io.flextwin.formats.text.NodeNames;
import io.flextwin.formats.text.TextFile;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Queue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Streams the requests of a CSV trace. A wrong row is a {@link BadInputException}, {@code FILE:LINE: cause}, when its
 * turn comes. Memory does not grow with the file; with an {@code id} column it holds the live requests.
 */
public final class TraceReader implements Iterator<Request>, AutoCloseable {
    private static final int ROWS_PREVIEWED = 100;
    private static final int MICRO_DIGITS = 6;
    private static final BigDecimal MAX_SECONDS = BigDecimal.valueOf(Micros.MAX_TIME, MICRO_DIGITS);

    private final TextFile file;
    private final CsvHeader header;
    private final CsvRows rows;
    private final Decimals decimals;
    private final NodeNames nodes;
    private final LiveIds liveIds = new LiveIds();
    private final Queue<Row> rowsAhead = new ArrayDeque<>();
    private long requestsRead;
    private long lastTime;

    private TraceReader(TextFile file, Topology topology) {
        this.file = file;
        this.header = CsvHeader.find(file, new TraceColumns());
        this.rows = new CsvRows(file, header.separator());
        this.decimals = new Decimals(header.separator() == ';');
        this.nodes = new NodeNames(topology.nodes());
    }

    /** Opens a trace between the topology's nodes, and checks that it has a header and a row. */
    public static TraceReader open(Path path, Topology topology) {
        TextFile file = TextFile.open(path);
        try {
            TraceReader reader = new TraceReader(file, topology);
            reader.preview();
            return reader;
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    /** The first number alone may not show which decimal mark the file uses. */
    private void preview() {
        if (!hasNext()) {
            throw file.error(header.line(), "no request follows the header");
        }
        boolean more = true;
        while (more && rowsAhead.size() < ROWS_PREVIEWED) {
            more = readRow();
        }
        for (Row row : rowsAhead) {
            for (String column : List.of(TIME, HOLDING, GBPS, BETA)) {
                decimals.preview(header.cell(row.cells(), column));
            }
        }
    }

    @Override
    public boolean hasNext() {
        return !rowsAhead.isEmpty() || readRow();
    }

    @Override
    public Request next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        Row row = rowsAhead.remove();
        try {
            Request request = parse(row.cells());
            checkOrder(request);
            requestsRead++;
            lastTime = request.time();
            return request;
        } catch (BadInputException e) {
            throw file.error(row.line(), e);
        }
    }

    private boolean readRow() {
        Row row = rows.next();
        return row != null && rowsAhead.add(row);
    }

    private Request parse(List<String> cells) {
        header.checkRow(cells, TraceColumns.IN_EVERY_ROW);
        long time = micros(TIME, header.cell(cells, TIME));
        long holding = micros(HOLDING, header.cell(cells, HOLDING));
        if (time + holding > Micros.MAX_TIME) {
            throw pastTheLatestTime("time + holding");
        }
        String source = nodes.resolve(header.cell(cells, SOURCE));
        String destination = nodes.resolve(header.cell(cells, DESTINATION));
        if (source.equals(destination)) {
            throw new BadInputException("source and destination are both '" + source + "'");
        }
        String slots = header.cell(cells, SLOTS);
        String gbps = header.cell(cells, GBPS);
        checkOneSize(slots, gbps);
        String id = header.cell(cells, ID);
        return new Request(
                id.isEmpty() ? Long.toString(requestsRead + 1) : id,
                time,
                holding,
                source,
                destination,
                slots.isEmpty() ? 0 : width(slots),
                gbps.isEmpty() ? 0 : rate(gbps),
                protection(cells, source, destination));
    }

    private void checkOneSize(String slots, String gbps) {
        if (slots.isEmpty() && gbps.isEmpty()) {
            List<String> sizes =
                    Stream.of(SLOTS, GBPS).filter(header.columns()::contains).toList();
            throw new BadInputException("the row has no value for '" + String.join("' or '", sizes) + "'");
        }
        if (!slots.isEmpty() && !gbps.isEmpty()) {
            throw new BadInputException("the row has both 'slots' and 'gbps'; leave one of them blank");
        }
    }

    private @Nullable Protection protection(List<String> cells, String source, String destination) {
        String scheme = header.cell(cells, SCHEME);
        String betaText = header.cell(cells, BETA);
        try {
            double beta =
                    betaText.isEmpty() ? 0 : decimals.parse(BETA, betaText).doubleValue();
            if (scheme.isEmpty() || scheme.equalsIgnoreCase("none")) {
                if (beta != 0) {
                    throw new BadInputException("beta '" + betaText + "' needs a scheme");
                }
                return null;
            }
            Protection protection = new Protection(Protection.Scheme.named(Cells.shown(scheme)), beta);
            if (header.cell(cells, GBPS).isEmpty()) {
                throw new BadInputException("protection needs a rate; give 'gbps' in place of 'slots'");
            }
            return protection;
        } catch (BadInputException e) {
            throw new BadInputException("from " + source + " to " + destination + ": " + e.getMessage(), e);
        }
    }

    private void checkOrder(Request request) {
        if (request.time() < lastTime) {
            throw new BadInputException("time goes back from " + seconds(lastTime) + " to " + seconds(request.time())
                    + " s; sort the rows by time");
        }
        if (header.columns().contains(ID) && !liveIds.claim(request)) {
            throw new BadInputException("id '" + Cells.shown(request.id()) + "' is still in use by an earlier request");
        }
    }

    private long micros(String column, String text) {
        BigDecimal seconds = decimals.parse(column, text);
        if (seconds.signum() < 0) {
            throw new BadInputException(column + " '" + text + "' is negative");
        }
        if (seconds.compareTo(MAX_SECONDS) > 0) {
            throw pastTheLatestTime(column + " '" + text + "'");
        }
        return seconds.movePointRight(MICRO_DIGITS)
                .setScale(0, RoundingMode.HALF_UP)
                .longValueExact();
    }

    private int width(String text) {
        BigDecimal number = decimals.parse(SLOTS, text);
        int slots = number.intValue();
        if (number.compareTo(BigDecimal.valueOf(slots)) != 0 || slots < 1 || slots > NetworkSpec.MAX_SLOTS) {
            throw new BadInputException(
                    "slots '" + text + "' is not a whole number from 1 to " + NetworkSpec.MAX_SLOTS);
        }
        return slots;
    }

    private double rate(String text) {
        double gbps = decimals.parse(GBPS, text).doubleValue();
        if (!(gbps >= Transmission.MIN_GBPS && gbps <= Transmission.MAX_GBPS)) {
            throw new BadInputException("gbps '" + text + "' is not from 0.001 to " + (long) Transmission.MAX_GBPS);
        }
        return gbps;
    }

    private static BadInputException pastTheLatestTime(String what) {
        return new BadInputException(what + " is past the latest time, " + MAX_SECONDS + " s; times are in seconds");
    }

    private static String seconds(long micros) {
        return BigDecimal.valueOf(micros, MICRO_DIGITS).stripTrailingZeros().toPlainString();
    }

    @Override
    public void close() {
        file.close();
    }
}
