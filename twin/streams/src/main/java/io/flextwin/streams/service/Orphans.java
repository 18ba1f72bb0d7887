package io.flextwin.streams.service;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListTransactionsOptions;
import org.apache.kafka.clients.admin.TransactionListing;
import org.apache.kafka.clients.admin.TransactionState;

/**
 * Aborts the transactions that dead instances have left open. Until one ends, nobody can take over its partitions, and
 * its own time-out is long, since one input may set off a long plan. Fencing a live instance would cost it only a restore.
 */
public final class Orphans {
    private static final Pattern PROCESS = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private Orphans() {}

    /** Those of the application whose process is no member of its group. */
    static void fence(Admin admin, String application) throws InterruptedException, ExecutionException {
        List<String> open = open(admin, application);
        if (open.isEmpty()) {
            return;
        }
        Set<String> alive = admin.describeConsumerGroups(List.of(application)).all().get().values().stream()
                .flatMap(group -> group.members().stream())
                .map(member -> processIn(member.clientId()))
                .collect(Collectors.toSet());
        // A client id of the user's own hides who is alive.
        if (!alive.contains("")) {
            admin.fenceProducers(open.stream()
                            .filter(id -> !alive.contains(processIn(id)))
                            .toList())
                    .all()
                    .get();
        }
    }

    /** All of the application's, on a broker that it is known not to be using. */
    public static void fenceAll(Admin admin, String application) throws InterruptedException, ExecutionException {
        admin.fenceProducers(open(admin, application)).all().get();
    }

    private static List<String> open(Admin admin, String application) throws InterruptedException, ExecutionException {
        ListTransactionsOptions unfinished = new ListTransactionsOptions()
                .filterStates(List.of(
                        TransactionState.ONGOING, TransactionState.PREPARE_COMMIT, TransactionState.PREPARE_ABORT));
        return admin.listTransactions(unfinished).all().get().stream()
                .map(TransactionListing::transactionalId)
                .filter(id -> id.startsWith(application + "-" + processIn(id))
                        && !processIn(id).isEmpty())
                .toList();
    }

    private static String processIn(String id) {
        Matcher found = PROCESS.matcher(id);
        return found.find() ? found.group() : "";
    }
}
